// Widens a box to an edge that has been lengthened, where a repair would cut the edge back. The edge is cut back all
// the same, and the box is given a label that needs the room, so that the solver moves whatever stands in the way.
//
//   ┌───────┐     ┌────┐       ┌───────┐
//   │ a  │     →  │ axxxx │  → │ a     │
//   └────┘        └────┘       └───────┘
import { FILL_CLASS } from '../../diagram/glyphs';
import type { Anchor } from '../../diagram/model';
import { repairParts } from '../../diagram/repair';
import type { Frame } from '../../diagram/scene/frames';
import type { Scene } from '../../diagram/scene/scene';
import type { Options } from '../../options/types';
import { applyEdits } from '../../text/edits';
import { type Caret, repairAs, sceneOf } from './canvas';

/** Each try reads or repairs the whole drawing. Real boxes need one or two. */
const MOST_TRIES = 6;
const FILL_RUN = new RegExp(`[${FILL_CLASS}]+`, 'g');

/** The drawing before the edge was lengthened, with the column at which it was. */
interface Earlier {
  readonly lines: readonly string[];
  readonly column: number;
}

const hasBox = ({ boxes }: Scene, { top, left }: Frame, right: number): boolean =>
  boxes.some((box) => box.top === top && box.left === left && box.right === right);

/** Takes strokes out of the edge that ends at `corner`, in the way that leaves the least crooked. */
function cutBack(scene: Scene, box: Frame, corner: Anchor, extra: number, options: Options): Earlier | undefined {
  const row = scene.rows[corner.row];
  const texts = scene.rows.map(({ text }) => text);
  const runs = Array.from(row.grid.slice(0, corner.column).matchAll(FILL_RUN))
    .filter(({ 0: run, index }) => index > box.left && run.length >= extra)
    .reverse()
    .slice(0, MOST_TRIES);
  // The strokes pushed the rest of the row along, or took the place of the spaces after the corner.
  const gaps = row.grid.slice(corner.column + 1).trim() === '' ? [''] : ['', ' '.repeat(extra)];
  const tries = runs.flatMap(({ index: column }) =>
    gaps.flatMap((gap) => {
      const edits = [row.splice(column, extra, ''), row.splice(corner.column + 1, 0, gap)];
      const lines = texts.with(corner.row, applyEdits(row.text, edits));
      if (!hasBox(sceneOf(lines, options), box, corner.column - extra)) return [];
      return { lines, column, faults: repairParts(lines, options).flatMap(({ faults }) => faults).length };
    }),
  );
  return tries.sort((a, b) => a.faults - b.faults).at(0);
}

function grow(
  { lines, column }: Earlier,
  box: Frame,
  right: number,
  extra: number,
  options: Options,
): string[] | undefined {
  const scene = sceneOf(lines, options);
  const isOwnWall = (stroke: Anchor): boolean =>
    stroke.column === right || scene.lineOf(stroke).strokes.some(({ row }) => row === box.top || row === box.bottom);
  for (let row = box.top + 1; row < Math.min(box.bottom, box.top + 1 + MOST_TRIES); row++) {
    const wall = scene.strokes[row].find((stroke) => stroke.column >= column && isOwnWall(stroke));
    if (!wall) continue;
    const index = scene.rows[row].indexAt(wall.column);
    const [text, rest] = [lines[row].slice(0, index).trimEnd(), lines[row].slice(index)];
    const room = index - text.length + extra;
    const margin = room > extra ? 1 : 0;
    const seen = lines.with(row, text + 'x'.repeat(room - margin) + ' '.repeat(margin) + rest);
    const result = repairAs(seen, lines.with(row, text + ' '.repeat(room) + rest), options);
    if (hasBox(sceneOf(result, options), box, right + extra)) return result;
  }
  return undefined;
}

/** The rows once the box at a caret is as wide as its longer edge. Nothing if it has no edge that is too long. */
export function widen(lines: readonly string[], caret: Caret, options: Options): string[] | undefined {
  const scene = sceneOf(lines, options);
  const column = scene.rows[caret.row].columnAt(caret.index);
  const distance = ({ left, right }: Frame): number => Math.max(0, left - column, column - right);
  const boxes = scene.openBoxes.filter(({ top, bottom }) => top <= caret.row && caret.row <= bottom);
  for (const box of boxes.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_TRIES)) {
    const [shorter, longer] = [box.corners[1], box.corners[3]].sort((a, b) => a.column - b.column);
    const extra = longer.column - shorter.column;
    const earlier = extra > 0 ? cutBack(scene, box, longer, extra, options) : undefined;
    const result = earlier && grow(earlier, box, shorter.column, extra, options);
    if (result) return result;
  }
  return undefined;
}
