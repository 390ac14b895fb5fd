/** One measurement. */
export interface Figure {
  value: number;
  /** A second measure of the same run, shown in brackets. */
  beside?: number;
  /** The share of the text that was read. Below 1 the run was stopped, and the true value is higher. */
  done?: number;
  /** Why the figure does not count. */
  fault?: string;
}

export interface Row {
  name: string;
  figures: (Figure | undefined)[];
}

/** Figures, with a row for each contender. */
export interface Grid {
  /** For the terminal and the chart. The page introduces its tables in its own words. */
  title: string;
  /** Its place in the page. Grids with the same place are joined side by side. */
  table: string;
  columns: string[];
  rows: Row[];
  /** The column that is drawn in the chart. */
  charted?: string;
}

/** In the order of a table. A baseline is neither ours nor a rival. */
const ROLES = ['ours', 'peer', 'baseline'] as const;

export function roleOf(name: string): (typeof ROLES)[number] {
  return name.startsWith('Rillmark') ? 'ours' : name === 'Plain text' ? 'baseline' : 'peer';
}

export function isStopped({ done = 1 }: Figure): boolean {
  return done < 1;
}

/** The columns of all `grids`, with a row for every contender that is in any of them. */
export function joined(grids: Grid[]): Pick<Grid, 'columns' | 'rows'> {
  const names = [...new Set(grids.flatMap(({ rows }) => rows.map(({ name }) => name)))];
  const figuresOf = (name: string): Row['figures'] =>
    grids.flatMap(({ columns, rows }) => columns.map((_, at) => rows.find((row) => row.name === name)?.figures[at]));
  return {
    columns: grids.flatMap(({ columns }) => columns),
    rows: ROLES.flatMap((role) => names.filter((name) => roleOf(name) === role)).map((name) => ({
      name,
      figures: figuresOf(name),
    })),
  };
}

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  const digits = size >= 100 || Number.isInteger(value) ? 0 : size >= 3 ? 1 : 2;
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function formatFigure(figure: Figure | undefined): string {
  if (!figure) return '–';
  const { value, beside, done = 1, fault } = figure;
  if (fault) return fault;
  if (done < 1) return `${Math.floor(100 * done)}%/${Math.max(1, Math.round(value / 1000))}s`;
  return formatNumber(value) + (beside === undefined ? '' : ` (${formatNumber(beside)})`);
}
