import { fragment, h, usualLanguageName, type View } from '@rillmark/core/view';
import type { BundledTheme, GrammarState, LanguageInput, ThemedTokenWithVariants, ThemeInput } from 'shiki';
import { createHighlighterCore, normalizeGetter } from 'shiki/core';
import { bundledLanguages } from 'shiki/langs';
import { bundledThemes } from 'shiki/themes';
import { engine, unlessLate } from './engine.ts';
import type { ShikiOptions } from './options.ts';

/** A coloured line, and the state in which the grammar reads the next. */
export interface Line<State = GrammarState> {
  text: string;
  view: View;
  state: State | undefined;
}

/** Colours one line. It gives `undefined` if the grammar is cold and the time `until` has passed: try again. */
export type Tokenise<State = GrammarState> = (
  text: string,
  state: State | undefined,
  until: number,
) => Line<State> | undefined;

const DEFAULT_THEMES = { light: 'github-light-default', dark: 'github-dark-default' } as const;

/** The light theme's comments and function names, darkened to reach a contrast of 4.5 on a marked line. */
const DEFAULT_REPLACEMENTS = { '#6e7781': '#59636e', '#8250df': '#6639ba' };

function own<Value>(record: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

function findGrammar(language: string, { languages = {} }: ShikiOptions): LanguageInput | undefined {
  const named = own(languages, language) ?? own(languages, usualLanguageName(language)) ?? language;
  return typeof named === 'string' ? own<LanguageInput>(bundledLanguages, usualLanguageName(named)) : named;
}

function findTheme(theme: BundledTheme | ThemeInput): ThemeInput {
  if (typeof theme !== 'string') return theme;
  if (!Object.hasOwn(bundledThemes, theme)) throw new RangeError(`Shiki has no theme named "${theme}"`);
  return bundledThemes[theme];
}

/** Shiki gives a token's colour in upper case, and a theme's as written. The name of a CSS variable keeps its case. */
function spelling(colour: string | undefined): string | undefined {
  return colour?.startsWith('#') ? colour.toLowerCase() : colour;
}

function styleOf(light: string | undefined, dark: string | undefined): string {
  return `--rm-light:${spelling(light)};--rm-dark:${spelling(dark)}`;
}

/** Takes colours only, since bold or italic type could move the text. Tokens that look alike share an element. */
function lineView(tokens: ThemedTokenWithVariants[], plainStyle: string): View {
  const spans: { text: string; style: string }[] = [];
  for (const { content, variants } of tokens) {
    const style = styleOf(variants.light.color, variants.dark.color);
    const last = spans.at(-1);
    if (last && (last.style === style || !content.trim())) last.text += content;
    else spans.push({ text: content, style });
  }
  return fragment(spans.map(({ text, style }) => (style === plainStyle ? text : h('span', { style }, [text]))));
}

/** Loads a language's grammar and the themes. It gives `undefined` for a language that is not known. */
export async function loadTokeniser(language: string, options: ShikiOptions): Promise<Tokenise | undefined> {
  const grammar = findGrammar(language, options);
  if (!grammar) return undefined;
  const { themes = DEFAULT_THEMES, maxLineLength = 1000 } = options;

  // A highlighter to each language: loading one grammar into another's can rebuild that one, which voids saved states.
  const highlighter = await createHighlighterCore({ engine, langs: [grammar], warnings: false });
  const [light, dark] = await Promise.all(
    [themes.light, themes.dark].map((theme) => normalizeGetter(findTheme(theme))),
  );
  await highlighter.loadTheme(light, dark);
  const registrations = [await normalizeGetter(grammar)].flat();
  const settings = {
    // The grammars that a language embeds come before its own.
    lang: registrations[registrations.length - 1].name,
    themes: { light: highlighter.getTheme(light), dark: highlighter.getTheme(dark) },
    colorReplacements: options.themes ? undefined : DEFAULT_REPLACEMENTS,
    // Shiki's own limit would make the colours depend on the machine.
    tokenizeTimeLimit: 0,
  };
  const plainStyle = styleOf(settings.themes.light.fg, settings.themes.dark.fg);

  return (text, state, until) => {
    if (!text || text.length > maxLineLength) return { text, view: text, state };
    const lines = unlessLate(until, () =>
      highlighter.codeToTokensWithThemes(text, { ...settings, grammarState: state }),
    );
    return (
      lines && { text, view: lineView(lines[0], plainStyle), state: highlighter.getLastGrammarState(lines as never) }
    );
  };
}
