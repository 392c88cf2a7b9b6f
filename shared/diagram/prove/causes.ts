// A repair may do only what a miscount explains:
//
//   1. A stroke has slipped from a line that is really there.                      joins.ts
//   2. Its row has drifted, and it goes back as far as the strokes before it.      joins.ts
//   3. A wall has drifted, and goes back to the column that its box agrees on.     walls.ts
//   4. Text or a child does not fit, and its box grows.                            walls.ts
//   5. A wall or a corner is missing from a box that is otherwise whole.           walls.ts
//   6. A straight line is carried by something that has one of these causes.
import type { Anchor } from '../../drawing/anchor';
import { isPacketLayout, isSketch } from '../../drawing/read/exempt';
import { FILL_CLASS } from '../../drawing/glyphs';
import type { Line } from '../../drawing/scene/lines';
import type { Scene } from '../../drawing/scene/scene';
import { doubtAbout } from '../../drawing/scene/vouch';
import type { Comparison } from './comparison';
import { isLoneSlip } from './hand-made';
import { objectToJoins } from './joins';
import { grownForNothing, isMissing } from './walls';
import type { Objection } from './objection';

/** The most columns by which a repair may shorten a line. It is less than usually lies between two lifelines. */
const LONGEST_CUT = 10;
const NO_FILL = new RegExp(`[^${FILL_CLASS}]`, 'g');

/**
 * Whether some strokes that stand in one column may move together, as a line. If they may all be text, as the `|` of
 * `a | b` is, they stand in one column only by chance, and each has to keep its distance from the word before it.
 */
function isCarried(comparison: Comparison, origins: readonly Anchor[]): boolean {
  const doubts = origins.map((origin) => doubtAbout(comparison.before.rows, origin));
  const spacesBefore = ({ rows }: Scene, { row, column }: Anchor): number =>
    column - rows[row].grid.slice(0, column).trimEnd().length;
  const keepsSpaces = (origin: Anchor): boolean =>
    spacesBefore(comparison.before, origin) === spacesBefore(comparison.after, comparison.resultOf(origin) as Anchor);
  return doubts.includes(undefined) || !doubts.includes('text') || origins.every(keepsSpaces);
}

/** A line that is much too long was not miscounted: its length says something, or it leads somewhere else. */
function isCutBack(comparison: Comparison, origin: Anchor): boolean {
  const result = comparison.resultOf(origin) as Anchor;
  if (result.edge && comparison.isOnBox(origin)) return false;
  const lengthUpTo = ({ rows, strokes }: Scene, { row, column }: Anchor): number => {
    const start = strokes[row].findLast((one) => one.column < column)?.column ?? 0;
    return rows[row].grid.slice(start, column).replace(NO_FILL, '').length;
  };
  return lengthUpTo(comparison.before, origin) - lengthUpTo(comparison.after, result) > LONGEST_CUT;
}

/** In a packet layout the width of a field is its meaning: bars go back to the edges, and the edges stay. */
const keepsFields = (comparison: Comparison, { strokes }: Line): boolean =>
  strokes.some(({ edge }) => edge) &&
  strokes.every((stroke) => comparison.moveOf(stroke) === 0 || (stroke.kind === 'wall' && comparison.originOf(stroke)));

export function objectToCauseless(comparison: Comparison): Objection[] {
  const { before } = comparison;
  const objections: Objection[] = [];
  const object = (reason: Objection['reason'], strokes: readonly Anchor[]): void => {
    const suspect =
      strokes.find((stroke) => doubtAbout(before.rows, stroke)) ??
      strokes.find((stroke) => before.lineOf(stroke).strokes.length === 1);
    if (strokes.length > 0) objections.push({ reason, strokes, suspect });
  };
  const lines = [...comparison.touched];
  const mendsAnything = lines.some((line) => comparison.piecesOf(line)[0]?.length !== line.strokes.length);
  const isPacket = isPacketLayout(before.rows.map(({ text }) => text));
  const isLoose = isSketch(before.rows);
  for (const line of lines) {
    const pieces = comparison.piecesOf(line);
    const drawn = pieces.flat();
    // In a sketch, only walls and the plainest slips are put back.
    const mayJoin = (): boolean =>
      !isLoose || drawn.some((one) => comparison.isOnBox(one)) || isLoneSlip(comparison, line);
    if (!mendsAnything || !(pieces.length === 1 ? isCarried(comparison, drawn) : mayJoin())) object('misread', drawn);
    for (const { reason, strokes } of objectToJoins(comparison, line)) object(reason, strokes);
    const added = line.strokes.filter((stroke) => !comparison.originOf(stroke));
    if (!added.every((stroke) => isMissing(comparison, line, stroke)) || (isPacket && !keepsFields(comparison, line)))
      object('no-cause', drawn);
    object(
      'no-cause',
      drawn.filter((origin) => isCutBack(comparison, origin)),
    );
  }
  object('no-cause', grownForNothing(comparison));
  return objections;
}
