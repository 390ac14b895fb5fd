import { describe, expect, test } from 'vitest';
import { codeFileName, safeFileName } from '../../src/widgets/save.ts';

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
