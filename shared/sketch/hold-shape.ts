// Keeps a box straight while someone types in it.
import { link } from '../diagram/link/link';
import { sameEdge } from '../diagram/model';
import { read } from '../diagram/read/reading';
import { repairParts } from '../diagram/repair';
import { type Site, placeEdits } from '../diagram/site';
import type { Document } from '../markdown/document';
import { ignoredSpans } from '../markdown/ignore';
import type { Options } from '../options/types';
import { type Edit, overlaps, shift } from '../text/edits';
import { placeAt, siteAround } from './place';

/** Where a cursor is in a site. */
interface Caret {
  readonly row: number;
  readonly index: number;
}

/** What was just typed is text, even a space or a dash, so it is neither taken away nor read as a stroke. */
function asText(line: string, index: number): string {
  return (
    line.slice(0, index).replace(/(?<=[ \p{L}\p{N}])[-|+=~]* *$/u, (typed) => 'x'.repeat(typed.length)) +
    line.slice(index)
  );
}

function areInCells(lines: readonly string[], carets: readonly Caret[], options: Options): boolean {
  const drawing = link(read(lines, options.ambiguousWide));
  return carets.every(({ row, index }) => {
    const anchors = drawing?.anchors[row] ?? [];
    const column = drawing?.rows[row].columnAt(index) ?? 0;
    const next = anchors.findIndex((anchor) => anchor.column >= column);
    const [before, after] = [anchors[next - 1], anchors[next]];
    if (!before || !after || anchors.some(({ missing }) => missing)) return false;
    // Someone who types in a plain edge is resizing the box. A title in an edge is text.
    if (sameEdge(before, after) && !/\p{L}/u.test(lines[row].slice(before.column, after.column))) return false;
    return (after.role === 'left' ? after.box?.parent : after.box) !== undefined;
  });
}

function holdSite(site: Site, carets: readonly Caret[], options: Options): Edit[] {
  const lines = [...site.lines];
  for (const { row, index } of carets) lines[row] = asText(lines[row], index);
  if (lines.some((line) => line.includes('\t')) || !areInCells(lines, carets, options)) return [];
  const typedRows = new Set(carets.map(({ row }) => row));
  // A part that is crooked on other rows was crooked before, and is not ours to change unasked.
  return repairParts(lines, options).flatMap(({ faults, edits, firstRow }) =>
    edits && faults.every(({ spots }) => spots.every(({ row }) => typedRows.has(firstRow + row)))
      ? placeEdits(site, edits, firstRow)
      : [],
  );
}

/** The edits that restore the boxes in which there has been typing, given the offsets at which it ended. */
export function holdShape(document: Document, cursors: readonly number[], options: Options): Edit[] {
  const place = placeAt(document, cursors[0]);
  const site = place && siteAround(place, options);
  if (!place || !site || site.suggestOnly) return [];
  if (ignoredSpans(document).some((span) => !span.prettier && overlaps(span, shift(site.extent, place.offset))))
    return [];
  const carets = cursors.flatMap((cursor) => {
    const row = place.section.lines.lineOf(cursor - place.offset) - site.start;
    const index = cursor - place.offset - site.offsets[row];
    return index >= 0 && index <= site.lines[row].length ? { row, index } : [];
  });
  return holdSite(site, carets, options).map((relative) => {
    const edit = shift(relative, place.offset);
    // An insertion at a cursor would push it along. Replacing the glyph after it leaves it where it is.
    const atCursor = edit.start === edit.end && cursors.includes(edit.start);
    return atCursor
      ? { ...edit, end: edit.end + 1, text: edit.text + document.text.slice(edit.end, edit.end + 1) }
      : edit;
  });
}
