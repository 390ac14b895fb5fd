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
  /** A baseline is neither ours nor a rival. */
  role: 'ours' | 'peer' | 'baseline';
  figures: (Figure | undefined)[];
}

/** A table of figures, with a row for each contender. */
export interface Grid {
  title: string;
  columns: string[];
  rows: Row[];
  better?: 'lower' | 'higher';
  /** Whether its first column is drawn in the chart. */
  charted?: boolean;
}

export interface Target {
  aim: string;
  reached: string;
  met: boolean;
}

/** What a suite found. */
export interface Findings {
  grids: Grid[];
  targets: Target[];
}

export type NamedFigure = Figure & { name: string };

export function roleOf(name: string): Row['role'] {
  return name.startsWith('Rillmark') ? 'ours' : name === 'Plain text' ? 'baseline' : 'peer';
}

export function rowOf(name: string, figures: Row['figures']): Row {
  return { name, role: roleOf(name), figures };
}

export function withRole(rows: Row[], role: Row['role']): Row[] {
  return rows.filter((row) => row.role === role);
}

export function isStopped({ done = 1 }: Figure): boolean {
  return done < 1;
}

/** What a stopped run would have come to at the pace it had. No contender gets faster as a text grows. */
function atItsPace({ value, done = 1 }: Figure): number {
  return value / done;
}

/** The figures that count in a column, from the lowest to the highest. */
export function ranked(rows: Row[], column: number): NamedFigure[] {
  return rows
    .flatMap(({ name, figures: { [column]: figure } }) => (figure && !figure.fault ? [{ ...figure, name }] : []))
    .sort((a, b) => atItsPace(a) - atItsPace(b));
}

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  const digits = size >= 100 || Number.isInteger(value) ? 0 : size >= 3 ? 1 : 2;
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function formatFigure(figure: Figure | undefined): string {
  if (!figure) return '–';
  if (figure.fault) return figure.fault;
  const number = formatNumber(figure.value);
  return isStopped(figure)
    ? `> ${number} (${Math.floor(100 * (figure.done as number))}%)`
    : number + (figure.beside === undefined ? '' : ` (${formatNumber(figure.beside)})`);
}

/** The target of being `factor` times as fast as the fastest of `rivals`. Nothing if there is no rival. */
export function speedTarget(aim: string, ours: Figure | undefined, rivals: NamedFigure[], factor: number): Target[] {
  const [best] = rivals;
  if (!ours || !best) return [];
  if (ours.fault || isStopped(ours)) return [{ aim, reached: formatFigure(ours), met: false }];
  const ratio = atItsPace(best) / ours.value;
  const reached = `${formatNumber(ratio)}× ${best.name}${isStopped(best) ? ', at its pace when stopped' : ''}`;
  return [{ aim, reached, met: ratio >= factor }];
}

/** A list of every column in which a peer does better than one of ours. Nothing if there is none. */
export function peerWins({ title, columns, rows, better = 'lower' }: Grid): string[] {
  const sign = better === 'lower' ? 1 : -1;
  const cases = columns.flatMap((column, index) => {
    const ours = ranked(withRole(rows, 'ours'), index);
    const winners = ranked(withRole(rows, 'peer'), index).filter(
      (peer) => !isStopped(peer) && ours.some(({ value }) => sign * (value - peer.value) > 0),
    );
    if (!winners.length) return [];
    const theirs = winners.map((peer) => `${peer.name} ${formatFigure(peer)}`).join(', ');
    const range = [...new Set([ours[0], ours.at(-1)].map(formatFigure))].join(' to ');
    return [`\n  - ${column}: ${theirs}; Rillmark ${range}`];
  });
  return cases.length ? [`${title}:${cases.join('')}`] : [];
}
