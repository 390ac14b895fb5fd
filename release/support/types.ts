import { join } from 'node:path';
import ts from 'typescript';
import ts5 from 'typescript-5';
import { expect, test } from 'vitest';
import type { Project } from './project.ts';
import { ENTRIES, ROOT } from './workspace.ts';

const PROPS = ['react', 'vue', 'svelte', 'solid'].map((name) => `import('@rillmark/${name}').StreamMarkdownProps`);
const OPTIONS = [
  ...PROPS,
  "import('@rillmark/react/streamdown').StreamdownProps",
  "NonNullable<Parameters<typeof import('@rillmark/core').toHtml>[1]>",
  "import('@rillmark/core/dom').DomProps",
  "import('@rillmark/core/source').TextStreamOptions",
  "import('@rillmark/core/patch').WorkerParserOptions",
  "import('@rillmark/katex').KatexOptions",
  "import('@rillmark/mermaid').MermaidOptions",
  "import('@rillmark/shiki').ShikiOptions",
  "import('@rillmark/terminal').AnsiOptions",
  "import('@rillmark/chat').StreamOptions",
];
const NESTED = `{
  labels: { copy: undefined }, icons: { copy: undefined }, components: { a: undefined, inlineCode: undefined },
  controls: { copy: undefined, code: { lineNumbers: undefined } }, confirmLinks: { allow: undefined },
  math: { singleDollar: undefined }, tags: { card: { attributes: undefined } },
}`;
const UNDEFINED_EVERYWHERE = [
  ...OPTIONS.map((type, at) => `const all${at}: ${type} = {} as Record<keyof ${type}, undefined>;`),
  ...PROPS.map((type, at) => `const nested${at}: ${type} = ${NESTED};`),
].join('\n');

/** Compiles a file that imports the entries, and gives the errors in it and in our declarations. */
function errorsIn(project: Project, entries: string[], compiler: typeof ts, settings: object, code = ''): string[] {
  const imports = entries.map((entry, at) => `import * as entry${at} from '${entry}';`).join('\n');
  // An import that had become `any` would take this call, and leave the directive unused.
  project.write(
    'entries.ts',
    `${imports}\n// @ts-expect-error\nentry0.noSuchExport();\n${code}`.replaceAll('@rillmark/', project.prefix),
  );
  const json = { strict: true, target: 'es2022', types: [], ...settings };
  const { options } = compiler.convertCompilerOptionsFromJson(json, project.folder);
  const program = compiler.createProgram([join(project.folder, 'entries.ts')], options);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => /rillmark\/([\w-]+\/)?dist|entries\.ts/.test(fileName));
  expect(ours.length).toBeGreaterThan(entries.length);
  return [...program.getOptionsDiagnostics(), ...ours.flatMap((file) => program.getSemanticDiagnostics(file))].map(
    (error) => compiler.formatDiagnostic(error, compiler.createCompilerHost({})),
  );
}

const isServer = (entry: string): boolean => entry.startsWith('@rillmark/chat-server');

export function testTypes(project: Project): void {
  // Solid 1 is not installed beside Solid 2. That its entry is found is checked with the manifests.
  const entries = ENTRIES.filter((entry) => !entry.endsWith('/solid/v1') && !isServer(entry));

  test("has declarations for the chat server that compile with Node's own", () => {
    const typeRoots = [join(ROOT, 'node_modules/@types')];
    expect(errorsIn(project, ENTRIES.filter(isServer), ts, { module: 'preserve', types: ['node'], typeRoots })).toEqual(
      [],
    );
  });

  test('has declarations that compile with only what was installed', () => {
    expect(errorsIn(project, entries, ts, { module: 'preserve' })).toEqual([]);
  });

  test('has declarations that TypeScript 5 finds under moduleResolution "node"', () => {
    const settings = { module: 'commonjs', moduleResolution: 'node', esModuleInterop: true };
    expect(errorsIn(project, entries, ts5 as unknown as typeof ts, settings)).toEqual([]);
  });

  test('has props and options that take undefined under exactOptionalPropertyTypes', () => {
    const settings = { module: 'preserve', exactOptionalPropertyTypes: true };
    expect(errorsIn(project, entries, ts, settings, UNDEFINED_EVERYWHERE)).toEqual([]);
  });
}
