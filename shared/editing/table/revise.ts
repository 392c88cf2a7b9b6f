// What the commands for rows and columns do to the content of a table.
import { LIMITS } from '../../limits';
import type { Alignment } from '../../table/write/layout';
import { hasColumnSpan } from '../../table/read/row';
import type { Refusal } from '../change';
import { type CellCaret, type Table, emptyRow } from './content';
import { sortedOrder } from './sort';
import { rowsBeforeTotals } from './totals';
import type { Revision } from './write';

export type Revise = (table: Table, caret: CellCaret) => Revision | Refusal;

const HEADER_STAYS = { refusal: 'A table needs its header as its first row.' };
const TAGS_BETWEEN = { refusal: 'Other lines stand between these rows, and would end up among different ones.' };

const areTogether = ({ written }: Table, first: number, last: number): boolean =>
  written[last].line - written[first].line === last - first;

export const insertRow =
  (side: 'above' | 'below'): Revise =>
  (table, { row, lastRow, column }) => {
    const at = side === 'above' ? row : lastRow + 1;
    if (at === 0) return HEADER_STAYS;
    const rows = table.rows.toSpliced(at, 0, emptyRow(table));
    return { rows, alignments: table.alignments, at, cursor: { row: at, column } };
  };

export const deleteRow: Revise = ({ rows, alignments }, { row, lastRow, column }) => {
  if (row === 0) return HEADER_STAYS;
  const left = rows.toSpliced(row, lastRow - row + 1);
  return { rows: left, alignments, at: row, cursor: { row: Math.min(row, left.length - 1), column } };
};

export const moveRow =
  (step: 1 | -1): Revise =>
  (table, { row, lastRow, column }) => {
    const { rows, alignments } = table;
    if (row === 0 || row + step === 0) return HEADER_STAYS;
    if (lastRow + step === rows.length) return { refusal: 'This is the last row.' };
    const [passed, to] = step > 0 ? [lastRow + 1, row] : [row - 1, lastRow];
    if (!areTogether(table, Math.min(passed, to), Math.max(passed, to))) return TAGS_BETWEEN;
    return {
      rows: rows.toSpliced(passed, 1).toSpliced(to, 0, rows[passed]),
      alignments,
      cursor: { row: row + step, column },
    };
  };

export const sortRows =
  (direction: 1 | -1): Revise =>
  (table, { row, column }) => {
    const [header, ...body] = table.rows;
    const count = rowsBeforeTotals(body.map(({ cells }) => cells));
    if (count < 2) return { refusal: 'This table has too few rows to sort.' };
    if (!areTogether(table, 1, count)) return TAGS_BETWEEN;
    const cells = body.slice(0, count).map(({ cells }) => cells[column]);
    const sorted = sortedOrder(cells, header.cells[column], direction).map((at) => body[at]);
    return { rows: [header, ...sorted, ...body.slice(count)], alignments: table.alignments, cursor: { row, column } };
  };

/** Makes one change to the cells of every row and to the alignments, and puts the cursor in a column. */
function withColumns(
  { rows, alignments, written }: Table,
  { row }: CellCaret,
  column: number,
  change: <T>(items: readonly T[], blank: T) => T[],
): Revision | Refusal {
  if (written.some(hasColumnSpan)) return { refusal: 'A cell of this table spans columns, and would be split.' };
  return {
    rows: rows.map(({ cells, surplus }) => ({ cells: change(cells, ''), surplus })),
    alignments: change<Alignment>(alignments, 'none'),
    origins: change<number | undefined>([...alignments.keys()], undefined),
    cursor: { row, column },
  };
}

export const insertColumn =
  (side: 'left' | 'right'): Revise =>
  (table, caret) => {
    if (table.alignments.length >= LIMITS.tableColumns) return { refusal: 'This table has as many columns as it may.' };
    const at = caret.column + (side === 'left' ? 0 : 1);
    return withColumns(table, caret, at, (items, blank) => items.toSpliced(at, 0, blank));
  };

export const deleteColumn: Revise = (table, caret) => {
  const left = table.alignments.length - 1;
  if (left === 0) return { refusal: 'A table needs at least one column.' };
  return withColumns(table, caret, Math.min(caret.column, left - 1), (items) => items.toSpliced(caret.column, 1));
};

export const moveColumn =
  (step: 1 | -1): Revise =>
  (table, caret) => {
    const [from, to] = [caret.column, caret.column + step];
    if (to < 0 || to === table.alignments.length)
      return { refusal: `This is the ${to < 0 ? 'first' : 'last'} column.` };
    return withColumns(table, caret, to, (items) => items.with(from, items[to]).with(to, items[from]));
  };

export const alignColumn =
  (alignment: Alignment): Revise =>
  ({ rows, alignments }, { row, column }) =>
    alignments[column] === alignment
      ? { refusal: 'This column is aligned that way already.' }
      : { rows, alignments: alignments.with(column, alignment), cursor: { row, column } };
