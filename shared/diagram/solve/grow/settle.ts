// Pushes rails and labels to the right, as little as it can, until a set of rules about their distances holds.
//
// Rules may contradict each other. If one keeps A under B, and another keeps B two columns right of A, each push calls
// for the next, for ever. The least important relation in such a circle is given up, and the rest start again.
import { Budget } from '../../../limits';
import { addTo } from '../../../text/groups';

/** A rail or a block of text, and how far it has been pushed past the column that it wanted. */
export interface Point {
  push: number;
}

/**
 * Asks that `move.push + plus.push - minus[0].push - minus[1].push >= least`, and pushes `move` until that is so.
 * With two points, one follows the other. With four, it compares two middles, or two widths.
 */
export interface Bound {
  readonly move: Point;
  readonly plus?: Point;
  readonly minus: readonly [Point, Point?];
  readonly least: number;
  /** The sum may be this much less than `least` before anything is pushed. */
  readonly leeway?: number;
  /** The rule is in force only while this gives true. */
  readonly when?: () => boolean;
}

/** Rules that are kept or given up as one. */
export type Relation = readonly Bound[];

/** A rule that has pushed this often is taken to be in a circle. One that halves its lack each time ends sooner. */
const PATIENCE = 10;
/** How often a rule may be looked at, on average, in all attempts together. Real repairs need up to 60. */
const LOOKS_PER_RULE = 150;

/** For each point, the rule that pushed it last, and the number of that push. */
type LastPushes = Map<Point, { readonly by: Bound; readonly time: number }>;

function lackOf({ move, plus, minus, least }: Bound): number {
  return least + minus[0].push + (minus[1]?.push ?? 0) - move.push - (plus?.push ?? 0);
}

/** Follows a rule back to the one whose push set it off, and so on. Gives the circle, if that leads round in one. */
function circleBehind(rule: Bound, pushes: LastPushes): Bound[] | undefined {
  const chain = new Set<Bound>();
  for (let at: Bound | undefined = rule; at;) {
    if (chain.has(at)) return [...chain].slice([...chain].indexOf(at));
    chain.add(at);
    at = at.minus.flatMap((point) => (point && pushes.get(point)) ?? []).sort((a, b) => b.time - a.time)[0]?.by;
  }
  return undefined;
}

class RuleSet {
  /** Those with two points come first. The others go by widths, so they wait until the first kind all hold. */
  private readonly rules: readonly Bound[];
  private readonly simpleCount: number;
  /** For each point, the indexes of the rules that a push of it may break. */
  private readonly upset = new Map<Point, number[]>();
  private readonly isInForce: Uint8Array;
  private readonly budget: Budget;

  constructor(rules: readonly Bound[]) {
    const simple = rules.filter(({ plus }) => !plus);
    this.rules = simple.concat(rules.filter(({ plus }) => plus));
    this.simpleCount = simple.length;
    this.rules.forEach(({ minus }, at) => minus.forEach((point) => point && addTo(this.upset, point, at)));
    this.isInForce = new Uint8Array(rules.length).fill(1);
    this.budget = new Budget(LOOKS_PER_RULE * rules.length);
  }

  giveUp(relation: Relation): void {
    for (const rule of relation) this.isInForce[this.rules.indexOf(rule)] = 0;
  }

  /** Pushes until all rules hold, and then gives nothing. Or gives a circle, which is empty if the budget ran out. */
  meet(): Bound[] | undefined {
    const { rules, isInForce } = this;
    const isDue = isInForce.slice();
    const acts = new Uint32Array(rules.length);
    const pushes: LastPushes = new Map();
    let heldBack: number[] = [];
    for (let at = isDue.indexOf(1), time = 0; at >= 0; at = this.nextDue(isDue, at)) {
      if (!this.budget.spend()) return [];
      isDue[at] = 0;
      const rule = rules[at];
      const lack = lackOf(rule);
      if (lack <= (rule.leeway ?? 0)) continue;
      if (rule.when?.() === false) {
        heldBack.push(at);
        continue;
      }
      // `plus` is mostly the other side of the same box, which follows `move` and so makes up the other half.
      rule.move.push += rule.plus ? Math.ceil(lack / 2) : lack;
      pushes.set(rule.move, { by: rule, time: ++time });
      const circle = ++acts[at] > PATIENCE ? circleBehind(rule, pushes) : undefined;
      if (circle) return circle;
      for (const other of this.upset.get(rule.move) ?? []) isDue[other] = isInForce[other];
      for (const other of heldBack) isDue[other] = 1;
      heldBack = [];
      isDue[at] = 1;
    }
    return undefined;
  }

  /** Goes round the simple rules until none is due, and only then takes the first of the others. */
  private nextDue(isDue: Uint8Array, at: number): number {
    const next = at < this.simpleCount ? isDue.indexOf(1, at + 1) : -1;
    return next >= 0 && next < this.simpleCount ? next : isDue.indexOf(1);
  }
}

/** `required` holds at the start, and `relations` are in their order of importance. Gives those that were kept. */
export function settle(required: readonly Bound[], relations: readonly Relation[]): Relation[] {
  const all = required.concat(relations.flat());
  const rules = new RuleSet(all);
  const start = new Map(all.map(({ move }) => [move, move.push]));
  const rankOf = new Map(relations.flatMap((relation, rank) => relation.map((rule) => [rule, rank])));
  const kept = new Set(relations);
  for (let circle = rules.meet(); circle; circle = rules.meet()) {
    start.forEach((push, point) => (point.push = push));
    const weakest = circle.reduce((rank, rule) => Math.max(rank, rankOf.get(rule) ?? -1), -1);
    if (weakest < 0) return [];
    rules.giveUp(relations[weakest]);
    kept.delete(relations[weakest]);
  }
  return [...kept];
}
