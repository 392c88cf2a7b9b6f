// Rows whose line breaks are in the wrong places: one over several lines, several on one line, or both.
//
//   | 1 | Ann and                   | 1 | Ann and Bo | first |
//   Bo | first | | 2 | Cy    →      | 2 | Cy | second |
//   | second |
import type { Block, Section } from '../../markdown/blocks';
import { type Edit, replacement } from '../../text/edits';
import { type TableProblem, TABLE_LIKELY, TABLE_SURE, fix, flaw } from './repairs';
import {
  type Cell,
  type TableRow,
  isDelimiterCell,
  isEnclosed,
  isRow,
  parseRow,
  rowAt,
  rowSpan,
  withCodeWhole,
} from '../read/row';
import { newRowAfter } from '../read/table';

const RUN_TOGETHER = 'The rows of this table have run together';

export const joined = (lines: readonly TableRow[]): TableRow =>
  withCodeWhole(parseRow(lines.map(({ text }) => text.trim()).join(' '), lines[0].facts));

export const joinEdits = (lines: readonly TableRow[]): Edit[] =>
  lines.slice(1).map((row, at) => ({ start: rowSpan(lines[at]).end, end: rowSpan(row).start, text: ' ' }));

/** The whole rows with which a text starts. `gap` is 1 where each has its own outer pipes, and 0 where they share them. */
function cutRows({ pipes, text }: TableRow, columns: number, gap: 0 | 1): { texts: string[]; ends: number[] } {
  const texts: string[] = [];
  const ends: number[] = [];
  for (let first = 0; first + columns < pipes.length; first += columns + gap) {
    if (text.slice(ends.at(-1) ?? 0, pipes[first]).trim() !== '') break;
    ends.push(pipes[first + columns] + 1);
    texts.push(text.slice(pipes[first], ends.at(-1)));
  }
  return { texts, ends };
}

function recutFlaw(
  section: Section,
  block: Block,
  lines: readonly TableRow[],
  texts: string[],
  confidence: number,
): TableProblem {
  const [first] = lines;
  if (texts.length === 1) {
    const message = `This row is broken over ${lines.length} lines`;
    return flaw('table-wrapped-row', first, message, fix('Join the row', joinEdits(lines)));
  }
  const [{ start }, { end }] = [rowSpan(first), rowSpan(lines[lines.length - 1])];
  const wanted = texts.join(newRowAfter(section, block, first.line));
  const edits = replacement(start, section.lines.text.slice(start, end), wanted);
  return flaw('table-collapsed', first, RUN_TOGETHER, fix('Put each row on its own line', edits, confidence));
}

/** The lines from one on that may be parts of the same rows. */
function runFrom(section: Section, block: Block, first: TableRow, columns: number): TableRow[] {
  const lines = [first];
  for (let line = first.line + 1; line < block.end; line++) {
    const [above, next] = [lines[lines.length - 1], rowAt(section, block, line)];
    // Where one line has closed and the next opens, they are two rows, however short.
    const isNextRow = above.closes ? next.cellCount > 0 : next.closes && next.cellCount === columns;
    if ((next.opens && isNextRow) || (next.pipes.length > 0 && !isRow(next))) break;
    lines.push(next);
  }
  return lines;
}

export interface WrappedRows {
  /** The line after those that were looked at. */
  readonly end: number;
  /** None if they are rows of their own. */
  readonly flaws: readonly TableProblem[];
}

/** For a line that is not one whole row, in the body of a table whose rows have outer pipes. */
export function wrappedRun(section: Section, block: Block, first: TableRow, columns: number): WrappedRows {
  const lines = runFrom(section, block, first, columns);
  const { texts, ends } = cutRows(joined(lines), columns, 1);
  // A stretch is over at each line that ends where a row does.
  const rowsUpTo = new Map(ends.map((end, at) => [end, at + 1]));
  const flaws: TableProblem[] = [];
  let [length, linesDone, rowsDone] = [-1, 0, 0];
  for (const [at, { text, opens, cells }] of lines.entries()) {
    const rows = texts.slice(rowsDone, rowsUpTo.get((length += text.trim().length + 1)) ?? 0);
    if (rows.length === 0) continue;
    // A line that starts with an empty cell is a row of its own, and a row with no text is no row.
    const isOwnRow = rows.length === 1 && (at === linesDone || (opens && cells[0]?.text === ''));
    if (isOwnRow || !rows.every((row) => /[^|\s]/.test(row))) break;
    flaws.push(
      recutFlaw(section, block, lines.slice(linesDone, at + 1), rows, rows.length > 1 ? TABLE_LIKELY : TABLE_SURE),
    );
    [linesDone, rowsDone] = [at + 1, rowsDone + rows.length];
  }
  const rest = lines.slice(linesDone);
  const isWrapped = rest.some((row, at) => at > 0 && !row.opens && row.pipes.length > 0 && !rest[at - 1].closes);
  if (isWrapped && !rest.every(({ cellCount }) => cellCount === columns)) {
    const message = 'These lines look like wrapped rows, but their cells do not add up to whole ones';
    flaws.push(flaw('table-wrapped-row', rest[0], message));
  }
  return { end: first.line + lines.length, flaws };
}

/** One dash alone in a cell is a common value, so it takes more to be a delimiter. */
const isPlainDelimiter = (cell: Cell): boolean => cell.text.length > 2 && isDelimiterCell(cell);

/** For lines of a paragraph that are a whole table once they are joined. */
export function collapsedTableFlaw(section: Section, block: Block, all: readonly TableRow[]): TableProblem | undefined {
  const first = all.findIndex(({ opens }) => opens);
  const lines = all.slice(first, all.findLastIndex(({ text }) => text.trimEnd().endsWith('|')) + 1);
  if (first < 0 || lines.length === 0) return undefined;
  const whole = joined(lines);
  const at = whole.cells.findIndex(isDelimiterCell);
  if (at < 1 || !isEnclosed(whole)) return undefined;
  // Rows that were run together leave an empty cell between them, unless they were made to share a pipe.
  const gap = whole.cells[at - 1].text === '' ? 1 : 0;
  const columns = at - gap;
  const delimiters = whole.cells.slice(at, at + columns);
  const isTable =
    columns > 0 &&
    delimiters.length === columns &&
    !whole.cells.slice(at + columns, at + columns + 1).some(isPlainDelimiter) &&
    delimiters.every(gap === 1 && columns > 1 ? isDelimiterCell : isPlainDelimiter);
  const { texts, ends } = cutRows(whole, Math.max(1, columns), gap);
  if (isTable && ends.at(-1) === whole.text.length) {
    const isAsWritten = texts.join('\n') === lines.map(({ text }) => text.trim()).join('\n');
    return isAsWritten ? undefined : recutFlaw(section, block, lines, texts, gap === 1 ? TABLE_SURE : TABLE_LIKELY);
  }
  // The end of one row and the start of the delimiter row, on one line.
  const tangled = lines.find(({ text }) => /[^\s|:-] *\| ?\| *:?-{3,}:? *(?:\||$)/.test(text));
  return tangled && flaw('table-collapsed', lines[0], `${RUN_TOGETHER}, and their cells do not add up to whole ones`);
}
