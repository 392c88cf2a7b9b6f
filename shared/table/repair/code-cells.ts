// Cells with code that was escaped, padded or given a column for a reader that splits it at its pipes.
import { codeSpans } from '../../markdown/code-spans';
import type { Edit } from '../../text/edits';
import { spansOf, wholeSpans } from '../read/inlines';
import { type TableRow, isEnclosed, pipesIn } from '../read/row';
import { inside, withSureSpansWhole } from './inner-pipes';
import { type TableProblem, TABLE_DOUBTFUL, fix, flaw, removal } from './repairs';
import { unpaddingEdits } from './split-span';

/** For a row whose code the renderer keeps whole, and that has been written, or formatted, as if it did not. */
export function wholeCodeFlaw(row: TableRow, delimiter: TableRow): TableProblem | undefined {
  const { text, offset, facts } = row;
  if (!facts.keepsWhole.includes('code span')) return undefined;
  const unpadding = unpaddingEdits(row, inside(pipesIn(text), wholeSpans(text, facts)), delimiter);
  if (unpadding.length > 0 && row.cellCount === delimiter.cellCount)
    return flaw(
      'table-code-pipe',
      row,
      'A pipe inside a cell has been padded like a border',
      fix('Remove the padding', unpadding),
    );
  // In a pattern for grep or sed, and next to other escapes, the backslash is likely to be meant.
  const code = codeSpans(text).filter(({ start, end }) => !/\\[^|]|grep|sed /.test(text.slice(start, end)));
  const backslashes = inside(
    spansOf(text, /\\\|/g).map(({ start }) => start),
    code,
  );
  if (backslashes.length === 0) return undefined;
  const edits = backslashes.map((at) => removal(offset + at, offset + at + 1));
  const message = 'This backslash shows on the page, since a pipe in a code span needs none here';
  const found = flaw('table-code-pipe', row, message, fix('Remove the backslash', edits, TABLE_DOUBTFUL));
  return { ...found, start: edits[0].start, end: edits[0].end + 1 };
}

/** Takes the cells past so many columns off the end of a row. */
const cutEdits = ({ offset, pipes, cellCount }: TableRow, columns: number): Edit[] =>
  cellCount > columns ? [removal(offset + pipes[columns] + 1, offset + pipes[pipes.length - 1] + 1)] : [];

/** For a table to which another formatter has added columns with no heading, for the ends of rows whose code it split. */
export function addedColumnFlaw(rows: readonly TableRow[]): TableProblem | undefined {
  const [header, delimiter] = rows;
  const columns = header.cells.findLastIndex(({ text }) => text !== '') + 1;
  const meant = rows.map(withSureSpansWhole);
  const split = meant.find((row) => pipesIn(row.text).length - 1 === header.cellCount && row.cellCount === columns);
  const isSpare = (row: TableRow): boolean =>
    row === delimiter || row.cells.slice(columns).every(({ text }) => text === '');
  if (!split || columns === 0 || !meant.every((row) => isEnclosed(row) && isSpare(row))) return undefined;
  const edits = meant.flatMap((row) => cutEdits(row, columns));
  const message = 'A pipe in a code span has given this table a column with no heading';
  return flaw('table-code-pipe', split, message, fix('Remove the column', edits));
}
