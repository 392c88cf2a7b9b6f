// Matches the rails that are open above a row to that row's anchors, keeping their order.
import { lastOf, sameEdge } from '../../drawing/anchor';
import type { LinkedAnchor, Rail } from './model';

/** How well an anchor would continue a rail. */
export interface Fit {
  readonly reward: number;
  /** How far the anchor may be from where the row's drift puts the rail. */
  readonly reach: number;
  /** A bonus that applies only if the match before this one in the row is in its rail's own column. */
  readonly undrifted?: number;
  /** The fit, if it differs, where one edge joins the anchor to the one matched before it. */
  readonly alongEdge?: Fit;
}

export interface Match {
  readonly rail: Rail;
  readonly anchor: LinkedAnchor;
}

interface ScoredMatch extends Match {
  readonly anchorIndex: number;
  /** The anchor's offset from the rail's first column, and from its latest. Either row may be the crooked one. */
  readonly fromHome: number;
  readonly fromLast: number;
  score: number;
  previous: ScoredMatch | undefined;
}

/** Anchors tried on each side of a rail's place in the order. It keeps very wide rows linear. */
const BAND = 10;
/** Earlier matches tried as the one before a match, for the same reason. */
const LOOK_BACK = 8 * BAND;

/**
 * The cost of an anchor being `change` columns further out than the anchor before it. One miscount moves all the rest
 * of its row, so it is paid for only once. That there is a miscount costs much, and its size little.
 */
const changeCost = (change: number): number =>
  change === 0 ? 0 : 1 + 0.4 * Math.min(change, 6) + 0.03 * Math.min(change, 80);

/** The most that a fit can add to a score. */
const ceilingOf = ({ reward, undrifted = 0 }: Fit): number => reward + Math.max(0, undrifted);

function extend(step: ScoredMatch, previous: ScoredMatch | undefined, fit: Fit): void {
  const { fromHome, fromLast } = step;
  const sinceLast = Math.abs(fromLast - (previous?.fromLast ?? 0));
  const change = Math.min(sinceLast, Math.abs(fromHome - (previous?.fromHome ?? 0)));
  const { reward, reach, undrifted = 0 } = (sameEdge(previous?.anchor, step.anchor) && fit.alongEdge) || fit;
  if (Math.min(reach === 0 ? sinceLast : change, Math.abs(fromLast)) > reach) return;
  const score = (previous?.score ?? 0) + reward + (previous?.fromHome ? 0 : undrifted) - changeCost(change);
  if (score > step.score) {
    step.score = score;
    step.previous = previous;
  }
}

export type FitOf = (rail: Rail, anchor: LinkedAnchor) => Fit | undefined;

/**
 * The row taken at face value, if it makes sense that way: every required rail goes on in its own column, and no two
 * loose ends are within reach of each other. Most rows do, and a row that does is not to be explained otherwise.
 */
export function alignAsDrawn(
  rails: readonly Rail[],
  anchors: readonly LinkedAnchor[],
  fitOf: FitOf,
  isRequired: (rail: Rail) => boolean,
): Match[] | undefined {
  const matches: Match[] = [];
  const reaches = (rail: Rail, anchor: LinkedAnchor | undefined): boolean =>
    anchor !== undefined && (fitOf(rail, anchor)?.reach ?? -1) >= Math.abs(anchor.column - lastOf(rail.anchors).column);
  let next = 0;
  for (const rail of rails) {
    const { column } = lastOf(rail.anchors);
    while (next < anchors.length && anchors[next].column < column) next++;
    if (anchors[next]?.column === column && anchors[next].kind === 'wall') {
      matches.push({ rail, anchor: anchors[next++] });
    } else if (anchors[next]?.column === column && !anchors[next].missing && reaches(rail, anchors[next])) {
      // A glyph that would fit better on an edge from the last match, and is not on one, may be there by chance.
      if (fitOf(rail, anchors[next])?.alongEdge && !sameEdge(matches.at(-1)?.anchor, anchors[next])) return undefined;
      matches.push({ rail, anchor: anchors[next++] });
    } else if (
      isRequired(rail) ||
      column !== rail.home ||
      reaches(rail, anchors[next]) ||
      reaches(rail, anchors[next - 1])
    ) {
      return undefined;
    }
  }
  return matches;
}

export function align(rails: readonly Rail[], anchors: readonly LinkedAnchor[], fitOf: FitOf): Match[] {
  const steps: ScoredMatch[] = [];
  let best: ScoredMatch | undefined;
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
      const fromHome = anchor.column - rail.home;
      const fromLast = anchor.column - last;
      const step: ScoredMatch = { rail, anchor, anchorIndex: index, fromHome, fromLast, score: 0, previous: undefined };
      extend(step, undefined, fit);
      if (bestEarlier && bestEarlier.anchorIndex < index) extend(step, bestEarlier, fit);
      const most = Math.max(ceilingOf(fit), ceilingOf(fit.alongEdge ?? fit));
      for (let at = Math.max(0, earlier - LOOK_BACK); at < earlier; at++) {
        const previous = steps[at];
        if (previous.score + most > step.score && previous.anchorIndex < index) extend(step, previous, fit);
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
