// A box-drawn grid, in lines or in ASCII, as a pipe table.
import { withoutTabs } from '../../diagram/write/draft';
import { DOWN, FILL_CLASS, UP, isFill, portsOf } from '../../drawing/glyphs';
import { Row } from '../../drawing/read/row';
import type { Context } from '../../engine/types';
import { factsOf } from '../../flavors/facts';
import { marginOf } from '../../markdown/blocks';
import type { Document } from '../../markdown/document';
import { type Cells, drawTable } from '../../table/write/draw';
import type { Alignment } from '../../table/write/layout';
import type { Span } from '../../text/edits';
import { CORNERS, JUNCTIONS, LINE_BARS } from '../../text/glyphs';
import { type Change, type Refusal, caretAt, shiftChange } from '../change';
import { placeAt, siteAround } from '../place';
import { containersOf, putBlock } from '../put-block';
import { lineBreakOf, markdownCell } from './escape';

const CELL_BORDER = new RegExp(`[|${LINE_BARS}]`);
const DRAWN_WALL = new RegExp(`[${LINE_BARS}]`);
const JOINT_CLASS = `|+${CORNERS}${JUNCTIONS}`;
/** An edge, or a rule between rows. A colon marks alignment in Pandoc's grids. */
const RULE = new RegExp(`^[${JOINT_CLASS}](?:[:${FILL_CLASS}]+[${JOINT_CLASS}])+$`);
const isJoint = (glyph: string): boolean => glyph === '+' || glyph === '|' || (portsOf(glyph) & (UP | DOWN)) !== 0;
const isRule = (line: string): boolean => RULE.test(line) && !(line[0] === '|' && !line.includes('+'));
const isGridLine = (line: string): boolean =>
  isRule(line) || (CELL_BORDER.test(line[0] ?? '') && CELL_BORDER.test(line.slice(-1)));

/** The padded cells of a line: between the walls under the top edge's joints or, if it is crooked, between all walls. */
function cellsOf(line: string, joints: readonly number[], ambiguousWide: boolean): string[] | undefined {
  const row = new Row(line, ambiguousWide);
  const isStraight =
    row.grid.length === joints[joints.length - 1] + 1 && joints.every((at) => CELL_BORDER.test(row.grid[at]));
  // A crooked line is cut at walls of its own kind, since a bar in a grid of lines is text.
  if (!isStraight && line.startsWith('|') !== line.endsWith('|')) return undefined;
  const cells = isStraight
    ? joints.slice(1).map((joint, at) => line.slice(row.indexAt(joints[at] + 1), row.indexAt(joint)))
    : line.split(line[0] === '|' ? '|' : DRAWN_WALL).slice(1, -1);
  // A piece of a rule in a cell is the side of one that spans rows.
  const spans = cells.some((cell) => cell.length > 2 && Array.from(cell).every(isFill));
  return cells.length === joints.length - 1 && !spans ? cells : undefined;
}

/** Headers are often centred or flush left whatever their column is, so they count only where the body cannot tell. */
function alignmentOf([header, ...body]: readonly string[]): Alignment {
  const margins = (cells: readonly string[]): [number, number][] =>
    cells
      .filter((cell) => cell.trim() !== '')
      .map((cell) => [cell.length - cell.trimStart().length, cell.length - cell.trimEnd().length]);
  const tells = margins(body).some(([left, right]) => left > 1 || right > 1);
  const seen = margins(tells ? body : [header]);
  if (seen.every(([left]) => left <= 1)) return 'none';
  if (seen.every(([, right]) => right <= 1)) return 'right';
  return seen.every(([left, right]) => Math.abs(left - right) <= 1) ? 'center' : 'none';
}

function readGrid(lines: readonly string[], { options, language }: Context): Cells | undefined {
  if (!isRule(lines[0]) || !isRule(lines[lines.length - 1])) return undefined;
  const joints = Array.from(lines[0]).flatMap((glyph, column) => (isJoint(glyph) ? column : []));
  /** The lines between each rule and the next. */
  const bands: string[][][] = [];
  for (const [at, line] of lines.entries()) {
    if (isRule(line)) continue;
    const cells = cellsOf(line, joints, options.ambiguousWide);
    if (!cells) return undefined;
    if (isRule(lines[at - 1])) bands.push([]);
    bands[bands.length - 1].push(cells);
  }
  const padded = bands.flat();
  // One column with no rule under its header is a plain box.
  if (padded.length === 0 || (joints.length < 3 && bands.length < 2)) return undefined;
  const rulesEveryRow = bands.length > 2 && /[=═]/.test(lines[bands[0].length + 1]);
  // Rules may also part groups of rows. A line that only carries on a row has nothing in some of its cells.
  const isOneRow = (band: readonly string[][], at: number): boolean =>
    (at === 0 && bands.length > 1) ||
    rulesEveryRow ||
    (bands.length > 2 && band.slice(1).every((cells) => cells.some((cell) => cell.trim() === '')));
  const join = (band: readonly string[][]): string[] =>
    band[0].map((_, column) =>
      band
        .map((cells) => markdownCell(cells[column].trim(), factsOf(options)))
        .filter((text) => text !== '')
        .join(lineBreakOf(language)),
    );
  return {
    rows: bands.flatMap((band, at) => (isOneRow(band, at) ? [join(band)] : band.map((cells) => join([cells])))),
    alignments: padded[0].map((_, column) => alignmentOf(padded.map((cells) => cells[column]))),
  };
}

const NO_GRID = { refusal: 'There is no grid here whose rows all have the same cells.' };

export function fromGrid(document: Document, selection: Span, context: Context): Change | Refusal {
  const { options } = context;
  const place = placeAt(document, selection.start);
  const site = place && siteAround(place, options);
  if (!place || !site) return NO_GRID;
  const { section } = place;
  const { lines: spaced } = withoutTabs(site.lines, options.tabWidth, options.ambiguousWide);
  const lines = spaced.map((line) => line.slice(containersOf(line).length).trim());
  const isCode = site.place !== 'prose';
  // Code is replaced whole, so the cursor may be anywhere in it.
  let first = isCode ? lines.findIndex(isGridLine) : place.line - site.start;
  if (!isGridLine(lines[first] ?? '')) return NO_GRID;
  let last = first;
  while (first > 0 && isGridLine(lines[first - 1])) first--;
  while (last + 1 < lines.length && isGridLine(lines[last + 1])) last++;
  const cells = readGrid(lines.slice(first, last + 1), context);
  if (!cells) return NO_GRID;
  const isExtra = (line: string, row: number): boolean => line.trim() !== (row < first || row > last ? '' : lines[row]);
  const block = section.blocks[place.index];
  const hasTitle = /[^\w+#-]/.test(block.fence?.info ?? '');
  if (isCode && (hasTitle || spaced.some(isExtra))) return { refusal: 'This code block holds more than the grid.' };

  const line = isCode ? section.lines.lineOf(site.extent.start) : site.start + first;
  const indent = site.place === 'indented' ? marginOf(block, line) : containersOf(section.lines.at(line)).length;
  const start = section.lines.start(line) + indent;
  const end = isCode ? site.extent.end : section.lines.end(site.start + last);
  const edit = putBlock(section, { start, end }, drawTable(cells, indent, options), 'table');
  if (!edit) return { refusal: 'A table would not render here.' };
  return shiftChange({ edits: [edit], selection: caretAt(start + edit.text.indexOf('|')) }, place.offset);
}
