// The causes for which pieces that were drawn in different columns are brought into one line.
import { type Anchor, lastOf } from '../../drawing/anchor';
import { DOWN, UP, isFill } from '../../drawing/glyphs';
import { FAR, NEED, type Side, goesOn, landingAt, needOf, portAt, reachBetween } from '../../drawing/read/ends';
import { anchorAt, isMet } from '../../drawing/read/joints';
import { NEAR_MISS, isNearMiss } from '../../drawing/scene/flaws';
import type { Line } from '../../drawing/scene/lines';
import type { Scene } from '../../drawing/scene/scene';
import { FIRM, doubtAbout, firmnessOf, isLegend, isSetTight } from '../../drawing/scene/vouch';
import type { Comparison } from './comparison';
import type { Objection } from './objection';
import { isPushed } from './pushed';
import { growsForCause, hasDrifted } from './walls';

/** Strokes that were drawn in one column, and are now in a line with others. */
interface LinePiece {
  readonly strokes: readonly Anchor[];
  readonly firmness: number;
}

/** The place where one piece ends and the next begins, as they were drawn. */
interface Join {
  readonly upper: Anchor;
  readonly lower: Anchor;
  readonly pieces: readonly [LinePiece, LinePiece];
  /** How far apart they were, less what the drift of their rows explains. */
  readonly distance: number;
  /** The line has left a column here that it comes back to further down. */
  readonly isInHole: boolean;
}

const areBars = ({ strokes }: LinePiece): boolean => strokes.every(({ kind }) => kind === 'wall');

/** Bars that stand alone are text until there are many. With no other stroke, `+`, `△`, `┤` and `-|-` mark points. */
function isLine({ rows }: Scene, pieces: readonly LinePiece[], { strokes }: Line): boolean {
  const isTick = ({ row, column }: Anchor): boolean => [-1, 1].every((by) => isFill(rows[row].grid[column + by]));
  const isMark = (stroke: Anchor): boolean =>
    stroke.kind === 'wall'
      ? isTick(stroke) || doubtAbout(rows, stroke) === 'marker'
      : (stroke.ports & (UP | DOWN)) === (UP | DOWN);
  return (
    pieces.reduce((sum, { firmness }) => sum + firmness, 0) >= FIRM &&
    !strokes.every((stroke) => isMark(stroke) && stroke.kind === strokes[0].kind) &&
    (pieces.some(({ firmness }) => firmness > 1) || pieces.length > FIRM)
  );
}

function joinsOf(comparison: Comparison, pieces: readonly LinePiece[]): Join[] {
  const lastIn = new Map(pieces.map(({ strokes }, at) => [strokes[0].column, at]));
  let returns = 0;
  return pieces.slice(1).map((bottom, above) => {
    const top = pieces[above];
    if (top.firmness > 0) returns = Math.max(returns, lastIn.get(top.strokes[0].column) as number);
    const [upper, lower] = [lastOf(top.strokes), bottom.strokes[0]];
    const isInHole = returns > above && (areBars(bottom) || (areBars(top) && bottom.firmness > 0));
    return { upper, lower, pieces: [top, bottom], distance: comparison.distanceBetween(upper, lower), isInHole };
  });
}

/** True for a stroke that leads to one side and meets nothing there. A `+` need only have a bar or a head at one side. */
const isLoose = ({ rows, strokes }: Scene, stroke: Anchor, side: Side): boolean =>
  stroke.kind === 'plus'
    ? [-1, 1].every((by) => (anchorAt(strokes[stroke.row + by], stroke.column)?.kind ?? 'plus') === 'plus')
    : (stroke.ports & portAt(side)) !== 0 && !goesOn(rows, stroke, side);

/**
 *   | gym |  art  |      Where everything on two rows meets, or ends on an edge with no junction near,
 *   +-----+---+---+      nothing has slipped: a merged cell and a step in an outline are meant.
 *   |  maths  | x |
 */
function hasLooseEnd({ before }: Comparison, { upper, lower, distance }: Join): boolean {
  // A bar may have slipped from a junction by itself. With a tee at its other end, two strokes agree.
  const slipOf = (bar: Anchor, side: Side): number => {
    const foot = before.lineOf(bar).strokes.at(side > 0 ? 0 : -1) as Anchor;
    return foot.kind === 'plus' && foot.edge?.slice(1, -1).includes(foot) ? 1 : NEAR_MISS;
  };
  const endsOnEdge = (bar: Anchor, side: Side): boolean =>
    bar.glyph === '|' &&
    distance > slipOf(bar, side) &&
    landingAt(before.rows[bar.row + side].grid, bar.column) === 'edge' &&
    goesOn(before.rows, bar, -side as Side);
  const hasLoose = (end: Anchor, side: Side): boolean =>
    before.strokes[end.row].some((one) => isLoose(before, one, side) && !endsOnEdge(one, side));
  return hasLoose(upper, 1) || hasLoose(lower, -1);
}

/**
 *   │   │     │      An end goes to the nearest stroke that could be meant, and leaves none loose that is as near.
 *   │───────▶│       Where a row is full of like marks, such as the ticks of a ruler or bars among words, any
 *   │   │     │      could be meant, so one is chosen only where the end's whole row is out.
 */
function isNearest(comparison: Comparison, chosen: Anchor, end: Anchor, distance: number): boolean {
  const { before, after } = comparison;
  const isText = (stroke: Anchor): boolean => doubtAbout(before.rows, stroke) === 'text';
  const rivals = before.strokes[chosen.row].filter((other) => {
    const result = other === chosen || other.kind === 'head' ? undefined : comparison.resultOf(other);
    return result && isLoose(after, result, chosen.row < end.row ? 1 : -1) && !isMet(after.strokes, result);
  });
  const ticks = chosen.kind === 'plus' ? (chosen.edge?.slice(1, -1) ?? []) : [];
  if (chosen.kind === 'plus' && 2 * ticks.filter((tick) => rivals.includes(tick)).length > ticks.length) {
    const stays = (origin: Anchor): boolean => comparison.resultOf(origin)?.column === origin.column;
    return !ticks.includes(chosen) || (stays(chosen) && !stays(lastOf(before.strokes[end.row])));
  }
  return rivals.every((other) => {
    const isAlone = after.lineOf(comparison.resultOf(other) as Anchor).strokes.length === 1;
    if (isText(other) && isText(chosen) && isAlone) return false;
    return (
      distance === 0 ||
      (isText(other) && (other.glyph === '|' || chosen === lastOf(before.strokes[chosen.row]))) ||
      Math.abs(other.column - end.column) > distance
    );
  });
}

/** The two ends look like one broken stroke as they stand. */
function hasSlipped(
  { before: { rows, strokes } }: Comparison,
  { upper, lower, pieces: [top, bottom], distance }: Join,
): boolean {
  if (goesOn(rows, upper, 1) || goesOn(rows, lower, -1)) return false;
  const [firmer, weaker] = top.firmness > bottom.firmness ? [top, bottom] : [bottom, top];
  if (weaker.firmness === 0)
    return firmer.firmness > 1 && isNearMiss(rows, upper, lower, weaker === top ? upper : lower, distance);
  const isLifeline = areBars(top) && areBars(bottom) && firmer.firmness >= FIRM && lower.row === upper.row + 1;
  // A bar that starts a row of text is the side of a card, and an arrow that is further off leads on from that text.
  const isBesideText = lower.kind === 'head' && new RegExp(`^ {${upper.column}}. +\\S`).test(rows[upper.row].grid);
  const areRowsAlike = strokes[upper.row].length === strokes[lower.row].length && strokes[upper.row].length > 1;
  return (
    distance <=
    (isLifeline ? (areRowsAlike ? 2 * FAR : FAR) : isBesideText ? NEAR_MISS : reachBetween(rows, upper, lower))
  );
}

/**
 *   │        The line comes back to a column that it left, so the bars between are its own,
 *   a b │    as far off as the text before them has put them.
 *   │
 */
function fillsHole({ before: { rows } }: Comparison, { upper, lower, isInHole, distance }: Join): boolean {
  const isFixed = (end: Anchor, side: Side): boolean => end.kind === 'wall' && needOf(rows, end, side) === NEED.none;
  const hasTextBefore = ({ row, column }: Anchor): boolean => rows[row].grid.search(/\S/) < column;
  const isAccounted = distance <= NEAR_MISS || hasTextBefore(upper.column > lower.column ? upper : lower);
  return isInHole && isAccounted && !isFixed(upper, 1) && !isFixed(lower, -1);
}

/** True where a wall moves to the end of a line that stays. */
function comesTo(comparison: Comparison, wall: Anchor, end: Anchor): boolean {
  const moves = (origin: Anchor): boolean => comparison.resultOf(origin)?.column !== origin.column;
  return comparison.isOnBox(wall) && moves(wall) && !moves(end);
}

/** False for two ends that are not the two sides of one break, whatever might have moved them. */
function isBreak(comparison: Comparison, { upper, lower, distance }: Join): boolean {
  const isShown = [upper, lower].some(({ row }) => isLegend(comparison.before.rows[row].grid));
  return !isShown && isNearest(comparison, upper, lower, distance) && isNearest(comparison, lower, upper, distance);
}

/** The two ends at each join in a line of the result that is not to be made, and why. */
export function objectToJoins(comparison: Comparison, line: Line): Omit<Objection, 'suspect'>[] {
  const { rows } = comparison.before;
  const pieces = comparison.piecesOf(line).map((strokes) => ({
    strokes,
    firmness: strokes.some((one) => comparison.isOnBox(one)) ? FIRM : firmnessOf(rows, strokes),
  }));
  const joins = joinsOf(comparison, pieces);
  const isBroken = joins.some((join) => hasLooseEnd(comparison, join));
  const judge = (join: Join): Objection['reason'] | undefined => {
    const { upper, lower, distance } = join;
    const ends = [upper, lower];
    const wall = ends.find((end, at) => comesTo(comparison, end, ends[1 - at]) && !comparison.isOnBox(ends[1 - at]));
    // A box that grows may come to stand under the end of a line. Otherwise a line comes to a sound box, not the box to it.
    if (wall && growsForCause(comparison, wall)) return undefined;
    if (wall && comparison.before.boxWalledBy(wall)) return 'no-cause';
    if (!isBroken || !isBreak(comparison, join)) return 'misread';
    if (ends.every((end) => comparison.isOnBox(end)))
      return ends.every((end) => hasDrifted(comparison, line, end)) ? undefined : 'no-cause';
    const hasRowDrifted = distance === 0 && ends.every((end) => doubtAbout(rows, end) !== 'marker');
    if (hasRowDrifted) return undefined;
    if (!isLine(comparison.after, pieces, line) || ends.some((end) => isSetTight(rows, end))) return 'misread';
    return fillsHole(comparison, join) || hasSlipped(comparison, join) ? undefined : 'no-cause';
  };
  return joins.flatMap((join) => {
    const reason = judge(join);
    const isExplained = (): boolean =>
      [join.upper, join.lower].some((end) => isPushed(comparison, end) && !doubtAbout(rows, end));
    return reason && !isExplained() ? { reason, strokes: [join.upper, join.lower] } : [];
  });
}
