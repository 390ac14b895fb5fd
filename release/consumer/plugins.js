import '@rillmark/katex/mhchem';
import { toHtml } from '@rillmark/core';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { shiki } from '@rillmark/shiki';

const text = '$\\ce{H2O}$\n\n```js\nlet cups = 2;\n```';
console.log(toHtml(text, { plugins: [katex, mermaid, await shiki.preload(['js'])] }));
