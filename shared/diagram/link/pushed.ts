// A word that has become longer or shorter pushes all that follows it on its row by one distance:
//
//   +-----+     +------+
//   | longer +----> next |     The `+`, the `>` and the last `|` are all three columns out.
//   +-----+     +------+
//
// Where one such push accounts for every wall, that is how the row is linked. It does not matter how far the push is,
// or what a pushed stroke has come to stand under.
import { lastOf, sameEdge } from '../../drawing/anchor';
import type { LinkedAnchor, Rail } from './model';
import { DOWN, LEFT_HEADS, RIGHT_HEADS, isBlank, isFill, isOneOf, portsOf } from '../../drawing/glyphs';
import { anchorAt } from '../../drawing/read/joints';
import type { FitOf, Match } from './align';
import { IDLE } from './fit';

/** The strokes at the end of a row that are tried as its last wall. Notes after that wall may hold others. */
const ENDS_TRIED = 3;
/** One stroke alone can be at any distance from its rail, so it takes two to show a push. */
const FEWEST_PUSHED = 2;

/** What a row has in the place of a rail. A rail may end on the row unless it is a wall or a divider. */
type RailPlace = LinkedAnchor | 'tip' | 'nothing' | 'hole';

const countOf = (found: readonly RailPlace[]): number => found.filter((one) => one !== 'nothing').length;

/** The tip of an arrow may take the place of a wall, with the padding of the box beyond it. */
export const isArrowTip = (grid: string, column: number): boolean =>
  (isOneOf(RIGHT_HEADS, grid[column]) && isFill(grid[column - 1]) && isBlank(grid[column + 1])) ||
  (isOneOf(LEFT_HEADS, grid[column]) && isFill(grid[column + 1]) && isBlank(grid[column - 1]));

/** A `|` under a box-drawing stroke is more likely text than a part of its line. */
const isStray = ({ glyph }: LinkedAnchor, { anchors }: Rail): boolean =>
  glyph === '|' && portsOf(lastOf(anchors).glyph) !== 0;

/** A row with a bar for each wall, and nothing else. Several words may have changed in it. */
function alignByCount(rails: readonly Rail[], anchors: readonly LinkedAnchor[]): Match[] | undefined {
  const isBarOf = (anchor: LinkedAnchor, rail: Rail): boolean =>
    anchor.kind === 'wall' && !anchor.edge && !isStray(anchor, rail);
  if (rails.length !== anchors.length || !anchors.every((anchor, at) => isBarOf(anchor, rails[at]))) return undefined;
  return rails.map((rail, at) => ({ rail, anchor: anchors[at] }));
}

export function alignPushed(
  rails: readonly Rail[],
  anchors: readonly LinkedAnchor[],
  grid: string,
  fitOf: FitOf,
  isRequired: (rail: Rail) => boolean,
): Match[] | undefined {
  const lastWall = rails.findLast(isRequired);
  if (!lastWall || rails.some(({ home }, at) => home <= rails[at - 1]?.home)) return undefined;
  const foundAt = (by: number): RailPlace[] => {
    let previous: LinkedAnchor | undefined;
    return rails.map((rail) => {
      const anchor = anchorAt(anchors, rail.home + by);
      const fit = anchor && !anchor.missing && !isStray(anchor, rail) ? fitOf(rail, anchor) : undefined;
      if (!isRequired(rail)) return fit && fit.reward > IDLE ? (previous = anchor as LinkedAnchor) : 'nothing';
      if (!anchor) return isArrowTip(grid, rail.home + by) ? 'tip' : 'hole';
      // A corner that closes a box has to be on one edge with the stroke before it.
      const closes = anchor.ports & DOWN || !fit?.alongEdge || sameEdge(previous, anchor);
      return fit && anchor.kind !== 'head' && closes ? (previous = anchor) : 'hole';
    });
  };
  const unmoved = foundAt(0);
  const firstHole = unmoved.indexOf('hole');
  const readings: RailPlace[][] = firstHole < 0 ? [unmoved] : [];
  for (const end of firstHole < 0 ? [] : anchors.slice(-ENDS_TRIED)) {
    const by = end.column - lastWall.home;
    const moved = foundAt(by);
    for (let cut = Math.max(1, moved.lastIndexOf('hole') + 1); cut <= firstHole; cut++)
      if (rails[cut].home + by > rails[cut - 1].home && countOf(moved.slice(cut)) >= FEWEST_PUSHED)
        readings.push([...unmoved.slice(0, cut), ...moved.slice(cut)]);
  }
  // If a rail has found no stroke while a stroke is left over, the two may belong together after all.
  const whole = readings.find(
    (found) => found.every((one) => typeof one !== 'string') || anchors.every((one) => found.includes(one)),
  );
  if (!whole) return rails.every(isRequired) ? alignByCount(rails, anchors) : undefined;
  return whole.flatMap((anchor, at) => (typeof anchor === 'string' ? [] : { rail: rails[at], anchor }));
}
