// The boxes of a drawing, exactly as they are drawn. Each is found by its left side, which miscounting seldom bends.
//
//   ┌─────┐     ┌─────┐
//   │ a ──┼─▶   │ b    │    A line may pass through a wall, so the first is closed. The second is open.
//   └─────┘     └─────┘
import { DOWN, LEFT, RIGHT, STAND_INS, UP, isFill, isOneOf } from '../glyphs';
import { type Anchor, lastOf, sameEdge } from '../anchor';
import type { Grid } from '../read/ends';
import { type AnchorRows, anchorAt } from '../read/joints';

/** Rows and columns, both ends included. */
export interface Rect {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The rows and columns of a box's edges and walls. */
export interface DrawnBox extends Rect {
  /** The corners of its top edge, and the two ends of its bottom edge. */
  readonly corners: readonly [Anchor, Anchor, Anchor, Anchor];
  /** The first row on which the right side is out of line. Absent for a closed box. */
  readonly openRow: number | undefined;
  /** The innermost closed box around it. */
  parent: DrawnBox | undefined;
}

interface StrokedRows {
  readonly rows: Grid;
  readonly strokes: AnchorRows;
}

/** How many `+` from the right end of an edge are tried as its corner. A line may run on from a box's edge. */
const CORNERS_TRIED = 3;

const isCorner = ({ kind, ports }: Anchor, sides: number): boolean =>
  kind === 'plus' ? (ports & sides) === sides : kind === 'junction' && ports === sides;

function holdsWall({ rows, strokes }: StrokedRows, row: number, column: number): boolean {
  const stroke = anchorAt(strokes[row], column);
  if (stroke) return stroke.kind !== 'head' ? (stroke.ports & DOWN) !== 0 : stroke.edge !== undefined;
  const glyph = rows[row]?.grid[column];
  // Between two `+`, it is the edge of a parent with a child on each side, and no line through a wall.
  const isBetweenCorners = [-1, 1].every((side) => anchorAt(strokes[row + side], column)?.kind === 'plus');
  return (isFill(glyph) && !isBetweenCorners) || isOneOf(STAND_INS, glyph);
}

/** The strokes under a corner at which a bottom edge may start, from the top down. */
function* bottomCorners(stroked: StrokedRows, { row: top, column }: Anchor): Generator<Anchor> {
  // Under a box's bottom edge there may be its parent's, which is not a line that passes through a wall.
  if (isFill(stroked.rows[top + 1]?.grid[column])) return;
  for (let row = top + 1; row < stroked.rows.length; row++) {
    const stroke = anchorAt(stroked.strokes[row], column);
    if (stroke?.edge && isCorner(stroke, UP | RIGHT)) {
      if (row === top + 1 && stroke.kind === 'plus') return;
      yield stroke;
    }
    if (!holdsWall(stroked, row, column)) return;
  }
}

/**
 * True for an edge that lies right on another: the top of the next box, or the bottom of its parent. It is the end of
 * its box, since no cell has a height of no rows.
 */
const liesOnEdge = ({ rows, strokes }: StrokedRows, { row, column }: Anchor, right: Anchor): boolean =>
  sameEdge(anchorAt(strokes[row + 1], column), anchorAt(strokes[row + 1], right.column)) ||
  [column, right.column].every((at) => isFill(rows[row + 1]?.grid[at]));

/** The tallest box with these top corners that is closed, or else the first that is open. */
function boxBetween(stroked: StrokedRows, topLeft: Anchor, topRight: Anchor): DrawnBox | undefined {
  const place = { top: topLeft.row, left: topLeft.column, right: topRight.column, parent: undefined };
  let box: DrawnBox | undefined;
  let row = topLeft.row + 1;
  for (const bottomLeft of bottomCorners(stroked, topLeft)) {
    while (row < bottomLeft.row && holdsWall(stroked, row, topRight.column)) row++;
    const under = anchorAt(stroked.strokes[bottomLeft.row], topRight.column);
    const closes = row === bottomLeft.row && under && sameEdge(bottomLeft, under) && isCorner(under, UP | LEFT);
    const bottomRight = closes ? under : lastOf(bottomLeft.edge as Anchor[]);
    // In ASCII, an edge that meets only one wall may be the edge of a cell, with the bottom further down.
    if (closes || !box) {
      const corners = [topLeft, topRight, bottomLeft, bottomRight] as const;
      box = { ...place, bottom: bottomLeft.row, corners, openRow: closes ? undefined : row };
    }
    if (row < bottomLeft.row || (closes && liesOnEdge(stroked, bottomLeft, under))) break;
  }
  return box;
}

function boxFrom(stroked: StrokedRows, topLeft: Anchor, edge: readonly Anchor[]): DrawnBox | undefined {
  let open: DrawnBox | undefined;
  for (const topRight of edge.slice(-CORNERS_TRIED).reverse()) {
    if (topRight.missing || topRight.column <= topLeft.column || !isCorner(topRight, DOWN | LEFT)) continue;
    const box = boxBetween(stroked, topLeft, topRight);
    if (box && box.openRow === undefined) return box;
    open ??= box;
  }
  return topLeft === edge[0] ? open : undefined;
}

export const encloses = (box: Rect, row: number, column: number): boolean =>
  row > box.top && row < box.bottom && column > box.left && column < box.right;

/** Every box, closed or open, with each after those around it. */
export function findDrawnBoxes(stroked: StrokedRows): DrawnBox[] {
  const drawnBoxes: DrawnBox[] = [];
  let around: DrawnBox[] = [];
  stroked.strokes.forEach((inRow, row) => {
    around = around.filter(({ bottom }) => bottom >= row);
    for (const stroke of inRow) {
      const { edge, column } = stroke;
      if (!edge || !isCorner(stroke, DOWN | RIGHT)) continue;
      const isPartOf = ({ left, right, top, bottom }: DrawnBox): boolean =>
        column >= left &&
        column < right &&
        (row === top || (row < bottom && (edge[0].column <= left || lastOf(edge).column >= right)));
      if (stroke.kind === 'plus' && around.some(isPartOf)) continue;
      const box = boxFrom(stroked, stroke, edge);
      if (!box) continue;
      box.parent = around.findLast((outer) => encloses(outer, row, column));
      drawnBoxes.push(box);
      if (box.openRow === undefined) around.push(box);
    }
  });
  return drawnBoxes;
}
