import { STAGE } from '../engine/types';
import { replacement } from '../text/edits';
import { startsPlainly } from './foreign';
import { textChecker, blockTextOf } from './text-block';

export const breakChecker = textChecker({
  rule: 'prose-breaks',
  option: 'breaks',
  stage: STAGE.content,
  blocks: ['break'],
  message: 'Thematic break is not in the chosen form',
  title: 'Rewrite this break',
  edits(block, section, { options }) {
    const { lines, facts } = section;
    const { offset, text } = blockTextOf(section, block);
    const style = options.breakStyle.trimEnd();
    // After a bullet of its own character, a break would take the bullet into itself.
    if (lines.text.slice(lines.start(block.start), offset).includes(style[0])) return [];
    if (!facts.isCommonMark && !startsPlainly(section, block)) return [];
    // To Pandoc, hyphens with text right under them start a table.
    if (facts.hasDrawnTables && style[0] === '-' && !/^[\s>]*$/.test(lines.at(block.end))) return [];
    // Hyphens would underline the text above, or open front matter.
    const clearAbove = block.start > 0 && /^[\s>]*$/.test(lines.at(block.start - 1));
    return /^-+$/.test(style) && !clearAbove ? [] : replacement(offset, text, style);
  },
});
