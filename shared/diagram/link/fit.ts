// Which anchors may continue which rails, and from how far. Each pairing of a rail with an anchor of the next row gets
// a reward, and a reach in columns. align.ts then picks the pairings of the row whose rewards add up to most.
//
//   ┌──────┐  │
//   │ text  │ │     The second bar is a column from the box's right wall and two from the connector. It earns more as
//   └──────┘  ▼     the wall, and the third bar is then left for the connector.
import { DOWN, FILL_CLASS, LEFT, LEFT_HEADS, RIGHT, UP, isOneOf, portsOf } from '../../drawing/glyphs';
import { lastOf } from '../../drawing/anchor';
import { type LinkedAnchor, type Rail, type Role, isWall } from './model';
import { FAR, goesOn, isTip, isTwig, landingAt, reachBetween } from '../../drawing/read/ends';
import type { Row } from '../../drawing/read/row';
import type { Fit } from './align';

/** As much of a reading as linking needs. */
export interface AnchoredRows {
  readonly rows: readonly Pick<Row, 'grid'>[];
  readonly anchors: readonly (readonly LinkedAnchor[])[];
}

export interface Sweeping extends AnchoredRows {
  /** Connectors are linked only where they already meet. */
  readonly boxesOnly: boolean;
  /** True for an ASCII corner that may start a box. */
  startsBox(anchor: LinkedAnchor): boolean;
}

/** A box needs its wall on every row, so a wall earns more for a bar than a connector does, unless the bar is far off. */
const WALL_REWARD = 12;
const CONNECTOR = 8;
/** The reward for a pairing that proves nothing. It is less than any change of drift costs, so it never causes one. */
export const IDLE = 0.5;
/** A bonus for a stroke that is in line with the rows both above and below, and so is where its author meant it. */
const STRAIGHT = 5;
/** That bonus is smaller for a wall: in nested boxes, a row that has drifted by one margin lines up with the wrong walls. */
const STRAIGHT_WALL = 1.5;
/** Taken off the reward for a glyph that is unusual in its place, such as an ASCII `|` in a wall of `│`. */
const ODD = 4;

const ANY = Infinity;
const NEVER = -1;
/** The reach for a glyph that could also be something else where it stands, such as the `|` of `a | b`. */
const NEAR = 2;

const SURE: Fit = { reward: WALL_REWARD, reach: ANY };

const withUndrifted = ({ reward, reach, alongEdge }: Fit, undrifted: number): Fit => ({
  reward,
  reach,
  alongEdge,
  undrifted,
});

/** What may follow the right wall of a box: nothing, a wide gap, a line, or the mark that starts a note. */
const COMMENT = new RegExp(`^(?: *$| {2}| ?(?:[${LEFT_HEADS}#(]|//|[${FILL_CLASS}]))`);

const runsStraight = (sweep: Sweeping, rail: Rail, anchor: LinkedAnchor): boolean =>
  lastOf(rail.anchors).column === anchor.column && goesOn(sweep.rows, anchor, 1);

function fitWall(sweep: Sweeping, rail: Rail, side: Role, anchor: LinkedAnchor): Fit | undefined {
  const { kind, ports, edge, column } = anchor;
  const [inward, outward] = side === 'left' ? [RIGHT, LEFT] : [LEFT, RIGHT];
  if (kind === 'head') return undefined;
  if (kind === 'wall') {
    if (anchor.glyph !== '|') return SURE;
    // A `|` with words beyond it may be text: `a | b`.
    const { grid } = sweep.rows[anchor.row];
    const clear = side === 'right' ? COMMENT.test(grid.slice(column + 1)) || grid[column + 1] === '|' : true;
    const ascii = portsOf(lastOf(rail.anchors).glyph) === 0;
    return { reward: ascii ? WALL_REWARD : WALL_REWARD - ODD, reach: clear || column > rail.home ? ANY : NEAR };
  }
  const endsEdge = edge !== undefined && anchor === (side === 'left' ? edge[0] : lastOf(edge));
  if (anchor.missing) {
    if (!endsEdge) return undefined;
    return side === 'left'
      ? { reward: ODD, reach: NEAR }
      : { reward: ODD, reach: NEVER, alongEdge: { reward: ODD, reach: NEAR } };
  }
  if (!(ports & DOWN)) {
    if (!(ports & inward) || edge === undefined) return undefined;
    if (ports & outward) return { reward: WALL_REWARD, reach: 0 };
    return side === 'left' ? SURE : { reward: WALL_REWARD, reach: NEVER, alongEdge: SURE };
  }
  if (kind === 'junction')
    return { reward: isTwig(anchor) && side === 'left' ? WALL_REWARD - 1 : WALL_REWARD, reach: ANY };
  if (side === 'left')
    return endsEdge ? { reward: WALL_REWARD, reach: FAR } : { reward: WALL_REWARD - 1, reach: NEAR + 1 };
  // `| longer words +--->`: a line leaves by the wall, which the words before it have pushed out.
  const overflow = sweep.rows[anchor.row].grid.slice(rail.home - 1, column);
  if (!edge && !(ports & LEFT) && /^ ?\S+(?: \S+)* $/.test(overflow)) return { reward: WALL_REWARD - 1, reach: ANY };
  // A `+` at the end of an edge that does not come from this box is likely the corner of another.
  return {
    reward: WALL_REWARD - (endsEdge ? ODD : 1),
    reach: endsEdge && sweep.startsBox(anchor) && goesOn(sweep.rows, anchor, 1) ? 0 : NEAR + 1,
    alongEdge: endsEdge
      ? withUndrifted(SURE, column === rail.home ? 2 * ODD : 0)
      : { reward: WALL_REWARD - 1, reach: NEAR },
  };
}

function fitDivider(sweep: Sweeping, rail: Rail, anchor: LinkedAnchor): Fit | undefined {
  const last = lastOf(rail.anchors);
  const crossesEdge = anchor.edge !== undefined && (anchor.ports & (LEFT | RIGHT)) === (LEFT | RIGHT);
  if (anchor.missing) return undefined;
  if (anchor.kind !== 'wall' && !crossesEdge) {
    return anchor.kind === 'junction' && anchor.ports & DOWN
      ? { reward: WALL_REWARD - 1, reach: FAR }
      : fitConnector(sweep, rail, anchor);
  }
  const stray = anchor.glyph === '|' && portsOf(rail.anchors[0].glyph) !== 0;
  const endsRow = sweep.rows[anchor.row].grid.slice(anchor.column + 1).trim() === '';
  // A `+` in an edge may be an ornament, until a wall has been seen under it.
  const unproven =
    last.kind === 'plus' && last.column !== anchor.column && !rail.anchors.some(({ kind }) => kind === 'wall');
  if (unproven && anchor.column === last.box?.right.home) return undefined;
  const doubts = (stray ? ODD : 0) + (unproven ? ODD + 1 : 0) + (endsRow ? ODD - 1 : 0);
  const reward = WALL_REWARD - 0.5 - doubts;
  // Two ASCII edges with no wall between them say nothing about each other's junctions.
  if (last.row < anchor.row - 1) return { reward, reach: anchor.kind === 'plus' ? 0 : NEAR };
  if (anchor.kind === 'plus') return { reward: reward - ODD, reach: NEAR, alongEdge: { reward, reach: ANY } };
  return { reward, undrifted: runsStraight(sweep, rail, anchor) ? STRAIGHT_WALL : 0, reach: stray ? NEAR : ANY };
}

/**
 *   │     │      A lifeline has to pass each row, so a bar that miscounted text has put
 *   │ a │        aside is its own, however far off it is.
 *   │     │
 */
function isLifeline({ rows }: Sweeping, { anchors, home }: Rail, { kind, row, column }: LinkedAnchor): boolean {
  const resumes = [0, 1, 2].some((by) => goesOn(rows, { row: row + by, column: home }, 1));
  return resumes && kind === 'wall' && lastOf(anchors).kind === 'wall' && rows[row].grid.search(/\S/) < column;
}

const hasAsManyBars = ({ anchors }: Sweeping, row: number): boolean => anchors[row].length === anchors[row - 1].length;

/** The last bar of a lifeline has none under it to show where it belongs, but its row has one bar for each line. */
const endsLifeline = (sweep: Sweeping, { anchors }: Rail, anchor: LinkedAnchor): boolean =>
  !sweep.anchors[anchor.row + 1]?.length &&
  anchors.length > 2 &&
  sweep.anchors[anchor.row].indexOf(anchor) > 0 &&
  hasAsManyBars(sweep, anchor.row) &&
  [...anchors, anchor].every(({ kind, glyph }) => kind === 'wall' && glyph !== '|');

/** True where a rail and an anchor are the trunk and twigs of a tree outside any box. Their columns show its levels. */
function isTree(rail: Rail, anchor: LinkedAnchor): boolean {
  const ends = [rail.anchors[0], lastOf(rail.anchors), anchor];
  return !ends[1].box && ends.slice(1).some(isTwig) && ends.every((one) => isTwig(one) || one.kind === 'wall');
}

function connectorReach(sweep: Sweeping, rail: Rail, anchor: LinkedAnchor): number {
  const last = lastOf(rail.anchors);
  if (sweep.boxesOnly || isWall(last) || sweep.startsBox(anchor) || isTree(rail, anchor)) return 0;
  const landing = landingAt(sweep.rows[last.row + 1].grid, last.column);
  if (last.row < anchor.row - 1) return Number(landing === 'edge' && last.kind === 'wall' && anchor.kind === 'wall');
  if (endsLifeline(sweep, rail, anchor)) return 2 * FAR;
  if (isLifeline(sweep, rail, anchor)) return landing === 'text' && !hasAsManyBars(sweep, anchor.row) ? FAR : ANY;
  return reachBetween(sweep.rows, last, anchor);
}

function fitConnector(sweep: Sweeping, rail: Rail, anchor: LinkedAnchor): Fit | undefined {
  if (anchor.missing) return undefined;
  const last = lastOf(rail.anchors);
  const adjacent = last.row === anchor.row - 1;
  const reach = connectorReach(sweep, rail, anchor);
  // The rail could just as well end here. It may take this anchor if the row has drifted that far anyway, but the
  // reward is too small to make the row count as drifted.
  if (isWall(last) || (reach === 0 && last.column !== anchor.column)) return { reward: IDLE, reach };
  if (sweep.startsBox(anchor)) return { reward: IDLE, undrifted: CONNECTOR, reach };
  const reward = adjacent && !isTip(last, 1) ? CONNECTOR : CONNECTOR - 2;
  return { reward, undrifted: adjacent && runsStraight(sweep, rail, anchor) ? STRAIGHT : 0, reach };
}

/** The fit of a wall of an ASCII box in the row after an edge, which may have been its bottom. */
export function fitAfterEdge({ rows }: Sweeping, rail: Rail, anchor: LinkedAnchor): Fit | undefined {
  // The last glyph of a row opens no box. It is the right wall of another, which has drifted under this one.
  const { grid } = rows[anchor.row];
  const endsRow = grid.slice(anchor.column + 1).trim() === '' && grid.slice(0, anchor.column).trim() !== '';
  if (endsRow && lastOf(rail.anchors).role === 'left') return undefined;
  return anchor.kind === 'wall' || anchor.edge === undefined
    ? { reward: CONNECTOR - STRAIGHT, undrifted: STRAIGHT, reach: NEAR }
    : undefined;
}

export function fitOf(sweep: Sweeping, rail: Rail, role: Role, anchor: LinkedAnchor): Fit | undefined {
  if (role === 'connector') return fitConnector(sweep, rail, anchor);
  if (role === 'divider') return fitDivider(sweep, rail, anchor);
  const fit = fitWall(sweep, rail, role, anchor);
  if (!fit) return undefined;
  const { column } = lastOf(rail.anchors);
  const own = sweep.rows[anchor.row].grid[column];
  // An arrow that ends on a corner takes its place: `^---+`.
  if (anchor.kind === 'plus' && isOneOf('v^', own)) return undefined;
  // Where a left wall's own column holds a wall, any other glyph belongs to something else.
  if (
    role === 'left' &&
    anchor.column !== column &&
    column === rail.home &&
    (own === '|' || portsOf(own) === (UP | DOWN))
  )
    return withUndrifted(fit, -2 * ODD);
  return runsStraight(sweep, rail, anchor) ? withUndrifted(fit, STRAIGHT_WALL) : fit;
}
