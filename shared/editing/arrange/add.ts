// Adds a box next to another, with an arrow to it.
import type { FigureNode } from '../../drawing/figure/model';
import { LEVEL, type Rect, axisOf } from '../../drawing/figure/sheet';
import { isForward } from '../../drawing/figure/wiring';
import { Board, boxRows, penOfBox } from './board';
import { drawArrow } from './connect';
import { COST } from './lines/route';
import { Refused } from './model';
import type { Pen } from './pen';
import { type Rearranged, type Plan, boxAfter, cornerOf, parentOf, unchanged, wholeOf } from './plan';
import { boxFact, boxName, prove } from './proof';
import { widened } from './room';

/** What a new box says until it is typed over. */
export const PLACEHOLDER = 'Box';

export const newBox = (pen: Pen): string[] => boxRows(pen, [PLACEHOLDER], PLACEHOLDER.length);

const SIZE = { rows: 3, columns: PLACEHOLDER.length + 4 };
/** The length of the arrow. */
const GAP = { rows: 2, columns: 4 };
/** The most that an arrow costs which has two bends and crosses nothing. */
const NEAT_ARROW = 2 * COST.bend + COST.crossing;
/** Each place that is tried has the whole drawing read again. */
const MOST_PLACES = 4;

/** The place in line with a box, and then those further and further to either side. */
function placesBy(box: FigureNode, side: number, reach: number): Rect[] {
  const isLevel = axisOf(side) === LEVEL;
  const middle = (box.top + box.bottom) >> 1;
  const inLine = isLevel
    ? {
        top: middle - (box.dividers.includes(middle) ? 2 : 1),
        left: isForward(side) ? box.right + GAP.columns + 1 : box.left - GAP.columns - SIZE.columns,
      }
    : {
        top: isForward(side) ? box.bottom + GAP.rows + 1 : box.top - GAP.rows - SIZE.rows,
        left: Math.max(0, ((box.left + box.right + 1) >> 1) - (SIZE.columns >> 1)),
      };
  return Array.from({ length: 2 * reach + 1 }, (_, at) => {
    const by = at % 2 ? (at + 1) / 2 : -at / 2;
    const [top, left] = isLevel ? [inLine.top + by, inLine.left] : [inLine.top, inLine.left + by];
    return { top, left, bottom: top + SIZE.rows - 1, right: left + SIZE.columns - 1 };
  });
}

function addAt(plan: Plan, box: FigureNode, rect: Rect, side: number, mostCost: number): Plan | undefined {
  const board = new Board(plan);
  board.putRows(rect, newBox(penOfBox(plan, box)));
  const parent = parentOf(box);
  const fact = boxFact(boxName(cornerOf(rect)), parent && boxName(cornerOf(parent)));
  const boxed = prove(plan, board.lines(), { gained: [fact, PLACEHOLDER] });
  return (
    boxed && drawArrow(boxed, boxAfter(unchanged(boxed), box), boxAfter(unchanged(boxed), rect), { side, mostCost })
  );
}

/** A side that has a line already gets the new box as a branch beside it. Any other gets it in line. */
export function add(plan: Plan, box: FigureNode, side: number): Rearranged & { readonly added: Rect } {
  const isLevel = axisOf(side) === LEVEL;
  const [needed, reach] = isLevel
    ? [GAP.columns + SIZE.columns + 1, plan.lines.length]
    : [GAP.rows + SIZE.rows, plan.sheet.stride];
  const isTaken = plan.figure.nets.some(({ ends }) =>
    ends.some((end) => wholeOf(end.node) === box && axisOf(end.side) === axisOf(side) && end.side !== side),
  );
  const near = isLevel ? box.bottom - box.top + 2 * SIZE.rows : box.right - box.left + 2 * SIZE.columns;
  for (const [farthest, mostCost] of [
    [isTaken ? near : 0, NEAT_ARROW],
    [reach, Infinity],
  ]) {
    for (const count of [0, needed >> 2, needed >> 1, needed - 1, needed]) {
      const state = count === 0 ? unchanged(plan) : widened(plan, box, { side }, count);
      if (!state) break;
      const [now, board] = [boxAfter(state, box), new Board(state.plan)];
      const places = placesBy(now, side, farthest).filter(
        (rect) =>
          board.isClear(rect) && state.plan.figure.boxes.holder[state.plan.cellOf(cornerOf(rect))] === now.parent,
      );
      for (const added of places.slice(0, MOST_PLACES)) {
        const drawn = addAt(state.plan, now, added, side, mostCost);
        if (drawn) return { ...state, plan: drawn, added };
      }
    }
  }
  throw new Refused('No room can be made for a box on that side.');
}
