import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { Project } from '../support/project.ts';
import { CHAT_PEERS, FRAMEWORKS, testFrameworks, testOtherEntries } from '../support/renders.ts';
import { testTypes } from '../support/types.ts';
import { ROOT } from '../support/workspace.ts';

const repository = mkdtempSync(join(tmpdir(), 'rillmark-repository-'));
const url = `git+${pathToFileURL(repository)}`;

// The last commit, on a branch of a repository of its own: a checkout in CI may be shallow, or on no branch.
beforeAll(() => {
  const git = (...args: string[]): unknown => execFileSync('git', args, { cwd: repository, stdio: 'pipe' });
  const tree = execFileSync('git', ['archive', 'HEAD'], { cwd: ROOT, maxBuffer: 2 ** 30 });
  execFileSync('tar', ['-x'], { cwd: repository, input: tree });
  git('init', '--initial-branch=main');
  git('add', '--all', '--force');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '--no-gpg-sign', '--message=Test');
});
afterAll(() => rmSync(repository, { recursive: true, force: true }));

describe('npm installs the repository as one package', () => {
  const project = new Project('rillmark/');
  beforeAll(() => project.install([url, ...FRAMEWORKS, ...CHAT_PEERS]));
  afterAll(() => project.remove());

  testFrameworks(project);
  testOtherEntries(project);
  testTypes(project);
});

describe('pnpm installs packages from their folders', () => {
  const project = new Project();
  const shorts = ['core', 'react'];
  beforeAll(() => {
    const allowBuilds = Object.fromEntries(shorts.map((short) => [`@rillmark/${short}@${url}`, true]));
    project.write('pnpm-workspace.yaml', JSON.stringify({ allowBuilds }));
    const packages = shorts.map((short) => `${url}#path:/packages/${short}`);
    const peers = FRAMEWORKS.filter((name) => name.startsWith('react'));
    project.run('npx', ['--yes', manifest.packageManager, 'add', ...packages, ...peers]);
  });
  afterAll(() => project.remove());

  testFrameworks(project, ['react']);
});
