import { bundleSize, COMPONENTS, CONVERTERS, STYLESHEET } from '../bundles.ts';
import { type Grid, type Row, roleOf } from '../report/grid.ts';
import { progress, type Settings } from '../settings.ts';

/** What each contender adds to an app's bundle. */
export async function size(settings: Settings): Promise<Grid[]> {
  const { styles: ourStyles } = await bundleSize(STYLESHEET);
  const rows: Row[] = [];
  for (const [name, source] of Object.entries({ ...COMPONENTS, ...CONVERTERS })) {
    const isOurs = roleOf(name) === 'ours';
    if (!isOurs && !settings.includes(name)) continue;
    progress(name);
    const { first, all, styles } = await bundleSize(source);
    const css = isOurs ? ourStyles : styles;
    rows.push({
      name,
      figures: [{ value: first, beside: all - first >= 1 ? all : undefined }, css ? { value: css } : undefined],
    });
  }
  const columns = ['script, kB', 'CSS, kB'];
  return [{ title: 'Size, gzipped', table: 'output', columns, rows, charted: columns[0] }];
}
