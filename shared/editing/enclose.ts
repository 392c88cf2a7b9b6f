// Puts something around lines: a fence around a bare drawing, or a box around a selection.
import type { Anchor } from '../drawing/anchor';
import type { Drawing } from '../diagram/link/model';
import type { Scene } from '../drawing/scene/scene';
import type { Site } from '../diagram/find/site';
import type { Context } from '../engine/types';
import type { LineRange } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import { continuationOf } from '../markdown/prefix';
import type { Options } from '../options/types';
import { type Edit, type Span, shiftEdit } from '../text/edits';
import type { Lines } from '../text/lines';
import { displayWidth, expandTabs } from '../text/width';
import { boxRows } from './arrange/board';
import { boxWords } from './arrange/words';
import { sceneOf } from './box/canvas';
import { STYLES } from './styles';
import { type BlockPlace, commentAround, placeAt, siteAround } from './place';

/** A line of words with no stroke, no arrow and no columns, which introduces a drawing or follows it. */
const isSentence = (line: string): boolean =>
  /^\S+(?: \S+)* ?$/.test(line.trim()) && /[.:：。]\**$/.test(line.trim()) && !/[|←-⇿─-◿]/.test(line);

export function fenceEdits(lines: Lines, site: Site, { anchors }: Drawing): Edit[] {
  const drawn = (row: number): boolean => anchors[row].length > 0;
  const [top, bottom] = [
    site.lines.findIndex((_, row) => drawn(row)),
    site.lines.findLastIndex((_, row) => drawn(row)),
  ];
  const outside = (line: string): boolean => isSentence(line) || /^#{1,6} /.test(line);
  const first =
    site.lines.findLastIndex((line, row) => row < top && (outside(line) || /^\s*(?:[-*+]|\d+[.)]) /.test(line))) + 1;
  const after = site.lines.findIndex((line, row) => row > bottom && outside(line));
  const last = (after < 0 ? site.lines.length : after) - 1;
  const quotes = lines.text.slice(lines.start(site.start + first), site.offsets[first]);
  // In a list, the fence goes at the drawing's own indentation, which keeps it in its item.
  const indent = Math.min(
    ...site.lines.slice(first, last + 1).map((line) => /^\s*(?:(?:[-*+]|\d+[.)]) +)?/.exec(line)?.[0].length ?? 0),
  );
  const start = site.offsets[first] + indent;
  const prefix = continuationOf(quotes + site.lines[first].slice(0, indent));
  const [end, newline] = [lines.end(site.start + last), lines.newline(site.start)];
  return [
    { start, end: start, text: `\`\`\`text${newline}${prefix}` },
    { start: end, end, text: `${newline}${prefix}\`\`\`` },
  ];
}

/** The lines that a selection touches. */
function linesUnder(lines: Lines, { start, end }: Span): LineRange {
  const last = lines.lineOf(lines.start(lines.lineOf(end)) === end ? end - 1 : end);
  return { start: lines.lineOf(start), end: last + 1 };
}

/** Boxes some lines, inside the quote markers and indentation that they share. */
function boxEdits(lines: Lines, { start, end }: LineRange, { tabWidth, ambiguousWide }: Options): Edit[] {
  const rows = Array.from({ length: end - start }, (_, at) => lines.at(start + at).trimEnd());
  const filled = rows.filter((row) => /[^\s>]/.test(row));
  if (filled.length === 0 || rows.some((row) => /^[\s>]*(?:```|~~~)/.test(row))) return [];
  let prefix = /^[ \t>]*/.exec(filled[0])?.[0] ?? '';
  while (!filled.every((row) => row.startsWith(prefix))) prefix = prefix.slice(0, -1);
  const texts = rows.map((row) => expandTabs(row.slice(prefix.length), tabWidth, ambiguousWide));
  const widths = texts.map((text) => displayWidth(text, ambiguousWide));
  const width = widths.reduce((a, b) => Math.max(a, b));
  const padded = texts.map((text, at) => text + ' '.repeat(width - widths[at]));
  const text = boxRows(STYLES.single, padded, width)
    .map((row) => prefix + row)
    .join(lines.newline(start));
  return [{ start: lines.start(start), end: lines.end(end - 1), text }];
}

/** True where no box or line of a drawing runs on past some of its rows. */
function standApart(scene: Scene, { start, end }: LineRange): boolean {
  const isIn = ({ row }: Anchor): boolean => row >= start && row < end;
  return [...scene.lines()].every(({ strokes }) => strokes.every(isIn) || !strokes.some(isIn));
}

/**
 * The edits that draw a box around a selection, in the document's offsets. Words in a drawing get one where they stand.
 * Anything else is boxed by whole lines, unless that would cut through a drawing or a table.
 */
export function selectionBox(document: Document, place: BlockPlace, selection: Span, { options }: Context): Edit[] {
  const { section, offset } = place;
  const range = linesUnder(section.lines, {
    start: Math.max(0, selection.start - offset),
    end: selection.end - offset,
  });
  const inPlace = boxWords(document, selection, options);
  if (inPlace) return inPlace;
  const cuts = (line: number): boolean => {
    const at = placeAt(document, offset + section.lines.end(line));
    if (!at) return false;
    const block = section.blocks[at.index];
    if (block.type === 'table') return block.start < range.start || block.end > range.end;
    const site = commentAround(at, options) ?? siteAround(at, options);
    return (
      !!site &&
      !standApart(sceneOf(site.lines, options), { start: range.start - site.start, end: range.end - site.start })
    );
  };
  if (cuts(range.start) || cuts(range.end - 1)) return [];
  return boxEdits(section.lines, range, options).map((edit) => shiftEdit(edit, offset));
}
