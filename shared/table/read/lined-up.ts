// Whether a table is straight already, in any of the ways that its author may have counted columns.
import type { Options } from '../../options/types';
import { displayWidth, expandTabs, graphemes, isOneColumnText } from '../../text/width';
import { type TableRow, parseRow, rightWalls } from './row';

type Measure = (text: string, column: number) => number;

/** Calls a test on each row of a table, until it fails. */
export type EveryRow = (test: (row: TableRow) => boolean) => boolean;

/** Prettier counts the letters of a conjunct, and invisible characters, one by one. What is straight for it may stay. */
function widthForPrettier(text: string): number {
  if (isOneColumnText(text)) return text.length;
  let total = 0;
  for (const { text: grapheme, width } of graphemes(text)) {
    if ((grapheme.length === 1 && width > 0) || /\p{Emoji}/u.test(grapheme)) total += width;
    else for (const point of grapheme) total += /[\p{Mn}\p{Me}\p{Cc}]/u.test(point) ? 0 : displayWidth(point) || 1;
  }
  return total;
}

const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/gu;

/** True for a table with emoji whose inner pipes line up in an editor that gives an emoji one column, as some do. */
export function isLinedUpWithNarrowEmoji(rows: readonly TableRow[]): boolean {
  const wallsOf = ({ text, facts, closes }: TableRow): string =>
    String(rightWalls(parseRow(text.replace(EMOJI, 'x'), facts)).slice(0, closes ? -1 : undefined));
  return rows.some(({ text }) => text.search(EMOJI) >= 0) && new Set(rows.map(wallsOf)).size === 1;
}

export function isLinedUp(everyRow: EveryRow, { ambiguousWide, tabWidth }: Options): boolean {
  let needsMeasuring = false;
  const linesUp = (measure: Measure): boolean => {
    const columns: number[] = [];
    let header: TableRow | undefined;
    return everyRow((row) => {
      const { text, pipes } = row;
      header ??= row;
      if (row.opens !== header.opens || row.closes !== header.closes || pipes.length !== header.pipes.length)
        return false;
      const isPlain = isOneColumnText(text);
      needsMeasuring ||= !isPlain;
      let column = 0;
      return pipes.every((pipe, at) => {
        column = isPlain ? pipe : column + measure(text.slice(at > 0 ? pipes[at - 1] : 0, pipe), column);
        return (columns[at] ??= column) === column;
      });
    });
  };
  const withTabs: Measure = (text, column) =>
    displayWidth(expandTabs(text, tabWidth, ambiguousWide, column), ambiguousWide);
  return (
    linesUp((text) => displayWidth(text, ambiguousWide)) ||
    (needsMeasuring && (linesUp(widthForPrettier) || linesUp(withTabs)))
  );
}
