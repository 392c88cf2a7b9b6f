// The column that each rail wants, before any is pushed aside by text.
import { type Anchor, type Drawing, type Rail, lastOf, railOf, wallOf } from '../model';

export type Columns = Map<Rail, number>;

/** How far right an anchor has to move to reach its rail's target. 0 before the first anchor of a row. */
export const errorOf = (targets: Columns, anchor: Anchor | undefined): number =>
  anchor ? (targets.get(railOf(anchor)) as number) - anchor.column : 0;

/** An anchor votes for the column in which it stands, and for the one that it would have without its row's drift. */
const VOTE = { undisturbed: 1, asDrawn: 0.6, lessDrift: 0.7 };
/** Edges are drawn with more care than walls, so they break ties. */
const EDGE_WEIGHT = 1.15;

/** The column on which the two ends of a wall or divider agree. */
function agreedColumns({ boxes, rails }: Drawing): Columns {
  const columns: Columns = new Map();
  const agree = (rail: Rail, first: Anchor, last: Anchor): void => {
    if (first.column === last.column && !first.missing && !last.missing) columns.set(rail, first.column);
  };
  for (const rail of rails) {
    const first = rail.anchors[0];
    const last = lastOf(rail.anchors);
    if (first.role === 'divider' && last.role === 'divider' && last.edge) agree(rail, first, last);
  }
  for (const box of boxes) {
    for (const side of ['left', 'right'] as const) {
      const wall = wallOf(box, side);
      agree(box[side], wall[0], lastOf(wall));
    }
  }
  return columns;
}

export function chooseTargets(drawing: Drawing, order: readonly Rail[]): Columns {
  const targets = agreedColumns(drawing);
  const knownError = (anchor: Anchor | undefined): number | undefined => {
    const target = anchor && !anchor.missing ? targets.get(railOf(anchor)) : undefined;
    return target === undefined ? undefined : target - (anchor as Anchor).column;
  };
  for (const rail of order) {
    if (targets.has(rail)) continue;
    const votes = new Map<number, number>();
    const vote = (column: number, weight: number): void => void votes.set(column, (votes.get(column) ?? 0) + weight);
    const drawn = rail.anchors.filter(({ missing }) => !missing);
    let settled = false;
    for (const anchor of drawn) {
      const inRow = drawing.anchors[anchor.row];
      const at = inRow.indexOf(anchor);
      const weight = anchor.edge ? EDGE_WEIGHT : 1;
      const before = knownError(inRow[at - 1]) ?? 0;
      const after = anchor.role === 'connector' ? (knownError(inRow[at + 1]) ?? 0) : 0;
      settled ||= before === 0;
      vote(anchor.column, weight * (before === 0 && after === 0 ? VOTE.undisturbed : VOTE.asDrawn));
      if (before !== 0) vote(anchor.column + before, weight * VOTE.lessDrift);
      else if (after !== 0) vote(anchor.column + after, weight * VOTE.lessDrift * 0.5);
    }
    const straight = settled && drawn.every(({ column }) => column === drawn[0].column);
    let best = drawn[0].column;
    if (!straight)
      for (const [column, count] of votes) if (count > (votes.get(best) as number) && column >= 0) best = column;
    targets.set(rail, best);
  }
  return targets;
}
