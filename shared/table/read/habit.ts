// How the author of a table has lined it up, going by most of its rows.
//
//   | Tree  | Age | Leaf |
//   |-------|----:|------|        The first two columns are 7 and 5 wide, and lean left and right.
//   | Oak   |  80 | lobed |       The last is ragged.
//   | Rowan |   7 | paired |
//   | Elm | 12 | toothed |        A stray row.
import type { Options } from '../../options/types';
import { displayWidth } from '../../text/width';
import { type Alignment, alignmentOf } from '../write/layout';
import { type TableRow, isPadded } from './row';

/** The spaces on each side of a text. */
export interface Margins {
  readonly before: number;
  readonly after: number;
}

export interface PaddedCell extends Margins {
  readonly text: string;
  readonly width: number;
}

/** Its margins are those of a text that fills the column. */
export interface ColumnHabit extends Margins {
  /** From pipe to pipe. Nothing for a last column that is ragged. */
  readonly room: number | undefined;
  readonly lean: Alignment;
}

export interface Habit {
  readonly indent: string;
  readonly opens: boolean;
  readonly closes: boolean;
  readonly columns: readonly ColumnHabit[];
}

export const indentOf = ({ text }: TableRow): string => /^[ \t]*/.exec(text)?.[0] ?? '';

export const roomOf = ({ width, before, after }: PaddedCell): number => before + width + after;

export const withSpaces = ({ text, before, after }: Omit<PaddedCell, 'width'>): string =>
  ' '.repeat(before) + text + ' '.repeat(after);

export function paddedCells({ cells, pipes, opens, text: line }: TableRow, { ambiguousWide }: Options): PaddedCell[] {
  return cells.map(({ text, start, end }, column) => {
    const right = opens ? column + 1 : column;
    const [from, to] = [right > 0 ? pipes[right - 1] + 1 : start, pipes[right] ?? end];
    const before = text === '' ? Math.min(1, to - from) : start - from;
    return {
      text,
      width: displayWidth(line.slice(start, end), ambiguousWide),
      before,
      after: to - from - before - text.length,
    };
  });
}

/** The value that more than half of them have. */
function majorityOf<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.find((value) => 2 * (counts.get(value) ?? 0) > values.length);
}

const hasSpare = (cell: PaddedCell, { before, after }: Margins): boolean => cell.before > before || cell.after > after;

/** Where the text of cells stands in its spare room. Nothing if they have none. */
function leanOf(cells: readonly PaddedCell[], margins: Margins): Alignment | undefined {
  const spare = cells.filter((cell) => hasSpare(cell, margins));
  if (spare.length === 0) return undefined;
  if (spare.every(({ after }) => after <= margins.after)) return 'right';
  const isCentred = spare.every(({ before, after }) => Math.abs(before - after) <= 1);
  return isCentred && spare.some(({ before }) => before > margins.before) ? 'center' : 'left';
}

/** One space on each side, unless the texts keep to the pipe on one side, as in `|fig  |`. */
function marginsOf(texts: readonly PaddedCell[], header: TableRow): Margins {
  if (texts.length === 0) return { before: Number(isPadded(header)), after: Number(isPadded(header)) };
  const space = Number(2 * texts.filter(({ before, after }) => before > 0 && after > 0).length > texts.length);
  return { before: space, after: space };
}

/** `|---|---|` over wider columns: a delimiter row that nobody has fitted to them. */
const isUnfitted = ({ cells }: TableRow): boolean => cells.every(({ text }) => /^:?-{1,3}:?$/.test(text));

/**
 * Nothing for a table that was never lined up. `rows` have the delimiter row second, which only breaks a tie: many
 * writers match it to the header and pad nothing else. With `isStraight`, rows that agree need show no padding for it.
 */
export function habitOf(rows: readonly TableRow[], options: Options, isStraight = false): Habit | undefined {
  const [header, delimiter] = rows;
  const { opens, closes } = header;
  const last = delimiter.cellCount - 1;
  const voters = rows.filter((row) => row !== delimiter && row.cellCount === delimiter.cellCount);
  if (voters[0] !== header || rows.some(({ text }) => text.trim().includes('\t'))) return undefined;
  // With no first pipe, uneven indentation is the padding of the first column, which the cells do not show.
  if (!opens && voters.some((row) => indentOf(row) !== indentOf(header))) return undefined;
  const cells = voters.map((row) => paddedCells(row, options));
  const ballots = [...cells, ...cells, paddedCells(delimiter, options)];
  const rooms = delimiter.cells.map((_, at) => majorityOf(ballots.map((row) => roomOf(row[at]))));
  const isInLine = (row: readonly PaddedCell[]): boolean =>
    row.every((cell, at) => at === last || roomOf(cell) === rooms[at]);
  if (2 * ballots.filter(isInLine).length <= ballots.length) return undefined;
  if (!isStraight && !cells.slice(1).some(isInLine)) return undefined;
  // Some writers pad the body alone.
  if (!isInLine(cells[0]) && isUnfitted(delimiter)) return undefined;

  let showsPadding = isStraight;
  const columns = rooms.map((room, at): ColumnHabit => {
    const column = cells.map((row) => row[at]);
    const agreeing = column.filter((cell) => roomOf(cell) === room);
    const texts = (agreeing.length > 0 ? agreeing : column).filter(({ text }) => text !== '');
    // A side with no outer pipe has no margin, and tells nothing of the other.
    const [isOpenBefore, isOpenAfter] = [at === 0 && !opens, at === last && !closes];
    const { before, after } = marginsOf(isOpenBefore || isOpenAfter ? [] : texts, header);
    const margins = { before: isOpenBefore ? 0 : before, after: isOpenAfter ? 0 : after };
    // Texts of one length line up by chance.
    const isPaddedOut = agreeing.length > 1 && texts.some((cell) => hasSpare(cell, margins));
    const isEven = isPaddedOut || (agreeing[0] === column[0] && (isStraight || 2 * agreeing.length > column.length));
    const isRagged = at === last && (isOpenAfter || !isEven);
    showsPadding ||= isPaddedOut && !isRagged;
    // A heading is often centred whatever its column is, so the body goes first.
    const body = texts.filter((cell) => cell !== column[0]);
    // Spaces before a row that has no first pipe could make it indented code.
    const lean = isOpenBefore ? 'left' : (leanOf(body, margins) ?? alignmentOf(delimiter.cells[at].text));
    return { room: isRagged ? undefined : room, lean, ...margins };
  });
  const indent = majorityOf(voters.map(indentOf)) ?? indentOf(header);
  return showsPadding ? { indent, opens, closes, columns } : undefined;
}
