// Which anchors meet one in the row above or below, as they are drawn.
import { firstWhere } from '../../text/sorted';
import { DOWN, UP } from '../glyphs';
import { type Anchor, lastOf } from '../model';

export type AnchorRows = readonly (readonly Anchor[])[];

export function anchorAt(inRow: readonly Anchor[] | undefined = [], column: number): Anchor | undefined {
  const found = inRow.at(firstWhere(inRow.length, (at) => inRow[at].column >= column));
  return found?.column === column ? found : undefined;
}

export const hasPort = (inRow: readonly Anchor[] | undefined, column: number, port: number): boolean =>
  ((anchorAt(inRow, column)?.ports ?? 0) & port) !== 0;

/** A wall is met at both ends. For a `+` or an arrowhead, one is enough. */
export function isMet(rows: AnchorRows, { row, column, kind, ports }: Anchor, moved = 0): boolean {
  const up = !(ports & UP) || hasPort(rows[row - 1], column + moved, DOWN);
  const down = !(ports & DOWN) || hasPort(rows[row + 1], column + moved, UP);
  return kind === 'plus' || kind === 'head' ? up || down : up && down;
}

/** A `|` in a box of box-drawing glyphs is to be replaced, although it meets them. */
const mixesStyles = (rows: AnchorRows): boolean =>
  rows.some((inRow) => inRow.some(({ glyph }) => glyph === '|')) &&
  rows.some((inRow) => inRow.some(({ kind }) => kind === 'junction'));

const isLoose = (rows: AnchorRows, { row, column, ports }: Anchor, side: typeof UP | typeof DOWN): boolean =>
  (ports & side) !== 0 && !hasPort(rows[side === UP ? row - 1 : row + 1], column, side === UP ? DOWN : UP);

/** A line may end at an arrowhead, and a box at its bottom edge. Anything else may be a wall with rows missing. */
const mayEnd = (rows: AnchorRows, { kind, edge }: Anchor): boolean =>
  kind === 'head' || (kind === 'plus' && (!edge || [edge[0], lastOf(edge)].every((end) => isLoose(rows, end, DOWN))));

const hasEdge = (inRow: readonly Anchor[] | undefined): boolean => inRow?.some(({ edge }) => edge) ?? false;

/**
 *   src
 *   ├── a      A broken line has two loose ends, one above the other. A drawing with no such pair, as most trees and
 *   └── b      sound boxes are, has nothing to link or repair.
 */
export function isWhole(rows: AnchorRows): boolean {
  if (mixesStyles(rows)) return false;
  // The last row on which a loose top could belong to one of the loose bottoms so far.
  let reach = -1;
  return rows.every((inRow, row) => {
    const isInReach = row <= reach;
    return inRow.every((anchor) => {
      const [up, down] = [isLoose(rows, anchor, UP), isLoose(rows, anchor, DOWN)];
      if (down) reach = Math.max(reach, mayEnd(rows, anchor) ? row + 1 : Infinity);
      // A bar may be a second wall, or have a corner that has met something else by chance.
      const isSuspect = (up && down) || (up && hasEdge(rows[row - 1])) || (down && hasEdge(rows[row + 1]));
      return !anchor.missing && !(up && isInReach) && !(anchor.kind === 'wall' && isSuspect);
    });
  });
}
