// The text outside nodes, as runs, and the runs that are read together.
//
//   │ first label       A run goes with the one above it, unless only one of them stands next to a line,
//   ▼ goes on           each has a line of its own that ends at it, or one heads a box that the other is beside.
//   Words of a node
//   go on too
import { LEFT, RIGHT, TEXT_RUN } from '../glyphs';
import { type Sheet, UPRIGHT } from './sheet';
import type { Passage, WordRun } from './model';
import { NAME } from './prose';
import type { Strokes } from './strokes';

/** Spaces between a line and the label next to it. */
export const LABEL_REACH = 3;

const WHOLE_NAME = new RegExp(`^${NAME.source}$`);

export const isName = ({ text }: WordRun): boolean => WHOLE_NAME.test(text);

export class Runs {
  readonly all: WordRun[] = [];
  /** For each cell of a run, spaces included, that run. */
  readonly at: (WordRun | undefined)[];

  constructor(
    private readonly sheet: Sheet,
    private readonly strokes: Strokes,
  ) {
    this.at = new Array<WordRun | undefined>(sheet.cells.length).fill(undefined);
    sheet.grids.forEach((grid, row) => {
      const words = grid.replace(/\S/g, (glyph, column: number) =>
        strokes.isText(sheet.at(row, column)) ? glyph : '\n',
      );
      const whole = words.replace(NAME, (name) => name.replaceAll(' ', '_'));
      for (const { 0: text, index } of whole.matchAll(TEXT_RUN)) {
        const areNames = text.replace(NAME, '').trim() === '';
        if (!areNames) this.add(row, index, text.length);
        else for (const name of text.matchAll(NAME)) this.add(row, index + name.index, name[0].length);
      }
    });
  }

  private add(row: number, start: number, length: number): void {
    const text = this.sheet.text(row, start, start + length).replace(/\s+/g, ' ');
    const run = { row, start, end: start + length, text };
    this.all.push(run);
    this.at.fill(run, this.sheet.at(row, start), this.sheet.at(row, run.end));
  }

  /** The runs on the row above or below that share a column with this one. */
  neighbours({ row, start, end }: WordRun, step: 1 | -1): WordRun[] {
    if (row + step < 0) return [];
    const cells = this.at.slice(this.sheet.at(row + step, start), this.sheet.at(row + step, end));
    return [...new Set(cells)].filter((run) => run !== undefined);
  }

  /** True for a run with a box's edge right above or below it, as a heading has. */
  private liesOnBox({ row, start, end }: WordRun, step: 1 | -1): boolean {
    return this.sheet.cellsOf([{ row: row + step, start, end }]).some((cell) => !this.strokes.isOpen(cell));
  }

  /** The first cell to the left or right of a run that is not a space. */
  look({ row, start, end }: WordRun, side: number, most: number): { cell: number; gap: number } {
    return this.sheet.look(this.sheet.at(row, side === LEFT ? start : end - 1), side, most);
  }

  /** The column of the vertical line that a run stands next to. */
  lineBeside(run: WordRun): number | undefined {
    const [nearest] = [LEFT, RIGHT]
      .map((side) => this.look(run, side, LABEL_REACH))
      .filter(({ cell }) => this.strokes.ports[cell] & UPRIGHT && this.strokes.isOpen(cell))
      .sort((a, b) => Math.max(a.gap, 2) - Math.max(b.gap, 2));
    return nearest && this.sheet.columnOf(nearest.cell);
  }

  /** Each run's passage. `metOn` gives the sides on which lines end at a run. */
  passages(metOn: (run: WordRun) => number): Map<WordRun, Passage> {
    const passageOf = new Map<WordRun, Passage>();
    const isMetLevel = (run: WordRun): boolean => (metOn(run) & ~UPRIGHT) !== 0;
    const beside = (run: WordRun): number | undefined => (metOn(run) ? undefined : this.lineBeside(run));
    const follows = (run: WordRun, upper: WordRun, passage: Passage): boolean => {
      if (this.neighbours(upper, 1).length > 1 || (isName(run) && (metOn(run) !== 0 || isName(upper)))) return false;
      if (isMetLevel(run) && passage.some(isMetLevel)) return false;
      const isAligned = run.start === upper.start || Math.abs(run.start + run.end - upper.start - upper.end) <= 2;
      if (run.start !== upper.start && (this.liesOnBox(upper, 1) || this.liesOnBox(run, -1))) return false;
      if (beside(run) === beside(upper)) return true;
      return isAligned && passage.some(metOn);
    };
    for (const run of this.all) {
      const above = this.neighbours(run, -1);
      const upper = above.length === 1 ? passageOf.get(above[0]) : undefined;
      const passage = upper && follows(run, above[0], upper) ? upper : [];
      passage.push(run);
      passageOf.set(run, passage);
    }
    return passageOf;
  }
}
