// Puts back the walls that typing has already pushed out of line. This is for the typing that box-text.ts cannot follow
// key by key: at several cursors, or in a row that was crooked to begin with.
import { placeEdits } from '../../diagram/find/site';
import { link } from '../../diagram/link/link';
import { sameEdge } from '../../drawing/anchor';
import { read } from '../../drawing/read/reading';
import type { Document } from '../../markdown/document';
import type { Options } from '../../options/types';
import { type Edit, shiftEdit } from '../../text/edits';
import { type Caret, canvasAt, repairAs, rowEdits } from './canvas';

/** What was just typed is text, even a space or a dash, so it is neither taken away nor read as a stroke. */
function asText(lines: readonly string[], carets: readonly Caret[]): string[] {
  const seen = [...lines];
  for (const { row, index } of carets) {
    const before = seen[row].slice(0, index);
    seen[row] =
      before.replace(/(?<=[ \p{L}\p{N}])[-|+=~]* *$/u, (typed) => 'x'.repeat(typed.length)) + seen[row].slice(index);
  }
  return seen;
}

/** True if every caret is between two walls of a box. Someone who types in an edge is resizing the box. */
function areInCells(lines: readonly string[], carets: readonly Caret[], options: Options): boolean {
  const drawing = link(read(lines, options.ambiguousWide));
  return carets.every(({ row, index }) => {
    const anchors = drawing?.anchors[row] ?? [];
    const column = drawing?.rows[row].columnAt(index) ?? 0;
    const next = anchors.findIndex((anchor) => anchor.column >= column);
    const [before, after] = [anchors[next - 1], anchors[next]];
    if (!before || !after || anchors.some(({ missing }) => missing) || sameEdge(before, after)) return false;
    return (after.role === 'left' ? after.box?.parent : after.box) !== undefined;
  });
}

/** The edits that straighten the rows of the cursors. */
export function straightenAt(document: Document, cursors: readonly number[], options: Options): Edit[] {
  const canvas = canvasAt(document, cursors, options);
  if (!canvas) return [];
  const { place, site, carets } = canvas;
  const seen = asText(site.lines, carets);
  if (!areInCells(seen, carets, options)) return [];
  const typedRows = new Set(carets.map(({ row }) => row));
  // A part that is crooked on other rows was crooked before, and is not ours to change unasked.
  const lines = repairAs(seen, site.lines, options, ({ faults, firstRow }) =>
    faults.every(({ spots }) => spots.every(({ row }) => typedRows.has(firstRow + row))),
  );
  const edits = lines.map((line, row) => rowEdits(site.lines[row], line));
  return placeEdits(site, edits).map((edit) => shiftEdit(edit, place.offset));
}
