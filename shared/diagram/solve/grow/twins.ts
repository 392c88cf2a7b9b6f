// Twins are boxes of one width, in a stack or in a row. When one has to grow, the others keep up with it.
//
// In a stack they always do, since their walls stand in line. In a row each box that grows makes the drawing wider, so
// they do it only where the difference would look like a fault:
//
//   ┌─────┐  ┌─────┐
//   │ a    │  │ bbbbb│    The rows of both were written wider than their edges. Or the drawing was miscounted
//   │ a    │  │ b    │    throughout, and the difference is as small as one more miscount.
//   └─────┘  └─────┘
import { type LinkedBox, type Drawing, wallOf } from '../../link/model';
import { addTo } from '../../../text/groups';
import { NEARLY } from '../labels';
import { type Held, type Sides, asWide, follows } from './held';
import type { Relation } from './settle';
import { isOneDrawing } from './shapes';

/** Fewer crooked rows than this come from an edit, which is mended with as little growth as it needs. */
const MISCOUNTED_ROWS = 3;

const growthOf = ([left, right]: Sides): number => right.push - left.push;

/** The width at which most rows of a box were written, between its edges. 0 if it has only one row. */
function writtenWidth(box: LinkedBox): number {
  const lefts = new Map(wallOf(box, 'left').map(({ row, column }) => [row, column]));
  const widths = wallOf(box, 'right').map(({ row, column }) => column - (lefts.get(row) ?? column));
  const inner = widths.slice(1, -1).sort((a, b) => a - b);
  return inner.length > 1 ? inner[(inner.length - 1) >> 1] : 0;
}

/** Two neighbours make up a difference of `least` columns, or of as many as their rows were written too wide. */
function keepUpInRow(first: LinkedBox, second: LinkedBox, least: number, held: Held): Relation {
  const [a, b] = [first, second].map(({ left, right }) => held.sidesOf([left, right]));
  const excess = Math.min(writtenWidth(first), writtenWidth(second)) - (a[1].home - a[0].home);
  const most = Math.max(excess, least);
  if (most <= 0) return [];
  const when = (): boolean => Math.abs(growthOf(a) - growthOf(b)) <= most;
  // Rows that were all written wider also show the gap that is meant. In a box, the gap gives way before the box grows.
  const keepsGap = excess > 0 && !first.parent ? [follows(b[0], a[1])] : [];
  return [asWide(a, b), asWide(b, a), ...keepsGap].map((rule) => ({ ...rule, when }));
}

export function readTwins(drawing: Drawing, held: Held): void {
  const sidesOf = ({ left, right }: LinkedBox): Sides => held.sidesOf([left, right]);
  const [stacks, rows] = [new Map<string, LinkedBox[]>(), new Map<string, LinkedBox[]>()];
  for (const box of drawing.boxes.toSorted((a, b) => a.top - b.top || a.left.home - b.left.home)) {
    const [left, right] = sidesOf(box);
    const parent = `${box.parent?.top} ${box.parent?.left.home}`;
    addTo(stacks, `${parent} ${left.home} ${right.home}`, box);
    addTo(rows, `${parent} ${box.top} ${box.bottom} ${right.home - left.home}`, box);
  }
  for (const stack of stacks.values())
    stack.slice(1).forEach((lower, at) => {
      const [a, b] = [stack[at], lower].map(sidesOf);
      if (isOneDrawing(drawing, stack[at].bottom, lower.top, lower, Infinity))
        held.inLine.push([asWide(a, b), asWide(b, a)]);
    });
  const crookedRows = drawing.anchors.filter((inRow) => inRow.some((one) => one.column !== held.at(one).home));
  for (const twins of rows.values()) {
    // The more twins there are, the more an odd one stands out.
    const least = crookedRows.length >= MISCOUNTED_ROWS ? Math.min(NEARLY, twins.length - 1) : 0;
    twins.slice(1).forEach((second, at) => held.equal.push(keepUpInRow(twins[at], second, least, held)));
  }
}
