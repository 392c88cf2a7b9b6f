// The widths that Pandoc gives to columns. Once a row is long, the dashes of the delimiter row set them.
//
//   | Fruit | Note |
//   |--|------|           a quarter and three quarters
//   | fig | Ripens late in the year, and keeps for only two or three days once picked. |
import type { Fix } from '../../engine/types';
import { applyEdits, shiftEdit } from '../../text/edits';
import { firstWhere } from '../../text/sorted';
import { displayWidth } from '../../text/width';
import { type TableRow, parseRow } from './row';

/** A row's cells with their padding and a pipe on each side, whether it has outer pipes or not. */
function measure({ text, pipes, opens, cellCount }: TableRow, columns: number): number {
  const last = Math.min(cellCount, columns) - (opens ? 0 : 1);
  const cells = text.slice(opens ? pipes[0] + 1 : text.search(/\S/), pipes[last] ?? text.length);
  return displayWidth(cells) + 2 + Math.max(0, columns - cellCount);
}

const dashesIn = ({ cells }: TableRow): number => cells.reduce((sum, { text }) => sum + text.length, 0);

/** A colon counts as a dash. */
export function sharesOfDashes(delimiter: TableRow): number[] {
  const total = dashesIn(delimiter);
  return delimiter.cells.map(({ text }) => text.length / total);
}

/** Each column's share of the table's width. Nothing where the renderer goes by the text. The delimiter row is second. */
export function dashShares([header, delimiter, ...body]: readonly TableRow[]): number[] | undefined {
  const limit = header.facts.widthsFromDashesPast;
  if (limit === Infinity) return undefined;
  const columns = delimiter.cellCount;
  const isLong =
    dashesIn(delimiter) + columns + 1 > limit || [header, ...body].some((row) => measure(row, columns) > limit);
  return isLong ? sharesOfDashes(delimiter) : undefined;
}

/** True if a fix whose edits each lie within one of the rows leaves the widths of the columns as they are. */
export function keepsShares(rows: readonly TableRow[], fix: Fix): boolean {
  if (rows[0].facts.widthsFromDashesPast === Infinity) return true;
  const { edits } = fix;
  const firstFrom = (offset: number): number => firstWhere(edits.length, (at) => edits[at].start >= offset);
  const edited = rows.map(({ text, offset, facts }) => {
    const own = edits.slice(firstFrom(offset), firstFrom(offset + text.length + 1));
    return parseRow(
      applyEdits(
        text,
        own.map((edit) => shiftEdit(edit, -offset)),
      ),
      facts,
    );
  });
  return String(dashShares(edited)) === String(dashShares(rows));
}
