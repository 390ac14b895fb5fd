/** A file to save. Its name is made safe first. */
export interface Download {
  name: string;
  content: string | Blob;
}

/** What goes to the clipboard, by media type. */
export type Texts = Record<string, string>;

/** File systems allow 255 bytes, and a character takes up to four. */
const LONGEST_STEM = 48;
/** A browser may read the file some time after the click. */
const KEEP_URL_MS = 10_000;

const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** What a system may run, install or follow when the file is opened. */
const LAUNCHED =
  /^(exe|com|scr|pif|msi|msc|bat|cmd|hta|vb[es]?|jse|ws[fh]|lnk|url|scf|reg|inf|cpl|jar|jnlp|desktop|command|terminal|webloc|iqy|slk|xll|chm|msp|wsc|rdp|application|appinstaller|\w+-ms)$/i;

/** Languages whose name is not their extension. */
const EXTENSIONS = new Map(
  Object.entries({
    bash: 'sh',
    'c#': 'cs',
    'c++': 'cpp',
    clojure: 'clj',
    console: 'txt',
    csharp: 'cs',
    elixir: 'ex',
    erlang: 'erl',
    golang: 'go',
    graphql: 'graphql',
    haskell: 'hs',
    javascript: 'js',
    julia: 'jl',
    kotlin: 'kt',
    latex: 'tex',
    markdown: 'md',
    mermaid: 'mmd',
    perl: 'pl',
    powershell: 'ps1',
    python: 'py',
    ruby: 'rb',
    rust: 'rs',
    scala: 'scala',
    shell: 'sh',
    svelte: 'svelte',
    swift: 'swift',
    text: 'txt',
    typescript: 'ts',
  }),
);

const SHEET = /\.(csv|tsv|xls\w?|ods|dif)$/i;
/** A cell that starts like a formula, and is not just a signed number. */
const FORMULA_CELL = /(?:^|[,;\t])[ "]*(?:[=@＝＠]|[-+＋－](?![\d.%]*"?(?:[,;\t]|$)))/m;
/** A signed number that a spreadsheet which splits at semicolons would read on into a call, as in `-1,5+SUM(A1)`. */
const FORMULA_ACROSS_COMMAS = /(?:^|;)[ "]*[-+＋－][^;\r\n(|!（]*[(|!（]/m;

/** The name for a code block's file. The code is saved as it is, so a sheet with formulas is named as text. */
export function codeFileName(title: string, language: string, code: string): string {
  const name = typedFileName(title, language);
  const mayRun = SHEET.test(safeFileName(name)) && (FORMULA_CELL.test(code) || FORMULA_ACROSS_COMMAS.test(code));
  return mayRun ? `${name}.txt` : name;
}

/** The title if that is a file name, or else a name with the language's extension. */
function typedFileName(title: string, language: string): string {
  if (/\.\w+$|^[A-Z]\w+file$/.test(title)) return title;
  const name = language.toLowerCase();
  return `${title || 'code'}.${EXTENSIONS.get(name) ?? (/^[a-z\d]{1,4}$/.test(name) ? name : 'txt')}`;
}

/** A name that a model chose, without a path, hidden characters, or an extension that runs on a double click. */
export function safeFileName(typed: string): string {
  const name = typed
    .slice(Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1)
    .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, '-');
  const parts = name.split('.').filter((part) => /[^-]/.test(part));
  const extension = parts.length > 1 && /^\w{1,12}$/.test(parts.at(-1) as string) ? parts.pop() : undefined;
  const stem =
    [...parts.join('.').replace(/^-/, '')]
      .slice(0, LONGEST_STEM)
      .join('')
      .replace(/[-.]+$/, '') || 'file';
  const safe = `${DEVICE.test(stem) ? '_' : ''}${stem}${extension ? `.${extension}` : ''}`;
  return LAUNCHED.test(safe.slice(safe.lastIndexOf('.') + 1)) ? `${safe}.txt` : safe;
}

export function save({ name, content }: Download): void {
  const link = document.createElement('a');
  // This type keeps a browser from showing the content as a page of the app's origin.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** A page that is served over plain HTTP has no `navigator.clipboard`. */
export function copyWithoutClipboard(text: string | Texts, types: string[]): void {
  const fill = (event: ClipboardEvent): void => {
    for (const type of types) event.clipboardData?.setData(type, typeof text === 'string' ? text : text[type]);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', fill, true);
  const isCopied = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  if (!isCopied) throw new Error('The browser refused to copy.');
}
