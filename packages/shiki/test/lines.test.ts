import { type Run, runLength } from '@rillmark/core/view';
import { describe, expect, it, vi } from 'vitest';
import { ColouredLines } from '../src/lines.ts';
import type { Tokenise } from '../src/tokeniser.ts';

const NEVER = Number.POSITIVE_INFINITY;
const runOf = (...tail: string[]): Run<string> => ({ settled: [], count: 0, tail });
const shown = ({ settled, count, tail }: Run<unknown>) => [...settled.slice(0, count), ...tail];

function setUp(maxLines = 1000) {
  const tokenise = vi.fn<Tokenise>((text) => ({ text, view: text.toUpperCase(), state: undefined }));
  const report = vi.fn();
  const lines = new ColouredLines(tokenise, maxLines, report);
  const show = (source: Run<string>, until = NEVER) => {
    lines.follow(source);
    lines.advance(until);
    return lines.run();
  };
  return { tokenise, report, lines, show };
}

describe('the lines of a block', () => {
  it('are each tokenised once, into one growing array', () => {
    const { tokenise, show } = setUp();
    const settled: string[] = [];
    const first = show({ settled, count: 0, tail: ['line 0'] });
    for (let count = 1; count < 100; count++) {
      settled.push(`line ${count - 1}`);
      expect(show({ settled, count, tail: [`line ${count}`] }).settled).toBe(first.settled);
    }
    expect(tokenise).toHaveBeenCalledTimes(100);
    show(runOf(...settled, 'line 99'));
    expect(tokenise).toHaveBeenCalledTimes(100);
  });

  it('start again, in another array, when an earlier line changes or goes', () => {
    const { show } = setUp();
    const before = show(runOf('a', 'b', 'c'));
    const after = show(runOf('a', 'x', 'c'));
    expect(shown(after)).toEqual(['A', 'X', 'C']);
    expect(after.settled).not.toBe(before.settled);
    expect(shown(show(runOf('a', 'x')))).toEqual(['A', 'X']);
    expect(shown(show(runOf('a', 'xy')))).toEqual(['A', 'XY']);
    expect(shown(show(runOf()))).toEqual([]);
  });

  it('stop when time is over, and go on from there', () => {
    const { lines, show, tokenise } = setUp();
    expect(shown(show(runOf('a', 'b', 'c'), 0))).toEqual(['A']);
    expect(lines.advance(NEVER)).toBe(true);
    expect(shown(lines.run())).toEqual(['A', 'B', 'C']);
    expect(tokenise).toHaveBeenCalledTimes(3);
  });

  it('keep the open line’s colours while the grammar compiles', () => {
    const { show, tokenise } = setUp();
    show(runOf('ab'));
    tokenise.mockReturnValue(undefined);
    expect(show(runOf('abc')).tail).toEqual([{ kind: 'fragment', children: ['AB', 'c'] }]);
  });

  it('are coloured up to the limit', () => {
    expect(runLength(setUp(2).show(runOf('a', 'b', 'c', 'd')))).toBe(2);
  });

  it('stay plain from where the grammar throws, which is reported once', () => {
    const { show, tokenise, report, lines } = setUp();
    show(runOf('a'));
    tokenise.mockImplementation(() => {
      throw new Error('Broken grammar');
    });
    expect(shown(show(runOf('a', 'b', 'c')))).toEqual(['A']);
    expect(lines.advance(NEVER)).toBe(true);
    expect(report).toHaveBeenCalledTimes(1);
  });
});
