// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { mount } from '@rillmark/core/dom';
import { ansi } from '@rillmark/core/extras';
import { usualLanguageName } from '@rillmark/core/view';
import { createShiki } from '@rillmark/shiki';
import { bundledLanguages } from 'shiki/langs';
import { describe, expect, it, vi } from 'vitest';
import { loadTokeniser } from '../src/tokeniser.ts';

const CODE = 'const a = `one\n\ntwo`; /* and\nmore */ let b = "<b>";';
const FENCE = `\`\`\`ts\n${CODE}\n\`\`\``;
const KEYWORD = '--rm-light:#cf222e;--rm-dark:#ff7b72';
const WAIT = { timeout: 30_000 };

const tokensIn = (element: Element) =>
  Array.from(element.querySelectorAll('[style*="--rm-light"]'), (token) => [
    token.textContent,
    token.getAttribute('style')?.replace(/ |;$/g, ''),
  ]);

function parsed(html: string) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder;
}

describe('toHtml', () => {
  it('is plain until the language is preloaded, and then has the same text in two themes', async () => {
    const shiki = createShiki();
    expect(toHtml(FENCE, { plugins: [shiki] })).toBe(toHtml(FENCE));
    await shiki.preload(['TS']);
    const page = parsed(toHtml(FENCE, { plugins: [shiki] }));
    expect(page.querySelector('pre > code.language-ts')?.textContent).toBe(`${CODE}\n`);
    expect(tokensIn(page)).toContainEqual(['const ', KEYWORD]);
    // These two lines are a string and a comment only by the state that the line before left.
    expect(tokensIn(page)).toContainEqual(['two`', '--rm-light:#0a3069;--rm-dark:#a5d6ff']);
    expect(tokensIn(page)).toContainEqual(['more */ ', '--rm-light:#59636e;--rm-dark:#8b949e']);
  });

  it('leaves an overlong line plain, and colours the next', async () => {
    const shiki = await createShiki({ maxLineLength: 10 }).preload(['ts']);
    const tokens = tokensIn(parsed(toHtml('```ts\nconst long = 1;\nvar b\n```', { plugins: [shiki] })));
    expect(tokens).toEqual([['var', KEYWORD]]);
  });

  it('takes other themes, aliases and grammars', async () => {
    const grammar = {
      name: 'toy',
      scopeName: 'source.toy',
      repository: {},
      patterns: [{ match: 'go', name: 'keyword' }],
    };
    const options = { themes: { light: 'min-light', dark: 'nord' }, languages: { node: 'js', toy: grammar } } as const;
    const shiki = await createShiki(options).preload(['node', 'toy']);
    const tokens = tokensIn(parsed(toHtml('```node\nvar\n```\n```toy\ngo\n```', { plugins: [shiki] })));
    const keyword = '--rm-light:#d32f2f;--rm-dark:#81a1c1';
    expect(tokens).toEqual([
      ['var', keyword],
      ['go', keyword],
    ]);
  });

  it('passes over a preloaded name with no grammar, and leaves its fences plain', async () => {
    const shiki = await createShiki().preload(['text', 'plain', 'txt', '', 'constructor', 'ts']);
    expect(toHtml('```text\nvar a\n```', { plugins: [shiki] })).toBe(toHtml('```text\nvar a\n```'));
    expect(tokensIn(parsed(toHtml(FENCE, { plugins: [shiki] })))).toContainEqual(['const ', KEYWORD]);
  });

  it.each([
    ['Golang', 'func main() {}', 'func'],
    ['postgresql', 'SELECT a', 'SELECT'],
    ['python3', 'import os', 'import'],
    ['env', 'PORT=80', '='],
  ])('colours %s', async (name, code, keyword) => {
    const shiki = await createShiki().preload([name]);
    const tokens = tokensIn(parsed(toHtml(`~~~${name}\n${code}\n~~~`, { plugins: [shiki] })));
    expect(tokens.map(([text, style]) => [text?.trim(), style])).toContainEqual([keyword, KEYWORD]);
  });

  it('colours the words that a grammar takes in any case', async () => {
    const shiki = await createShiki().preload(['sql', 'vb']);
    const text = '~~~sql\nSELECT a, COUNT(*)\n~~~\n~~~vb\nconst a\n~~~';
    const words = tokensIn(parsed(toHtml(text, { plugins: [shiki] }))).map(([word]) => word?.trim());
    expect(words).toEqual(['SELECT', 'COUNT', '*', 'const']);
  });

  it('keeps the case of a CSS variable in a theme', async () => {
    const theme = (name: string) => ({
      name,
      fg: 'var(--codeText)',
      bg: '#ffffff',
      settings: [{ scope: 'storage', settings: { foreground: `var(--${name}Keyword, #ABCDEF)` } }],
    });
    const shiki = await createShiki({ themes: { light: theme('day'), dark: theme('night') } }).preload(['ts']);
    expect(tokensIn(parsed(toHtml('```ts\nvar a\n```', { plugins: [shiki] })))[0]).toEqual([
      'var',
      '--rm-light:var(--dayKeyword,#ABCDEF);--rm-dark:var(--nightKeyword,#ABCDEF)',
    ]);
  });

  it('names a theme that cannot be preloaded', async () => {
    const themes = { light: 'nosuch' as never, dark: 'nord' } as const;
    await expect(createShiki({ themes }).preload(['ts'])).rejects.toThrow('no theme named "nosuch"');
  });
});

describe('in a page', () => {
  it('colours a streamed block as it does a whole one', async () => {
    const shiki = await createShiki().preload(['ts']);
    const expected = tokensIn(parsed(toHtml(FENCE, { plugins: [shiki] })));
    const page = document.createElement('div');
    const view = mount(page, { plugins: [shiki], streaming: true });
    for (let end = 1; end <= FENCE.length; end++) view.update({ text: FENCE.slice(0, end) });
    await vi.waitFor(() => expect(tokensIn(page)).toEqual(expected), WAIT);
    view.destroy();
  });

  it('colours the first render only with the plugin that preload gave', async () => {
    const lazy = createShiki();
    const preloaded = await lazy.preload(['ts']);
    const [first, second] = [lazy, preloaded].map((plugin) => {
      const page = document.createElement('div');
      const view = mount(page, { text: FENCE, plugins: [plugin] });
      const tokens = tokensIn(page);
      view.destroy();
      return tokens;
    });
    expect(first).toEqual([]);
    expect(second).toContainEqual(['const ', KEYWORD]);
  });

  it('follows a change to a plugin with other themes', async () => {
    const page = document.createElement('div');
    const view = mount(page, { text: '```ts\nvar\n```', plugins: [await createShiki().preload(['ts'])] });
    view.update({ plugins: [await createShiki({ themes: { light: 'min-light', dark: 'nord' } }).preload(['ts'])] });
    expect(tokensIn(page)).toEqual([['var', '--rm-light:#d32f2f;--rm-dark:#81a1c1']]);
    view.destroy();
  });

  it('loads no grammar for a half-typed language, and keeps the code if loading fails', async () => {
    const half = vi.fn(() => Promise.reject(new Error('Half')));
    const shiki = createShiki({ languages: { to: half, toy: () => Promise.reject(new Error('Offline')) } });
    const onError = vi.fn();
    const page = document.createElement('div');
    const view = mount(page, { plugins: [shiki], streaming: true, text: '```to', onError });
    await shiki.preload(['json']);
    view.update({ text: '```toy\ngo on' });
    await vi.waitFor(() => expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('Offline')), WAIT);
    expect(half).not.toHaveBeenCalled();
    expect(page.querySelector('pre')?.textContent).toContain('go on');
    view.destroy();
  });

  it('leaves no timer when it is unmounted with lines to go', async () => {
    const shiki = await createShiki().preload(['ts']);
    vi.useFakeTimers();
    const view = mount(document.createElement('div'), {
      plugins: [shiki],
      text: `\`\`\`ts\n${'let a;\n'.repeat(500)}`,
    });
    expect(vi.getTimerCount()).toBeGreaterThan(0);
    view.destroy();
    expect(vi.getTimerCount()).toBe(0);
    vi.useRealTimers();
  });
});

it('compiles a cold grammar over many tries, to the same result', async () => {
  const line = 'def greet(name): return f"Hello {name}"';
  const tokenise = await loadTokeniser('python', {});
  let tries = 1;
  let result = tokenise?.(line, undefined, 0);
  for (; !result && tries < 1000; tries++) result = tokenise?.(line, undefined, 0);
  expect(tries).toBeGreaterThan(10);
  const fresh = await loadTokeniser('python', {});
  expect(result?.view).toEqual(fresh?.(line, undefined, Number.POSITIVE_INFINITY)?.view);
});

it('gives none of Shiki’s own names to another language', () => {
  expect(Object.keys(bundledLanguages).filter((name) => usualLanguageName(name) !== name)).toEqual([]);
});

describe('a diff of code', () => {
  const DIFF = '@@ -1 +1 @@\n-const a = `x\n+let a = `y\n z`; var b';

  it.each(['diff-ts', 'ts diff'])('has the rows of a diff and the colours of its language: %s', async (info) => {
    const page = document.createElement('div');
    mount(page, { text: `~~~${info}\n${DIFF}\n~~~`, plugins: [await createShiki().preload(['ts'])] });
    expect(page.querySelector('code')?.textContent).toBe(`${DIFF}\n`);
    const rows = Array.from(page.querySelectorAll('.rm-line'), (line) => line.getAttribute('data-rm-diff'));
    expect(rows).toEqual(['header', 'removed', 'added', null]);
    // Read as one text, the second backtick would close the string, and `var` would stand in another.
    const keywords = tokensIn(page).filter(([, style]) => style === KEYWORD);
    expect(keywords.map(([text]) => text?.trim())).toEqual(['const', '=', 'let', '=', 'var']);
  });
});

it.each(['ansi', 'log'])('leaves the escapes of a %s fence to `ansi`, though that comes later', async (language) => {
  const plugins = [await createShiki().preload(['log']), ansi];
  expect(parsed(toHtml(`~~~${language}\n\x1b[31mfailed\n~~~`, { plugins })).textContent).toBe('failed\n\n');
});
