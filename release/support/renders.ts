import { expect, test } from 'vitest';
import { NODE, type Project } from './project.ts';
import { manifestOf, ROOT } from './workspace.ts';

function installed(name: string, user: string): string {
  return `${name}@${manifestOf(`${ROOT}/packages/${user}/node_modules/${name}`).version}`;
}

/** The frameworks at the versions in our lockfile, so that a new release of one cannot fail a test. */
export const FRAMEWORKS: string[] = [
  installed('react', 'react'),
  installed('react-dom', 'react'),
  installed('@types/react', 'react'),
  installed('vue', 'vue'),
  installed('svelte', 'svelte'),
  installed('solid-js', 'solid'),
  installed('@solidjs/web', 'solid'),
];

export const CHAT_PEERS: string[] = ['ai', 'idb', 'redis'].map((name) => installed(name, 'chat-server'));

/** Tests that each script of `consumer/` with one of these names prints the half-finished answer. */
export function testFrameworks(project: Project, names = ['react', 'vue', 'svelte', 'solid']): void {
  test.each(names)('renders with %s', (name) => {
    const html = project.run(NODE, [`${name}.js`]).replace(/<!--.*?-->/g, '');
    expect(html).toMatch(/class="rillmark.*<h1[^>]*>Tea<\/h1>.*Boil the <strong[^>]*>wat<\/strong>/s);
  });
}

export function testOtherEntries(project: Project): void {
  test('typesets and colours with the plugins', () => {
    const html = project.run(NODE, ['plugins.js']);
    expect(html).toMatch(/class="katex".*<mi mathvariant="normal">H<\/mi>/s);
    expect(html).toMatch(/<span style="[^"]+">let ?<\/span>/);
  });

  test('reads server-sent events', () => {
    expect(project.run(NODE, ['events.js'])).toBe('Boil the water');
  });

  // The server needs a newer Node than the other packages.
  test('resumes an answer, and keeps a conversation', () => {
    expect(project.run(process.execPath, ['chat.js'])).toBe('Boil the water, Boil the water');
  });

  test("imports the chat kit's bindings", () => {
    const entries = ['react', 'vue', 'svelte', 'solid'].map((name) => `import('${project.prefix}chat/${name}')`);
    const script = `for (const { useStream } of await Promise.all([${entries}])) console.log(typeof useStream)`;
    expect(project.run(NODE, ['--input-type=module', '--eval', script])).toBe('function\n'.repeat(4));
  });

  test('runs the command', () => {
    expect(project.run('node_modules/.bin/rillmark', [], '- Boil the **water**')).toContain('• Boil the water');
  });
}
