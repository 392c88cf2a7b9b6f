// Drawings in comments are mostly ASCII and made by hand, in many private styles. What looks crooked in one is often
// meant, so a repair there is applied only if it leaves a drawing of which we understand every stroke.
import { DOUBTFUL } from '../diagram/prove/confidence';
import { Row } from '../diagram/read/row';
import type { PartRepair } from '../diagram/repair';
import type { Site } from '../diagram/site';
import type { Options } from '../options/types';
import { applyEdits } from '../text/edits';

const ASCII_EDGE = /\+[-=]|[-=]\+/;

/**
 * Strokes that a repair takes for text, and so would leave behind:
 *
 *      ____      \       ++--+     +--|--+
 *     |____|      \      |   |        |
 */
const UNREAD = /___|\\(?!\w)|\+\+-|-\+\+|-\|[-+]|\+\|-/;

const VERTICAL = /[|+vV^│-╿▼▲]/;

/** `above` and `below` are absent at the top and the bottom, where a line may end. */
function isLoose(grid: string, column: number, above?: string, below?: string): boolean {
  const neighbours = [above, below].filter((other) => other !== undefined);
  const cellIn = (other: string, at = column): string => other[at] ?? ' ';
  // A line may end at a label.
  const isBare = (other: string): boolean =>
    cellIn(other) === ' ' && !/\w/.test(cellIn(other, column - 1) + cellIn(other, column + 1));
  if (grid[column] === '|') return neighbours.some(isBare);
  const isMet = neighbours.some((other) => VERTICAL.test(cellIn(other)));
  // A `+` in an edge must lead somewhere. One that stands alone and does is a wall or a joint in some private style.
  if (/[-=]/.test(cellIn(grid, column - 1) + cellIn(grid, column + 1))) return !isMet;
  return isMet && /[\s|]\+\s/.test(cellIn(grid, column - 1) + '+' + cellIn(grid, column + 1));
}

/** True for rows that have no ASCII edge, or no loose end and no stroke in a style that we do not read. */
function isRegular(lines: readonly string[], ambiguousWide: boolean): boolean {
  if (!lines.some((line) => ASCII_EDGE.test(line))) return true;
  const grids = lines.map((line) => new Row(line, ambiguousWide).grid);
  return grids.every(
    (grid, row) =>
      !UNREAD.test(grid) &&
      ![...grid.matchAll(/[|+]/g)].some(({ index }) => isLoose(grid, index, grids[row - 1], grids[row + 1])),
  );
}

/** The same repair, in doubt if it is in a comment and leaves something irregular. */
export function warily(part: PartRepair, { place, lines }: Site, options: Options): PartRepair {
  if (place !== 'comment' || !part.edits) return part;
  const result = part.edits.map((edits, row) => applyEdits(lines[part.firstRow + row], edits));
  return isRegular(result, options.ambiguousWide) ? part : { ...part, confidence: Math.min(part.confidence, DOUBTFUL) };
}
