// The text of a node or an edge, line for line as its author set it.
import { LEFT, RIGHT, headsTo } from '../../drawing/glyphs';
import { type FigureNode, type Passage, boundsOf, firstLineOf, rowsOf } from '../../drawing/figure/model';
import { isName } from '../../drawing/figure/passages';
import { WIDE_GAP } from '../../drawing/figure/sheet';
import { addTo } from '../../text/groups';
import { escaped, isListItem } from './text';

/** Mermaid 12 wraps a node's text at 120 pixels, which this many columns of wide letters can reach. */
const WRAPS_FROM = 13;

export const mayWrap = (passage: Passage): boolean =>
  rowsOf(passage).some(({ start, end }) => end - start >= WRAPS_FROM);

/** True for a list, and for three lines that start in one column and are too ragged to be centred. */
export function isFlushLeft(passage: Passage): boolean {
  const rows = rowsOf(passage);
  const ends = rows.filter(({ start }) => start === rows.at(-1)?.start).map(({ end }) => end);
  if (ends.length > 2 && Math.max(...ends) - Math.min(...ends) > 2) return true;
  return rows.length > 1 && rows.some(({ text }) => isListItem(text));
}

/** Each row's line. From the first item of a list on, lines keep their indentation, with a wide space for two columns. */
function linesByRow(passage: Passage): [row: number, line: string][] {
  let margin: number | undefined;
  return rowsOf(passage).map(({ row, start, text }) => {
    if (isListItem(text)) margin = Math.min(margin ?? start, start);
    return [row, WIDE_GAP.repeat(Math.max(0, start - (margin ?? start)) / 2) + escaped(text)];
  });
}

export const labelLinesOf = (passage: Passage): string =>
  linesByRow(passage)
    .map(([, line]) => line)
    .join('<br>');

const REMARK_ARROW = new RegExp(`^(?:[${headsTo(LEFT | RIGHT, ['arrow'])}]|<-|->)`);

/** A remark with an arrow, or next to a compartment, is about one row, and stays on it. */
const isAboutRow = ({ top, bottom, dividers }: FigureNode, caption: Passage): boolean =>
  caption.every(({ row }) => row >= top && row <= bottom) &&
  (dividers.length > 0 || REMARK_ARROW.test(firstLineOf(caption)));

export function labelOf(node: FigureNode): string {
  const { kind, text, dividers, captions, top } = node;
  const [first, ...rest] = text;
  const words = kind === 'name' && isName(first) ? [{ ...first, text: first.text.slice(1, -1).trim() }, ...rest] : text;
  const aboutRows = captions.filter((caption) => isAboutRow(node, caption));
  // A single remark is about the whole box, and must not cut its name in two.
  const remarks =
    dividers.length > 0 || rowsOf(words).length === 1 || rowsOf(aboutRows.flat()).length > 1 ? aboutRows : [];
  const lines = new Map<number, string[]>();
  for (const [row, line] of linesByRow(words)) addTo(lines, row, line);
  for (const { row, text: line } of rowsOf(remarks.flat())) addTo(lines, row, `<i>${escaped(line)}</i>`);
  const body = [...lines.keys()]
    .sort((a, b) => a - b)
    .map((row, at, rows) => {
      const isDivided = dividers.some((divider) => divider > rows[at - 1] && divider <= row);
      return (at === 0 ? '' : isDivided ? '<hr>' : '<br>') + lines.get(row)?.join(' ');
    });
  const others = captions.filter((caption) => !remarks.includes(caption));
  const aside = (isAbove: boolean): string[] => {
    const runs = others.filter((caption) => boundsOf(caption).bottom < top === isAbove).flat();
    return runs.length > 0 ? [`<i>${labelLinesOf(runs)}</i>`] : [];
  };
  return [...aside(true), body.join(''), ...aside(false)].filter((piece) => piece !== '').join('<br>') || ' ';
}
