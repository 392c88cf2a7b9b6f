// The drawing that someone is typing in.
import { FILL_CLASS, UPRIGHT_STROKES } from '../../drawing/glyphs';
import { read } from '../../drawing/read/reading';
import { type PartRepair, repairParts } from '../../diagram/repair';
import { Scene } from '../../drawing/scene/scene';
import type { Site } from '../../diagram/find/site';
import type { Document } from '../../markdown/document';
import { ignoredSpans } from '../../engine/ignore';
import type { Options } from '../../options/types';
import { type Edit, applyEdits, overlaps, replacement, shift } from '../../text/edits';
import { type BlockPlace, commentAround, placeAt, siteAround } from '../place';

/** Where a cursor is in a site. */
export interface Caret {
  readonly row: number;
  readonly index: number;
}

export interface Canvas {
  readonly place: BlockPlace;
  readonly site: Site;
  /** The cursors that are on the site's rows. */
  readonly carets: readonly Caret[];
}

export function caretsIn({ section, offset }: BlockPlace, site: Site, cursors: readonly number[]): Caret[] {
  return cursors.flatMap((cursor) => {
    const row = section.lines.lineOf(cursor - offset) - site.start;
    const index = cursor - offset - site.offsets[row];
    return index >= 0 && index <= site.lines[row].length ? { row, index } : [];
  });
}

/** The drawing at the first cursor, if it is one that may be changed unasked. */
export function canvasAt(document: Document, cursors: readonly number[], options: Options): Canvas | undefined {
  const place = placeAt(document, cursors[0]);
  const site = place && (commentAround(place, options) ?? siteAround(place, options));
  if (!place || !site || site.suggestOnly || site.lines.some((line) => line.includes('\t'))) return undefined;
  const extent = shift(site.extent, place.offset);
  if (ignoredSpans(document).some((span) => !span.prettier && overlaps(span, extent))) return undefined;
  const carets = caretsIn(place, site, cursors);
  return carets.length > 0 ? { place, site, carets } : undefined;
}

/** Comment markers and quote markers may be repeated on another line, or taken away with one. Code may not. */
export const isMarker = (text: string): boolean => !/[^\s>/*#;%!'-]/.test(text);

export const sceneOf = (lines: readonly string[], { ambiguousWide }: Options): Scene =>
  new Scene(read(lines, ambiguousWide));

/** A wall, corner or junction. */
const BOX_SIDE = new RegExp(`([|${UPRIGHT_STROKES}]|\\+(?=[${FILL_CLASS}])|(?<=[${FILL_CLASS}])\\+)`);

/** A row cut at its walls: what lies between them at the even indexes, and the walls at the odd ones. */
export const piecesOf = (row: string): string[] => row.split(BOX_SIDE);

/** The piece between walls that holds an index of the row, and how far into it the index is. */
export function pieceAt(pieces: readonly string[], index: number): { piece: number; into: number } {
  let piece = 0;
  while (piece + 2 < pieces.length && index > pieces[piece].length) {
    index -= pieces[piece].length + 1;
    piece += 2;
  }
  return { piece, into: index };
}

/** The edits from one form of a row to another. They keep off its walls where they can, so cursors stay in their cells. */
export function rowEdits(before: string, after: string, offset = 0): Edit[] {
  const [from, to] = [piecesOf(before), piecesOf(after)];
  if (from.length !== to.length) return replacement(offset, before, after);
  return from.flatMap((piece, at) => replacement((offset += piece.length) - piece.length, piece, to[at]));
}

/**
 * Repairs `seen`, and makes the same edits in `lines`. The two differ only where `seen` has letters in place of
 * something that a repair would take for padding or for a stroke. Parts that fail a test are left as they are.
 */
export function repairAs(
  seen: readonly string[],
  lines: readonly string[],
  options: Options,
  isWanted: (node: PartRepair) => boolean = () => true,
): string[] {
  const result = [...lines];
  for (const { edits = [], firstRow } of repairParts(seen, options).filter(isWanted))
    edits.forEach((inRow, row) => (result[firstRow + row] = applyEdits(lines[firstRow + row], inRow)));
  return result;
}
