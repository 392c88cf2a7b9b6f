// A drawing before and after some edits, and which stroke became which.
import type { Edit } from '../../text/edits';
import type { RowEdits } from '../write/draft';
import { FILL_CLASS } from '../../drawing/glyphs';
import { addTo } from '../../text/groups';
import { type Anchor, lastOf } from '../../drawing/anchor';
import { anchorAt } from '../../drawing/read/joints';
import type { DrawnBox } from '../../drawing/scene/drawn-boxes';
import { framingStrokes } from '../../drawing/scene/framing';
import type { Line } from '../../drawing/scene/lines';
import type { Scene } from '../../drawing/scene/scene';

/** Anything but the spaces and horizontal strokes that a repair stretches. */
const FIXED = new RegExp(`[^\\s${FILL_CLASS}]`, 'g');

/** Where the character at an index of a row is after that row's edits. Nothing if they take it away. */
function follow(text: string, edits: readonly Edit[], index: number): number | undefined {
  let moved = 0;
  for (const { start, end, text: put } of edits) {
    if (index < start) break;
    if (index < end) {
      const nth = text.slice(start, index).match(FIXED)?.length ?? 0;
      const found = Array.from(put.matchAll(FIXED)).at(nth);
      return found && start + moved + found.index;
    }
    moved += put.length - (end - start);
  }
  return index + moved;
}

export class Comparison {
  /** The lines of the result that have a stroke which was moved or added. */
  readonly touched = new Set<Line>();
  private readonly origins = new Map<Anchor, Anchor>();
  private readonly results = new Map<Anchor, Anchor>();
  private readonly ownMoves = new Map<Anchor, number>();
  private readonly pieces = new Map<Line, Anchor[][]>();
  private readonly homes = new Map<Line, Anchor>();
  private readonly framings = new Map<Line, ReadonlySet<Anchor>>();

  constructor(
    readonly before: Scene,
    readonly after: Scene,
    readonly edits: RowEdits,
    /** The strokes of the input that a grid vouches for. */
    private readonly inGrid: ReadonlySet<Anchor>,
  ) {
    before.strokes.forEach((inRow, row) => {
      let drift = 0;
      for (const origin of inRow) {
        const result = anchorAt(after.strokes[row], this.columnAfter(row, origin.column) ?? -1);
        if (!result) continue;
        this.origins.set(result, origin);
        this.results.set(origin, result);
        this.ownMoves.set(result, result.column - origin.column - drift);
        if (after.lineOf(result).strokes.length > 1) drift = result.column - origin.column;
      }
      for (const result of after.strokes[row]) if (this.moveOf(result) !== 0) this.touched.add(after.lineOf(result));
    });
  }

  columnAfter(row: number, column: number): number | undefined {
    if (this.edits[row].length === 0) return column;
    const drawn = this.before.rows[row];
    const index = follow(drawn.text, this.edits[row], drawn.indexAt(column));
    return index === undefined ? undefined : this.after.rows[row].columnAt(index);
  }

  /** Nothing for a stroke that was added. */
  originOf(result: Anchor): Anchor | undefined {
    return this.origins.get(result);
  }

  resultOf(origin: Anchor): Anchor | undefined {
    return this.results.get(origin);
  }

  /** How far right a stroke of the result has moved. Nothing if it was added. */
  moveOf(result: Anchor): number | undefined {
    const origin = this.origins.get(result);
    return origin && result.column - origin.column;
  }

  /** The part of its move that the line before it in its row did not make too. */
  ownMoveOf(result: Anchor): number {
    return this.ownMoves.get(result) ?? 0;
  }

  /** How far apart two strokes were drawn, less what the drift of their rows explains. Both must be in the result. */
  distanceBetween(one: Anchor, other: Anchor): number {
    const [a, b] = [one, other].map((origin) => this.ownMoveOf(this.results.get(origin) as Anchor));
    return Math.min(Math.abs(a - b), Math.abs(one.column - other.column));
  }

  /** A stroke, as it was drawn, in the column that a line agrees on: that of both its ends, or else of most strokes. */
  homeOf(line: Line): Anchor {
    let home = this.homes.get(line);
    if (!home) {
      const drawn = this.piecesOf(line).flat();
      const byColumn = new Map<number, Anchor[]>();
      for (const origin of drawn) addTo(byColumn, origin.column, origin);
      const most = [...byColumn.values()].reduce((a, b) => (b.length > a.length ? b : a));
      this.homes.set(line, (home = drawn[0].column === lastOf(drawn).column ? drawn[0] : most[0]));
    }
    return home;
  }

  /** The strokes of a line of the result that are a wall of a box, or divide one. */
  framingOf(line: Line): ReadonlySet<Anchor> {
    if (!this.framings.has(line)) this.framings.set(line, framingStrokes(this.after, line));
    return this.framings.get(line) as ReadonlySet<Anchor>;
  }

  /** True for a stroke of the input that ends up as a part of a box or a grid. */
  isOnBox(origin: Anchor): boolean {
    const result = this.results.get(origin);
    return this.inGrid.has(origin) || (result !== undefined && this.framingOf(this.after.lineOf(result)).has(result));
  }

  /** What one wall of a box of the result was made of. */
  wallOf({ top, bottom }: DrawnBox, column: number): Anchor[] {
    const results = this.after.strokes.slice(top, bottom + 1).flatMap((inRow) => anchorAt(inRow, column) ?? []);
    return results.flatMap((result) => this.origins.get(result) ?? []);
  }

  /** How wide a box of the result was drawn, on the row of a stroke that became its left wall. */
  widthFrom(left: Anchor, { right }: DrawnBox): number | undefined {
    const result = anchorAt(this.after.strokes[left.row], right);
    const origin = result && this.origins.get(result);
    return origin && origin.column - left.column;
  }

  /** What the strokes of a line of the result were, cut wherever they were not in one column. */
  piecesOf(line: Line): readonly Anchor[][] {
    const known = this.pieces.get(line);
    if (known) return known;
    const pieces: Anchor[][] = [];
    for (const stroke of line.strokes) {
      const origin = this.origins.get(stroke);
      if (!origin) continue;
      if (pieces.at(-1)?.[0].column !== origin.column) pieces.push([]);
      lastOf(pieces).push(origin);
    }
    this.pieces.set(line, pieces);
    return pieces;
  }
}
