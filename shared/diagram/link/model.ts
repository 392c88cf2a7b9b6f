// What the linker takes a drawing to be. All of it is a guess, which the strict reading in `drawing/scene` never sees.
//
//   ┌───┬────┐   Anchors that belong in one column form a rail, however crookedly they are drawn.
//   │   │     │  A box is a top edge, two walls and a bottom edge.
//   └───┼────┘   Any other rail is a divider, where it hangs from an edge into a box, or a connector.
//       ▼
import type { Anchor } from '../../drawing/anchor';
import type { Row } from '../../drawing/read/row';
import { firstWhere } from '../../text/sorted';

export type Role = 'left' | 'right' | 'divider' | 'connector';

/** The linker's own copy of an anchor, with its guesses. */
export interface LinkedAnchor extends Anchor {
  rail: Rail | undefined;
  role: Role;
  /** The box of which it is a wall or divider. For a connector, the innermost box around it. */
  box: LinkedBox | undefined;
}

/** One rail may serve in several roles on its way down: a divider may leave its box as a connector. */
export interface Rail {
  /** From the top down. */
  anchors: LinkedAnchor[];
  /** The column of its first anchor, less the drift of that row. */
  home: number;
}

export interface LinkedBox {
  readonly left: Rail;
  readonly right: Rail;
  parent: LinkedBox | undefined;
  readonly topEdge: readonly LinkedAnchor[];
  readonly top: number;
  /** The last row so far on which an edge joins its walls. */
  bottom: number;
}

export interface Drawing {
  readonly rows: readonly Row[];
  /** For each row, the anchors that are on rails, from the left. */
  readonly anchors: readonly (readonly LinkedAnchor[])[];
  readonly rails: readonly Rail[];
  readonly boxes: readonly LinkedBox[];
}

/** A copy of an anchor that is on no edge and no rail yet. */
export const unlinked = ({ row, column, glyph, kind, ports, missing, width }: Anchor): LinkedAnchor => ({
  row,
  column,
  glyph,
  kind,
  ports,
  missing,
  width,
  edge: undefined,
  rail: undefined,
  role: 'connector',
  box: undefined,
});

/** Copies of the anchors of a row, joined by the same edges. */
export function unlinkedRow(anchors: readonly Anchor[]): LinkedAnchor[] {
  const copies = anchors.map(unlinked);
  // The anchors of one edge follow each other in their row.
  anchors.forEach(({ edge }, at) => {
    if (edge) copies[at].edge = edge[0] === anchors[at] ? copies.slice(at, at + edge.length) : copies[at - 1].edge;
  });
  return copies;
}

/** The rail of an anchor of a linked drawing. */
export const railOf = (anchor: LinkedAnchor): Rail => anchor.rail as Rail;

export const isWall = ({ role }: LinkedAnchor): boolean => role === 'left' || role === 'right';

/** True for a rail that is not drawn in one column, or not drawn whole. */
export const isBent = ({ anchors }: Rail): boolean =>
  anchors.some(({ column, missing }) => missing || column !== anchors[0].column);

/** The anchors of one wall of a box, from corner to corner. */
export function wallOf(box: LinkedBox, side: 'left' | 'right'): readonly LinkedAnchor[] {
  const { anchors } = box[side];
  const firstFrom = (row: number): number => firstWhere(anchors.length, (at) => anchors[at].row >= row);
  return anchors.slice(firstFrom(box.top), firstFrom(box.bottom + 1));
}

/** True for a box that has a row without one of its walls. */
export const hasHoles = (box: LinkedBox): boolean =>
  wallOf(box, 'left').length + wallOf(box, 'right').length < 2 * (box.bottom - box.top + 1);
