import { recover } from '../parser/recover.ts';
import type { Options } from '../view/model/types.ts';

/** Recovery as text, for a renderer that takes only Markdown. */
export const MarkdownRecovery: {
  /** Closes what is open and drops what is ambiguous, so that any parser shows the text as Rillmark's frame does. */
  recover(partial: string | null | undefined, options?: Options): string;
} = { recover };
