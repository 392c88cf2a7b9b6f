// Columns of bars that nothing but their number ties together: a grid with no outline, or no junctions in it.
//
//   name  │ port      Each row has as many bars as the next, so the nth bars are one divider,
//   ────┼─────        however far they have drifted.
//   mail │ 25
import { FILL_CLASS, LEFT, LEFT_HEADS, RIGHT, RIGHT_HEADS, isFill } from '../glyphs';
import type { Anchor } from '../anchor';
import { FAR, type Grid } from './ends';
import { anchorAt } from './joints';

/** The anchors of each row of a grid. All its rows have as many. */
export type GridRows<T extends Anchor = Anchor> = readonly (readonly T[])[];

/** With no rule to vouch for them, bars are a grid if this many rows have them, and this share are in line already. */
const FEWEST_ROWS = 3;
const SHARE_IN_LINE = 0.6;

const RULE = new RegExp(`^[ :]?[${FILL_CLASS}]{2,}[ :]?$`);
const WORDS = new RegExp(`[^\\s${FILL_CLASS}]`);
const ARROW = new RegExp(`[${FILL_CLASS}]{2}[${RIGHT_HEADS}]|[${LEFT_HEADS}][${FILL_CLASS}]{2}`);

function cellsOf(rows: Grid, inRow: readonly Anchor[]): string[] {
  const { grid } = rows[inRow[0].row];
  return [...inRow, undefined].map((bar, at) => grid.slice(at > 0 ? inRow[at - 1].column + 1 : 0, bar?.column));
}

/** A row on which strokes cross every bar but those of the boxes at its ends. */
function isRule(rows: Grid, inRow: readonly Anchor[]): boolean {
  const { grid } = rows[inRow[0].row];
  const crosses = ({ column }: Anchor): boolean => [-1, 1].every((by) => isFill(grid[column + by]));
  const drawn = cellsOf(rows, inRow).filter((cell) => cell.trim() !== '');
  return (
    inRow.every((bar, at) => bar.kind === 'wall' || crosses(bar) || at === 0 || at === inRow.length - 1) &&
    inRow.every(({ kind, missing }) => kind !== 'head' && !missing) &&
    drawn.length > 1 &&
    drawn.every((cell) => RULE.test(cell.trim()))
  );
}

const isOfBars = (inRow: readonly Anchor[]): boolean => inRow.every(({ kind }) => kind === 'wall');

function shareInLine(run: GridRows, column: number): number {
  const counts = new Map<number, number>();
  for (const inRow of run) counts.set(inRow[column].column, (counts.get(inRow[column].column) ?? 0) + 1);
  return Math.max(...counts.values()) / run.length;
}

/** True when a bar meets one that is not its own in the order, as where each of two rows lacks a different wall. */
const meetsAnother = (inRow: readonly Anchor[], above: readonly Anchor[]): boolean =>
  inRow.some(({ column }, at) => ![undefined, above[at]].includes(anchorAt(above, column)));

/**
 *   │ key: a | b      │     |id|   name   |
 *   │ other: c | d    │     |id| x |
 *
 * With no rule, each column speaks for itself. Nobody has padded the first up to its bars, and the second is drawn to
 * size: miscounting does not leave a padded cell that much narrower than another.
 */
function wasMeantInLine(run: GridRows, written: readonly string[][], column: number): boolean {
  if (run.every((inRow) => inRow[column].glyph !== '|')) return true;
  const padded = written.map((cells) => cells[column]).filter((cell) => cell.endsWith('  '));
  const widths = padded.map(({ length }) => length);
  return padded.length > 0 && Math.max(...widths) - Math.min(...widths) <= FAR;
}

function isGrid(rows: Grid, run: GridRows): boolean {
  const rules = new Set(run.filter((inRow) => isRule(rows, inRow)));
  const written = run.filter((inRow) => !rules.has(inRow)).map((inRow) => cellsOf(rows, inRow));
  const isFilled = (cells: string[]): boolean => cells.filter((cell) => WORDS.test(cell)).length > 1;
  const filled = written.filter(isFilled);
  if (filled.length < 2 || 2 * filled.length < written.length) return false;
  if (written.some((cells) => cells.some((cell) => ARROW.test(cell)))) return false;
  // Bars with one space around them throughout, as in a Markdown table, were never meant to line up.
  const isPadded = written.some((cells) => cells.slice(0, -1).some((cell) => /\S {2,}$/.test(cell)));
  const hasCrossings = [...rules].some((inRow) =>
    inRow.some(({ ports }) => (ports & (LEFT | RIGHT)) === (LEFT | RIGHT)),
  );
  if (!isPadded && !hasCrossings) return false;
  const shares = run[0].map((_, column) => shareInLine(run, column));
  if (rules.size > 0) return true;
  if (run.slice(1).some((inRow, above) => meetsAnother(inRow, run[above]))) return false;
  if (!shares.every((share, column) => share === 1 || wasMeantInLine(run, written, column))) return false;
  // Box-drawing bars are never text, so less will do for them.
  const isDrawn = run.every((inRow) => inRow.every(({ glyph }) => glyph !== '|'));
  if (run.length < FEWEST_ROWS)
    return isDrawn && run[0].every(({ column }, at) => Math.abs(column - run[1][at].column) <= 1);
  return (
    (isDrawn || shares.every((share) => share * run.length > 1)) &&
    shares.reduce((sum, share) => sum + share) >= SHARE_IN_LINE * shares.length
  );
}

const isCrooked = (run: GridRows): boolean =>
  run.some((inRow) => inRow.some(({ column }, at) => column !== run[0][at].column));

/** The grids that are crooked. */
export function findGrids<T extends Anchor>({ rows, anchors }: { rows: Grid; anchors: GridRows<T> }): GridRows<T>[] {
  const runs: (readonly T[])[][] = [];
  let isOpen = false;
  for (const inRow of anchors) {
    const fits = inRow.length > 0 && (isOfBars(inRow) || isRule(rows, inRow));
    if (fits && isOpen && inRow.length === runs[runs.length - 1][0].length) runs[runs.length - 1].push(inRow);
    else if (fits) runs.push([inRow]);
    isOpen = fits;
  }
  return runs.filter((run) => isCrooked(run) && isGrid(rows, run));
}
