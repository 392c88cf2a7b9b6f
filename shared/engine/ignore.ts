// Opt-out markers: ours, and the ones that people already have for other tools.
import type { SourcePassage, PassageRow } from '../source/passages';
import { codeOf, isSourceSection } from '../source/code';
import { type Span, shift } from '../text/edits';
import { type Block, type BlockType, type Section, contentOf, isNoFix, spanOf } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import { perSection } from '../markdown/per-section';

export interface IgnoredSpan extends Span {
  /** Set for Prettier's markers, which speak of tables and layout but not of diagrams or broken fences. */
  readonly prettier: boolean;
}

type MarkerAction = 'next' | 'start' | 'end';

const MARKERS = new Map<string, [family: string, action: MarkerAction]>([
  ['boxwright-ignore', ['boxwright', 'next']],
  ['boxwright-ignore-start', ['boxwright', 'start']],
  ['boxwright-ignore-end', ['boxwright', 'end']],
  ['ascfix:ignore', ['ascfix', 'start']],
  ['/ascfix:ignore', ['ascfix', 'end']],
  ['ascfix-ignore-start', ['ascfix', 'start']],
  ['ascfix-ignore-end', ['ascfix', 'end']],
  ['ascii-guard-ignore', ['ascii-guard', 'start']],
  ['ascii-guard-ignore-end', ['ascii-guard', 'end']],
  ['ascii-guard-ignore-next', ['ascii-guard', 'next']],
  ['prettier-ignore', ['prettier', 'next']],
  ['prettier-ignore-start', ['prettier', 'start']],
  ['prettier-ignore-end', ['prettier', 'end']],
]);

/** A comment alone on its line, in HTML or MDX form. A reason may follow the marker's name. */
const COMMENT = /^(?:<!--|\{\s*\/\*)\s*([/a-z:-]*[a-z])(?::?\s.*)?(?:-->|\*\/\s*\})$/;

/** The same in a comment of source code, of which only the text is left. */
const IN_SOURCE = /^(?:<!--\s*)?([/a-z:-]*[a-z])(?::?\s|-->|$)/;

const MARKER_BLOCKS: readonly BlockType[] = ['html', 'paragraph', 'table', 'heading'];

interface MarkedSpan extends Span {
  readonly family: string;
}

interface Marker extends MarkedSpan {
  readonly action: MarkerAction;
}

function markerOn(line: string): [family: string, action: MarkerAction] | undefined {
  return line.includes('ignore') ? MARKERS.get(COMMENT.exec(line.trim())?.[1] ?? '') : undefined;
}

/** True for a line that holds an opt-out marker and nothing else. */
export const isMarkerLine = (line: string): boolean => markerOn(line) !== undefined;

const markerIn = ({ text }: PassageRow): ReturnType<typeof markerOn> =>
  MARKERS.get(IN_SOURCE.exec(text.trim())?.[1] ?? '');

export const isMarkerRow = (row: PassageRow): boolean => markerIn(row) !== undefined;

/** The line after the block that a marker in `blocks[index]` points at. A container or MDX element counts as one block. */
function nextBlockEnd({ blocks, lines, elementEnds }: Section, index: number, markerLine: number): number {
  const holder = blocks[index];
  if (holder.end > markerLine + 1) return holder.end;
  const isComment = (block: Block): boolean => /^\s*(?:<!--|\{\s*\/\*)/.test(contentOf(lines, block, block.start));
  let next = index + 1;
  while (next < blocks.length && isComment(blocks[next]) && blocks[next].end === blocks[next].start + 1) {
    if (isMarkerLine(contentOf(lines, blocks[next], blocks[next].start))) break;
    next++;
  }
  if (next === blocks.length) return holder.end;
  let end = elementEnds?.get(blocks[next].start) ?? blocks[next].end;
  for (let around = blocks[next].container; around && around.start > markerLine; around = around.parent)
    end = around.end;
  return end;
}

/**
 * The markers in the comments of some code. One that points at what comes next covers the rest of its comment. If it
 * ends the comment, it covers the next comment or string with a drawing, unless a paragraph of code comes between.
 */
function markersInCode(section: Section, block: Block): Marker[] {
  const { firstLine, passages } = codeOf(section, block);
  const { lines } = section;
  const isBlank = (line: number): boolean => contentOf(lines, block, firstLine + line).trim() === '';
  const reachOf = ({ end }: SourcePassage, next: SourcePassage | undefined): number => {
    if (!next) return end;
    for (let line = end + 1; line < next.start; line++) if (isBlank(line) && !isBlank(line - 1)) return end;
    return Math.max(end, next.end);
  };
  return passages.flatMap((passage, index) => {
    const last = passage.rows.findLast(({ text }) => text.trim() !== '');
    return passage.rows.flatMap((row) => {
      const [family, action] = markerIn(row) ?? [];
      if (family === undefined || action === undefined || (passage.kind === 'string' && !row.text.includes('<!--')))
        return [];
      const reach = row === last ? reachOf(passage, passages.at(index + 1)) : passage.end;
      const end = action === 'next' ? reach : row.line + 1;
      return { ...spanOf(lines, { start: firstLine + row.line, end: firstLine + end }), family, action };
    });
  });
}

/** A region that starts in a fence ends with it at the latest, and no marker in a fence ends one from outside. */
function markersInFence(section: Section, block: Block): Marker[] {
  const { start, end } = spanOf(section.lines, block);
  if (!section.lines.text.slice(start, end).includes('ignore')) return [];
  return regionsOf(markersInCode(section, block), end).map((region) => ({ ...region, action: 'next' }));
}

const markersOf = perSection((section): Marker[] => {
  const { blocks, lines } = section;
  const markers: Marker[] = [];
  const hasComments = /ignore/.test(lines.text);
  if (isSourceSection(section)) return hasComments ? markersInCode(section, blocks[0]) : markers;
  blocks.forEach((block, index) => {
    if (block.fence?.closed && isNoFix(block.fence.info)) {
      markers.push({ ...spanOf(lines, block), family: 'nofix', action: 'next' });
    }
    if (hasComments && block.fence?.info) for (const marker of markersInFence(section, block)) markers.push(marker);
    if (!hasComments || !MARKER_BLOCKS.includes(block.type)) return;
    for (let line = block.start; line < block.end; line++) {
      const [family, action] = markerOn(contentOf(lines, block, line)) ?? [];
      if (family === undefined || action === undefined) continue;
      const end = action === 'next' ? nextBlockEnd(section, index, line) : line + 1;
      markers.push({ ...spanOf(lines, { start: line, end }), family, action });
    }
  });
  return markers;
});

/** What some markers cover. A region that is never ended runs to `last`. */
function regionsOf(markers: readonly Marker[], last: number): MarkedSpan[] {
  const regions: MarkedSpan[] = [];
  const open = new Map<string, number>();
  for (const { family, action, start, end } of markers) {
    const since = open.get(family);
    if (action === 'next') regions.push({ family, start, end });
    else if (action === 'start') open.set(family, since ?? start);
    else if (since !== undefined) {
      regions.push({ family, start: since, end });
      open.delete(family);
    }
  }
  for (const [family, start] of open) regions.push({ family, start, end: last });
  return regions;
}

/** The parts of a document that its author has opted out of. */
export function ignoredSpans({ sections, text }: Document): IgnoredSpan[] {
  const markers: Marker[] = [];
  for (const { offset, section } of sections)
    for (const marker of markersOf(section)) markers.push(shift(marker, offset));
  return regionsOf(markers, text.length).map(({ start, end, family }) => ({
    start,
    end,
    prettier: family === 'prettier',
  }));
}
