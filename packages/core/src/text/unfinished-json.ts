const CLOSERS: Record<string, string> = { '{': '}', '[': ']' };

/** What the start of some JSON says so far, or `undefined`. A string or a number counts as far as it goes. */
export function parseUnfinishedJson(json: string): unknown {
  let closers = '';
  let isInString = false;
  /** The last place at which the text can be closed. */
  let cut = { at: 0, closers };
  /** Where an escape begins that the text may end in. */
  let escapeAt = json.length;
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '"') {
      isInString = !isInString;
    } else if (isInString) {
      if (sign !== '\\') continue;
      if (at + (json[at + 1] === 'u' ? 6 : 2) > json.length) escapeAt = at;
      at++;
    } else if (sign === ',') {
      cut = { at, closers };
    } else if ('{[]}'.includes(sign)) {
      closers = sign in CLOSERS ? CLOSERS[sign] + closers : closers.slice(1);
      cut = { at: at + 1, closers };
    }
  }
  // The first fails in a key, and in half of a value.
  return (
    tryParse(json.slice(0, escapeAt) + (isInString ? '"' : '') + closers) ??
    tryParse(json.slice(0, cut.at) + cut.closers)
  );
}

function tryParse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
