// Makes overflowing text fit its box by wrapping it onto new rows, where a repair would widen the box.
import { DOWN } from '../drawing/glyphs';
import { repaired } from '../diagram/loose';
import { lastOf } from '../drawing/anchor';
import { type Drawing, type LinkedAnchor, railOf } from '../diagram/link/model';
import type { Layout } from '../diagram/solve/solve';
import type { Options } from '../options/types';
import { wrap } from '../prose/wrap/plain';
import { applyEdits } from '../text/edits';
import { displayWidth } from '../text/width';

/** The text between two walls on one row. */
interface BoxRow {
  readonly from: LinkedAnchor;
  readonly to: LinkedAnchor;
  readonly text: string;
}

const BULLET = /^(?:[-*•+]|\d+[.)]) +/;

function cellsOf({ anchors, rows }: Drawing, row: number): BoxRow[] {
  return anchors[row].slice(1).flatMap((to, at) => {
    const from = anchors[row][at];
    const isCell =
      from.box === to.box &&
      to.kind === 'wall' &&
      from.kind === 'wall' &&
      (from.role === 'left' || from.role === 'divider') &&
      (to.role === 'right' || to.role === 'divider');
    return isCell
      ? {
          from,
          to,
          text: rows[row].text.slice(rows[row].indexAt(from.column + from.width), rows[row].indexAt(to.column)),
        }
      : [];
  });
}

/** A row that carries on every stroke that goes down from this one, with texts in some of its cells. */
function blankRow(
  anchors: readonly LinkedAnchor[],
  { targets }: Layout,
  texts: ReadonlyMap<LinkedAnchor, string>,
  ambiguousWide: boolean,
): string {
  let row = '';
  for (const anchor of anchors.filter((one) => one.ports & DOWN && lastOf(railOf(one).anchors) !== one)) {
    const wall =
      railOf(anchor).anchors.find(({ kind }) => kind === 'wall')?.glyph ?? (anchor.kind === 'plus' ? '|' : '│');
    row +=
      ' '.repeat(Math.max(0, (targets.get(railOf(anchor)) as number) - displayWidth(row, ambiguousWide))) +
      wall +
      (texts.get(anchor) ?? '');
  }
  return row;
}

/** The new rows of the drawing, or nothing if no text overflows. */
export function reflow(drawing: Drawing, layout: Layout, options: Options): readonly string[] | undefined {
  const { ambiguousWide } = options;
  const result: string[] = [];
  /** Words that did not fit, on their way to the start of the same cell in the next row. */
  let carried = new Map<LinkedAnchor, string>();
  drawing.rows.forEach((row, index) => {
    const [incoming, added] = [carried, [] as Map<LinkedAnchor, string>[]];
    carried = new Map();
    const edits = cellsOf(drawing, index).flatMap(({ from, to, text }) => {
      const margin = /^ */.exec(text)?.[0] ?? '';
      const words = [[...incoming].find(([anchor]) => anchor.rail === from.rail)?.[1], text.trim()]
        .filter(Boolean)
        .join(' ');
      const width = (layout.targets.get(railOf(to)) as number) - (layout.targets.get(railOf(from)) as number) - 2;
      if (words === text.trim() && displayWidth(margin + words, ambiguousWide) <= width + (text.endsWith(' ') ? 0 : 1))
        return [];
      const indent = margin + ' '.repeat(BULLET.exec(words)?.[0].length ?? 0);
      const [first, ...rest] = wrap(words, {
        width: Math.max(1, width),
        firstIndent: margin,
        indent,
        breakWords: !words.includes(' ') && /\P{ASCII}/u.test(words),
        ambiguousWide,
      }).split('\n');
      const below =
        index + 1 < drawing.rows.length
          ? cellsOf(drawing, index + 1).find((cell) => cell.from.rail === from.rail)
          : undefined;
      const goesOn =
        below?.text.startsWith(indent) && /^\p{Ll}/u.test(below.text.slice(indent.length)) && !/[.:;!?]$/.test(words);
      if (goesOn && rest.length > 0) carried.set(from, (rest.pop() as string).trim());
      rest.forEach((line, at) => (added[at] ??= new Map()).set(from, line));
      const padding = ' '.repeat(Math.max(1, width + 1 - displayWidth(first, ambiguousWide)));
      return { start: row.indexAt(from.column + from.width), end: row.indexAt(to.column), text: first + padding };
    });
    result.push(
      applyEdits(row.text, edits),
      ...added.map((texts) => blankRow(drawing.anchors[index], layout, texts, ambiguousWide)),
    );
  });
  const words = (line: string): string => line.replace(/ +/g, '');
  if (result.length === drawing.rows.length && result.every((line, at) => words(line) === words(drawing.rows[at].text)))
    return undefined;
  return repaired(result, options);
}
