// What holds each place of a drawing to the next, on its right and below it, and what would fill a gap between them.
import {
  DOWN,
  DOWN_HEADS,
  FILL_CLASS,
  LEFT,
  LEFT_HEADS,
  RIGHT,
  RIGHT_HEADS,
  UP,
  UPRIGHT_STROKES,
  UP_HEADS,
  glyphInfo,
  isBlank,
  isFill,
  isOneOf,
  portsOf,
  strokeWith,
} from '../glyphs';

/**
 * Two places that must stay side by side. A `line` gets longer by repeats of its `fill`. Nothing can come between the
 * parts of a `word`, which takes in the single spaces of a label, and an arrowhead with what it points at.
 */
export type Bond = { readonly kind: 'word' } | { readonly kind: 'line'; readonly fill: string };

const WORD: Bond = { kind: 'word' };
const line = (fill: string): Bond => ({ kind: 'line', fill });

/** The plain stroke that carries on from a box-drawing glyph, in its weight: `═` or `║` for `╔`. */
function plainStroke(glyph: string, ports: number): string {
  const { level = 'light', upright = 'light' } = glyphInfo(glyph) ?? {};
  return strokeWith(ports, ports & LEFT ? level : upright) as string;
}

const UPRIGHT = `[|+${UPRIGHT_STROKES}]`;

/** Box-drawing strokes, and the dashes that are no part of `a - b`, `--flag` or `x == y`. */
const STROKES = new RegExp(
  [
    `([${FILL_CLASS}])(?: \\1){2,}`,
    `(?:(?![-=~])[${FILL_CLASS}])+`,
    '[-=~]{3,}',
    `(?<=${UPRIGHT}[${LEFT_HEADS}]?)[-=]+(?![-=\\w])`,
    `(?<![-=\\w])[-=]+(?=[${RIGHT_HEADS}]?${UPRIGHT})`,
    // The start of `|--no-->|`.
    `(?<=${UPRIGHT})[-=]+(?=\\w+[-=]{2})`,
    `(?<=[${LEFT_HEADS}])--|--(?=[${RIGHT_HEADS}])`,
  ].join('|'),
  'g',
);

const isPlus = (grid: string, column: number): boolean =>
  grid[column] === '+' && (isFill(grid[column - 1]) || isFill(grid[column + 1]));

const isUpright = (grid: string, column: number): boolean =>
  grid[column] === '|' || isPlus(grid, column) || (portsOf(grid[column]) & (UP | DOWN)) !== 0;

const standsAlone = (grid: string, column: number): boolean =>
  !/[\w\ufffc]/.test(`${grid[column - 1] ?? ''}${grid[column + 1] ?? ''}`);

/** For each column of a row, its bond with the column before it. */
export function bondsAcross(grid: string): (Bond | undefined)[] {
  const bonds = Array.from(grid, (glyph, at): Bond | undefined => {
    const before = grid[at - 1];
    if (portsOf(before) & RIGHT && portsOf(glyph) & LEFT) return line(plainStroke(before, LEFT | RIGHT));
    const [from, to] = [isBlank(before) ? at - 2 : at - 1, isBlank(glyph) ? at + 1 : at];
    if (isBlank(grid[from]) || isBlank(grid[to])) return undefined;
    const points = (isOneOf(RIGHT_HEADS, before) && to === at) || (isOneOf(LEFT_HEADS, glyph) && from === at - 1);
    return points || !(isUpright(grid, from) || isUpright(grid, to)) ? WORD : undefined;
  });
  for (const { 0: run, 1: dash, index } of grid.matchAll(STROKES)) {
    for (let at = 0; at <= run.length; at++) {
      if (!dash) bonds[index + at] = line(run[at] ?? run[at - 1]);
      else if (at > 0) bonds[index + at] = at % 2 === 1 ? line(` ${dash}`) : WORD;
    }
    // A dashed edge grows between its dashes, and not beside its corners.
    if (dash && isUpright(grid, index - 2)) bonds.fill(WORD, index - 1, index + 1);
    if (dash && isUpright(grid, index + run.length + 1)) bonds[index + run.length + 1] = WORD;
  }
  return bonds;
}

/** A `v` or `^` is an arrowhead only if it is no part of a word. */
const isHead = (heads: string, grid: string, column: number): boolean =>
  isOneOf(heads, grid[column]) && (grid[column] > '\x7f' || standsAlone(grid, column));

/** True for two corners whose edges both run to the same side: one box stands on another, and no line joins them. */
const areStacked = (upper: string, lower: string, column: number): boolean =>
  [-1, 1].some((side) => [upper, lower].every((grid) => !isFill(grid[column + side])));

/** The bond between the places in one column of two rows. */
export function bondDown(upper: string, lower: string, column: number): Bond | undefined {
  const [above, below] = [upper[column], lower[column]];
  const isCovered = (grid: string): boolean =>
    !isBlank(grid[column]) || [column - 1, column + 1].every((next) => !isBlank(grid[next]) && !isUpright(grid, next));
  if (!isCovered(upper) || !isCovered(lower)) return undefined;
  const plain = [above, below].find((glyph) => glyph === '|' || portsOf(glyph) === (UP | DOWN));
  const [points, isPointedAt] = [isHead(DOWN_HEADS, upper, column), isHead(UP_HEADS, lower, column)];
  // An arrowhead on an edge is a junction, from which a line may go on.
  if ((points || isPointedAt) && !plain) return WORD;
  if (plain) return line(plain);
  const junction = portsOf(above) & DOWN ? above : portsOf(below) & UP ? below : undefined;
  if (junction) return line(plainStroke(junction, UP | DOWN));
  const head = isHead(UP_HEADS, upper, column) ? above : isHead(DOWN_HEADS, lower, column) ? below : undefined;
  if (head) return line(head > '\x7f' ? '│' : '|');
  if (isPlus(upper, column) && isPlus(lower, column)) return areStacked(upper, lower, column) ? undefined : line('|');
  const isDotted = (grid: string, other: string): boolean =>
    isOneOf(':⋮¦', grid[column]) && standsAlone(grid, column) && isOneOf(`${grid[column]}+`, other);
  return isDotted(upper, below) ? line(above) : isDotted(lower, above) ? line(below) : undefined;
}
