// Cuts the rows of a drawing into strips, and moves the phrases in them without tearing anything.
import { type Anchor, sameEdge } from '../anchor';
import { DOWN, UP, portsOf } from '../glyphs';
import { type Side, isTwig, landingAt, portAt } from '../read/ends';
import { type AnchorRows, hasPort } from '../read/joints';
import type { Reading } from '../read/reading';
import type { Row } from '../read/row';
import { type Phrase, type Strip, endOf, floorOf } from './model';

/** How far right a stroke has to move for its drawing to be straight. */
export type ErrorOf = (stroke: Anchor) => number;

const meets = (anchors: AnchorRows, { row, column, ports }: Anchor, side: Side): boolean =>
  (ports & portAt(side)) !== 0 && hasPort(anchors[row + side], column, side < 0 ? DOWN : UP);

/** The strokes that are joined to another. A `|` or a `v` that is joined to none is text. */
export const joinedStrokes = (anchors: AnchorRows): AnchorRows =>
  anchors.map((inRow) =>
    inRow.filter((one) => !one.missing && (one.edge || meets(anchors, one, -1) || meets(anchors, one, 1))),
  );

function pastSpaces(grid: string, column: number): number {
  while (grid[column] === ' ') column++;
  return column;
}

function stripsOn({ grid }: Row, row: number, walls: readonly Anchor[], errorOf: ErrorOf): Strip[] {
  const strips: Strip[] = [];
  for (let at = 0; at <= walls.length; at++) {
    const [left, right] = [walls[at - 1] as Anchor | undefined, walls.at(at)];
    const offset = left ? left.column + left.width : 0;
    const end = right?.column ?? grid.length;
    let start = pastSpaces(grid, offset);
    if (start >= end || sameEdge(left, right)) continue;
    const error = left ? errorOf(left) : 0;
    const [from, to] = [left ? left.column + error : -1, right ? right.column + errorOf(right) : Infinity];
    const strip: Strip = { row, left, right, from, to, phrases: [] };
    while (start < end) {
      const gap = grid.indexOf('  ', start);
      const text = grid.slice(start, gap < 0 ? end : Math.min(gap, end)).trimEnd();
      strip.phrases.push({ strip, start, text, at: start + error });
      start = pastSpaces(grid, start + Math.max(1, text.length));
    }
    strips.push(strip);
  }
  return strips;
}

/** The text of a drawing. */
export class Lettering {
  readonly rows: readonly Row[];
  /** For each row, its strips that have text, from the left. */
  readonly strips: readonly (readonly Strip[])[];
  private readonly anchors: AnchorRows;
  private readonly ends: Anchor[][] = [];

  /** `walls` are the strokes that part one strip from the next. `lineOf` tells which are one line, if that is crooked. */
  constructor(
    { rows, anchors }: Reading,
    readonly walls: AnchorRows,
    readonly errorOf: ErrorOf = () => 0,
    private readonly lineOf: (stroke: Anchor) => object | undefined = () => undefined,
  ) {
    this.rows = rows;
    this.anchors = anchors;
    this.strips = rows.map((one, row) => stripsOn(one, row, walls[row], errorOf));
  }

  phrasesOn(row: number): readonly Phrase[] {
    const inRow = this.strips[row] ?? [];
    return inRow.length === 1 ? inRow[0].phrases : inRow.flatMap(({ phrases }) => phrases);
  }

  /** The strokes above (-1) or below (1) a row at which a line stops, because the row has no stroke for it to meet. */
  endsBy(row: number, side: Side): Anchor[] {
    const back = -side as Side;
    return (this.ends[2 * row + Number(side > 0)] ??= (this.anchors[row + side] ?? []).filter(
      (end) =>
        end.ports & portAt(back) &&
        !end.missing &&
        end.kind !== 'plus' &&
        !(isTwig(end) && side < 0) &&
        !(this.lineOf(end)
          ? this.walls[row].some((wall) => this.lineOf(wall) === this.lineOf(end))
          : meets(this.anchors, end, back)) &&
        landingAt(this.rows[row].grid, end.column) !== 'edge',
    ));
  }

  /** The ends of lines that stop on a strip from one side. */
  endsOn({ row, from, to }: Strip, side: Side): Anchor[] {
    return this.endsBy(row, side).filter((end) => end.column > from && end.column < to && this.isLine(end));
  }

  /** False for a `|` or a `v` that is joined to nothing, and so may be text. */
  private isLine(stroke: Anchor): boolean {
    return portsOf(stroke.glyph) !== 0 || this.walls[stroke.row].includes(stroke);
  }

  /** True where a phrase, moved by some columns, is within a column of a stroke in the next row. */
  isOn(phrase: Phrase, end: Anchor, by = 0): boolean {
    const column = end.column + this.errorOf(end);
    return phrase.at + by - 1 <= column && column <= endOf(phrase) + by;
  }

  /** The ends of the lines that stop on a phrase. */
  linesOn(phrase: Phrase): Anchor[] {
    const { row } = phrase.strip;
    return [...this.endsBy(row, -1), ...this.endsBy(row, 1)].filter((end) => this.isOn(phrase, end));
  }

  /**
   * True where some phrases that follow each other in a strip can move by some columns. They stay `apart` columns from
   * what is before them and clear of what is after them. Each line that ended on one of them still does, but for those
   * in `except`.
   */
  canMove(phrases: readonly Phrase[], by: number, apart: number, except: readonly Anchor[] = []): boolean {
    const [first, last] = [phrases[0], phrases[phrases.length - 1]];
    const { strip } = first;
    const next = strip.phrases.at(strip.phrases.indexOf(last) + 1);
    const isFirst = first === strip.phrases[0];
    if (first.at + by < floorOf(first) + (isFirst ? Number(strip.from >= 0) : apart)) return false;
    if (endOf(last) + by > (next ? next.at - 2 : strip.to - 1)) return false;
    return phrases.every((phrase) =>
      this.linesOn(phrase).every((end) => except.includes(end) || this.isOn(phrase, end, by)),
    );
  }
}
