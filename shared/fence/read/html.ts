// An HTML block runs on to the next blank line, so a fence in it is raw text, and its closer may open a block.
import { type Block, type Section, contentOf, blockIndexAt } from '../../markdown/blocks';
import { opensVerbatimHtml } from '../../markdown/dialects/sites';
import { parseSection } from '../../markdown/parse';
import { readPrefix } from '../../markdown/prefix';
import type { Lines } from '../../text/lines';
import type { FenceLine } from './fence-lines';

/** How far above a fence its tag may stand. */
const TAG_LOOK_BACK = 100;

/** True for a comment, `<pre>` and the like, which end at their own mark. Fences in them are meant as text. */
export const isVerbatimHtml = (lines: Lines, { type, start, margins }: Block): boolean =>
  type === 'html' && opensVerbatimHtml(lines.at(start).slice(margins?.[0]).trimStart());

function isInVerbatimHtml(section: Section, line: number): boolean {
  const block = section.blocks.at(blockIndexAt(section, line));
  return block !== undefined && block.start <= line && isVerbatimHtml(section.lines, block);
}

/** True when the text above a fence, back to a blank line or to line `first`, makes it HTML, and a blank line would not. */
function isUnderTag(lines: Lines, fence: FenceLine, first: number): boolean {
  const run: string[] = [];
  for (let line = fence.line - 1; line >= Math.max(first, fence.line - TAG_LOOK_BACK); line--) {
    const { text, indent } = readPrefix(lines.at(line), fence.quotes);
    if (text === '') break;
    run.unshift(' '.repeat(Math.max(0, indent - fence.indent)) + text);
  }
  if (!run.some((text) => text.trimStart().startsWith('<'))) return false;
  const typeAfter = (gap: string): string | undefined =>
    parseSection(`${run.join('\n')}${gap}${fence.marker}`).blocks.at(-1)?.type;
  return typeAfter('\n') === 'html' && typeAfter('\n\n') === 'fence';
}

/** True when a line of an HTML block is near enough to the margin to be a fence, once a blank line is above it. */
export const isAtMargin = (lines: Lines, block: Block, line: number): boolean =>
  readPrefix(contentOf(lines, block, line), 0).indent < 4;

/** True when a fence, met outside any block, is raw HTML for want of a blank line. Its tag is at line `first` or later. */
export function isRawHtml(section: Section, fence: FenceLine, first: number): boolean {
  const { lines, blocks, isMdx, facts } = section;
  if (isMdx || !facts.tagHidesFence || fence.startsItem || isInVerbatimHtml(section, fence.line)) return false;
  const block = blocks[blockIndexAt(section, fence.line)];
  return isAtMargin(lines, block, fence.line) && isUnderTag(lines, fence, first);
}
