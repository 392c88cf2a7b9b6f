// What held in a drawing, as relations between the things that growth may push.
import { lastOf } from '../../../drawing/anchor';
import { type LinkedAnchor, type Rail, railOf } from '../../link/model';
import { type Label, NEARLY } from '../labels';
import type { Point, Relation, Bound } from './settle';

/** A point, the column that it wants, and a row that it is on. */
export interface HeldPoint extends Point {
  readonly home: number;
  readonly row: number;
}

/** The two sides of a box, an edge or a gap. For a line or a label, they are one point. */
export type Sides = readonly [HeldPoint, HeldPoint];

export class Held {
  readonly places = new Map<Rail | Label[], HeldPoint>();
  // The relations, in their order of importance.
  readonly attached: Relation[] = [];
  readonly inLine: Relation[] = [];
  readonly spaced: Relation[] = [];
  readonly centred: Relation[] = [];
  readonly equal: Relation[] = [];

  at(one: Rail | LinkedAnchor | Label): HeldPoint {
    return this.places.get('block' in one ? one.block : 'rail' in one ? railOf(one) : one) as HeldPoint;
  }

  sidesOf(ends: readonly (Rail | LinkedAnchor)[]): Sides {
    const drawn = ends.filter((one) => this.at(one));
    return [this.at(drawn[0]), this.at(lastOf(drawn))];
  }
}

export const hasGrown = ([left, right]: Sides): boolean => right.push > left.push;

/** A point is pushed at least as far as another, give or take `least`. */
export const follows = (point: Point, leader: Point, least = 0): Bound => ({ move: point, minus: [leader], least });

export const together = (a: Point, b: Point): Relation => [follows(a, b), follows(b, a)];

/** The first box or gap grows until it has grown as much as the second. */
export const asWide = ([a, b]: Sides, [c, d]: Sides): Bound => ({ move: b, plus: c, minus: [a, d], least: 0 });

/** Twice the distance by which the middle of one is right of the middle of the other. */
export const offCentre = (a: Sides, b: Sides): number => a[0].home + a[1].home - b[0].home - b[1].home;

/**
 * Keeps `inner` in the middle of `outer` while that grows. `off` is how far from the middle it was drawn, doubled.
 * What was a little to the left is put in the very middle, and what was further off only keeps its distance. The
 * leeway lets it fall one column behind before it moves at all.
 */
export const keepsUp = (inner: Sides, outer: Sides, off = offCentre(inner, outer)): Bound => ({
  move: inner[0],
  plus: inner[1],
  minus: outer,
  least: off < -NEARLY ? 0 : -1 - off,
  leeway: off <= -NEARLY ? NEARLY : NEARLY - 1,
});

/**
 * Keeps a line or a box `a` and a box or an edge `b` centred on each other, if they were drawn so. Either may move.
 * In a wide box, anything up to a sixth of the way to a wall counts as its middle.
 */
export function centredOn(a: Sides, b: Sides): Relation[] {
  if (Math.abs(offCentre(a, b)) > Math.max(NEARLY, (b[1].home - b[0].home) / 6)) return [];
  //   │         │      When the line moves right, it pushes the right wall of a small box along. The left wall
  // ┌─┴─┐  →  ┌─┴─┐    then follows, so that the box moves and does not widen.
  // `b[1]` is added and taken away again, which leaves the sum as it is. A rule with `plus` is looked at only once the
  // simple rules hold, and so after the walls have been pushed.
  const shifts: Bound = {
    ...follows(b[0], a[0]),
    plus: b[1],
    minus: [a[0], b[1]],
    when: (): boolean => b[1].push <= a[0].push && hasGrown(b),
  };
  const isSmall = b[1].home - a[0].home <= 2 * NEARLY;
  // The eye notices a line that is off the middle sooner than a box that is, so a box gets the larger leeway.
  const keepUp = [keepsUp(a, b), keepsUp(b, a)].map((rule) => (a[0] === a[1] ? rule : { ...rule, leeway: NEARLY }));
  return [[...keepUp, ...(isSmall ? [shifts] : [])]];
}
