import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES, ROOT } from '../support/workspace.ts';

function sourceOf(entry: string): string {
  const [, short, ...path] = entry.split('/');
  const base = join(ROOT, 'packages', short, short === 'core' ? 'src/entries' : 'src', ...path);
  return existsSync(`${base}.ts`) ? `${base}.ts` : join(base, 'index.ts');
}

const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
const program = ts.createProgram(ENTRIES.map(sourceOf), ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options);
const checker = program.getTypeChecker();

function exportsOf(entry: string): ts.Symbol[] {
  const file = program.getSourceFile(sourceOf(entry));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry} has no module in src/`);
  return checker.getExportsOfModule(module).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

const original = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function isValue(symbol: ts.Symbol): boolean {
  const isTypeOnly = symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
  return !isTypeOnly && (original(symbol).flags & ts.SymbolFlags.Value) !== 0;
}

/** An entry's exports, a line each. One line stands for all of core's main entry, where that is passed on. */
function listOf(entry: string): string[] {
  const lines = (name: string): string[] => exportsOf(name).map((it) => (isValue(it) ? it.name : `type ${it.name}`));
  const [own, core] = [lines(entry), lines('@rillmark/core')];
  if (entry === '@rillmark/core' || !core.every((line) => own.includes(line))) return own;
  return ["* from '@rillmark/core'", ...own.filter((line) => !core.includes(line))];
}

function isDocumented(symbol: ts.Symbol, entry: string): boolean {
  const component = join(sourceOf(entry), `../${symbol.name}.svelte`);
  if (isValue(symbol) && existsSync(component)) return /<!--\s*@component\s+\w/.test(readFileSync(component, 'utf8'));
  return original(symbol).getDocumentationComment(checker).length > 0;
}

test('the public API is the one that exports.txt lists', async () => {
  const sections = ENTRIES.map((entry) => [entry, ...listOf(entry)].join('\n  '));
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt');
});

test('every export has a doc comment', () => {
  const bare = ENTRIES.flatMap((entry) =>
    exportsOf(entry)
      .filter((symbol) => !isDocumented(symbol, entry))
      .map(({ name }) => `${entry}: ${name}`),
  );
  expect(bare).toEqual([]);
});
