// A row that goes on below its table, since a blank line or a list in one of its cells has ended the table.
//
//   | 1 | Ann and             | 1 | Ann and Bo |
//                       →     | 2 | Cy |
//   Bo |
//   | 2 | Cy |
import { type Block, type Section, blockIndexAt, spanOf } from '../../markdown/blocks';
import { readPrefix } from '../../markdown/prefix';
import { type TableRow, isEnclosed, rowAt } from '../read/row';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, flaw } from './repairs';
import { joinEdits, joined } from './wrapped';

/** The most lines that the rest of a row is looked for in. */
const ROW_LINES = 12;

interface RowPiece {
  readonly row: TableRow;
  /** False in a list or a quote that starts in the cell, which a row cannot hold. */
  readonly isText: boolean;
}

/** Nothing for a line that no row could take in, such as a heading or a fence. */
function pieceAt(section: Section, table: Block, line: number): RowPiece | undefined {
  const block = section.blocks.at(blockIndexAt(section, line));
  if (!block || block.start > line || line >= (table.container?.end ?? Infinity)) return undefined;
  if (block !== table && block.type !== 'paragraph' && block.type !== 'code') return undefined;
  return { row: rowAt(section, block, line), isText: block.container === table.container };
}

/** The lines from one on that make just one whole row, if any do. */
function piecesFrom(section: Section, table: Block, first: number, columns: number): RowPiece[] | undefined {
  const { lines } = section;
  const pieces: RowPiece[] = [];
  for (let line = first; line < Math.min(lines.count, first + ROW_LINES); line++) {
    if (line > first && readPrefix(lines.at(line)).text === '') continue;
    const piece = pieceAt(section, table, line);
    if (!piece) return undefined;
    const above = pieces.at(-1)?.row;
    if (above ? above.closes && piece.row.opens : !piece.row.opens) return undefined;
    pieces.push(piece);
    const whole = joined(pieces.map(({ row }) => row));
    if (whole.cellCount > columns) return undefined;
    if (whole.cellCount === columns && whole.closes) return pieces;
  }
  return undefined;
}

/** For the last row of a table whose rows have outer pipes. */
export function brokenOffFlaw(section: Section, table: Block, columns: number): TableProblem | undefined {
  const { lines } = section;
  if (!isEnclosed(rowAt(section, table, table.start))) return undefined;
  let first = table.end - 1;
  while (first > table.start + 1 && !rowAt(section, table, first).opens) first--;
  const pieces = first > table.start + 1 ? piecesFrom(section, table, first, columns) : undefined;
  const endOf = (some: readonly RowPiece[]): number => some[some.length - 1].row.line + 1;
  if (!pieces || endOf(pieces) <= table.end) return undefined;

  const { row } = pieces[0];
  const reach = (end: number): TableProblem['reach'] => spanOf(lines, { start: table.start, end });
  if (!pieces.every(({ isText }) => isText)) {
    const message = 'A list or a quote in this row ends the table';
    return { ...flaw('table-wrapped-row', row, message), reach: reach(endOf(pieces)), holdsLayout: true };
  }
  // The rows below would each be found only once the one above is mended, so one fix joins them all.
  const rows = [pieces];
  let end = endOf(pieces);
  for (let next; (next = piecesFrom(section, table, end, columns))?.every(({ isText }) => isText); end = endOf(next))
    rows.push(next);
  // Text or a table right under the last row would become more rows.
  const below = section.blocks.at(blockIndexAt(section, end));
  const touches = below !== undefined && below.start <= end && below.container === table.container;
  const isSure = !touches || (below.type === 'paragraph' ? rowAt(section, below, end).opens : below.type !== 'table');
  const edits = rows.flatMap((some) => joinEdits(some.map((piece) => piece.row)));
  const join = fix(rows.length > 1 ? 'Join the rows' : 'Join the row', edits, isSure ? TABLE_SURE : TABLE_DOUBTFUL);
  return {
    ...flaw('table-wrapped-row', row, 'A blank line in this row ends the table', join),
    reach: reach(end),
    holdsLayout: true,
  };
}
