// Rows that a blank line has parted from their table.
import type { Section } from '../markdown/blocks';
import { looksLikeDelimiter } from './delimiter';
import { type Flaw, DOUBTFUL, SURE, flaw } from './repairs';
import { type Row, isEnclosed, isRow, rowAt, withCodeWhole } from './row';
import { columnsOf } from './table';

/** The rows above a block that it could carry on: the first and last of a table, or a header that stands alone. */
function rowsAbove(section: Section, index: number, first: Row): readonly Row[] | undefined {
  const above = section.blocks[index - 1];
  if (above?.container !== section.blocks[index].container || above === undefined) return undefined;
  if (above.type === 'table') {
    if (looksLikeDelimiter(first.text) || columnsOf(section, above) === undefined) return undefined;
    return [above.start, above.end - 1].map((line) => rowAt(section, above, line));
  }
  const header =
    above.type === 'paragraph' && looksLikeDelimiter(first.text) ? rowAt(section, above, above.end - 1) : undefined;
  return header && isEnclosed(header) ? [header] : undefined;
}

export function cutOffFlaw(section: Section, index: number, rows: readonly Row[]): Flaw | undefined {
  const above = rowsAbove(section, index, rows[0]);
  if (!above || !isRow(above[above.length - 1])) return undefined;
  const [header] = above;
  const fits = (row: Row): boolean =>
    isRow(row) && row.opens === header.opens && withCodeWhole(row).cellCount === header.cellCount;
  // A repeated header, or a delimiter row of their own, makes them the next table.
  const isNewTable =
    rows[0].cells.every(({ text }, at) => text === header.cells[at]?.text) ||
    rows.slice(1).some(({ text }) => looksLikeDelimiter(text));
  if (
    isNewTable ||
    !fits(rows[0]) ||
    !rows.every((row) => fits(row) || isEnclosed(row)) ||
    (!isEnclosed(rows[0]) && rows.length < 2)
  )
    return undefined;
  const { lines, blocks } = section;
  const from = blocks[index - 1].end;
  const to = blocks[index].start;
  if (from === to) return undefined;
  const edits = [{ start: lines.start(from), end: lines.start(to), text: '' }];
  const confidence = to - from === 1 && isEnclosed(rows[0]) ? SURE : DOUBTFUL;
  const reach = { start: header.offset, end: lines.end(blocks[index].end - 1) };
  return {
    ...flaw(
      'table-blank-line',
      rows[0],
      'A blank line cuts these rows off from their table',
      'Remove the blank line',
      edits,
      confidence,
    ),
    reach,
  };
}
