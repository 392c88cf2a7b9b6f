// Moves a box by a column or a row.
import type { FigureNode } from '../../drawing/figure/model';
import { isForward } from '../../drawing/figure/wiring';
import { LEFT } from '../../drawing/glyphs';
import { type Mapping, type Obstacle, Refused, stepped } from './model';
import { type Rearranged, type Plan, contains, cornerOf } from './plan';
import { relocate } from './relocate';
import { bandOf, hasMargin, isObstacle, withRoom } from './room';

export interface Moved extends Rearranged {
  /** True if something ahead of the box has had to give way. */
  readonly hasPushed: boolean;
}

function step(plan: Plan, box: FigureNode, heading: number, isDesperate: boolean): Rearranged | Obstacle {
  const map: Mapping = (spot) => stepped(spot, heading);
  const { row: top, column: left } = map(cornerOf(box));
  const rect = { top, left, bottom: box.bottom + top - box.top, right: box.right + left - box.left };
  return relocate(plan, { box, rect, map, heading }, isDesperate);
}

/** True where a box has only text around it, and the page has no margin into which that could be pushed. */
function isCornered(plan: Plan, box: FigureNode, heading: number): boolean {
  const { start, end } = bandOf(plan, box);
  const isAlone = plan.figure.nodes.every(
    (node) => node.bottom < start || node.top >= end || contains(box, cornerOf(node)),
  );
  return isAlone && !isForward(heading) && !hasMargin(plan, box, heading);
}

/** At the left or the top of the page a box stays, and the rest of the drawing moves away from it. */
export function move(plan: Plan, box: FigureNode, heading: number): Moved {
  const atEdge = (): Refused => new Refused(`There is no room ${heading === LEFT ? 'left of' : 'above'} this box.`);
  if (isCornered(plan, box, heading)) {
    const result = step(plan, box, heading, false);
    if (!isObstacle(result)) return { ...result, hasPushed: false };
    if (result.side === heading) throw atEdge();
  }
  for (const isDesperate of [false, true]) {
    const moved = withRoom(plan, box, (...now) => step(...now, heading, isDesperate), heading);
    if (moved?.plan.lines.join('\n') === plan.lines.join('\n')) throw atEdge();
    if (moved) return moved;
  }
  throw new Refused('This box cannot move that way and keep its lines and their labels.');
}
