import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { Project } from '../support/project.ts';
import { FRAMEWORKS, testFrameworks, testOtherEntries } from '../support/renders.ts';
import { ROOT } from '../support/workspace.ts';

// Git gives the last commit, so changes that are not committed are not tested.
const url = `git+${pathToFileURL(ROOT)}`;

describe('npm installs the repository as one package', () => {
  const project = new Project('rillmark/');
  beforeAll(() => void project.run('npm', ['install', '--prefer-offline', '--no-audit', url, ...FRAMEWORKS]));
  afterAll(() => project.remove());

  testFrameworks(project);
  testOtherEntries(project);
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
