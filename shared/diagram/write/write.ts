// Turns a layout into edits. Only elastic runs change and only walls and corners are added; the rest is not touched.
import { LIMITS } from '../../limits';
import { type Edit, composeEdits } from '../../text/edits';
import { portsOf } from '../../drawing/glyphs';
import { lastOf } from '../../drawing/anchor';
import { type LinkedBox, type Drawing, type LinkedAnchor, isBent, railOf, wallOf } from '../link/model';
import type { Gap } from '../solve/gaps';
import type { Layout } from '../solve/solve';
import { slide } from './slide';

const isBar = ({ glyph }: LinkedAnchor): boolean => glyph === '|';

/** For each `|` that has strayed into the wall of a Unicode box, the glyph that belongs there. */
export function findStrays(boxes: readonly LinkedBox[]): Map<LinkedAnchor, string> {
  const strays = new Map<LinkedAnchor, string>();
  for (const box of boxes) {
    if (portsOf(box.topEdge[0].glyph) === 0) continue;
    const sides = [wallOf(box, 'left'), wallOf(box, 'right')];
    if (!sides.some((side) => side.some(isBar))) continue;
    const walls = sides.map((side) => side.filter(({ kind }) => kind === 'wall'));
    walls.forEach((wall, side) => {
      // Where every wall is a `|`, that is the drawing's style.
      const model = [...wall, ...walls[1 - side]].find(({ glyph }) => glyph !== '|');
      if (model) for (const anchor of wall) if (anchor.glyph === '|') strays.set(anchor, model.glyph);
    });
  }
  return strays;
}

/** True for a layout that is past the limit on growth, and is not to be written. */
export function growsTooMuch({ rows, anchors }: Drawing, { columns }: Layout): boolean {
  let before = 0;
  let after = 0;
  anchors.forEach((inRow, row) => {
    before += rows[row].grid.length + 1;
    if (inRow.length > 0) after += columns.get(railOf(lastOf(inRow))) as number;
  });
  return after > LIMITS.diagramGrowth * before;
}

/** True when there is something to write. */
export const isCrooked = ({ rails, boxes }: Pick<Drawing, 'rails' | 'boxes'>): boolean =>
  rails.some(isBent) || findStrays(boxes).size > 0;

/** Some columns of a row, and what takes their place. */
interface Splice {
  readonly column: number;
  readonly remove: number;
  readonly insert: string;
}

function placeRails(
  gaps: readonly Gap[],
  { columns, targets, margins }: Layout,
  strays: Map<LinkedAnchor, string>,
): Splice[] {
  const splices: Splice[] = [];
  let [start, pushed] = [0, 0];
  for (const gap of gaps) {
    const { to } = gap;
    const column = columns.get(railOf(to)) as number;
    const push = column - (targets.get(railOf(to)) as number);
    for (const { run, to: length } of gap.resize(column - start, push - pushed)) {
      const kept = Math.min(length, run.length);
      splices.push({
        column: gap.start + run.at + kept,
        remove: run.length - kept,
        insert: run.glyph.repeat(length - kept),
      });
    }
    if (to.missing || strays.has(to))
      splices.push({ column: to.column, remove: to.width, insert: strays.get(to) ?? to.glyph });
    const margin = margins.get(to) ?? 0;
    if (margin !== 0)
      splices.push({
        column: to.column + to.width,
        remove: Math.max(0, -margin),
        insert: ' '.repeat(Math.max(0, margin)),
      });
    [start, pushed] = [column + 1 + Math.max(0, margin), push];
  }
  return splices;
}

/** For each row, its edits in order, measured from the start of that row. */
export function write(drawing: Drawing, layout: Layout): Edit[][] {
  const { rows } = drawing;
  const strays = findStrays(drawing.boxes);
  return layout.gaps.map((gaps, row) => {
    const splices = placeRails(gaps, layout, strays);
    const edits = mergeTouching(splices.map(({ column, remove, insert }) => rows[row].splice(column, remove, insert)));
    if (layout.labels[row].every(({ wish }) => wish === undefined)) return edits;
    const carry = (at: number): number =>
      splices.reduce(
        (sum, { column, remove, insert }) => sum + (column + remove <= at ? insert.length - remove : 0),
        at,
      );
    const written = rows[row].with(edits);
    const labels = layout.labels[row].map((label) => ({ ...label, carried: carry(label.start) }));
    return composeEdits(edits, written.text, slide(written, labels, layout));
  });
}

function mergeTouching(edits: readonly Edit[]): Edit[] {
  if (edits.length < 2) return edits.slice();
  const merged: Edit[] = [];
  for (const edit of edits) {
    const last = merged.at(-1);
    if (last && last.end >= edit.start)
      merged[merged.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else merged.push(edit);
  }
  return merged;
}
