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
export interface Frame extends Rect {
  /** The corners of its top edge, and the two ends of its bottom edge. */
  readonly corners: readonly [Anchor, Anchor, Anchor, Anchor];
  /** The first row on which the right side is out of line. Absent for a closed box. */
  readonly openRow: number | undefined;
  /** The innermost closed box around it. */
  parent: Frame | undefined;
}

interface Sheet {
  readonly rows: Grid;
  readonly strokes: AnchorRows;
}

/** How many `+` from the right end of an edge are tried as its corner. A line may run on from a box's edge. */
const CORNERS_TRIED = 3;

const isCorner = ({ kind, ports }: Anchor, sides: number): boolean =>
  kind === 'plus' ? (ports & sides) === sides : kind === 'junction' && ports === sides;

function holdsWall({ rows, strokes }: Sheet, row: number, column: number): boolean {
  const stroke = anchorAt(strokes[row], column);
  if (stroke) return stroke.kind !== 'head' ? (stroke.ports & DOWN) !== 0 : stroke.edge !== undefined;
  const glyph = rows[row]?.grid[column];
  // Between two `+`, it is the edge of a parent with a child on each side, and no line through a wall.
  const isBetweenCorners = [-1, 1].every((side) => anchorAt(strokes[row + side], column)?.kind === 'plus');
  return (isFill(glyph) && !isBetweenCorners) || isOneOf(STAND_INS, glyph);
}

/** The strokes under a corner at which a bottom edge may start, from the top down. */
function* bottomCorners(sheet: Sheet, { row: top, column }: Anchor): Generator<Anchor> {
  // Under a box's bottom edge there may be its parent's, which is not a line that passes through a wall.
  if (isFill(sheet.rows[top + 1]?.grid[column])) return;
  for (let row = top + 1; row < sheet.rows.length; row++) {
    const stroke = anchorAt(sheet.strokes[row], column);
    if (stroke?.edge && isCorner(stroke, UP | RIGHT)) {
      if (row === top + 1 && stroke.kind === 'plus') return;
      yield stroke;
    }
    if (!holdsWall(sheet, row, column)) return;
  }
}

/**
 * True for an edge that lies right on another: the top of the next box, or the bottom of its parent. It is the end of
 * its box, since no cell has a height of no rows.
 */
const liesOnEdge = ({ rows, strokes }: Sheet, { row, column }: Anchor, right: Anchor): boolean =>
  sameEdge(anchorAt(strokes[row + 1], column), anchorAt(strokes[row + 1], right.column)) ||
  [column, right.column].every((at) => isFill(rows[row + 1]?.grid[at]));

/** The tallest box with these top corners that is closed, or else the first that is open. */
function frameBetween(sheet: Sheet, topLeft: Anchor, topRight: Anchor): Frame | undefined {
  const place = { top: topLeft.row, left: topLeft.column, right: topRight.column, parent: undefined };
  let frame: Frame | undefined;
  let row = topLeft.row + 1;
  for (const bottomLeft of bottomCorners(sheet, topLeft)) {
    while (row < bottomLeft.row && holdsWall(sheet, row, topRight.column)) row++;
    const under = anchorAt(sheet.strokes[bottomLeft.row], topRight.column);
    const closes = row === bottomLeft.row && under && sameEdge(bottomLeft, under) && isCorner(under, UP | LEFT);
    const bottomRight = closes ? under : lastOf(bottomLeft.edge as Anchor[]);
    // In ASCII, an edge that meets only one wall may be the edge of a cell, with the bottom further down.
    if (closes || !frame) {
      const corners = [topLeft, topRight, bottomLeft, bottomRight] as const;
      frame = { ...place, bottom: bottomLeft.row, corners, openRow: closes ? undefined : row };
    }
    if (row < bottomLeft.row || (closes && liesOnEdge(sheet, bottomLeft, under))) break;
  }
  return frame;
}

function frameFrom(sheet: Sheet, topLeft: Anchor, edge: readonly Anchor[]): Frame | undefined {
  let open: Frame | undefined;
  for (const topRight of edge.slice(-CORNERS_TRIED).reverse()) {
    if (topRight.missing || topRight.column <= topLeft.column || !isCorner(topRight, DOWN | LEFT)) continue;
    const frame = frameBetween(sheet, topLeft, topRight);
    if (frame && frame.openRow === undefined) return frame;
    open ??= frame;
  }
  return topLeft === edge[0] ? open : undefined;
}

export const encloses = (frame: Rect, row: number, column: number): boolean =>
  row > frame.top && row < frame.bottom && column > frame.left && column < frame.right;

/** Every box, closed or open, with each after those around it. */
export function findFrames(sheet: Sheet): Frame[] {
  const frames: Frame[] = [];
  let around: Frame[] = [];
  sheet.strokes.forEach((inRow, row) => {
    around = around.filter(({ bottom }) => bottom >= row);
    for (const stroke of inRow) {
      const { edge, column } = stroke;
      if (!edge || !isCorner(stroke, DOWN | RIGHT)) continue;
      const isPartOf = ({ left, right, top, bottom }: Frame): boolean =>
        column >= left &&
        column < right &&
        (row === top || (row < bottom && (edge[0].column <= left || lastOf(edge).column >= right)));
      if (stroke.kind === 'plus' && around.some(isPartOf)) continue;
      const frame = frameFrom(sheet, stroke, edge);
      if (!frame) continue;
      frame.parent = around.findLast((outer) => encloses(outer, row, column));
      frames.push(frame);
      if (frame.openRow === undefined) around.push(frame);
    }
  });
  return frames;
}
