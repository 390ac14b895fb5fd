import { parse } from '@rillmark/core';
import type { Table } from 'mdast';
import { describe, expect, test } from 'vitest';
import { applyUrlPolicy } from '../../src/view/policy/url.ts';
import { codeFileName, safeFileName } from '../../src/widgets/save.ts';
import { type TableFormat, tableText } from '../../src/widgets/table-text.ts';

describe('file names', () => {
  test.each([
    ['a,b\n-5,+3.5%', 'code.csv'],
    ['a,b\n1,"=SUM(A1)"', 'code.csv.txt'],
    ['-2+cmd|x!A0', 'code.csv.txt'],
    ['-1,5+SUM(A1)', 'code.csv.txt'],
    ['a (b),-1,5\nc (d),-2,6', 'code.csv'],
  ])('a csv fence of %j is saved as %j', (code, name) => expect(codeFileName('', 'csv', code)).toBe(name));

  test.each([
    ['app.test.ts', 'app.test.ts'],
    ['../../etc/passwd', 'passwd'],
    ['C:\\Users\\me\\notes.md', 'notes.md'],
    ['.bashrc', 'bashrc'],
    ['my report: "final"?.csv', 'my-report-final.csv'],
    ['photo\u202egnp.exe', 'photo-gnp.exe.txt'],
    ['run.BAT. ', 'run.BAT.txt'],
    ['run.bat-', 'run.bat.txt'],
    ['office.rdp', 'office.rdp.txt'],
    ['docs.library-ms', 'docs.library-ms.txt'],
    ['nul.txt', '_nul.txt'],
    ['-rf', 'rf'],
    ['..', 'file'],
    ['数据.py', '数据.py'],
    [`${'é'.repeat(300)}.py`, `${'é'.repeat(48)}.py`],
  ])('%j is saved as %j', (typed, safe) => expect(safeFileName(typed)).toBe(safe));

  test.each([
    ['', 'Python', 'code.py'],
    ['', 'tsx', 'code.tsx'],
    ['', '', 'code.txt'],
    ['', 'constructor', 'code.txt'],
    ['src/main.rs', 'rust', 'src/main.rs'],
    ['Dockerfile', 'docker', 'Dockerfile'],
    ['Setup', 'bash', 'Setup.sh'],
  ])('title %j in %j is named %j', (title, language, name) => expect(codeFileName(title, language, '')).toBe(name));
});

describe('tables as text', () => {
  const write = (markdown: string, format: TableFormat) =>
    tableText(parse(markdown).children[0] as Table, format, (url, kind) => applyUrlPolicy(url, kind, {}));
  const cell = (text: string, format: TableFormat) =>
    write(`| h |\n|---|\n| ${text} |`, format).replace(/^h\r?\n|\r?\n$/g, '');

  test('CSV and TSV hold the plain text', () => {
    const table = '| a | b |\n|---|---|\n| **x**, "y" | one<br>two |\n| `c` | |';
    expect(write(table, 'csv')).toBe('a,b\r\n"x, ""y""","one\ntwo"\r\nc,\r\n');
    expect(write(table, 'tsv')).toBe('a\tb\nx, "y"\tone two\nc\t\n');
  });

  test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '＝1+1'])('%s stays text', (formula) => {
    expect(cell(formula, 'csv')).toBe(`'${formula}`);
    expect(cell(formula, 'tsv')).toBe(`'${formula}`);
  });

  test('a formula cannot hide behind markup, a separator or quotes', () => {
    expect(cell('`=1+1`', 'csv')).toBe("'=1+1");
    expect(cell('&#9;=1+1', 'tsv')).toBe("' =1+1");
    expect(cell('a;=1+1', 'csv')).toBe(`"a;'=1+1"`);
    expect(cell('a;"=1+1;', 'csv')).toBe(`"a;'""=1+1;"`);
    expect(cell('"=1+1"', 'tsv')).toBe(`'"=1+1"`);
    expect(cell('"a"', 'tsv')).toBe('"""a"""');
  });

  test.each([
    ['-1 | 5+SUM(A1)', "'-1,5+SUM(A1)"],
    ['a;-1 | 5 | 2*SUM(A1)', `"a;'-1",5,2*SUM(A1)`],
    ['-1 | 5 | text', '-1,5,text'],
    ['a | -1 | 5+SUM(A1)', 'a,-1,5+SUM(A1)'],
  ])('a number starts no call when the row %j is split at semicolons', (row, written) => {
    const header = `${'|h'.repeat(row.split('|').length)}|`;
    expect(write(`${header}\n${header.replaceAll('h', '-')}\n| ${row} |`, 'csv').split('\r\n')[1]).toBe(written);
  });

  test.each(['-5', '+3.2%', '-1e-9', '-'])('%s is left alone', (text) => expect(cell(text, 'csv')).toBe(text));

  test('Markdown keeps alignment, markup and escapes', () => {
    const table = [
      '| a | b | c |',
      '| :-- | :-: | --: |',
      '| **x** *y* ~~z~~ | `a\\|b` `` ` `` | [t](https://a.example/\\(1\\)) ![i](/i.png) |',
      '| 1 \\* 2 \\| 3 | $x^2$ | one<br>two |',
      '',
    ].join('\n');
    expect(write(table, 'md')).toBe(table);
  });

  test('Markdown leaves out a refused address', () => {
    expect(write('| [a](javascript:void(0)) |\n|---|', 'md')).toBe('| a |\n| --- |\n');
  });
});
