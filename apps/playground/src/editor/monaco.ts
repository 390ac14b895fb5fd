import { editor } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/html/register';
import 'monaco-editor/languages/definitions/markdown/register';
import 'monaco-editor/languages/definitions/python/register';
import 'monaco-editor/languages/definitions/sql/register';
import 'monaco-editor/languages/definitions/typescript/register';
import type { Theme } from '../session/storage.ts';

export type Editor = editor.IStandaloneCodeEditor;
export type EditorOptions = editor.IStandaloneEditorConstructionOptions;

const COMMON: EditorOptions = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 13,
  lineHeight: 21,
  padding: { top: 16, bottom: 16 },
  minimap: { enabled: false },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  folding: false,
  guides: { indentation: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: {
    useShadows: false,
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
    ignoreHorizontalScrollbarInContentHeight: true,
    // At an editor's end, the wheel scrolls the preview around it.
    alwaysConsumeMouseWheel: false,
  },
  renderLineHighlightOnlyWhenFocus: true,
  renderFinalNewline: 'on',
  occurrencesHighlight: 'off',
  unusualLineTerminators: 'off',
};

/** Monaco takes no CSS variables, so these repeat the colours in styles/base.css. */
const PALETTES = {
  light: { base: 'vs', ink: '#1b2227', muted: '#5a6670', accent: '#0b7285', text: '#a34a0a', name: '#7a3fc4' },
  dark: { base: 'vs-dark', ink: '#e3e8eb', muted: '#96a3ad', accent: '#5ccfe0', text: '#f0b37e', name: '#c3a6ff' },
} as const;

for (const [theme, { base, ink, muted, accent, text, name }] of Object.entries(PALETTES)) {
  const tokens = {
    [ink]: [''],
    [muted]: ['comment', 'delimiter'],
    [accent]: ['keyword', 'tag'],
    [text]: ['string', 'attribute.value', 'regexp'],
    [name]: ['variable', 'type', 'number', 'attribute.name', 'predefined'],
  };
  const rules = Object.entries(tokens).flatMap(([foreground, names]) => names.map((token) => ({ token, foreground })));
  // The option that switches off bracket colours does not reach a standalone editor's model.
  const brackets = [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, muted]);
  editor.defineTheme(theme, {
    base,
    inherit: false,
    rules: [...rules, { token: 'strong', fontStyle: 'bold' }, { token: 'emphasis', fontStyle: 'italic' }],
    colors: {
      'editor.background': theme === 'dark' ? '#11161a' : '#f8fafb',
      'editor.foreground': ink,
      'editor.lineHighlightBackground': `${accent}10`,
      'editor.selectionBackground': `${accent}38`,
      'editor.placeholder.foreground': muted,
      'editorCursor.foreground': accent,
      'editorLineNumber.foreground': muted,
      'editorLineNumber.activeForeground': ink,
      'editorBracketHighlight.unexpectedBracket.foreground': muted,
      ...Object.fromEntries(brackets),
      focusBorder: accent,
    },
  });
}

// Left to itself, Monaco asks for a worker file that is not in the bundle.
globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };

// Monaco measures characters once, which may be before the font has arrived.
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

export function setEditorTheme(theme: Theme): void {
  editor.setTheme(theme);
}

export function createEditor(container: HTMLElement, options: EditorOptions): Editor {
  return editor.create(container, { ...COMMON, ...options });
}

/** Replaces all the text, and the undo history. Lines end in `\n` on Windows too, so that offsets stay the text's. */
export function setText(model: editor.ITextModel, text: string): void {
  model.setValue(text);
  model.setEOL(editor.EndOfLineSequence.LF);
}
