// `|`, `+`, `v` and `^` are text until something vouches for them, and some strokes point at a column on purpose.
//
//   a | b      ──t1──t2──│      x = y
//                               ^
import {
  DOWN,
  FILL_CLASS,
  LEFT,
  LEFT_HEADS,
  LINE_BARS,
  LINE_FILLS,
  RIGHT,
  RIGHT_HEADS,
  UP,
  UPRIGHT_STROKES,
  headsTo,
  isAsciiFill,
  isBlank,
  isFill,
  isOneOf,
  shaped,
} from '../glyphs';
import { type Anchor, lastOf } from '../anchor';
import { type Grid, goesOn, isWord, landingAt } from '../read/ends';
import type { Line } from './lines';

/** Why a stroke may be no part of a line: it reads as text, or it marks a place. */
export type StrokeDoubt = 'text' | 'marker';

const HEAD = new RegExp(`[${LEFT_HEADS}${RIGHT_HEADS}]`);
/** `<-- 5 cm -->` */
const DIMENSION = new RegExp(`^[${LEFT_HEADS}][${FILL_CLASS}](?:.*[${FILL_CLASS}])?[${RIGHT_HEADS}]$`);
/** The heads that people put under a column of text, to point at it. */
const CARETS = headsTo(UP, ['ascii', 'arrow']);
/** What the bars of a chart are filled with. */
const BLOCKS = '█▉▊▋▌▍▎▏▓▒░■▇#*';
/** `| a | b c | d |`: a row of a Markdown table that nobody has lined up. Its bars meet others only by chance. */
const UNPADDED_CELLS = /^ *\|(?:(?: [^\s|]+)+ \|){3,} *$/;
const UP_TO_STROKE = new RegExp(`^[^|${LINE_BARS}]*`);
const BACK_TO_STROKE = new RegExp(`[^|${LINE_BARS}]*$`);
const UPRIGHT = new RegExp(`[|+${UPRIGHT_STROKES}]`);
/** `┐ └` or `├┤┬`: glyphs that are listed one after another, as no drawing has them. */
const LISTED_GLYPHS = new RegExp(
  `[${shaped(DOWN | LEFT)}][ ${LINE_BARS}]{0,3}[${shaped(UP | RIGHT, UP | LEFT)}]|` +
    `[${shaped(UP | DOWN | RIGHT)}][ ${LINE_FILLS}]?[${shaped(UP | DOWN | LEFT)}] ?[${shaped(DOWN | LEFT | RIGHT, UP | LEFT | RIGHT)}]`,
);
const LINE = new RegExp(`[${LINE_FILLS}]{2}`);
/** As much of a row as is searched for the arrowhead of a message. */
const LONGEST_MESSAGE = 120;

/** The spaces that may stand between a bar and its words: `a | b`, `a  |  b`. */
const LOOSEST = 2;

function hasWordBeside(grid: string, column: number, step: 1 | -1, spaces: number): boolean {
  let next = column + (grid[column + step] === '|' ? 2 : 1) * step;
  for (let skipped = 0; skipped < spaces && grid[next] === ' '; skipped++) next += step;
  // `| -2`, `| --all`, `= |`: dashes that stand off from the bar and are too few for a line.
  const isSign =
    grid[next - step] === ' ' &&
    isAsciiFill(grid[next]) &&
    !(isFill(grid[next + step]) && isFill(grid[next + 2 * step]));
  return isWord(grid[next]) || isSign;
}

/** `cost ↓`, `| ↑ 3%`: an arrow that follows a word, or has no room around it, says which way something goes. */
const isInSentence = (grid: string, column: number): boolean =>
  hasWordBeside(grid, column, -1, 1) ||
  [-1, 1].every((step) => !isBlank(grid[column + step]) || !isBlank(grid[column + 2 * step]));

/** `yes|no`, or a table that nobody has padded: its author would not have a space put in to make a line. */
export const isSetTight = (rows: Grid, { row, column }: Anchor): boolean =>
  /^\w\|\w$/.test(rows[row].grid.slice(column - 1, column + 2)) || UNPADDED_CELLS.test(rows[row].grid);

/** The last bar of a row of a Markdown table. */
const endsCells = (grid: string, column: number): boolean =>
  grid.trimEnd().length === column + 1 &&
  /\S \| \S[^|]*\S \|$|-\|[-:]+\|$/.test(grid.slice(Math.max(0, column - LONGEST_MESSAGE), column + 1));

/** True for a bar that ends a horizontal stroke which is no message: the bar of a chart, a time line, a measure, a twig. */
function isCap(grid: string, column: number): boolean {
  if (isOneOf(BLOCKS, grid[column - 1]) && grid[column - 2] !== ' ') return true;
  const leadsRight = isFill(grid[column + 1]) || isOneOf(LEFT_HEADS, grid[column + 1]);
  if (leadsRight === (isFill(grid[column - 1]) || isOneOf(RIGHT_HEADS, grid[column - 1]))) return false;
  const stroke = leadsRight
    ? UP_TO_STROKE.exec(grid.slice(column + 1, column + LONGEST_MESSAGE))
    : BACK_TO_STROKE.exec(grid.slice(Math.max(0, column - LONGEST_MESSAGE), column));
  const isTwig = leadsRight && /^-+ [^|]*$/.test(grid.slice(column + 1, column + LONGEST_MESSAGE));
  return isTwig || (stroke !== null && (!HEAD.test(stroke[0]) || DIMENSION.test(stroke[0])));
}

/** A row that shows glyphs and draws nothing: corners of both ends of a box, with no stroke of any length. */
export const isLegend = (grid: string): boolean => LISTED_GLYPHS.test(grid) && !LINE.test(grid);

export function doubtAbout(rows: Grid, stroke: Anchor): StrokeDoubt | undefined {
  const { kind, glyph, column, edge } = stroke;
  const { grid } = rows[stroke.row];
  if (isLegend(grid) || UNPADDED_CELLS.test(grid)) return 'marker';
  if (edge || kind === 'junction' || kind === 'plus') return undefined;
  const spaces = kind === 'head' ? 1 : LOOSEST;
  const beside = [hasWordBeside(grid, column, -1, spaces), hasWordBeside(grid, column, 1, spaces)];
  if (kind === 'head') {
    if (isOneOf(CARETS, glyph) && !UPRIGHT.test(rows[stroke.row + 1]?.grid ?? '')) return 'marker';
    if (glyph === '^' && !goesOn(rows, stroke, 1)) return 'text';
    return (isOneOf('vV^', glyph) && beside.includes(true)) || isInSentence(grid, column) ? 'text' : undefined;
  }
  if (isCap(grid, column) || isOneOf('/\\', grid[column - 1]) || isOneOf('/\\', grid[column + 1])) return 'marker';
  return beside.includes(false) && !endsCells(grid, column) ? undefined : 'text';
}

/** The firmness at which strokes that are in line, or nearly, cannot be so by chance. */
export const FIRM = 3;

/** How surely some strokes in one column are a line. A junction or an arrowhead counts for more than a bar. */
export function firmnessOf(rows: Grid, strokes: Line['strokes']): number {
  let firmness = 0;
  for (const stroke of strokes) {
    if (doubtAbout(rows, stroke)) continue;
    firmness += stroke.kind === 'wall' ? 1 : 2;
    if (firmness >= FIRM) return FIRM;
  }
  const [first, last] = [strokes[0], lastOf(strokes)];
  const lands = [rows[first.row - 1], rows[last.row + 1]].some((row) => landingAt(row?.grid, first.column) === 'edge');
  return firmness + Number(firmness > 0 && first.kind === 'wall' && lands);
}
