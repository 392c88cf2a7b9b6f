// Rows that a blank line has parted from their table.
import type { Section } from '../../markdown/blocks';
import { isBorder } from './borders';
import { looksLikeDelimiter } from './delimiter';
import { fits, unlessLosing, withSpansWhole } from './inner-pipes';
import { SAMPLE, likeness } from '../read/likeness';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, flaw, removal } from './repairs';
import { type TableRow, isEnclosed, isRow, rowAt, tableRowsOf } from '../read/row';
import { columnCountOf, tableLimitPassed } from '../read/table';

/** What a block could carry on: a table, or a header that stands alone. */
interface Start {
  readonly header: TableRow;
  readonly body: readonly TableRow[];
}

function startAbove(section: Section, index: number, first: TableRow): Start | undefined {
  const above = section.blocks[index - 1];
  if (index === 0 || above.container !== section.blocks[index].container) return undefined;
  const last = rowAt(section, above, above.end - 1);
  if (looksLikeDelimiter(first.text))
    return above.type === 'paragraph' && isEnclosed(last) ? { header: last, body: [] } : undefined;
  if (above.type !== 'table' || columnCountOf(section, above) === undefined || tableLimitPassed(section, above))
    return undefined;
  const body: TableRow[] = [];
  for (let line = Math.max(above.start + 2, above.end - SAMPLE); line < above.end; line++)
    body.push(withSpansWhole(rowAt(section, above, line)));
  const isClosed = !isRow(last) || (body.length > 0 && isBorder(last));
  return isClosed ? undefined : { header: rowAt(section, above, above.start), body };
}

/** How sure it is that rows carry a table on. Nothing if they do not. */
function confidenceOf({ header, body }: Start, rows: readonly TableRow[]): number | undefined {
  const belongs = (row: TableRow): boolean => isRow(row) && row.opens === header.opens && fits(row, header.cellCount);
  const first = withSpansWhole(rows[0]);
  if (!belongs(rows[0]) || !rows.every((row) => belongs(row) || isEnclosed(row))) return undefined;
  // A repeated header, or a delimiter row of their own, makes them the next table.
  if (first.cells.every(({ text }, at) => text === header.cells[at]?.text)) return undefined;
  if (rows.slice(1).some(({ text }) => looksLikeDelimiter(text))) return undefined;
  if (!isEnclosed(first)) return rows.length > 1 ? TABLE_DOUBTFUL : undefined;
  if (body.length === 0) return TABLE_SURE;
  const { asBody, asHeader } = likeness(first, header, body);
  // One row alone is no table, though it may be the header of one that is still to be written.
  if (rows.length === 1) return asHeader > asBody ? TABLE_DOUBTFUL : TABLE_SURE;
  if (asBody > asHeader) return TABLE_SURE;
  return asHeader > asBody ? undefined : TABLE_DOUBTFUL;
}

export function cutOffFlaw(section: Section, index: number, rows: readonly TableRow[]): TableProblem | undefined {
  const { lines, blocks } = section;
  const start = startAbove(section, index, rows[0]);
  const gapAbove = (at: number): number => blocks[at].start - blocks[at - 1].end;
  const confidence = start && gapAbove(index) > 0 ? confidenceOf(start, rows) : undefined;
  if (!start || confidence === undefined) return undefined;
  // A table that starts right under the rows would be joined too.
  const touchesTable = (at: number): boolean => blocks.at(at + 1)?.type === 'table' && gapAbove(at + 1) === 0;
  // Where rows need no header, these render as a table of their own, which may be meant.
  const standAlone = section.facts.allowsNoHeader && !looksLikeDelimiter(rows[0].text);
  const isSure = confidence === TABLE_SURE && !standAlone && gapAbove(index) === 1 && !touchesTable(index);
  // Where every row has a blank line above it, one fix joins them all.
  const carriesOn = (at: number): boolean => {
    const block = blocks.at(at);
    if (block?.type !== 'paragraph' || block.container !== blocks[index].container || gapAbove(at) !== 1) return false;
    const next = blocks.at(at + 1);
    if (block.end - block.start > 1 || touchesTable(at) || tableLimitPassed(section, block)) return false;
    if (next && looksLikeDelimiter(lines.at(next.start).replace(/^[\s>]*/, '')) && lines.at(next.start).includes('|'))
      return false;
    const [row] = tableRowsOf(section, block);
    return !looksLikeDelimiter(row.text) && confidenceOf(start, [row]) === TABLE_SURE;
  };
  let last = index;
  while (isSure && carriesOn(last + 1)) last++;
  const edits = blocks
    .slice(index, last + 1)
    .map((block, at) => removal(lines.start(blocks[index + at - 1].end), lines.start(block.start)));
  const remove = fix(
    `Remove the blank line${edits.length > 1 ? 's' : ''}`,
    edits,
    isSure ? TABLE_SURE : TABLE_DOUBTFUL,
  );
  const found = {
    ...flaw('table-blank-line', rows[0], 'A blank line cuts these rows off from their table', remove),
    reach: { start: start.header.offset, end: lines.end(blocks[last].end - 1) },
  };
  return unlessLosing(found, rows, start.header.cellCount);
}
