// The steps that a box has just taken. A bend that a step has straightened leaves no trace of where it was, so the way
// back has to be remembered.
import type { FigureNode } from '../../drawing/figure/model';
import { opposite } from '../../drawing/figure/sheet';
import type { Spot } from '../../drawing/room/room';
import type { Options } from '../../options/types';
import { move } from './move';
import { type Rearranged, Plan, boxAfter, cornerOf } from './plan';

interface Footprint {
  readonly heading: number;
  readonly lines: readonly string[];
  readonly corner: Spot;
}

/** More steps than it takes to cross a wide drawing. */
const MOST_FOOTPRINTS = 200;

const retraced = ({ lines, corner }: Footprint, plan: Plan, box: FigureNode): Rearranged => ({
  plan: plan.redrawn(lines),
  map: ({ row, column }) => ({ row: row + corner.row - box.top, column: column + corner.column - box.left }),
});

export class Trail {
  private footprints: Footprint[] = [];
  /** The drawing after the last step, and the box that took it. */
  private last: { readonly plan: Plan; readonly box: FigureNode } | undefined;

  /** The plan of some rows. A key that is held down finds it read already. */
  planOf(lines: readonly string[], options: Options): Plan {
    const plan = this.last?.plan;
    const isSame =
      plan?.options === options &&
      plan.lines.length === lines.length &&
      plan.lines.every((line, row) => line === lines[row]);
    if (!isSame) return new Plan(lines, options);
    plan.renewBudget();
    return plan;
  }

  /** Moves a box. What it has pushed stays where it is, so there is no way back past a push. */
  step(plan: Plan, box: FigureNode, heading: number): Rearranged {
    plan.renewBudget();
    if (this.last?.box !== box) this.footprints = [];
    const back = this.footprints.at(-1)?.heading === opposite(heading) ? this.footprints.pop() : undefined;
    const outcome = back ? retraced(back, plan, box) : this.advance(plan, box, heading);
    this.last = { plan: outcome.plan, box: boxAfter(outcome, box) };
    return outcome;
  }

  private advance(plan: Plan, box: FigureNode, heading: number): Rearranged {
    const moved = move(plan, box, heading);
    const footprint = { heading, lines: plan.lines, corner: cornerOf(box) };
    this.footprints = moved.hasPushed ? [] : [...this.footprints.slice(-MOST_FOOTPRINTS), footprint];
    return moved;
  }
}
