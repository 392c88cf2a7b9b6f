// A label on a row of its own belongs to the box or connector next to it, and moves when that is pushed aside.
//
//   ┌───┐  ┌───┐
//   └───┘  └───┘
//   first  second
import type { Edit } from '../text/edits';
import { type Anchor, type Drawing, railOf } from './model';
import type { Layout } from './solve/solve';

/** How many rows from its owner a label may be. */
export const LABEL_ROWS = 3;
/** How far a label may stick out past the sides of its box. */
const OVERHANG = 2;

const CHUNK = /\S+(?: \S+)*/g;

/** The nearest rows above and below that have rails, with no blank line between. */
function neighbours({ rows, anchors }: Drawing, row: number): (readonly Anchor[])[] {
  return [-1, 1].flatMap((step) => {
    for (let at = row + step; Math.abs(at - row) <= LABEL_ROWS && rows[at]?.grid.trim(); at += step) {
      if (anchors[at].length > 0) return [anchors[at]];
    }
    return [];
  });
}

function ownerOf(near: readonly (readonly Anchor[])[], start: number, end: number): Anchor | undefined {
  const all = near.flat();
  const connectors = all.filter(({ role, column }) => role === 'connector' && column >= start && column < end);
  if (new Set(connectors.map(railOf)).size === 1) return connectors[0];
  return all.find(
    ({ role, box, column }) =>
      role === 'left' &&
      box &&
      start >= column - OVERHANG &&
      end <= box.right.home + 1 + OVERHANG &&
      end > column &&
      start <= box.right.home,
  );
}

/** The edits for a row that has no rails. */
export function moveLabels(drawing: Drawing, { columns, targets }: Layout, row: number): Edit[] {
  const near = neighbours(drawing, row);
  const edits: Edit[] = [];
  let moved = 0;
  let previousEnd = 0;
  for (const { 0: text, index: start } of near.length > 0 ? drawing.rows[row].grid.matchAll(CHUNK) : []) {
    const owner = ownerOf(near, start, start + text.length);
    // A connector takes its label wherever it goes. A box does so only when pushed, not when its own edge is mended.
    const from = owner?.role === 'connector' ? owner.column : owner && targets.get(railOf(owner));
    const wanted = owner ? (columns.get(railOf(owner)) as number) - (from as number) : 0;
    const change = Math.max(wanted - moved, (previousEnd === 0 ? 0 : 2) - (start - previousEnd));
    if (change !== 0)
      edits.push(
        drawing.rows[row].splice(start + Math.min(0, change), Math.max(0, -change), ' '.repeat(Math.max(0, change))),
      );
    moved += change;
    previousEnd = start + text.length;
  }
  return edits;
}
