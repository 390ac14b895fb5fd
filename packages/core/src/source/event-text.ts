// Loaded on demand, so that a page which streams plain text does not download the event reader.
import { EventReader, joinDeltas } from './events.ts';

/** The text of an event stream in one of the known shapes. */
export function eventText(chunks: AsyncIterable<string>): AsyncIterable<string> {
  return joinDeltas(new EventReader().read(chunks));
}
