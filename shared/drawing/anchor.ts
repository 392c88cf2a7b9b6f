// The strokes of a drawing, as they are drawn. What they were meant to make is the linker's guess, and is not here.
//
//   ┌─ edge ─┐   Each vertical glyph is an anchor.
//   │        │   Anchors that one horizontal stroke joins are on an edge.
//   └───┬────┘   Two anchors that meet across rows are a joint; two that just miss are a kink.
//       ▼

/**
 * `wall` is a plain vertical stroke, `junction` any other box-drawing glyph, `plus` an ASCII corner or junction,
 * `head` a vertical arrowhead, and `stand-in` another mark that takes a wall's place for a row.
 */
export type AnchorKind = 'wall' | 'junction' | 'plus' | 'head' | 'stand-in';

export interface Anchor {
  readonly row: number;
  readonly column: number;
  readonly glyph: string;
  readonly kind: AnchorKind;
  /** The sides on which it may be joined. */
  readonly ports: number;
  /** True for a wall or corner that is not drawn, and is to be added. */
  readonly missing: boolean;
  /** The columns that it takes up. A missing one takes the place of a space, or of nothing. */
  readonly width: 0 | 1;
  /** The anchors that one horizontal stroke joins, this one among them. */
  edge: this[] | undefined;
}

/** Rows of label that may cover a connector before it counts as ended. */
export const COVERED_ROWS = 3;

export function createAnchor(
  row: number,
  column: number,
  glyph: string,
  kind: AnchorKind,
  ports: number,
  missingWidth?: 0 | 1,
): Anchor {
  const missing = missingWidth !== undefined;
  const width = missingWidth ?? 1;
  return {
    row,
    column,
    glyph,
    kind,
    ports,
    missing,
    width,
    edge: undefined,
  };
}

export const lastOf = <T>(items: readonly T[]): T => items[items.length - 1];

export const sameEdge = (a: Anchor | undefined, b: Anchor | undefined): boolean =>
  a?.edge !== undefined && a.edge === b?.edge;
