// Widens a box to an edge that has been lengthened, where a repair would cut the edge back. The edge is cut back all
// the same, and the box is given a label that needs the room, so that the solver moves whatever stands in the way.
//
//   ┌───────┐     ┌────┐       ┌───────┐
//   │ a  │     →  │ axxxx │  → │ a     │
//   └────┘        └────┘       └───────┘
import { FILL_CLASS, isAsciiFill, isFill, portsOf } from '../../drawing/glyphs';
import { type Anchor, lastOf, sameEdge } from '../../drawing/anchor';
import { anchorAt } from '../../drawing/read/joints';
import type { Row } from '../../drawing/read/row';
import { repairParts } from '../../diagram/repair';
import type { Scene } from '../../drawing/scene/scene';
import type { Options } from '../../options/types';
import { applyEdits } from '../../text/edits';
import { type Caret, repairAs, sceneOf } from './canvas';

/** Each try reads or repairs the whole drawing. Real boxes need one or two. */
const MOST_TRIES = 6;
const FILL_RUN = new RegExp(`[${FILL_CLASS}]+`, 'g');

/** A corner or junction of an edge that has been pushed past its line, and by how many columns. */
interface Overshoot {
  readonly corner: Anchor;
  readonly extra: number;
}

const isAlone = (scene: Scene, stroke: Anchor): boolean => stroke.missing || scene.lineOf(stroke).strokes.length === 1;

function overshootsOn(scene: Scene, row: number): Overshoot[] {
  const { strokes } = scene;
  const unmet = [...(strokes[row - 1] ?? []), ...(strokes[row + 1] ?? [])].filter(
    ({ column }) => !anchorAt(strokes[row], column),
  );
  return strokes[row].flatMap((corner, at) => {
    const before = strokes[row][at - 1];
    // A corner may have landed on the next box's wall.
    const isAstray = isAlone(scene, corner) || scene.openBoxes.some(({ corners }) => corners.includes(corner));
    if (!sameEdge(before, corner) || !isAstray) return [];
    if (isAlone(scene, (corner.edge as Anchor[])[0])) return [];
    const columns = unmet.map(({ column }) => column).filter((one) => before.column < one && one < corner.column);
    return [...new Set(columns)].map((column) => ({ corner, extra: corner.column - column }));
  });
}

/** The row of a box-drawing edge, with the edge's own stroke for those that a keyboard has. A title keeps its hyphens. */
function inOwnStrokes({ rows }: Scene, corner: Anchor): Row {
  const row = rows[corner.row];
  const edge = corner.edge as Anchor[];
  const drawn = row.grid.slice(edge[0].column, lastOf(edge).column + 1);
  const own = [...drawn].find((glyph) => isFill(glyph) && !isAsciiFill(glyph));
  if (!own) return row;
  const typed = Array.from(drawn.matchAll(/[-=~]+/g)).filter(
    ({ 0: run, index }) => portsOf(drawn[index - 1]) !== 0 || portsOf(drawn[index + run.length]) !== 0,
  );
  return row.with(
    typed.map(({ 0: { length }, index }) => row.splice(edge[0].column + index, length, own.repeat(length))),
  );
}

/** The drawings that the edge may have been lengthened from. */
function cutBack(scene: Scene, { corner, extra }: Overshoot): string[][] {
  const row = inOwnStrokes(scene, corner);
  const edge = corner.edge as Anchor[];
  const [from, after] = [edge[edge.indexOf(corner) - 1].column + 1, lastOf(edge).column + 1];
  const run = Array.from(row.grid.slice(from, corner.column).matchAll(FILL_RUN)).findLast(
    ([strokes]) => strokes.length >= extra,
  );
  if (!run) return [];
  // The strokes pushed the rest of the row along, or took the place of the spaces after the edge.
  const gaps = row.grid.slice(after).trim() === '' ? [''] : ['', ' '.repeat(extra)];
  return gaps.map((gap) => {
    const text = applyEdits(row.text, [row.splice(from + run.index, extra, ''), row.splice(after, 0, gap)]);
    return scene.rows.map((one) => one.text).with(corner.row, text);
  });
}

/** Makes room before a wall under or over the cut edge, so that the edge comes to end where it was drawn to. */
function grow(lines: readonly string[], { corner, extra }: Overshoot, options: Options): string[] | undefined {
  const scene = sceneOf(lines, options);
  const edge = corner.edge as Anchor[];
  const walls = edge.slice(edge.indexOf(corner)).flatMap(({ row, column }) => {
    const joint = anchorAt(scene.strokes[row], column - extra);
    const line = joint ? scene.lineOf(joint).strokes.filter(({ kind }) => kind === 'wall') : [];
    return [line.findLast((wall) => wall.row < row) ?? [], line.find((wall) => wall.row > row) ?? []].flat();
  });
  const inBoxes = walls.filter(({ row, column }) => scene.holderOf(row, column - 1));
  for (const { row, column } of inBoxes.slice(0, MOST_TRIES)) {
    const index = scene.rows[row].indexAt(column);
    const [text, rest] = [lines[row].slice(0, index).trimEnd(), lines[row].slice(index)];
    const room = index - text.length + extra;
    const margin = room > extra ? 1 : 0;
    const seen = lines.with(row, text + 'x'.repeat(room - margin) + ' '.repeat(margin) + rest);
    const result = repairAs(seen, lines.with(row, text + ' '.repeat(room) + rest), options);
    const grown = sceneOf(result, options);
    const end = anchorAt(grown.strokes[corner.row], lastOf(edge).column);
    const breaksNothing = grown.boxes.length >= scene.boxes.length && grown.lines().size <= scene.lines().size;
    if (end && !isAlone(grown, end) && breaksNothing) return result;
  }
  return undefined;
}

function overshootsAround(scene: Scene, caret: Caret): Overshoot[] {
  const around = scene.openBoxes.filter(({ top, bottom }) => top <= caret.row && caret.row <= bottom);
  const rows = new Set([caret.row, ...around.flatMap(({ top, bottom }) => [top, bottom])]);
  return [...rows].flatMap((row) => overshootsOn(scene, row)).slice(0, MOST_TRIES);
}

/** Whether the box at a caret has an edge that runs past its wall. Unlike `widen`, this repairs nothing. */
export const hasLongEdge = (lines: readonly string[], caret: Caret, options: Options): boolean =>
  overshootsAround(sceneOf(lines, options), caret).length > 0;

/** The rows once the box at a caret is as wide as its lengthened edge. Nothing if it has no edge that is too long. */
export function widen(lines: readonly string[], caret: Caret, options: Options): string[] | undefined {
  const scene = sceneOf(lines, options);
  const overshoots = overshootsAround(scene, caret);
  if (overshoots.length === 0) return undefined;
  const faultsIn = (drawing: readonly string[]): number =>
    repairParts(drawing, options).flatMap(({ faults }) => faults).length;
  const before = faultsIn(lines);
  const readings = overshoots
    .flatMap((overshoot) => cutBack(scene, overshoot).map((cut) => ({ overshoot, cut })))
    .map((one) => ({ ...one, faults: faultsIn(one.cut), boxes: sceneOf(one.cut, options).boxes.length }))
    .filter(({ faults, boxes }) => boxes > scene.boxes.length || (boxes === scene.boxes.length && faults < before))
    .sort((a, b) => b.boxes - a.boxes || a.faults - b.faults);
  return readings.length > 0 ? grow(readings[0].cut, readings[0].overshoot, options) : undefined;
}
