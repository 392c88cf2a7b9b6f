// Matches the rails that are open above a row to that row's anchors, keeping their order.
import { type Anchor, type Rail, lastOf, sameEdge } from '../model';

/** How well an anchor would continue a rail. */
export interface Fit {
  readonly reward: number;
  /** How far the anchor may be from where the row's drift puts the rail. */
  readonly reach: number;
  /** The fit, if it differs, where one edge joins the anchor to the one matched before it. */
  readonly alongEdge?: Fit;
}

export interface Match {
  readonly rail: Rail;
  readonly anchor: Anchor;
}

interface Step extends Match {
  readonly anchorIndex: number;
  /** The anchor's offset from the rail's first column, and from its latest. Either row may be the crooked one. */
  readonly fromHome: number;
  readonly fromLast: number;
  score: number;
  previous: Step | undefined;
}

/** Anchors tried on each side of a rail's place in the order. It keeps very wide rows linear. */
const BAND = 10;
/** Earlier matches tried as the one before a match, for the same reason. */
const LOOK_BACK = 8 * BAND;

/** Drift adds up along a row, so it is a change of offset that costs: much for any change, and little for its size. */
const changeCost = (change: number): number =>
  change === 0 ? 0 : 1 + 0.4 * Math.min(change, 6) + 0.03 * Math.min(change, 80);

function extend(step: Step, previous: Step | undefined, fit: Fit): void {
  const { fromHome, fromLast } = step;
  const sinceLast = Math.abs(fromLast - (previous?.fromLast ?? 0));
  const change = Math.min(sinceLast, Math.abs(fromHome - (previous?.fromHome ?? 0)));
  const { reward, reach } = (sameEdge(previous?.anchor, step.anchor) && fit.alongEdge) || fit;
  if (Math.min(reach === 0 ? sinceLast : change, Math.abs(fromLast)) > reach) return;
  const score = (previous?.score ?? 0) + reward - changeCost(change);
  if (score > step.score) {
    step.score = score;
    step.previous = previous;
  }
}

export function align(
  rails: readonly Rail[],
  anchors: readonly Anchor[],
  fitOf: (rail: Rail, anchor: Anchor) => Fit | undefined,
): Match[] {
  const steps: Step[] = [];
  let best: Step | undefined;
  let nearest = 0;
  rails.forEach((rail) => {
    const last = lastOf(rail.anchors).column;
    while (nearest < anchors.length - 1 && anchors[nearest].column < last) nearest++;
    const earlier = steps.length;
    const bestEarlier = best;
    for (let index = Math.max(0, nearest - BAND); index < Math.min(anchors.length, nearest + BAND); index++) {
      const anchor = anchors[index];
      const fit = fitOf(rail, anchor);
      if (!fit) continue;
      const [fromHome, fromLast] = [anchor.column - rail.home, anchor.column - last];
      const step: Step = { rail, anchor, anchorIndex: index, fromHome, fromLast, score: 0, previous: undefined };
      extend(step, undefined, fit);
      if (bestEarlier && bestEarlier.anchorIndex < index) extend(step, bestEarlier, fit);
      for (let at = Math.max(0, earlier - LOOK_BACK); at < earlier; at++) {
        if (steps[at].anchorIndex < index) extend(step, steps[at], fit);
      }
      if (step.score <= 0) continue;
      steps.push(step);
      if (step.score > (best?.score ?? 0)) best = step;
    }
  });
  const matches: Match[] = [];
  for (let step = best; step; step = step.previous) matches.push(step);
  return matches.reverse();
}
