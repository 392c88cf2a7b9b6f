// Opt-out markers: ours, and the ones that people already have for other tools.
import type { Span } from '../text/edits';
import { type Block, type BlockType, type Section, contentOf, isNoFix, spanOf } from './blocks';
import type { Document } from './document';
import { perSection } from './per-section';

export interface IgnoredSpan extends Span {
  /** Set for Prettier's markers, which speak of tables and layout but not of diagrams or broken fences. */
  readonly prettier: boolean;
}

type Action = 'next' | 'start' | 'end';

const MARKERS = new Map<string, [family: string, action: Action]>([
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

const MARKER_BLOCKS: readonly BlockType[] = ['html', 'paragraph', 'table', 'heading'];

interface Marker extends Span {
  readonly family: string;
  readonly action: Action;
}

function markerOn(line: string): [family: string, action: Action] | undefined {
  return line.includes('ignore') ? MARKERS.get(COMMENT.exec(line.trim())?.[1] ?? '') : undefined;
}

/** True for a line that holds an opt-out marker and nothing else. */
export const isMarkerLine = (line: string): boolean => markerOn(line) !== undefined;

/** The line after the block that a marker in `blocks[index]` points at. A list or quote counts as one block. */
function nextBlockEnd({ blocks, lines }: Section, index: number, markerLine: number): number {
  const holder = blocks[index];
  if (holder.end > markerLine + 1) return holder.end;
  const isComment = (block: Block): boolean => /^\s*(?:<!--|\{\s*\/\*)/.test(contentOf(lines, block, block.start));
  let next = index + 1;
  while (next < blocks.length && isComment(blocks[next]) && blocks[next].end === blocks[next].start + 1) {
    if (isMarkerLine(contentOf(lines, blocks[next], blocks[next].start))) break;
    next++;
  }
  if (next === blocks.length) return holder.end;
  let { end } = blocks[next];
  for (let around = blocks[next].container; around && around.start > markerLine; around = around.parent)
    end = around.end;
  return end;
}

const markersOf = perSection((section): Marker[] => {
  const { blocks, lines } = section;
  const markers: Marker[] = [];
  const hasComments = /ignore/.test(lines.text);
  blocks.forEach((block, index) => {
    if (block.fence?.closed && isNoFix(block.fence.info)) {
      markers.push({ ...spanOf(lines, block), family: 'nofix', action: 'next' });
    }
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

/** The parts of a document that its author has opted out of. A region that is never ended runs to the end. */
export function ignoredSpans(document: Document): IgnoredSpan[] {
  const spans: IgnoredSpan[] = [];
  const open = new Map<string, number>();
  const add = (family: string, start: number, end: number): void => {
    spans.push({ start, end, prettier: family === 'prettier' });
  };
  for (const { offset, section } of document.sections) {
    for (const { family, action, start, end } of markersOf(section)) {
      const since = open.get(family);
      if (action === 'next') add(family, offset + start, offset + end);
      else if (action === 'start') open.set(family, since ?? offset + start);
      else if (since !== undefined) {
        add(family, since, offset + end);
        open.delete(family);
      }
    }
  }
  for (const [family, since] of open) add(family, since, document.text.length);
  return spans;
}
