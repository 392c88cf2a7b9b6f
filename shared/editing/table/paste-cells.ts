// Cells from a spreadsheet, written over those of a table from the cursor's cell on. The table grows to hold them.
import type { Context } from '../../engine/types';
import { LIMITS } from '../../limits';
import { hasColumnSpan } from '../../table/read/row';
import type { Change } from '../change';
import { recordsOf } from './delimited';
import { literalCell } from './escape';
import { type CellCaret, type ContentRow, type Table, emptyRow } from './content';
import { writeRevision } from './write';

/** A spreadsheet parts cells by tabs, so one column of them has only line breaks. Lines with pipes are rows already. */
const areCells = (pasted: string): boolean => /\t/.test(pasted) || (/[\r\n]/.test(pasted) && !pasted.includes('|'));

export function pasteCells(table: Table, caret: CellCaret, pasted: string, { language }: Context): Change | undefined {
  if (!areCells(pasted) || pasted.trim() === '' || table.written.some(hasColumnSpan)) return undefined;
  const records = recordsOf(pasted.replace(/[\r\n]+$/, ''), '\t');
  const [top, left] = [caret.line === table.delimiter ? 1 : caret.row, caret.column];
  const height = Math.max(table.rows.length, top + records.length);
  const width = records.reduce((most, { length }) => Math.max(most, left + length), table.alignments.length);
  const cellCount = records.reduce((sum, { length }) => sum + length, table.rows.length * table.alignments.length);
  if (width > LIMITS.tableColumns || width * height > LIMITS.tableGrowth * cellCount) return undefined;

  const isWidened = width > table.alignments.length;
  const alignments = isWidened
    ? Array.from({ length: width }, (_, column) => table.alignments[column] ?? 'none')
    : table.alignments;
  const rows = Array.from({ length: height }, (_, at): ContentRow => {
    const row = table.rows[at] ?? emptyRow(table);
    const record: readonly (string | undefined)[] | undefined = records[at - top];
    if (!record && !isWidened) return row;
    const cells = alignments.map((_, column) => {
      const field = record?.[column - left];
      return field === undefined ? (row.cells[column] ?? '') : literalCell(field, language);
    });
    return { cells, surplus: row.surplus };
  });
  const cursor = { row: top + records.length - 1, column: left + records[records.length - 1].length - 1 };
  return writeRevision(table, { rows, alignments, cursor });
}
