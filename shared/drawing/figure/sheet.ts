// A drawing as one run of cells, so that a place is a number and a step is a sum.
import { DOWN, LEFT, LINE_FILLS, RIGHT, UP, headsTo, isOneOf, portsOf, shaped } from '../glyphs';
import { readAnchors } from '../read/anchors';
import type { Row } from '../read/row';
import { type Rect, findDrawnBoxes } from '../scene/drawn-boxes';

export type { Rect };

export const SIDES = [UP, DOWN, LEFT, RIGHT] as const;
export const UPRIGHT = UP | DOWN;
export const LEVEL = LEFT | RIGHT;

export const axisOf = (side: number): number => (side & UPRIGHT ? UPRIGHT : LEVEL);
export const opposite = (side: number): number => side ^ axisOf(side);
export const across = (side: number): number => axisOf(side) ^ (UPRIGHT | LEVEL);
export const sidesIn = (ports: number): number[] => SIDES.filter((side) => ports & side);

/** HTML draws any number of plain spaces as one. This keeps columns of text apart. */
export const WIDE_GAP = '\u2003';

/** Text with one space between its words, or a wide one between its columns. */
export const spaced = (text: string): string =>
  text.trim().replace(/\s+/g, ({ length }) => (length > 2 ? WIDE_GAP : ' '));

/** Stands past the end of each row, and around the sheet. */
export const MARGIN = '\n';

/** Corners that the scene does not know: `.--.` over `'--'`, `◇──◇`, and round ones in a drawing that was flipped. */
const SOFT_CORNER = new RegExp(`[.,'\`◇╭╰](?=[-${LINE_FILLS}]{2})|(?<=[-${LINE_FILLS}]{2})[.,'\`◇╮╯]`, 'g');
/** What may stand in a wall next to such a corner. */
const IN_WALL = `|^v<>${shaped(UPRIGHT, UPRIGHT | LEFT, UPRIGHT | RIGHT)}${headsTo(LEVEL, ['triangle'])}`;

/** Dotted and thick ASCII lines, where they pass through an edge or a wall. */
const SOFT_CROSSING = /(?<=-)[:‖](?=-)|(?<=[.<])\.|\.(?=[.>])/g;

/** A row with the plain glyph for each soft corner and crossing. */
function plainly(grid: string, row: number, grids: readonly string[]): string {
  const around = (column: number): string[] => [-1, 1].map((step) => grids[row + step]?.[column] ?? ' ');
  const corner = (glyph: string, column: number): string => {
    const [above, below] = around(column).map((next) => isOneOf(IN_WALL, next));
    if (glyph < '\x7f') return above || below ? '+' : glyph;
    return above === below ? glyph : (below ? '┐┌' : '┘└')[Number(portsOf(grid[column + 1]) === LEVEL)];
  };
  const crossing = (glyph: string, column: number): string => {
    if (glyph !== '.') return around(column).includes(glyph) ? '|' : glyph;
    return around(column).every((next) => isOneOf('|+', next)) ? '-' : glyph;
  };
  return grid.replace(SOFT_CORNER, corner).replace(SOFT_CROSSING, crossing);
}

function closedBoxes(grids: readonly string[]): Rect[] {
  const rows = grids.map((grid) => ({ grid }));
  const strokes = readAnchors(rows).map((inRow) => inRow.filter(({ missing }) => !missing));
  return findDrawnBoxes({ rows, strokes }).filter(({ openRow }) => openRow === undefined);
}

export class Sheet {
  readonly height: number;
  /** The cells in a row, its margin among them. */
  readonly stride: number;
  /** One character for each column of each row, all of one length. */
  readonly grids: readonly string[];
  readonly cells: string;
  /** The closed boxes, each after those around it: the scene's, and any that have soft corners. */
  readonly boxes: readonly Rect[];

  constructor(
    readonly rows: readonly Row[],
    boxes: readonly Rect[],
  ) {
    const width = rows.reduce((widest, { grid }) => Math.max(widest, grid.length), 0);
    this.height = rows.length;
    this.stride = width + 1;
    this.grids = rows.map(({ grid }) => grid.padEnd(width)).map(plainly);
    this.cells = this.grids.join(MARGIN) + MARGIN;
    this.boxes = rows.every(({ grid }, row) => this.grids[row].startsWith(grid)) ? boxes : closedBoxes(this.grids);
  }

  at(row: number, column: number): number {
    return row * this.stride + column;
  }

  rowOf(cell: number): number {
    return Math.floor(cell / this.stride);
  }

  columnOf(cell: number): number {
    return cell % this.stride;
  }

  cellsOf(runs: readonly { row: number; start: number; end: number }[]): number[] {
    return runs.flatMap(({ row, start, end }) =>
      Array.from({ length: end - start }, (_, at) => this.at(row, start + at)),
    );
  }

  glyph(cell: number): string {
    return this.cells[cell] ?? MARGIN;
  }

  isBlank(cell: number): boolean {
    return this.glyph(cell) === ' ' || this.glyph(cell) === MARGIN;
  }

  next(cell: number, side: number): number {
    return cell + (side === UP ? -this.stride : side === DOWN ? this.stride : side === LEFT ? -1 : 1);
  }

  /** The first cell to one side that is not a space, and the spaces before it. It gives up after `most` of them. */
  look(from: number, side: number, most: number): { cell: number; gap: number } {
    let [cell, gap] = [this.next(from, side), 0];
    for (; gap < most && this.glyph(cell) === ' '; gap++) cell = this.next(cell, side);
    return { cell, gap };
  }

  /** What is written from column `start` up to `end`, as it was typed. */
  text(row: number, start: number, end: number): string {
    const line = this.rows[row];
    return line.text.slice(line.indexAt(start), line.indexAt(end));
  }
}
