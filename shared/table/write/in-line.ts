// Brings the stray rows of a table in line with its author's habit. The other rows change only if a column must grow.
import { LIMITS } from '../../limits';
import type { Options } from '../../options/types';
import { type ColumnHabit, type Habit, type PaddedCell, paddedCells, roomOf, withSpaces } from '../read/habit';
import type { TableRow } from '../read/row';
import { spaceBefore } from './layout';

/** A cell that needs its column wider by more than this sticks out, and the other rows are not padded for it. */
const MOST_GROWTH = 20;

/** A backslash straight before a pipe would escape it. */
const marginAfter = ({ text }: PaddedCell, { after }: ColumnHabit): number => (text.endsWith('\\') ? 1 : after);

/** The room that a cell needs. One that is in line already has enough, even if it has given up its margins for that. */
const needOf = (cell: PaddedCell, column: ColumnHabit): number =>
  roomOf(cell) === column.room ? column.room : column.before + cell.width + marginAfter(cell, column);

/** The room of each column once it has grown for the rows that do not stick out. */
function grownRooms(rows: readonly (readonly PaddedCell[])[], { indent, columns }: Habit, most: number): number[] {
  const needs = rows.map((cells) =>
    cells.map((cell, at) => (columns[at].room === undefined ? 0 : needOf(cell, columns[at]))),
  );
  const rooms = columns.map(({ room = 0 }) => room);
  const isInLine = (cells: readonly PaddedCell[]): boolean =>
    cells.every((cell, at) => (columns[at].room ?? roomOf(cell)) === roomOf(cell));
  // While the first row of a new table is typed, there is no other to pad.
  const hasOthers = rows.slice(1).some((cells) => isInLine(cells) && cells.some(({ text }) => text !== ''));
  const step = hasOthers || rows.length > 3 ? MOST_GROWTH : Infinity;
  // Each step is measured from the one before, or a second run would take the next.
  const limits = rooms.map((room, at) =>
    needs
      .map((row) => row[at])
      .sort((a, b) => a - b)
      .reduce((limit, need) => (need > limit && need <= limit + step ? need : limit), room),
  );
  const taken = needs.filter((row) => row.every((need, at) => need <= limits[at]));
  const grown = rooms.map((room, at) => taken.reduce((widest, row) => Math.max(widest, row[at]), room));
  const widthAt = (some: readonly number[]): number => some.reduce((sum, room) => sum + room + 1, indent.length + 1);
  return widthAt(grown) > (most || LIMITS.tableGrowth * widthAt(rooms)) ? rooms : grown;
}

function padded(cell: PaddedCell, column: ColumnHabit, room: number): string {
  const keepsSpaces = column.room === undefined || roomOf(cell) === column.room;
  const [before, after] = keepsSpaces ? [cell.before, cell.after] : [column.before, marginAfter(cell, column)];
  const spare = column.room === undefined ? 0 : room - before - cell.width - after;
  const added = spaceBefore(column.lean, spare);
  return withSpaces({ text: cell.text, before: before + added, after: after + spare - added });
}

/** A cell of the delimiter row. Its dashes fill the room, unless their number has to stay. */
function ruled(cell: PaddedCell, room: number, keepsDashes: boolean): PaddedCell {
  if (room === 0 || roomOf(cell) === room) return cell;
  const [before, after] = [Math.min(cell.before, 1), Math.min(cell.after, 1)];
  const width = Math.max(room - before - after, cell.text.replace(/-+/, '-').length);
  const text = keepsDashes
    ? cell.text
    : cell.text.replace(/-+/, (dashes) => '-'.repeat(width - cell.width + dashes.length));
  return { text, width: text.length, before, after: Math.max(after, room - before - text.length) };
}

/** The text of each row, in line. `rows` have the delimiter row second. */
export function inLine(rows: readonly TableRow[], habit: Habit, options: Options, keepsDashes = false): string[] {
  const { indent, opens, closes, columns } = habit;
  // Taking an outer pipe away could change a row's cells.
  const mayMove = (row: TableRow): boolean =>
    row.cellCount === columns.length && (opens || !row.opens) && (closes || !row.closes);
  const cells = rows.map((row) => (mayMove(row) ? paddedCells(row, options) : undefined));
  const texts = cells.filter((row, at): row is PaddedCell[] => row !== undefined && at !== 1);
  const rooms = grownRooms(texts, habit, options.tableMaxWidth);
  const sticksOut = (cell: PaddedCell, at: number): boolean =>
    columns[at].room !== undefined && needOf(cell, columns[at]) > rooms[at];
  return rows.map((row, line) => {
    const own = cells[line];
    if (!own || (line !== 1 && own.some(sticksOut))) return row.text;
    const drawn = own.map((cell, at) =>
      line === 1 ? withSpaces(ruled(cell, rooms[at], keepsDashes)) : padded(cell, columns[at], rooms[at]),
    );
    const text = `${indent}${opens ? '|' : ''}${drawn.join('|')}${closes ? '|' : ''}`;
    return text === row.text.trimEnd() ? row.text : text;
  });
}
