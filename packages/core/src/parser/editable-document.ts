import { Rope } from '../text/rope.ts';
import { asText, Document } from './document.ts';

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}

/** A document whose text can also be replaced. Only what follows the first difference is read again. */
export class EditableDocument extends Document {
  /** Grows when text is taken back, or when finished text goes on. */
  revision = 0;

  /** Answers whether it changed anything. */
  set(input: string | null | undefined, streaming: boolean): boolean {
    const text = asText(input);
    this.checkLength(text.length);
    const previous = this.source.toString();
    if (text === previous) return this.setEnded(!streaming);
    // Comparing a slice is several times faster than `startsWith`.
    const extendsIt = text.slice(0, previous.length) === previous;
    const from = extendsIt ? previous.length : this.rewind(firstDifference(text, previous));
    this.read(text.slice(from), from);
    this.source = new Rope(text);
    this.setEnded(!streaming);
    return true;
  }

  protected override rewind(offset: number): number {
    this.revision++;
    return super.rewind(offset);
  }

  protected override setEnded(ended: boolean): boolean {
    if (this.ended && !ended) this.revision++;
    return super.setEnded(ended);
  }
}
