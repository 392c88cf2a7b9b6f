// Cuts a block into stretches of rows that can be repaired alone, so that one doubt costs one part.
import { lastOf } from '../../drawing/anchor';
import type { LinkedBox, Drawing, Rail } from '../link/model';
import { SLANT } from '../../drawing/glyphs';
import type { Layout } from './solve';

/** How many rows from its owner a label may be. */
const LABEL_ROWS = 3;

export interface Part {
  start: number;
  end: number;
  readonly rails: Rail[];
  readonly boxes: LinkedBox[];
}

/** The rows that are tied by rails which overlap, touch or move together, or by slants, each with the labels next to it. */
export function partsOf({ rails, boxes, rows }: Drawing, layout: Layout | undefined): Part[] {
  const reach = rows.map((_, row) => row);
  for (const { first, last } of layout?.ties ?? []) reach[first] = Math.max(reach[first], last);
  const areApart = (end: number, start: number): boolean =>
    rows.slice(end, start).some(({ grid }) => grid.search(SLANT) < 0);
  const parts: Part[] = [];
  const partOf = new Map<Rail, Part>();
  for (const rail of [...rails].sort((a, b) => a.anchors[0].row - b.anchors[0].row)) {
    const start = rail.anchors[0].row;
    const end = Math.max(lastOf(rail.anchors).row, reach[start]) + 1;
    if (parts.length === 0 || areApart(lastOf(parts).end, start)) parts.push({ start, end, rails: [], boxes: [] });
    const part = lastOf(parts);
    part.end = Math.max(part.end, end);
    part.rails.push(rail);
    partOf.set(rail, part);
  }
  for (const box of boxes) partOf.get(box.left)?.boxes.push(box);
  const isLabel = (row: number): boolean => rows[row].grid.trim() !== '';
  parts.forEach((part, index) => {
    const top = Math.max(part.start - LABEL_ROWS, parts[index - 1]?.end ?? 0);
    const bottom = Math.min(part.end + LABEL_ROWS, parts[index + 1]?.start ?? rows.length);
    while (part.start > top && isLabel(part.start - 1)) part.start--;
    while (part.end < bottom && isLabel(part.end)) part.end++;
  });
  return parts;
}
