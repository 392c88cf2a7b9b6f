// People who draw by hand use marks that the strict reading does not know, such as those below. They also see the
// result as they type, so a stroke that is one column off is a slip, but one that is far off is meant. In a drawing
// with such marks, only the plainest repairs are applied, and the others are suggestions.
//
//    ______     +-/ /-+     ++---+     .---+     ┌ ─ ─ ┐
//   |      |    :     :     |+---+     '-- |
import type { Anchor } from '../../drawing/anchor';
import { portsOf } from '../../drawing/glyphs';
import { landingAt } from '../../drawing/read/ends';
import { isMet } from '../../drawing/read/joints';
import { NEAR_MISS } from '../../drawing/scene/flaws';
import type { Line } from '../../drawing/scene/lines';
import type { Scene } from '../../drawing/scene/scene';
import { FIRM } from '../../drawing/scene/vouch';
import type { Comparison } from './comparison';

const UNREAD =
  /\|_{2}|_{2}\||(?<!\w)_{3}(?!\w)|[-+]\+\+(?![\w ])|(?<!\w)\+\+-|(?<![\w.])[.,'`]--|--[.'](?![\w.])|-[/\\](?!\w)|(?<!\w)[/\\][-|]|\|[/\\](?!\w)|[+|]~~[+|]|^ *: .* :/;
/** In a comment, a slant or a line through an edge is also taken for a private style. */
const UNREAD_IN_COMMENT = /\\(?!\w)|-\|[-+]|\+\|-/;

function isUnderstood({ rows, strokes }: Scene, isInComment: boolean): boolean {
  const isIdle = (stroke: Anchor): boolean => {
    const { kind, edge, row, column, glyph } = stroke;
    if (kind === 'plus') return (isInComment || [edge?.[0], edge?.at(-1)].includes(stroke)) && !isMet(strokes, stroke);
    const endsInAir = (side: number): boolean =>
      rows[row + side] && landingAt(rows[row + side].grid, column) === 'open';
    return isInComment && glyph === '|' && [-1, 1].some(endsInAir);
  };
  return (
    !rows.some(({ grid }) => UNREAD.test(grid) || (isInComment && UNREAD_IN_COMMENT.test(grid))) &&
    !strokes.some((inRow) => inRow.some(isIdle))
  );
}

/** True where the only stroke of a line that moves has slipped out of it, and the rest leaves no doubt of that. */
export function isLoneSlip(comparison: Comparison, { strokes }: Line): boolean {
  const [move, ...others] = strokes.map((stroke) => comparison.moveOf(stroke) ?? Infinity).filter((by) => by !== 0);
  return others.length === 0 && Math.abs(move) <= NEAR_MISS && strokes.length >= FIRM;
}

/** True when all that happens is that bars go back to the corners of a closed box, or one corner to its wall. */
function returnsWall(comparison: Comparison, line: Line): boolean {
  const moved = line.strokes.filter((stroke) => comparison.moveOf(stroke) !== 0);
  return moved.every((stroke) => {
    if (!comparison.originOf(stroke)) return false;
    const isCarried = moved.length === 1 && comparison.ownMoveOf(stroke) === 0;
    return isCarried || ((stroke.kind === 'wall' || moved.length === 1) && comparison.framingOf(line).has(stroke));
  });
}

/** True when a stroke that could be text, and is no part of a box or a grid, is moved to join others. */
export function joinsLooseStrokes(comparison: Comparison): boolean {
  const isLoose = (origin: Anchor): boolean =>
    portsOf(origin.glyph) === 0 &&
    comparison.ownMoveOf(comparison.resultOf(origin) as Anchor) !== 0 &&
    !comparison.isOnBox(origin);
  return [...comparison.touched].some((line) => {
    const pieces = comparison.piecesOf(line);
    return pieces.length > 1 && pieces.flat().some(isLoose);
  });
}

/** `isWhole` says that the change leaves nothing crooked, and did not have to leave anything alone. */
export function isGuesswork(comparison: Comparison, isWhole: boolean, isInComment: boolean): boolean {
  const { after, touched } = comparison;
  const isAscii = after.strokes.some((inRow) => inRow.some(({ glyph }) => glyph === '+' || glyph === '|'));
  if (!isAscii || (isWhole && isUnderstood(after, isInComment))) return false;
  return ![...touched].every((line) => isLoneSlip(comparison, line) || (!isInComment && returnsWall(comparison, line)));
}
