import type { Citation, RunEvent } from './run/events.ts';
import { type Cited, citationsIn, factsIn, fileIn, sourceIn } from './run/extras.ts';
import type { StreamState } from './stream-types.ts';

export type Extras = Pick<StreamState, 'citations' | 'attachments' | 'data' | 'usage'>;

/** Gives a function for each event of one answer, which gives what that changes beside the text. */
export function followExtras(): (event: RunEvent, before: Extras) => Partial<Extras> | undefined {
  const sources: Citation[] = [];
  const parts: (Cited & { id: string })[] = [];
  return (event, before) => {
    const part = 'id' in event && parts.findLast(({ id }) => id === event.id);
    if (event.type === 'text-start') parts.push({ id: event.id, text: '' });
    if (event.type === 'text-delta' && part) part.text += event.delta;
    if (event.type === 'text-end' && part) part.citations = event.citations;
    if (event.type === 'file') return { attachments: [...(before.attachments ?? []), fileIn(event)] };
    const source = sourceIn(event);
    if (source) sources.push(source);
    if (source || 'citations' in event) return { citations: citationsIn(parts, sources) };
    const facts = factsIn(event, before);
    return facts && { data: facts.data ?? before.data, usage: facts.usage };
  };
}
