// The sets of nodes/tags.ts would do, but a bundler makes a chunk of what the first load shares with code that loads later.

/** The tags that a copy keeps, and that start a line. */
export const BLOCK: RegExp =
  /^(blockquote|caption|center|d[dlt]|details|div|figcaption|figure|h[1-6r]|li|[ou]l|p|pre|section|summary|t(able|body|foot|head|[dhr]))$/;

/** Those that stand within a line. */
export const PHRASING: RegExp =
  /^([abiqsu]|abbr|bd[io]|br|cite|code|del|dfn|em|img|ins|kbd|mark|r[pt]|ruby|samp|small|strike|strong|su[bp]|time|tt|var)$/;

export const VOID: RegExp = /^(br|hr|img)$/;
