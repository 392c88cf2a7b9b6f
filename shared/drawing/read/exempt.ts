// Drawings in which a stroke that looks out of line is meant to be.
import { DOWN, LINE_BARS, LINE_FILLS, RIGHT, UP, UPRIGHT_STROKES, isBlank, isOneOf, portsOf, shaped } from '../glyphs';
import type { Row } from './row';

/** `+-+-+-+`, or a ruler that counts bits or bytes at even steps. The width of a field is its meaning. */
const BIT_FIELDS = /(?:\+-){6}|\b0( +)1(?:\1[2-6]){5}\1[7]\b|\b7( +)6(?:\2[1-5]){5}\2[0]\b/;
const BIT_RANGE = new RegExp(
  String.raw`(?:^|[|${LINE_BARS}]) *(\d{1,3})(?:: ?| ?\.\. ?)(0|[2-9]|[1-9]\d{1,2}) *[|${LINE_BARS}]`,
);
/** These two have the very glyphs that compilers print around an error. */
const NUMBERED_SOURCE = /^[ >×]*\d+ ?[|│]/;
const SOURCE_POINTER = /^ *(?:[|│·:].*(?:\^|─┬|╰─|~~)|-+> \S+:\d|[╭┌,][─-]+ ?\[?\S+:\d)/;
const GIT_GRAPH = /^[|/\\ _]*\*[|/\\ ]* [0-9a-f]{6,}\b/;

/** `| 31:16 |`, `127:120 |`: a range of bits, from the high one down, which neither a ratio nor a time of day is. */
function namesBits(line: string): boolean {
  const [, high, low] = BIT_RANGE.exec(line) ?? [];
  return Number(high) > Number(low);
}

export const isPacketLayout = (lines: readonly string[]): boolean =>
  lines.some((line) => BIT_FIELDS.test(line) || namesBits(line));

const isErrorFrame = (rows: readonly Row[]): boolean =>
  rows.some(({ grid }) => NUMBERED_SOURCE.test(grid)) && rows.some(({ grid }) => SOURCE_POINTER.test(grid));

function hasDiagonal(rows: readonly Row[]): boolean {
  return rows.some(({ grid }, row) => {
    for (const { 0: glyph, index } of grid.matchAll(/(?<![\w\ufffc])[/\\╱╲](?![\w\ufffc])/g)) {
      const lean = glyph === '/' || glyph === '╱' ? 1 : -1;
      const above = rows[row - 1]?.grid[index + lean];
      const below = rows[row + 1]?.grid[index - lean];
      if (above === glyph || below === glyph || glyph > '\x7f') return true;
      const meets = (next: string | undefined): boolean => isOneOf('|+*', next) || portsOf(next) !== 0;
      const spaced = isBlank(grid[index - 1]) && isBlank(grid[index + 1]) && /\w/.test(grid[index - 2] ?? '');
      if (!spaced && (meets(above) || meets(below)) && !/[\w.]/.test(grid[index + 2] ?? '')) return true;
    }
    return false;
  });
}

const DASHED_EDGE = new RegExp(`[+${shaped(DOWN | RIGHT, UP | RIGHT)}] ?(?:[${LINE_FILLS}-]{1,3} ){2}[${LINE_FILLS}-]`);

/** `┌ ─ ─ ─ ┐`: the edge of a box that has gaps on purpose, in its walls too. */
export const hasDashedEdge = ({ grid }: Row): boolean => DASHED_EDGE.test(grid);

/** True for a drawing in which a stroke may end anywhere. Only its closed boxes are regular enough to repair. */
export const isSketch = (rows: readonly Row[]): boolean =>
  isErrorFrame(rows) ||
  (rows.some(({ grid }) => grid.includes('|')) && hasDiagonal(rows)) ||
  rows.some((row) => GIT_GRAPH.test(row.grid) || hasDashedEdge(row));

/** Rows that a patch takes away or adds: `-│ old │`, `+ │ new │`, `-| old |`. */
const PATCHED = new RegExp(`^[-+] *(?:[${UPRIGHT_STROKES}]|\\|[^-=]|\\+[-=]{2})`);

/** True for a diff of a drawing, whose rows belong to two versions of it. */
export const isDiff = (lines: readonly string[]): boolean =>
  lines.some((line) => PATCHED.test(line)) && lines.every((line) => /^(?:[-+ @\\]|diff |index |$)/.test(line));
