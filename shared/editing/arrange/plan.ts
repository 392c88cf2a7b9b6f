// A straight drawing, and what it shows.
import { repairParts } from '../../diagram/repair';
import type { Figure } from '../../drawing/figure/figure';
import { type FigureNode, quoted } from '../../drawing/figure/model';
import { type Rect, SIDES, type Sheet } from '../../drawing/figure/sheet';
import type { Spot } from '../../drawing/room/room';
import { Budget } from '../../limits';
import type { Options } from '../../options/types';
import { displayWidth } from '../../text/width';
import { sceneOf } from '../box/canvas';
import { type Mapping, Refused } from './model';

/** Blank space under a drawing and on its right: enough for a new box and its line. */
const MARGIN = { rows: 6, columns: 14 };

/**
 * The work that one command may do, in steps: a cell that is read, or in which a seam or a line is tried. `least` is
 * half as much again as any command took that was carried out on a real drawing. A large one may be read a dozen times.
 */
const STEPS = { least: 400_000, perCell: 12, perCrookedCell: 10 };

export const cornerOf = ({ top, left }: Rect): Spot => ({ row: top, column: left });

export const contains = ({ top, bottom, left, right }: Rect, { row, column }: Spot): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

/** The node itself or, for a compartment, the box that it is a piece of. */
export const wholeOf = (node: FigureNode): FigureNode => (node.parent?.left === node.left ? node.parent : node);

export const parentOf = ({ parent }: FigureNode): FigureNode | undefined => parent && wholeOf(parent);

export function ancestorsOf(node: FigureNode): FigureNode[] {
  const parent = parentOf(node);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export class Plan {
  readonly figure: Figure;
  readonly sheet: Sheet;
  readonly boxes: readonly FigureNode[];
  private budget: Budget;

  constructor(
    readonly lines: readonly string[],
    readonly options: Options,
    budget?: Budget,
  ) {
    const width = lines.reduce((most, line) => Math.max(most, displayWidth(line, options.ambiguousWide)), 0);
    const margin = new Array<string>(MARGIN.rows).fill(' '.repeat(width + MARGIN.columns));
    this.figure = sceneOf([...lines, ...margin], options).figure;
    this.sheet = this.figure.sheet;
    this.budget = budget ?? this.fullBudget();
    this.spend(this.sheet.cells.length);
    this.boxes = this.figure.boxes.nodes.filter((node) => wholeOf(node) === node);
  }

  /** The plan of other rows, which are worked on under the same budget. */
  redrawn(lines: readonly string[]): Plan {
    return new Plan(lines, this.options, this.budget);
  }

  /** Gives a plan that is kept from one command to the next a full budget again. */
  renewBudget(): void {
    this.budget = this.fullBudget();
  }

  private fullBudget(): Budget {
    return new Budget(STEPS.least + STEPS.perCell * this.sheet.cells.length);
  }

  /** Charges for work, and ends the command once the budget is spent. */
  spend(steps: number): void {
    if (!this.budget.spend(steps))
      throw new Refused(
        'No way to do that was found within the limit of work for one command, so nothing was changed.',
      );
  }

  private straight: boolean | undefined;

  get isStraight(): boolean {
    const { lines, options } = this;
    if (this.straight !== undefined) return this.straight;
    this.straight = repairParts(lines, options).every(({ faults }) =>
      faults.every(({ rule }) => options.rules[rule] === 'off'),
    );
    // To find that a drawing is crooked, its repair has been worked out.
    if (!this.straight) this.spend(STEPS.perCrookedCell * this.sheet.cells.length);
    return this.straight;
  }

  cellOf({ row, column }: Spot): number {
    return this.sheet.at(row, column);
  }

  spotOf(cell: number): Spot {
    return { row: this.sheet.rowOf(cell), column: this.sheet.columnOf(cell) };
  }

  /** As it was typed. The sheet has plain corners for soft ones. */
  glyphAt(cell: number): string {
    return this.sheet.rows[this.sheet.rowOf(cell)].grid[this.sheet.columnOf(cell)] ?? ' ';
  }

  cellsIn({ top, bottom, left, right }: Rect): number[] {
    const rows = Array.from({ length: bottom - top + 1 }, (_, at) => ({ row: top + at, start: left, end: right + 1 }));
    return this.sheet.cellsOf(rows);
  }

  /** The innermost box on or in which a place lies. */
  boxAt(spot: Spot): FigureNode | undefined {
    return this.boxes.findLast((box) => contains(box, spot));
  }

  /** The first words of a box. */
  labelOf(box: FigureNode): string {
    const inside = this.figure.text.find(([{ row, start }]) => this.boxAt({ row, column: start }) === box);
    return quoted(box.text.length > 0 ? box.text : (inside ?? [])).slice(1, -1);
  }

  /** Refuses a box that something touches of which nobody can say whether it belongs to the box. */
  requireReadable(box: FigureNode): void {
    const { sheet, figure } = this;
    const inNets = new Set(figure.nets.flatMap(({ cells }) => cells));
    const loose = new Set(figure.nets.flatMap((net) => net.loose.map(({ cell }) => cell)));
    const isOutline = (cell: number): boolean => figure.boxes.outline[cell] === box;
    const touches = (cell: number): boolean =>
      isOutline(cell) || (!contains(box, this.spotOf(cell)) && SIDES.some((side) => isOutline(sheet.next(cell, side))));
    const isUnknown = (cell: number): boolean =>
      loose.has(cell) || (!inNets.has(cell) && /[^\p{L}\p{N}\ufffc ]/u.test(sheet.glyph(cell)));
    const unread = figure.unread.find(
      ({ cells }) => cells.length === 0 || cells.some((cell) => touches(cell) && isUnknown(cell)),
    );
    if (unread) throw new Refused(`${unread.reason}, so the box was left as it is.`);
  }
}

/** A drawing after a change. */
export interface Rearranged {
  readonly plan: Plan;
  readonly map: Mapping;
}

export const unchanged = (plan: Plan): Rearranged => ({ plan, map: (spot) => spot });

export const followedBy = (first: Rearranged, second: Rearranged): Rearranged => ({
  plan: second.plan,
  map: (spot) => second.map(first.map(spot)),
});

export const boxAfter = ({ plan, map }: Rearranged, box: Rect): FigureNode =>
  plan.boxAt(map(cornerOf(box))) as FigureNode;
