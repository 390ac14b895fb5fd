// npm cannot install a folder of a git repository, only its root. So the root is a package that holds all the others:
// `@rillmark/react` is `rillmark/react`. This builds it, and is JavaScript because the user's own Node runs it.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function buildPackages() {
  // Without `npm_package_resolved`, the install's own `prepare` does not start over.
  const env = { ...process.env, CI: '1', npm_package_resolved: '', pnpm_config_verify_deps_before_run: 'false' };
  const pnpm = `npx --yes ${manifestOf('.').packageManager} --filter "./packages/*"`;
  execSync(`${pnpm} --filter rillmark install --frozen-lockfile`, { env, stdio: 'inherit' });
  execSync(`${pnpm} run build`, { env, stdio: 'inherit' });
}

/** @param {string} short */
function copyPackage(short) {
  const [from, to] = [join('packages', short), join('dist', short)];
  const { files, type, sideEffects, imports } = manifestOf(from);
  for (const folder of files) cpSync(join(from, folder), join(to, folder), { recursive: true });
  // Node and bundlers read these fields from the package.json nearest to a file.
  writeFileSync(join(to, 'package.json'), JSON.stringify({ type, sideEffects, imports }));

  const code = readdirSync(to, { recursive: true, encoding: 'utf8' }).filter((file) => /\.(js|ts|svelte)$/.test(file));
  for (const file of code.map((name) => join(to, name))) {
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@rillmark/', 'rillmark/'));
  }
}

// `prepare` also runs after every install in a checkout. npm sets this variable only when it prepares a dependency.
if (process.env.npm_lifecycle_event !== 'prepare' || process.env.npm_package_resolved) {
  buildPackages();
  rmSync('dist', { recursive: true, force: true });
  for (const short of readdirSync('packages')) copyPackage(short);
}
