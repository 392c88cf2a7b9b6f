// The later paragraphs of a footnote, which CommonMark takes for indented code.
import { shiftProblems } from '../../engine/findings';
import type { BlockChecker } from '../../engine/types';
import { type Block, type Section, spanOf } from '../../markdown/blocks';
import { parseSection } from '../../markdown/parse';
import { verbatimOf } from '../verbatim';
import { wrapChecker } from './paragraph';

/** A list item holds what is indented by four columns, just as a footnote does. */
const ITEM = '-   note\n\n';

function isFootnote(section: Section, block: Block | undefined): boolean {
  if (!block || block.container || (block.type !== 'paragraph' && block.type !== 'definition')) return false;
  return /^ {0,3}\[\^[^\]\s]+\]:/.test(section.lines.at(block.start)) && !verbatimOf(section).hasAny(block);
}

export const footnoteWrapChecker: BlockChecker = {
  ...wrapChecker,
  blocks: ['code'],
  check(block, index, section, context) {
    if (block.container || !isFootnote(section, section.blocks[index - 1])) return [];
    const { start, end } = spanOf(section.lines, block);
    // The line ending comes along, so that new lines get the same.
    const item = parseSection(
      ITEM + section.lines.text.slice(start, end) + section.lines.newline(block.end - 1),
      false,
      section,
    );
    const problems = item.blocks.flatMap((inner, at) =>
      at > 0 && inner.type === 'paragraph' ? wrapChecker.check(inner, at, item, context) : [],
    );
    return shiftProblems(problems, start - ITEM.length);
  },
};
