import { type Loader, parse, View } from 'vega';
import { expressionInterpreter } from 'vega-interpreter';
import { compile } from 'vega-lite';

/** Draws a Vega-Lite specification that a model wrote, and gives the address of the picture. */
export async function drawChart(json: string): Promise<string> {
  let refusal: Error | undefined;
  const refuse = (): Promise<never> => {
    refusal = new Error('A chart may not load anything: put its data in "values"');
    return Promise.reject(refusal);
  };
  const loader: Loader = { load: refuse, sanitize: refuse, http: refuse, file: refuse };

  // With `ast`, expressions are interpreted; without it, Vega would compile them to JavaScript.
  const runtime = parse(compile(JSON.parse(json)).spec, undefined, { ast: true });
  // With no container, the chart cannot reach the page.
  const view = new View(runtime, { expr: expressionInterpreter, loader, renderer: 'none' });
  try {
    const svg = await view.toSVG();
    if (refusal) throw refusal;
    return `data:image/svg+xml,${encodeURIComponent(svg)}`;
  } finally {
    view.finalize();
  }
}
