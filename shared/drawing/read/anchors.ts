import {
  DOWN,
  DOWN_HEADS,
  FILL_CLASS,
  LEFT,
  RIGHT,
  UP,
  UPRIGHT_STROKES,
  UP_HEADS,
  headsTo,
  isAsciiFill,
  isBlank,
  isFill,
  isOneOf,
  oppositeCorner,
  portsOf,
} from '../glyphs';
import { type Anchor, createAnchor, lastOf } from '../anchor';
import type { Grid } from './ends';

const CANDIDATE = new RegExp(
  `[|+${UPRIGHT_STROKES}${headsTo(UP | DOWN, ['triangle'])}]|(?<![^ ${FILL_CLASS}])[${DOWN_HEADS}${UP_HEADS}](?![^ \ufffc${FILL_CLASS}])`,
  'g',
);
const ALL_FILL = new RegExp(`^[${FILL_CLASS}]*$`);
/** Block-letter banners shade their letters with double lines, which join nothing. */
const BANNER = /█[╗╔╝╚═]|[╗╔╝╚═]█/;

/** `+= title =+`, from its left end and up to its right end. Without the other end, `+=` is an operator. */
const TITLED_EDGE = { 1: /^\+= [^|+]+ =+\+/, [-1]: /\+=+ [^|+]+ =\+$/ };

/** True when a horizontal stroke leaves a `+` in this direction: `+--` and `+-+`, but not `+=` or `C++-ish`. */
function strokeLeaves(grid: string, column: number, step: 1 | -1): boolean {
  const next = grid[column + step];
  const after = grid[column + 2 * step];
  if (next === '+') return isFill(after) && isFill(grid[column - step]);
  if (next === (step < 0 ? '>' : '<')) return isFill(after);
  if (!isAsciiFill(next)) return isFill(next);
  if (next === '=' && after === ' ')
    return TITLED_EDGE[step].test(step > 0 ? grid.slice(column) : grid.slice(0, column + 1));
  return isFill(after) || after === '+' || (next === '-' && (isBlank(after) || isOneOf('<>[]|v^', after)));
}

function anchorAt(grid: string, row: number, column: number): Anchor | undefined {
  const glyph = grid[column];
  const ports = portsOf(glyph);
  if (glyph === '|' || ports === (UP | DOWN)) return createAnchor(row, column, glyph, 'wall', UP | DOWN);
  if (ports !== 0) return createAnchor(row, column, glyph, 'junction', ports);
  if (glyph !== '+') {
    // A letter between single dashes is a flag or part of a word: `-v`, `x-v-y`.
    const inWord = /\w/.test(glyph) && isAsciiFill(grid[column - 1]) && !strokeLeaves(grid, column, -1);
    const flag =
      /\w/.test(glyph) && isAsciiFill(grid[column - 1]) && isBlank(grid[column + 1]) && !isFill(grid[column - 3]);
    return inWord || flag ? undefined : createAnchor(row, column, glyph, 'head', UP | DOWN);
  }
  const sides = (strokeLeaves(grid, column, -1) ? LEFT : 0) | (strokeLeaves(grid, column, 1) ? RIGHT : 0);
  return sides === 0 ? undefined : createAnchor(row, column, glyph, 'plus', UP | DOWN | sides);
}

/** Whether a stroke runs from the anchor to this side. Walls and arrowheads let one pass through them. */
function opens(grid: string, anchor: Anchor, side: typeof LEFT | typeof RIGHT): boolean {
  if (anchor.kind === 'junction' || anchor.kind === 'plus') return (anchor.ports & side) !== 0;
  const before = grid[anchor.column - 1];
  const after = grid[anchor.column + 1];
  if (anchor.kind === 'wall') return isFill(before) && isFill(after);
  return (isFill(before) || (portsOf(before) & RIGHT) !== 0) && (isFill(after) || (portsOf(after) & LEFT) !== 0);
}

function joins(grid: string, from: Anchor, to: Anchor): boolean {
  if (!opens(grid, from, RIGHT) || !opens(grid, to, LEFT)) return false;
  const between = grid.slice(from.column + 1, to.column);
  // Anything else between them is a title, unless it is an arrow from one box to the next.
  return ALL_FILL.test(between) || from.kind === 'junction' || !/^-*<|>-*$|^-+>|<-+$|^\S+ {2,}\S+$/.test(between);
}

/** The index of the anchor at which the edge from `anchors[at]` goes on, past what only looks like one in its title. */
function pastTitle(grid: string, anchors: readonly Anchor[], at: number): number {
  const { ports, kind } = anchors[at];
  const corner = kind === 'junction' && (ports === (DOWN | RIGHT) || ports === (UP | RIGHT));
  if (!corner) return at + 1;
  const isText = (anchor: Anchor): boolean => portsOf(anchor.glyph) === 0 && !opens(grid, anchor, LEFT);
  let next = at + 1;
  while (next < anchors.length && isText(anchors[next])) next++;
  // ┌──┤ Title ├──┐
  if (anchors[next]?.ports === (UP | DOWN | LEFT) && anchors[next + 1]?.ports === (UP | DOWN | RIGHT)) {
    if (anchors[next + 2]?.ports === (ports ^ RIGHT ^ LEFT)) return next + 2;
  }
  return next < anchors.length && anchors[next].ports & LEFT && anchors[next].kind === 'junction' ? next : at + 1;
}

function joinEdges(grid: string, found: readonly Anchor[]): Anchor[] {
  const anchors: Anchor[] = [];
  for (let at = 0; at < found.length;) {
    const from = found[at];
    anchors.push(from);
    at = pastTitle(grid, found, at);
    if (at < found.length && joins(grid, from, found[at])) (found[at].edge = from.edge ??= [from]).push(found[at]);
  }
  return anchors;
}

/** An edge shorter than this that stops in the open is a twig of a tree. */
const SHORTEST_OPEN_EDGE = 4;
const OPEN_END = new RegExp(`[${FILL_CLASS}]{${SHORTEST_OPEN_EDGE}}(?= *$| {2})`);
const OPEN_START = new RegExp(
  `^( *)[${FILL_CLASS}]{${SHORTEST_OPEN_EDGE}}|( {2})[${FILL_CLASS}]{${SHORTEST_OPEN_EDGE}}`,
);

/** Adds the corner that an edge would have where it stops in the open. Linking decides whether it is wanted. */
function addMissingCorners(grid: string, anchors: readonly Anchor[]): Anchor[] {
  const all: Anchor[] = [];
  const isCorner = ({ kind, ports }: Anchor, side: number): boolean =>
    kind === 'plus' ? (ports & (LEFT | RIGHT)) === side : ports === (UP | side) || ports === (DOWN | side);
  const ghostOf = (corner: Anchor, column: number, width: 0 | 1): Anchor =>
    createAnchor(corner.row, column, oppositeCorner(corner.glyph), corner.kind, corner.ports ^ LEFT ^ RIGHT, width);
  anchors.forEach((anchor, index) => {
    const edge = anchor.edge ?? [anchor];
    if (anchor === edge[0] && anchor.ports & LEFT && isCorner(lastOf(edge), LEFT)) {
      const from = index > 0 ? anchors[index - 1].column + 1 : 0;
      const open = OPEN_START.exec(grid.slice(from, anchor.column));
      const start = open ? from + open.index + (open[1] ?? open[2]).length : -1;
      if (open && (start > from || from === 0)) {
        edge.unshift(start > 0 ? ghostOf(lastOf(edge), start - 1, 1) : ghostOf(lastOf(edge), 0, 0));
        all.push(edge[0]);
        edge[0].edge = anchor.edge = edge;
      }
    }
    all.push(anchor);
    if (anchor === lastOf(edge) && anchor.ports & RIGHT && isCorner(edge[0], RIGHT) && !edge[0].missing) {
      const rest = grid.slice(anchor.column + 1, anchors[index + 1]?.column);
      const open = OPEN_END.exec(rest);
      const column = open ? anchor.column + 1 + open.index + SHORTEST_OPEN_EDGE : -1;
      if (open && isBlank(grid[column])) {
        edge.push(ghostOf(edge[0], column, column < grid.length ? 1 : 0));
        all.push(lastOf(edge));
        lastOf(edge).edge = anchor.edge = edge;
      }
    }
  });
  return all;
}

/** The columns of a row that a banner covers: those of its own letters, or of the letters in the row above. */
function bannerSpan(rows: Grid, row: number): [number, number] | undefined {
  const grid = [rows[row].grid, rows[row - 1]?.grid ?? ''].find((text) => text.includes('█') && BANNER.test(text));
  return grid === undefined ? undefined : [grid.indexOf('█') - 1, grid.lastIndexOf('█') + 1];
}

/** The most anchors that a line can have. */
export function countStrokes(line: string): number {
  let count = 0;
  for (CANDIDATE.lastIndex = 0; CANDIDATE.test(line);) count++;
  return count;
}

/** Every anchor of each row, from the left, with those on one horizontal stroke joined into edges. */
export function readAnchors(rows: Grid): Anchor[][] {
  return rows.map(({ grid }, row) => {
    let found: Anchor[] = [];
    for (CANDIDATE.lastIndex = 0; CANDIDATE.test(grid);) {
      const anchor = anchorAt(grid, row, CANDIDATE.lastIndex - 1);
      if (anchor) found.push(anchor);
    }
    const banner = found.length > 0 ? bannerSpan(rows, row) : undefined;
    if (banner) {
      const isShading = ({ column, kind }: Anchor): boolean =>
        (column >= banner[0] && column <= banner[1] && kind === 'junction') || grid[column - 1] === '█';
      found = found.filter((anchor) => !isShading(anchor));
    }
    return found.every(({ kind }) => kind === 'wall') ? found.slice() : addMissingCorners(grid, joinEdges(grid, found));
  });
}
