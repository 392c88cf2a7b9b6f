// Borders drawn above, between or below the rows of a table. Markdown knows only the one under the header.
import type { Block, Section } from '../../markdown/blocks';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, flaw, removal } from './repairs';
import { type TableRow, isPadded, isRow, isSeparator, rowAt } from '../read/row';
import { partFrom } from './run-on';

/** Fewer dashes than three are a common value. */
export const isBorder = (row: TableRow): boolean =>
  row.pipes.length > 0 && /^[\s|:+=-]+$/.test(row.text) && row.cells.every(({ text }) => /^:?[-=+]{3,}:?$/.test(text));

/** For a border in the body of a table. */
export function bodyBorderFlaw(
  section: Section,
  block: Block,
  row: TableRow,
  columns: number,
): TableProblem | undefined {
  if (isSeparator(row)) return undefined;
  const at = (line: number): TableRow => rowAt(section, block, line);
  const [delimiter, above] = [at(block.start + 1), at(row.line - 1)];
  const isLast = row.line + 1 === block.end || !isRow(at(row.line + 1));
  const isUnderRow = row.line > block.start + 2 && !isBorder(above);
  if (isUnderRow && !isLast && row.cellCount !== columns && row.cellCount === above.cellCount) {
    const message = 'This row looks like the header of another table, but renders as a row of the one above';
    return { ...partFrom(section, above, message, TABLE_DOUBTFUL), holdsLayout: true };
  }
  const edits = [removal(section.lines.end(row.line - 1), section.lines.end(row.line))];
  const remove = (confidence: number): TableProblem =>
    flaw(
      'table-border-row',
      row,
      'This border renders as a row of dashes',
      fix('Remove the border', edits, confidence),
    );
  // `| --- | --- |` also stands for values that are not known, or for rows that are left out.
  if (isPadded(row) && row.cells.every(({ text }) => text === '---'))
    return row.text.trim() === delimiter.text.trim() ? remove(TABLE_DOUBTFUL) : undefined;
  // One column between borders may be a drawn box.
  return { ...remove(isLast && isUnderRow && columns > 1 ? TABLE_SURE : TABLE_DOUBTFUL), holdsLayout: true };
}

/** For a paragraph that is only the top border of the table under it. */
export function topBorderFlaw(section: Section, index: number, rows: readonly TableRow[]): TableProblem | undefined {
  const { lines, blocks } = section;
  const [block, table] = [blocks[index], blocks.at(index + 1)];
  if (table?.type !== 'table' || table.start !== block.end || table.container !== block.container) return undefined;
  const [border] = rows;
  const header = rowAt(section, table, table.start);
  const mayBeBox = header.cellCount === 1 || table.end - table.start === 2;
  if (isSeparator(border)) return undefined;
  if (rows.length > 1 || mayBeBox || !isBorder(border) || border.cellCount !== header.cellCount) return undefined;
  const edits = [removal(border.offset, header.offset)];
  return {
    ...flaw('table-border-row', border, 'This border renders as text above the table', fix('Remove the border', edits)),
    reach: { start: border.offset, end: lines.end(table.end - 1) },
  };
}
