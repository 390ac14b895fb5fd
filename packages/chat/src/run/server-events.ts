// The handler writes only `id`, `data` and comments. A parser for all of the format would add a kilobyte to each page.

export interface ServerEvent {
  id?: string;
  data: string;
}

/** Gives a function for each piece of one response, which gives the events that the piece completes. */
export function eventParser(onComment: () => void): (piece: string) => ServerEvent[] {
  let unfinished = '';
  let event: Partial<ServerEvent> = {};
  return (piece) => {
    // Only the new piece is searched, since a line may be as long as a file.
    const lines = piece.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    const events: ServerEvent[] = [];
    for (const line of lines) {
      if (line.startsWith('data:')) event.data = ((event.data ?? '') + line.slice('data:'.length)).trim();
      else if (line.startsWith('id:')) event.id = line.slice('id:'.length).trim();
      else if (line.startsWith(':')) onComment();
      else if (!line.trim()) {
        if (event.data) events.push(event as ServerEvent);
        event = {};
      }
    }
    return events;
  };
}
