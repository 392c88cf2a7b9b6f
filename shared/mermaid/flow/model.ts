// The words of a flowchart.
//
//   ┌─ group ───────────┐
//   │ ┌─────┐   label   │       A part is whatever becomes a node or a subgraph.
//   │ │ box ├─────┬─────┼──▶ [name]
//   │ └─────┘     │     │       Strokes that touch are a net. Where a net meets a part, it has an end.
//   └─────────────┼─────┘       An edge is the way through a net from one end to another.
//                 └───────▶ words
import type { Rect } from '../drawing';
import { WIDE_GAP } from '../sheet';

/** Words with single spaces between them, from column `start` up to `end`. */
export interface Run {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Runs that are read as one text. */
export type Passage = Run[];

/** `words` have no outline and are met by a line. A `note` has neither outline nor line. */
export type PartKind = 'box' | 'group' | 'name' | 'words' | 'note';

export interface Part extends Rect {
  kind: PartKind;
  shape?: 'round' | 'diamond';
  parent: Part | undefined;
  text: Passage;
  /** The rows on which a divider runs from wall to wall. */
  readonly dividers: number[];
  /** What is written next to it. */
  readonly captions: Passage[];
}

export interface End {
  readonly part: Part;
  /** The last stroke of the line. */
  readonly cell: number;
  /** The way from that stroke to the part. */
  readonly side: number;
  readonly hasHead: boolean;
}

export type Weight = 'plain' | 'dashed' | 'thick';

export interface Edge {
  readonly from: End;
  readonly to: End;
  readonly heads: 0 | 1 | 2;
  readonly cells: readonly number[];
  readonly labels: Passage[];
  weight: Weight;
}

export interface Flowchart {
  /** Empty if there is none. */
  readonly title: Passage;
  readonly parts: readonly Part[];
  readonly edges: readonly Edge[];
}

export function createPart(kind: PartKind, place: Rect, parent: Part | undefined, text: Passage = []): Part {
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

/** The text of each row of a passage, from the top down. */
export function rowsOf(passage: Passage): { row: number; text: string }[] {
  const rows: { row: number; text: string }[] = [];
  let reached = 0;
  for (const { row, start, end, text } of [...passage].sort((a, b) => a.row - b.row || a.start - b.start)) {
    const last = rows.at(-1);
    if (last?.row === row) last.text += (start - reached > 2 ? WIDE_GAP : ' ') + text;
    else rows.push({ row, text });
    reached = end;
  }
  return rows;
}

export const firstLineOf = (passage: Passage): string => rowsOf(passage)[0]?.text ?? '';

export const isInside = (part: Part | undefined, group: Part): boolean =>
  part !== undefined && (part.parent === group || isInside(part.parent, group));
