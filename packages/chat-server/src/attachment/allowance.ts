import type { Limits } from '../common/limits.ts';
import { essenceOf } from '../common/media-type.ts';
import { Refusal } from '../common/refusal.ts';
import { oneLine } from '../common/text.ts';
import { type AttachmentOptions, DEFAULT_TYPES, isAllowed } from './types.ts';

const NAME_LENGTH = 200;

/** A file's type and name, as they are stored. */
export interface Label {
  mimeType: string;
  name: string | undefined;
}

/** What one message may still attach. Each refusal names the file. */
export class Allowance {
  bytesLeft: number;
  readonly #maxBytes: number;
  readonly #types: readonly string[];

  constructor(count: number, limits: Limits, options: AttachmentOptions = {}) {
    if (count > limits.attachmentsPerMessage) {
      throw new Refusal('too-large', `A message can have ${limits.attachmentsPerMessage} attachments, not ${count}`);
    }
    this.bytesLeft = this.#maxBytes = limits.attachmentBytes;
    this.#types = options.types ?? DEFAULT_TYPES;
  }

  label(givenType: string | undefined, givenName: string | undefined): Label {
    const name = oneLine(givenName ?? '', NAME_LENGTH) || undefined;
    const mimeType = essenceOf(givenType ?? '');
    if (mimeType && isAllowed(mimeType, this.#types)) return { mimeType, name };
    const allowed = this.#types.length > 0 ? `The server takes ${this.#types.join(', ')}` : 'The server takes no files';
    const kind = mimeType ? `the type ${mimeType}` : 'no type';
    throw new Refusal('bad-request', `${nameOf({ name })} has ${kind}, so it cannot be attached. ${allowed}`);
  }

  /** Without `isExact`, the file has at least this size. */
  take(label: Label, size: number, isExact = true): void {
    if (size === 0) throw new Refusal('bad-request', `${nameOf(label)} is empty`);
    this.bytesLeft -= size;
    if (this.bytesLeft >= 0) return;
    const file = isExact ? `${nameOf(label)} (${megabytes(size)})` : nameOf(label);
    throw new Refusal(
      'too-large',
      `${file} is too large. A message's attachments can have ${megabytes(this.#maxBytes)} together`,
    );
  }
}

export function nameOf({ name }: Pick<Label, 'name'>): string {
  return name ? `"${name}"` : 'An attachment';
}

function megabytes(bytes: number): string {
  return bytes < 100_000 ? `${bytes} bytes` : `${Math.ceil(bytes / 100_000) / 10} MB`;
}
