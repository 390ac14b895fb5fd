export interface AttachmentOptions {
  /** Such as `image/png` or `audio/*`. Default: PNG, JPEG, GIF, WebP, PDF, JSON and `text/*`. */
  types?: readonly string[] | undefined;
  /** From which the server fetches an attachment's `url`, each with its port if it has one. Default: none. */
  hosts?: readonly string[] | undefined;
}

/** What the large providers all take, as a file or as text. */
export const DEFAULT_TYPES: readonly string[] = [
  'image/png',
  'image/jpeg',
  'image/gif',
  'image/webp',
  'application/pdf',
  'application/json',
  'text/*',
];

export function isAllowed(mimeType: string, types: readonly string[]): boolean {
  return types.some((type) => type === mimeType || type === `${mimeType.split('/')[0]}/*`);
}
