// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { mermaid as plugin } from '@rillmark/mermaid';
import mermaid from 'mermaid';
import { describe, expect, it } from 'vitest';
import { check } from '../src/check.ts';
import { configFor } from '../src/config.ts';
import { pictureOf, sanitise } from '../src/picture.ts';

function checked(source: string, options = {}) {
  const config = configFor({ text: source, typesets: false }, false, options);
  mermaid.initialize(config);
  return check(source, config.maxTextSize);
}

describe('the check before drawing', () => {
  it.each([
    'flowchart LR\nA@{ img: "/a.png" }',
    'flowchart LR\nA@{ "\\x69mg": "/a.png" }',
    'sequenceDiagram\nparticipant A\nproperties A: {"icon": "/a.png"}',
    'stateDiagram-v2\nclassDef far mask-image:url(/a.png)\nA:::far',
    'stateDiagram-v2\nclassDef far mask-image:U\\52 L(/a.png)\nA:::far',
    'stateDiagram-v2\nA\nstyle A mask-image:ur;l(/a.png)',
    'stateDiagram-v2\nA\nstyle A mask-image:image-;set("/a.png" 1x)',
    'block-beta\nA\nclassDef far mask-image:u\\;72 l(/a.png)\nclass A far',
    'stateDiagram-v2\nclassDef far mask-image:image-set("/a.png" 1x)\nA:::far',
    '---\nconfig:\n  c4:\n    person_bg_color: "\\x75rl(/a.svg)"\n---\nflowchart LR\nA',
  ])('refuses a diagram that loads a file: %s', async (source) => {
    await expect(checked(source)).rejects.toThrow('may not load images');
  });

  it('refuses a directive that splits a word', async () => {
    await expect(checked('stateDiagram-v2\nclassDef far fill:ur%%{wrap}%%l(/a.svg)')).rejects.toThrow(
      'must start its line',
    );
  });

  it('refuses a diagram that is too long, where Mermaid would draw a notice', async () => {
    await expect(checked('flowchart LR\nA --> B', { config: { maxTextSize: 10 } })).rejects.toThrow('longer than 10');
  });

  it.each([
    'flowchart LR\nurl(Parse the address) --> image(Show it)',
    'flowchart LR\nA["Open the URL (/docs/start)"] --> B["@import rules"]',
    '%%{init: {"flowchart": {"curve": "linear"}}}%%\nflowchart LR\nA --> B',
  ])('passes %s', async (source) => {
    await expect(checked(source)).resolves.toBeUndefined();
  });
});

it('lets neither options nor directives lift the protections', async () => {
  const lifted = { securityLevel: 'loose', htmlLabels: true, themeCSS: 'a{top:0}', theme: 'forest', secure: [] };
  const directive = JSON.stringify({ ...lifted, flowchart: { ...lifted, curve: 'step' } });
  await checked(`%%{init: ${directive}}%%\nflowchart LR\nA`, { config: { securityLevel: 'loose', secure: [] } });
  const config = mermaid.mermaidAPI.getConfig();
  expect(config).toMatchObject({ securityLevel: 'strict', htmlLabels: false, theme: 'redux-color' });
  expect(config.flowchart?.curve).toBe('step');
  expect(config.flowchart?.htmlLabels).toBeUndefined();
  expect(config.themeCSS).toBeUndefined();
});

describe('a picture', () => {
  it('keeps nothing that runs, loads or leads away', () => {
    const markup = `<svg onload="run()"><script>run()</script><style>g{fill:url(/a.svg)}</style><image href="/a.png"/>
      <a href="/a"><text style="mask:&#117;rl(/a.png)">kept</text></a>
      <foreignObject><div><img src="/a.png"><input>label</div></foreignObject></svg>`;
    expect(sanitise(markup).outerHTML.replace(/\n\s*/g, '')).toBe(
      '<svg><a><text>kept</text></a><foreignObject><div>label</div></foreignObject></svg>',
    );
  });

  it('gives each element ids of its own', () => {
    const markup = '<svg id="first"><style>#first{fill:red}</style><path marker-end="url(#first-arrow)"></path></svg>';
    const picture = pictureOf(sanitise(markup), 'first', false);
    const [one, other] = [picture.create(), picture.create()];
    expect(one.id).not.toBe(other.id);
    expect(other.outerHTML).toBe(markup.replaceAll('first', other.id));
  });
});

it('leaves a fence as code in toHtml', () => {
  const fence = '```mermaid\nflowchart LR\nA --> B\n```';
  expect(toHtml(fence, { plugins: [plugin] })).toBe(toHtml(fence));
});
