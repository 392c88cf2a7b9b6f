// The column that each rail wants, before any is pushed aside by text.
import { anchorAt } from '../../drawing/read/joints';
import { addTo } from '../../text/groups';
import { lastOf } from '../../drawing/anchor';
import {
  type LinkedBox,
  type Drawing,
  type LinkedAnchor,
  type Rail,
  isBent,
  isWall,
  railOf,
  wallOf,
} from '../link/model';

export type Columns = Map<Rail, number>;

/** How far right an anchor has to move to reach its rail's target. 0 before the first anchor of a row. */
export const errorOf = (targets: Columns, anchor: LinkedAnchor | undefined): number =>
  anchor ? (targets.get(railOf(anchor)) as number) - anchor.column : 0;

/** The edge on a row that passes a column. */
export const edgeAt = ({ anchors }: Drawing, row: number, column: number): LinkedAnchor[] | undefined =>
  anchors[row]?.find(({ edge }) => edge && edge[0].column <= column && column <= lastOf(edge).column)?.edge;

/**
 * The weight of an anchor's vote for the column in which it stands. If the stroke next to it is out of line, the row
 * has drifted, and the anchor gives a slightly stronger vote to the column that it would have without that drift.
 */
const VOTE = { undisturbed: 1, asDrawn: 0.6, lessDrift: 0.7 };
/** A junction in the middle of its edge was put there on purpose. It outvotes a line of five strokes. */
const CENTRE_WEIGHT = 6.1;

/** True if `column` is the middle of the edge on which a connector has its only junction: `└──┬──┘`. */
const isCentred = ({ edge, role }: LinkedAnchor, column: number): boolean =>
  role === 'connector' && edge?.length === 3 && Math.abs(2 * column - edge[0].column - edge[2].column) <= 1;

/** `┌──┴──┐`, with arms of one length. */
const isOnEvenFork = ({ edge }: LinkedAnchor): boolean =>
  edge?.length === 3 && edge[0].role === 'connector' && 2 * edge[1].column === edge[0].column + edge[2].column;

/** Edges are drawn with more care than walls, so they break ties. The end of an even fork outvotes two bars. */
const weightOf = (anchor: LinkedAnchor): number => (isOnEvenFork(anchor) ? 2.1 : anchor.edge ? 1.15 : 1);

/** The column on which the two ends of a wall or divider agree. */
function agreedColumns({ boxes, rails }: Drawing): Columns {
  const columns: Columns = new Map();
  const agree = (rail: Rail, first: LinkedAnchor, last: LinkedAnchor): void => {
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
  readonly box: LinkedBox;
  readonly start: LinkedAnchor;
  readonly corner: LinkedAnchor;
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
 *     ▼      A line that ends on a box may go on under it, in the same column. This gives that lower piece,
 *   ┌───┐    if it is straight.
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
function slipOfChild(drawing: Drawing, targets: Columns, box: LinkedBox): number {
  const { parent, left, right, top, bottom } = box;
  if (!parent || !targets.has(parent.right) || isBent(left) || isBent(right)) return 0;
  const errors = wallOf(box, 'right').map((wall) => {
    const next = beside(drawing, wall, 1);
    return next?.rail === parent.right && !next.missing ? errorOf(targets, next) : 0;
  });
  const [slip] = errors;
  if (slip === 0 || errors.some((error) => error !== slip)) return 0;
  const junctions = [left.anchors[0], lastOf(left.anchors)].flatMap(({ edge }) => edge?.slice(1, -1) ?? []);
  const isHeldAside = ({ rail, column }: LinkedAnchor): boolean => {
    const outside = (rail?.anchors ?? []).filter(({ row }) => row < top || row > bottom);
    const isHeld = outside.some((one) => isOnEvenFork(one) || isCentred(one, one.column));
    return isHeld && outside.every((one) => one.column === column + slip);
  };
  return junctions.length > 0 && junctions.every(isHeldAside) ? slip : 0;
}

/** The anchor before (-1) or after (1) another in its row. */
const beside = ({ anchors }: Drawing, anchor: LinkedAnchor, step: -1 | 1): LinkedAnchor | undefined =>
  anchors[anchor.row][anchors[anchor.row].indexOf(anchor) + step];

/** As `errorOf`, but 0 for an anchor that is not drawn, or whose rail has no target yet. */
const knownError = (targets: Columns, anchor: LinkedAnchor | undefined): number =>
  anchor && !anchor.missing && targets.has(railOf(anchor)) ? errorOf(targets, anchor) : 0;

/**
 *   │  ┌──┐ │      How far a straight wall of a child has been carried by its rows. It has if the wall before it
 *   │  └──┘ │      is out by one distance on each of them. It goes back with that wall, and so keeps its margin.
 */
function driftOfChild(drawing: Drawing, targets: Columns, { anchors }: Rail): number {
  const errors = anchors.map((anchor) => {
    const before = beside(drawing, anchor, -1);
    return isWall(anchor) && anchor.box?.parent && before?.role !== 'connector' ? knownError(targets, before) : 0;
  });
  return errors.every((error) => error === errors[0]) ? errors[0] : 0;
}

/** The column that the anchors of a rail vote for. Those of its `sequel` vote too. */
function votedColumn(drawing: Drawing, targets: Columns, rail: Rail, sequel: Rail | undefined): number {
  const drawn = rail.anchors.filter(({ missing }) => !missing);
  const driftBefore = (anchor: LinkedAnchor): number => knownError(targets, beside(drawing, anchor, -1));
  const isStraight = drawn.every(({ column }) => column === drawn[0].column);
  if (isStraight && drawn.some((anchor) => driftBefore(anchor) === 0)) return drawn[0].column;

  const votes = new Map<number, number>();
  const vote = (column: number, weight: number): void => void votes.set(column, (votes.get(column) ?? 0) + weight);
  // An edge of even length has two middle columns. If the line is in one and its junction in the other, and a label
  // interrupts the line, the junction gets no extra weight: moving the line would take it off the label's middle.
  const isLabelled = lastOf(drawn).row - drawn[0].row >= drawn.length;
  const yieldsToLabel = (junction: LinkedAnchor): boolean =>
    isLabelled && drawn.some(({ column }) => column !== junction.column && isCentred(junction, column));
  for (const anchor of drawn) {
    const weight = isCentred(anchor, anchor.column) && !yieldsToLabel(anchor) ? CENTRE_WEIGHT : weightOf(anchor);
    const before = driftBefore(anchor);
    const after = anchor.role === 'connector' ? knownError(targets, beside(drawing, anchor, 1)) : 0;
    vote(anchor.column, weight * (before === 0 && after === 0 ? VOTE.undisturbed : VOTE.asDrawn));
    if (before !== 0) vote(anchor.column + before, weight * VOTE.lessDrift);
    // A drift that shows only after the anchor may have begun on either side of it, so it counts half.
    else if (after !== 0) vote(anchor.column + after, weight * VOTE.lessDrift * 0.5);
  }
  for (const { column } of sequel?.anchors ?? []) vote(column, VOTE.undisturbed);
  const score = (column: number): number => (staysOnEdges(targets, rail, column) ? (votes.get(column) as number) : 0);
  let best = drawn[0].column;
  for (const column of votes.keys()) if (column >= 0 && score(column) > score(best)) best = column;
  return best;
}

/**
 * A rail wants the column on which its two ends agree. Failing that, a right wall wants the width that is known for its
 * box, and any other rail the column that its anchors vote for. `order` has the rails from the left, so the drift of a
 * row is known by the time that a rail on it is decided.
 */
export function chooseTargets(drawing: Drawing, order: readonly Rail[]): Columns {
  const targets = agreedColumns(drawing);
  const widths = new Map([...sharedWidths(drawing), ...agreedWidths(drawing)]);
  const sequels: Columns = new Map();
  for (const box of drawing.boxes) {
    const slip = slipOfChild(drawing, targets, box);
    if (slip !== 0) for (const wall of [box.left, box.right]) targets.set(wall, wall.anchors[0].column + slip);
  }
  for (const rail of order) {
    if (targets.has(rail) && !isBent(rail)) {
      const drift = driftOfChild(drawing, targets, rail);
      if (drift !== 0) targets.set(rail, rail.anchors[0].column + drift);
      continue;
    }
    // Two corners in one column prove nothing if the row of either has drifted: it may have carried its corner there.
    const ends = [rail.anchors[0], lastOf(rail.anchors)];
    if (targets.has(rail) && ends.every((end) => knownError(targets, beside(drawing, end, -1)) === 0)) continue;
    targets.delete(rail);
    const known = widths.get(rail);
    if (known) {
      targets.set(rail, (targets.get(known.left) as number) + known.width);
      continue;
    }
    const sequel = isBent(rail) ? sequelOf(drawing, rail) : undefined;
    const column = votedColumn(drawing, targets, rail, sequel);
    targets.set(rail, column);
    // Each further piece of the line moves with it, up to one that a junction ties to an edge.
    for (let next = sequel; next?.anchors.every(({ edge }) => !edge); next = sequelOf(drawing, next))
      sequels.set(next, column);
  }
  for (const [sequel, column] of sequels) targets.set(sequel, column);
  return targets;
}
