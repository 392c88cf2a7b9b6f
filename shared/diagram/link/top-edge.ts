// A top edge, and the fork that looks like one.
//
//   ┌───┴───┐    ┌───┴───┐    +---+---+
//   │ text  │    │       │    |       |
//   └───────┘    ▼       ▼   -+-    -----
import { DOWN, DOWN_HEADS, LEFT, RIGHT, UP, UPRIGHT_STROKES, isOneOf, portsOf } from '../../drawing/glyphs';
import { type Anchor, lastOf } from '../../drawing/anchor';
import type { Grid } from '../../drawing/read/ends';

const UPRIGHT = new RegExp(`[|+${UPRIGHT_STROKES}]`);

/** True when the stroke down from a corner ends in an arrow, or, with nothing beside it, on the plain of an edge. */
function isLeg(rows: Grid, edge: readonly Anchor[], { row: top, column }: Anchor): boolean {
  const isBar = (glyph: string | undefined): boolean => glyph === '|' || portsOf(glyph) === (UP | DOWN);
  let row = top + 1;
  while (isBar(rows[row]?.grid[column])) row++;
  const landing = rows[row]?.grid.slice(Math.max(0, column - 1), column + 2) ?? '';
  if (isOneOf(DOWN_HEADS, rows[row]?.grid[column])) return !/\w\w/.test(landing);
  const isBare = ({ grid }: Grid[number]): boolean => /^[ |]*$/.test(grid.slice(edge[0].column, lastOf(edge).column));
  return edge.length > 2 && row > top + 1 && landing === '---' && rows.slice(top + 1, row).every(isBare);
}

export function looksLikeTopEdge(rows: Grid, edge: readonly Anchor[]): boolean {
  const [left, right] = [edge[0], lastOf(edge)];
  const isCorner = ({ kind, ports }: Anchor, side: number): boolean => kind === 'plus' || ports === (DOWN | side);
  if (!isCorner(left, RIGHT) || !isCorner(right, LEFT)) return false;
  return UPRIGHT.test(rows[left.row + 1]?.grid ?? '') && !isLeg(rows, edge, left) && !isLeg(rows, edge, right);
}
