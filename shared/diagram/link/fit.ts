// Which anchors may continue which rails, and from how far.
import { DOWN, DOWN_HEADS, LEFT, RIGHT, UP, UP_HEADS, isBlank, isFill, isOneOf, portsOf } from '../glyphs';
import { type Anchor, type Rail, type Role, isWall, lastOf } from '../model';
import type { Row } from '../read/row';
import type { Fit } from './align';

/** As much of a reading as linking needs. */
export interface Sheet {
  readonly rows: readonly Pick<Row, 'grid'>[];
  readonly anchors: readonly (readonly Anchor[])[];
}

export interface Scene {
  readonly rows: Sheet['rows'];
  /** Connectors are linked only where they already meet. */
  readonly boxesOnly: boolean;
  /** True for an ASCII corner that may start a box. */
  startsBox(anchor: Anchor): boolean;
}

/** A wall outbids a connector for a glyph that is a few columns off, but not for one far away. */
const WALL = 12;
const CONNECTOR = 8;
/** Less than any change of drift costs. */
const IDLE = 0.5;
/** For a stroke that is straight with the rows both above and below: it is where its author meant it. */
const STRAIGHT = 5;
/** Less for walls: in a nest of boxes, a row that has drifted by one margin is straight with the wrong ones. */
const STRAIGHT_WALL = 1.5;
/** For a glyph that is odd in its place. */
const ODD = 4;

const ANY = Infinity;
const NEVER = -1;
/** Two loose ends further apart than this are not taken to be one stroke. */
const FAR = 6;
/** The same, where either end makes sense as it stands. */
const NEAR = 2;

const SURE: Fit = { reward: WALL, reach: ANY };

/** Marks that hand-drawn ASCII uses for corners and lines. A stroke that ends on one is where it should be. */
const FREEHAND = "/\\_.'`!#*:";
const withUndrifted = ({ reward, reach, alongEdge }: Fit, undrifted: number): Fit => ({
  reward,
  reach,
  alongEdge,
  undrifted,
});

const COMMENT = /^(?: *$| {2}| ?(?:[<←◀◄⇐#(]|\/\/|[-─=]+))/;

/** The `├── name` or `+-- name` of a tree. */
export function isTwig({ edge, ports, kind }: Anchor): boolean {
  return (
    edge === undefined && (kind === 'junction' || kind === 'plus') && (ports & (UP | LEFT | RIGHT)) === (UP | RIGHT)
  );
}

const isWord = (glyph: string | undefined): boolean => !isBlank(glyph) && !isFill(glyph) && portsOf(glyph) === 0;

function hasStrokeBelow({ rows }: Scene, { row, column }: Anchor): boolean {
  const below = rows[row + 1]?.grid[column];
  return (portsOf(below) & UP) !== 0 || isOneOf(`|+${DOWN_HEADS}`, below);
}

const runsStraight = (scene: Scene, rail: Rail, anchor: Anchor): boolean =>
  lastOf(rail.anchors).column === anchor.column && hasStrokeBelow(scene, anchor);

function fitWall(scene: Scene, rail: Rail, side: Role, anchor: Anchor): Fit | undefined {
  const { kind, ports, edge, column } = anchor;
  const [inward, outward] = side === 'left' ? [RIGHT, LEFT] : [LEFT, RIGHT];
  if (kind === 'head') return undefined;
  if (kind === 'wall') {
    if (anchor.glyph !== '|') return SURE;
    // A `|` with words beyond it may be text: `a | b`.
    const { grid } = scene.rows[anchor.row];
    const clear = side === 'right' ? COMMENT.test(grid.slice(column + 1)) || grid[column + 1] === '|' : true;
    const ascii = portsOf(lastOf(rail.anchors).glyph) === 0;
    return { reward: ascii ? WALL : WALL - ODD, reach: clear || column > rail.home ? ANY : NEAR };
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
    if (ports & outward) return { reward: WALL, reach: 0 };
    return side === 'left' ? SURE : { reward: WALL, reach: 0, alongEdge: SURE };
  }
  if (kind === 'junction') return { reward: isTwig(anchor) && side === 'left' ? WALL - 1 : WALL, reach: ANY };
  if (side === 'left') return endsEdge ? { reward: WALL, reach: FAR } : { reward: WALL - 1, reach: NEAR + 1 };
  // A `+` at the end of an edge that does not come from this box is likely the corner of another.
  return {
    reward: WALL - (endsEdge ? ODD : 1),
    reach: endsEdge && scene.startsBox(anchor) && hasStrokeBelow(scene, anchor) ? 0 : NEAR + 1,
    alongEdge: endsEdge ? withUndrifted(SURE, column === rail.home ? 2 * ODD : 0) : { reward: WALL - 1, reach: NEAR },
  };
}

function fitDivider(scene: Scene, rail: Rail, anchor: Anchor): Fit | undefined {
  const last = lastOf(rail.anchors);
  const crossesEdge = anchor.edge !== undefined && (anchor.ports & (LEFT | RIGHT)) === (LEFT | RIGHT);
  if (anchor.missing) return undefined;
  if (anchor.kind !== 'wall' && !crossesEdge) {
    return anchor.kind === 'junction' && anchor.ports & DOWN
      ? { reward: WALL - 1, reach: FAR }
      : fitConnector(scene, rail, anchor);
  }
  const stray = anchor.glyph === '|' && portsOf(rail.anchors[0].glyph) !== 0;
  const endsRow = scene.rows[anchor.row].grid.slice(anchor.column + 1).trim() === '';
  // A `+` in an edge may be an ornament, until a wall has been seen under it.
  const unproven =
    last.kind === 'plus' && last.column !== anchor.column && !rail.anchors.some(({ kind }) => kind === 'wall');
  if (unproven && anchor.column === last.box?.right.home) return undefined;
  const doubts = (stray ? ODD : 0) + (unproven ? ODD + 1 : 0) + (endsRow ? ODD - 1 : 0);
  const reward = WALL - 0.5 - doubts;
  // Two ASCII edges with no wall between them say nothing about each other's junctions.
  if (last.row < anchor.row - 1) return { reward, reach: anchor.kind === 'plus' ? 0 : NEAR };
  if (anchor.kind === 'plus') return { reward: reward - ODD, reach: NEAR, alongEdge: { reward, reach: ANY } };
  return { reward, undrifted: runsStraight(scene, rail, anchor) ? STRAIGHT_WALL : 0, reach: stray ? NEAR : ANY };
}

/** True for a `+` or arrowhead that makes sense without this link, because a stroke leaves its other side. */
function isContent(scene: Scene, anchor: Anchor, otherSide: 1 | -1): boolean {
  if (anchor.kind === 'head') return isOneOf(otherSide < 0 ? DOWN_HEADS : UP_HEADS, anchor.glyph);
  if (anchor.kind !== 'plus') return false;
  if (otherSide < 0) return anchor.rail?.anchors[0] !== anchor;
  return hasStrokeBelow(scene, anchor);
}

function connectorReach(scene: Scene, rail: Rail, anchor: Anchor): number {
  const last = lastOf(rail.anchors);
  const under = scene.rows[last.row + 1].grid[last.column];
  const over = scene.rows[anchor.row - 1].grid[anchor.column];
  if (scene.boxesOnly || isWall(last) || scene.startsBox(anchor)) return 0;
  // A message may cover a lifeline for a row.
  if (last.row < anchor.row - 1) return isFill(under) && anchor.kind === 'wall' && last.kind === 'wall' ? 1 : 0;
  // The levels of a tree differ on purpose.
  if (isTwig(anchor) || isTwig(last)) return last.box && !isWord(over) ? 1 : 0;
  if (isOneOf(FREEHAND, under) || isOneOf(FREEHAND, over)) return 0;
  const content = Number(isContent(scene, last, -1)) + Number(isContent(scene, anchor, 1));
  if (content > 0) {
    // Even so, the other end may have no sense without it: a `┴` under a `▼`, or a `|` just beside a crossing.
    const needs = (end: Anchor, lands: string | undefined): boolean =>
      end.kind === 'junction' || (end.kind === 'wall' && !isWord(lands));
    const crossing = (end: Anchor): boolean =>
      end.kind === 'head' || (end.role === 'connector' && (end.ports & (LEFT | RIGHT)) === (LEFT | RIGHT));
    const [contented, other, lands] = isContent(scene, last, -1) ? [last, anchor, over] : [anchor, last, under];
    if (content === 2 || !needs(other, lands) || !crossing(contented)) return 0;
    return other.kind === 'junction' ? NEAR : 1;
  }
  if (isWord(under) && isWord(over)) return 1;
  const drawn = portsOf(last.glyph) !== 0 || portsOf(anchor.glyph) !== 0;
  // Wide text earlier in either row is a reason for a stroke to be further out.
  const miscounted = [last, anchor].some(({ row, column }) => scene.rows[row].grid.lastIndexOf('\ufffc', column) >= 0);
  return (drawn || miscounted) && !isWord(under) && !isWord(over) ? FAR : NEAR;
}

function fitConnector(scene: Scene, rail: Rail, anchor: Anchor): Fit | undefined {
  if (anchor.missing) return undefined;
  const last = lastOf(rail.anchors);
  const adjacent = last.row === anchor.row - 1;
  const reach = connectorReach(scene, rail, anchor);
  // An end that needs no link may follow its row's drift, but is no evidence for that drift.
  if (reach === 0 && last.column !== anchor.column) return { reward: IDLE, reach };
  // Few connectors leave a box by its corner, so this must not be a reason to read the rest of the row otherwise.
  if (isWall(last)) return { reward: IDLE, reach };
  if (scene.startsBox(anchor)) return { reward: IDLE, undrifted: CONNECTOR, reach };
  const reward = adjacent && !isOneOf(DOWN_HEADS, last.glyph) ? CONNECTOR : CONNECTOR - 2;
  return { reward, undrifted: adjacent && runsStraight(scene, rail, anchor) ? STRAIGHT : 0, reach };
}

/** The fit of a wall of an ASCII box in the row after an edge, which may have been its bottom. */
export function fitAfterEdge({ rows }: Scene, rail: Rail, anchor: Anchor): Fit | undefined {
  // The last glyph of a row opens no box. It is the right wall of another, which has drifted under this one.
  const { grid } = rows[anchor.row];
  const endsRow = grid.slice(anchor.column + 1).trim() === '' && grid.slice(0, anchor.column).trim() !== '';
  if (endsRow && lastOf(rail.anchors).role === 'left') return undefined;
  return anchor.kind === 'wall' || anchor.edge === undefined
    ? { reward: CONNECTOR - STRAIGHT, undrifted: STRAIGHT, reach: NEAR }
    : undefined;
}

export function fitOf(scene: Scene, rail: Rail, role: Role, anchor: Anchor): Fit | undefined {
  if (role === 'connector') return fitConnector(scene, rail, anchor);
  if (role === 'divider') return fitDivider(scene, rail, anchor);
  const fit = fitWall(scene, rail, role, anchor);
  if (!fit) return undefined;
  const { column } = lastOf(rail.anchors);
  const own = scene.rows[anchor.row].grid[column];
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
  return runsStraight(scene, rail, anchor) ? withUndrifted(fit, STRAIGHT_WALL) : fit;
}
