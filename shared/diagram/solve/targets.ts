// The column that each rail wants, before any is pushed aside by text.
import { anchorAt } from '../../drawing/read/joints';
import { addTo } from '../../text/groups';
import {
  type Anchor,
  type Box,
  type Drawing,
  type Rail,
  isBent,
  isWall,
  lastOf,
  railOf,
  wallOf,
} from '../../drawing/anchor';

export type Columns = Map<Rail, number>;

/** How far right an anchor has to move to reach its rail's target. 0 before the first anchor of a row. */
export const errorOf = (targets: Columns, anchor: Anchor | undefined): number =>
  anchor ? (targets.get(railOf(anchor)) as number) - anchor.column : 0;

/** The edge on a row that passes a column. */
export const edgeAt = ({ anchors }: Drawing, row: number, column: number): Anchor[] | undefined =>
  anchors[row]?.find(({ edge }) => edge && edge[0].column <= column && column <= lastOf(edge).column)?.edge;

/** An anchor votes for the column in which it stands, and for the one that it would have without its row's drift. */
const VOTE = { undisturbed: 1, asDrawn: 0.6, lessDrift: 0.7 };
/** A junction in the middle of its edge was put there on purpose. It outvotes a line of five strokes. */
const CENTRE_WEIGHT = 6.1;

const isCentred = ({ edge, role }: Anchor, column: number): boolean =>
  role === 'connector' && edge?.length === 3 && Math.abs(2 * column - edge[0].column - edge[2].column) <= 1;

/** `┌──┴──┐`, with arms of one length. */
const isOnEvenFork = ({ edge }: Anchor): boolean =>
  edge?.length === 3 && edge[0].role === 'connector' && 2 * edge[1].column === edge[0].column + edge[2].column;

/** Edges are drawn with more care than walls, so they break ties. The end of an even fork outvotes two bars. */
const weightOf = (anchor: Anchor): number => (isOnEvenFork(anchor) ? 2.1 : anchor.edge ? 1.15 : 1);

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

/** By right wall, the boxes whose top and bottom edges are of one length, wherever their rows have put them. */
function agreedWidths({ boxes }: Drawing): Map<Rail, { left: Rail; width: number }> {
  const widths = new Map<Rail, { left: Rail; width: number }>();
  for (const box of boxes) {
    const [left, right] = [wallOf(box, 'left'), wallOf(box, 'right')];
    const width = right[0].column - left[0].column;
    const isDrawn = [left, right].every((wall) => !wall[0].missing && !lastOf(wall).missing);
    if (isDrawn && lastOf(right).column - lastOf(left).column === width)
      widths.set(box.right, { left: box.left, width });
  }
  return widths;
}

/** The top or the bottom edge of a box, as it was drawn. */
interface BoxEdge {
  readonly box: Box;
  readonly start: Anchor;
  readonly corner: Anchor;
}

/**
 * By right wall, the width for each box whose two edges differ, if other boxes have an edge just like one of them.
 * Where both are shared, it is the one that more boxes have, and then the one that more of their walls stand under.
 */
function sharedWidths({ boxes }: Drawing): Map<Rail, { left: Rail; width: number }> {
  const alike = new Map<string, BoxEdge[]>();
  for (const box of boxes.length > 1 ? boxes : []) {
    const [left, right] = [wallOf(box, 'left'), wallOf(box, 'right')];
    const top = { box, start: left[0], corner: right[0] };
    const bottom = { box, start: lastOf(left), corner: lastOf(right) };
    for (const edge of top.corner.column === bottom.corner.column ? [top] : [top, bottom])
      addTo(alike, `${edge.start.column} ${edge.corner.column}`, edge);
  }
  const groups = [...alike.values()]
    .filter(({ length }) => length > 1)
    .map((edges) => {
      const walls = edges.flatMap(({ box }) => wallOf(box, 'right'));
      return { edges, support: walls.filter(({ column }) => column === edges[0].corner.column).length };
    });
  const widths = new Map<Rail, { left: Rail; width: number }>();
  // The strongest group comes last, and overwrites the others.
  for (const { edges } of groups.sort((a, b) => a.edges.length - b.edges.length || a.support - b.support))
    for (const { box, start, corner } of edges) {
      const right = wallOf(box, 'right');
      const rest = right.filter((anchor) => anchor !== corner);
      // One other box is no match for a side that is straight but for this corner.
      const isShared = edges.length > 2 || rest.some(({ column }) => column !== rest[0].column);
      if (isShared && !corner.missing && right[0].column !== lastOf(right).column)
        widths.set(box.right, { left: box.left, width: corner.column - start.column });
    }
  return widths;
}

/** False for a column that would put one of a connector's junctions on a corner of its box, or past it. */
const staysOnEdges = (targets: Columns, { anchors }: Rail, column: number): boolean =>
  [anchors[0], lastOf(anchors)].every(({ edge, role }) => {
    if (!edge || role !== 'connector' || edge[0].role !== 'left' || lastOf(edge).role !== 'right') return true;
    const [left, right] = [edge[0], lastOf(edge)].map((corner) => targets.get(railOf(corner)) ?? corner.column);
    return column > left && column < right;
  });

/**
 *     ▼      The straight line that goes on under a box, in a column in which this one came to it.
 *   ┌───┐
 *   └───┘
 *     │
 */
function sequelOf(drawing: Drawing, { anchors }: Rail): Rail | undefined {
  const { role, edge, row, column } = lastOf(anchors);
  const [corner] = (role === 'connector' && (edge ?? edgeAt(drawing, row + 1, column))) || [];
  if (corner?.role !== 'left' || corner.box?.top !== corner.row) return undefined;
  const under = drawing.anchors[corner.box.bottom + 1];
  const next = anchors.map((anchor) => anchorAt(under, anchor.column)).find((one) => one?.role === 'connector')?.rail;
  return next && !isBent(next) ? next : undefined;
}

/**
 *   │     │      │    How far a whole child has slipped. It has if its parent's wall is out by one distance on all
 *   │  ┌─┴─┐    │     its rows, and a line that joins it is bent by that distance too. Putting the child back
 *   │  └───┘    │     mends both.
 */
function slipOfChild({ anchors }: Drawing, targets: Columns, box: Box): number {
  const { parent, left, right, top, bottom } = box;
  if (!parent || !targets.has(parent.right) || isBent(left) || isBent(right)) return 0;
  const errors = wallOf(box, 'right').map((wall) => {
    const next = anchors[wall.row][anchors[wall.row].indexOf(wall) + 1] as Anchor | undefined;
    return next?.rail === parent.right && !next.missing ? errorOf(targets, next) : 0;
  });
  const [slip] = errors;
  if (slip === 0 || errors.some((error) => error !== slip)) return 0;
  const junctions = [left.anchors[0], lastOf(left.anchors)].flatMap(({ edge }) => edge?.slice(1, -1) ?? []);
  const isHeldAside = ({ rail, column }: Anchor): boolean => {
    const outside = (rail?.anchors ?? []).filter(({ row }) => row < top || row > bottom);
    const isHeld = outside.some((one) => isOnEvenFork(one) || isCentred(one, one.column));
    return isHeld && outside.every((one) => one.column === column + slip);
  };
  return junctions.length > 0 && junctions.every(isHeldAside) ? slip : 0;
}

export function chooseTargets(drawing: Drawing, order: readonly Rail[]): Columns {
  const targets = agreedColumns(drawing);
  const following: Columns = new Map();
  const widths = new Map([...sharedWidths(drawing), ...agreedWidths(drawing)]);
  const beside = (anchor: Anchor, step: number): Anchor | undefined =>
    drawing.anchors[anchor.row][drawing.anchors[anchor.row].indexOf(anchor) + step];
  const knownError = (anchor: Anchor | undefined): number | undefined => {
    const target = anchor && !anchor.missing ? targets.get(railOf(anchor)) : undefined;
    return target === undefined ? undefined : target - (anchor as Anchor).column;
  };
  /** The error that the stroke before a child's wall has on every row, if that stroke is in the same parent. */
  const driftInParent = ({ anchors }: Rail): number => {
    const errors = anchors.map((anchor) => {
      const [before, parent] = [beside(anchor, -1), anchor.box?.parent];
      return isWall(anchor) && parent && before?.role !== 'connector' ? (knownError(before) ?? 0) : 0;
    });
    return errors.every((error) => error === errors[0]) ? errors[0] : 0;
  };
  for (const box of drawing.boxes) {
    const slip = slipOfChild(drawing, targets, box);
    if (slip !== 0) for (const wall of [box.left, box.right]) targets.set(wall, wall.anchors[0].column + slip);
  }
  for (const rail of order) {
    // Two corners agree by chance if their rows have drifted.
    const drifts = [rail.anchors[0], lastOf(rail.anchors)].map((end) => knownError(beside(end, -1)) ?? 0);
    const carried = targets.has(rail) && !isBent(rail) ? driftInParent(rail) : 0;
    if (carried !== 0) targets.set(rail, rail.anchors[0].column + carried);
    if (targets.has(rail) && (drifts.every((drift) => drift === 0) || !isBent(rail))) continue;
    targets.delete(rail);
    const kept = widths.get(rail);
    if (kept) {
      targets.set(rail, (targets.get(kept.left) as number) + kept.width);
      continue;
    }
    const votes = new Map<number, number>();
    const vote = (column: number, weight: number): void => void votes.set(column, (votes.get(column) ?? 0) + weight);
    const drawn = rail.anchors.filter(({ missing }) => !missing);
    // A line that carries a label is not moved for a junction that would be as central on it.
    const isLabelled = lastOf(drawn).row - drawn[0].row >= drawn.length;
    const keepsLabel = (junction: Anchor): boolean =>
      isLabelled && drawn.some(({ column }) => column !== junction.column && isCentred(junction, column));
    let settled = false;
    for (const anchor of drawn) {
      const weight = isCentred(anchor, anchor.column) && !keepsLabel(anchor) ? CENTRE_WEIGHT : weightOf(anchor);
      const before = knownError(beside(anchor, -1)) ?? 0;
      const after = anchor.role === 'connector' ? (knownError(beside(anchor, 1)) ?? 0) : 0;
      settled ||= before === 0;
      vote(anchor.column, weight * (before === 0 && after === 0 ? VOTE.undisturbed : VOTE.asDrawn));
      if (before !== 0) vote(anchor.column + before, weight * VOTE.lessDrift);
      else if (after !== 0) vote(anchor.column + after, weight * VOTE.lessDrift * 0.5);
    }
    const sequel = isBent(rail) ? sequelOf(drawing, rail) : undefined;
    for (const { column } of sequel?.anchors ?? []) vote(column, VOTE.undisturbed);
    const straight = settled && drawn.every(({ column }) => column === drawn[0].column);
    let best = drawn[0].column;
    const score = (column: number): number => (staysOnEdges(targets, rail, column) ? (votes.get(column) as number) : 0);
    if (!straight) for (const column of votes.keys()) if (column >= 0 && score(column) > score(best)) best = column;
    targets.set(rail, best);
    for (let next = sequel; next?.anchors.every(({ edge }) => !edge); next = sequelOf(drawing, next))
      following.set(next, best);
  }
  for (const [sequel, column] of following) targets.set(sequel, column);
  return targets;
}
