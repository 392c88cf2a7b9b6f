// The words of a figure: what a drawing shows, and what its lines join.
//
//   ┌─ group ───────────┐
//   │ ┌─────┐   label   │       A node is a box, or text at which a line ends.
//   │ │ box ├─────┬─────┼──▶ [name]
//   │ └─────┘     │     │       Strokes that touch are a net. Where a net meets a node, it has an end.
//   └─────────────┼─────┘       A route is the way through a net from one end to another.
//                 └───────▶ words
import { type Rect, WIDE_GAP } from './sheet';

/** Words with single spaces between them, from column `start` up to `end`. */
export interface WordRun {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Runs that are read as one text. */
export type Passage = WordRun[];

/**
 * All that a `box` holds is text. A `group` holds boxes or lines, and a `grid` cells. A `name` is in brackets. `words`
 * have no outline and are met by a line. A `note` has neither: the figure leaves it to its user to make one of text.
 */
export type NodeKind = 'box' | 'group' | 'grid' | 'name' | 'words' | 'note';

export interface FigureNode extends Rect {
  kind: NodeKind;
  shape?: 'round' | 'diamond';
  parent: FigureNode | undefined;
  text: Passage;
  /** The rows on which a divider runs from wall to wall. */
  readonly dividers: number[];
  /** What is written next to it. */
  readonly captions: Passage[];
}

/** A side of a stroke. */
export interface Port {
  readonly cell: number;
  readonly side: number;
}

/** The last stroke of a line, and the side on which it stops. */
export interface Tip extends Port {
  readonly hasHead: boolean;
}

/** A tip that meets a node. Its stroke may be a tee in the node's outline, or stand some spaces off. */
export interface End extends Tip {
  readonly node: FigureNode;
}

export type Weight = 'plain' | 'dashed' | 'thick';

export interface Route {
  readonly from: End;
  readonly to: End;
  readonly heads: 0 | 1 | 2;
  /** Its strokes, in order. Where a label covers it or it has a gap, the next is not adjacent. */
  readonly cells: readonly number[];
  readonly labels: Passage[];
  weight: Weight;
}

export interface Net {
  /** Its strokes. One at which two lines cross is in both nets. */
  readonly cells: readonly number[];
  readonly ends: readonly End[];
  /** The tips that meet nothing. */
  readonly loose: readonly Tip[];
  /** Empty where it does not show what leads to what, as with any net that has a loose tip. */
  readonly routes: readonly Route[];
}

/** Something of which any reading would be a guess. */
export interface Unread {
  /** A sentence for the user, with no full stop. */
  readonly reason: string;
  /** The cell that shows it best comes first. Empty for a drawing that is too large to read. */
  readonly cells: readonly number[];
}

export type OnUnread = (reason: string, cells: readonly number[]) => void;

export function createNode(
  kind: NodeKind,
  place: Rect,
  parent: FigureNode | undefined,
  text: Passage = [],
): FigureNode {
  const { top, bottom, left, right } = place;
  return { kind, top, bottom, left, right, parent, text, dividers: [], captions: [] };
}

export function boundsOf(passage: Passage): Rect {
  let [top, bottom, left, right] = [Infinity, -1, Infinity, -1];
  for (const { row, start, end } of passage) {
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
    [left, right] = [Math.min(left, start), Math.max(right, end - 1)];
  }
  return { top, bottom, left, right };
}

/** One run for each row of a passage, from the top down. */
export function rowsOf(passage: Passage): WordRun[] {
  const rows: WordRun[] = [];
  for (const run of [...passage].sort((a, b) => a.row - b.row || a.start - b.start)) {
    const last = rows.at(-1);
    if (last?.row !== run.row) rows.push(run);
    else
      rows[rows.length - 1] = {
        ...last,
        end: run.end,
        text: last.text + (run.start - last.end > 2 ? WIDE_GAP : ' ') + run.text,
      };
  }
  return rows;
}

export const firstLineOf = (passage: Passage): string => rowsOf(passage)[0]?.text ?? '';

export const isInside = (node: FigureNode | undefined, group: FigureNode): boolean =>
  node !== undefined && (node.parent === group || isInside(node.parent, group));

/** Enough to find the words by, and short enough for a menu. */
const QUOTED_LENGTH = 40;

/** Words of the drawing, or the first line of a passage, for a message. */
export function quoted(words: string | Passage): string {
  const points = [...(typeof words === 'string' ? words : firstLineOf(words)).replace(/\p{Cc}/gu, ' ')];
  return `"${points.slice(0, QUOTED_LENGTH).join('')}${points.length > QUOTED_LENGTH ? '…' : ''}"`;
}
