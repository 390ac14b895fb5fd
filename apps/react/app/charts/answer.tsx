'use client';

import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { StreamMarkdown } from '@rillmark/react';
import { shiki } from '@rillmark/shiki';
import { type ReactNode, useState } from 'react';
import { Chart } from './chart.tsx';

// This module runs on the server and in the page, so both colour JSON in their first render.
const plugins = [katex, mermaid, await shiki.preload(['json'])];

const SAMPLE = `Revenue grew by $\\frac{61 - 28}{28} \\approx 118\\%$ over the year.

~~~vega-lite
{
  "width": 360,
  "data": { "values": [{ "q": 1, "k": 28 }, { "q": 2, "k": 35 }, { "q": 3, "k": 47 }, { "q": 4, "k": 61 }] },
  "transform": [{ "calculate": "'Q' + datum.q", "as": "Quarter" }],
  "mark": "bar",
  "encoding": {
    "x": { "field": "Quarter", "axis": { "labelAngle": 0 } },
    "y": { "field": "k", "type": "quantitative", "title": "Revenue" }
  }
}
~~~

~~~mermaid
flowchart LR
  Orders --> Ledger --> Chart
~~~

~~~json
{ "q": 4, "k": 61 }
~~~
`;

export function Answer(): ReactNode {
  const [text, setText] = useState(SAMPLE);
  return (
    <>
      <article className="answer" aria-label="Answer">
        <StreamMarkdown text={text} plugins={plugins} renderers={{ 'vega-lite': Chart }} />
      </article>
      <textarea
        className="answer"
        aria-label="Markdown"
        rows={24}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </>
  );
}
