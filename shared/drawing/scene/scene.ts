// The strict reading of a drawing: what is there, with no allowance for drift. Linking guesses what was meant; this
// does not, so it can judge a guess, and anything that builds on a straight drawing can trust it.
import { type Figure, readFigure } from '../figure/figure';
import { TEXT_RUN } from '../glyphs';
import type { Anchor } from '../anchor';
import type { Reading } from '../read/reading';
import type { Row } from '../read/row';
import { type DrawnBox, encloses, findDrawnBoxes } from './drawn-boxes';
import { type Line, findLines } from './lines';

/** Words with single spaces between them, from column `start` up to `end`. */
export interface TextRun {
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

export class Scene {
  readonly rows: readonly Row[];
  /** For each row, the anchors that are drawn, from the left. Their `edge` lists are the horizontal lines. */
  readonly strokes: readonly (readonly Anchor[])[];
  /** The closed boxes, each after those around it. */
  readonly boxes: readonly DrawnBox[];
  /** Boxes whose left side is whole, and whose right side is not. */
  readonly openBoxes: readonly DrawnBox[];
  private readonly linesByStroke: Map<Anchor, Line>;
  private readonly boxesByRow: DrawnBox[][];
  private shown: Figure | undefined;

  constructor({ rows, anchors }: Reading) {
    this.rows = rows;
    this.strokes = anchors.map((inRow) => inRow.filter(({ missing }) => !missing));
    this.linesByStroke = findLines(rows, this.strokes);
    const drawnBoxes = findDrawnBoxes(this);
    this.boxes = drawnBoxes.filter(({ openRow }) => openRow === undefined);
    this.openBoxes = drawnBoxes.filter(({ openRow }) => openRow !== undefined);
    this.boxesByRow = rows.map(() => []);
    for (const box of this.boxes) for (let row = box.top; row <= box.bottom; row++) this.boxesByRow[row].push(box);
  }

  /** Its parts, lines and text. They are read when first asked for. */
  get figure(): Figure {
    return (this.shown ??= readFigure(this.rows, this.boxes));
  }

  lines(): Set<Line> {
    return new Set(this.linesByStroke.values());
  }

  lineOf(stroke: Anchor): Line {
    return this.linesByStroke.get(stroke) as Line;
  }

  /** The closed boxes that have a wall or an edge on a row. */
  boxesOn(row: number): readonly DrawnBox[] {
    return this.boxesByRow[row];
  }

  /** The innermost closed box around a place. */
  holderOf(row: number, column: number): DrawnBox | undefined {
    return this.boxesByRow[row].findLast((box) => encloses(box, row, column));
  }

  /** The closed box of which a stroke is a wall or a corner. */
  boxWalledBy({ row, column }: Anchor): DrawnBox | undefined {
    return this.boxesByRow[row].findLast(({ left, right }) => column === left || column === right);
  }

  /** What is written on a row between its strokes, other than the edges that join them. It may hold arrows. */
  runsOn(row: number): TextRun[] {
    const { grid } = this.rows[row];
    const inRow = this.strokes[row];
    const runs: TextRun[] = [];
    for (let at = 0; at <= inRow.length; at++) {
      const [before, after] = [inRow[at - 1] as Anchor | undefined, inRow.at(at)];
      if (before?.edge && before.edge === after?.edge) continue;
      const from = before ? before.column + 1 : 0;
      for (const { 0: text, index } of grid.slice(from, after?.column).matchAll(TEXT_RUN))
        runs.push({ row, start: from + index, end: from + index + text.length });
    }
    return runs;
  }
}
