// Signs in the parse that a fence is broken. Without one, a document's fences are not questioned at all.
import { type Block, type Section, contentOf } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import { perSection } from '../markdown/per-section';
import type { Span } from '../text/edits';
import { isMarkdown } from './evidence';

/** Sections above a symptom in which its cause is looked for, and sections between symptoms that may share a cause. */
const NEARBY = 30;

/** A block that never closes, or that holds what would have closed it but for a language. */
export function isBroken({ lines, blocks }: Section, index: number): boolean {
  const block = blocks[index];
  if (!block.fence) return false;
  const { marker, info, closed } = block.fence;
  if (!closed) return true;
  const from = lines.start(block.start + 1);
  const to = lines.start(block.end - 1);
  if (lines.text.indexOf(marker, from) < to) {
    for (let line = block.start + 1; line < block.end - 1; line++) {
      if (
        contentOf(lines, block, line)
          .replace(/^ {1,3}/, '')
          .startsWith(marker) &&
        /^ *(?:`+[^`]+|~+[^~]+)$/.test(contentOf(lines, block, line))
      )
        return true;
    }
  }
  return isMarkdown(info) && endsLikeAnOpener(lines, block);
}

/** An example with an untagged block inside parses as two blocks. Its supposed closer then has code right after it. */
function endsLikeAnOpener(lines: Section['lines'], block: Block): boolean {
  return /^$|:\**$/.test(contentOf(lines, block, block.end - 2).trim()) && lines.at(block.end).trim() !== '';
}

interface Health {
  readonly broken: boolean;
  /** True when the first fence has a language. It really is an opener, so nothing before it can have flipped it. */
  readonly anchored: boolean;
}

const healthOf = perSection((section): Health => {
  const first = section.blocks.find(({ fence }) => fence);
  return {
    broken: !!first && section.blocks.some((_, index) => isBroken(section, index)),
    anchored: !!first?.fence?.info,
  };
});

/** The stretches of whole sections that hold a symptom together with its possible causes. */
export function suspectSpans({ sections, text }: Document): Span[] {
  const ranges: { first: number; last: number }[] = [];
  sections.forEach(({ section }, index) => {
    if (!healthOf(section).broken) return;
    let first = index;
    while (first > Math.max(0, index - NEARBY) && !healthOf(sections[first].section).anchored) first--;
    // An example may end in a later section than the block that the parser sees.
    const last = Math.min(index + 1, sections.length - 1);
    const previous = ranges.at(-1);
    if (previous && index - previous.last <= NEARBY) previous.last = last;
    else ranges.push({ first: Math.max(first, (previous?.last ?? -1) + 1), last });
  });
  return ranges.map(({ first, last }) => ({
    start: sections[first].offset,
    end: sections.at(last + 1)?.offset ?? text.length,
  }));
}
