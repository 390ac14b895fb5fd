import { bundleSize, COMPONENTS, CONVERTERS, LARGEST_COMPONENT, LARGEST_CONVERTER, STYLESHEET } from '../bundles.ts';
import { type Findings, formatNumber, type Row, ranked, roleOf, rowOf, type Target, withRole } from '../report/grid.ts';
import { progress, type Settings } from '../settings.ts';

async function rowsOf(sources: Record<string, string>, settings: Settings): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, source] of Object.entries(sources)) {
    if (roleOf(name) === 'peer' && !settings.includes(name)) continue;
    progress(name);
    const { first, all } = await bundleSize(source);
    rows.push(rowOf(name, [{ value: first }, { value: all }]));
  }
  return rows;
}

function targetOf(what: string, rows: Row[], most: number): Target {
  const largest = Math.max(...ranked(withRole(rows, 'ours'), 0).map(({ value }) => value));
  return { aim: `${what}: at most ${most} kB`, reached: `${formatNumber(largest)} kB`, met: largest <= most };
}

/** What each contender adds to an app's bundle. */
export async function size(settings: Settings): Promise<Findings> {
  const components = await rowsOf(COMPONENTS, settings);
  const converters = await rowsOf(CONVERTERS, settings);
  const { styles } = await bundleSize(STYLESHEET);
  const columns = ['at first', 'with what loads on demand'];
  return {
    grids: [
      { title: 'Size of a streaming renderer, in kB', columns, rows: components, charted: true },
      { title: 'Size of a converter to HTML, in kB', columns, rows: converters },
      {
        title: 'Size of the stylesheet, in kB',
        columns: ['styles.css'],
        rows: [rowOf('Rillmark', [{ value: styles }])],
      },
    ],
    targets: [
      targetOf('`StreamMarkdown` with the core', components, LARGEST_COMPONENT),
      targetOf('`toHtml` alone', converters, LARGEST_CONVERTER),
    ],
  };
}
