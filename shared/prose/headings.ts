import { STAGE } from '../engine/types';
import { contentOf } from '../markdown/blocks';
import { startsPlainly } from './foreign';
import { textChecker, blockTextOf } from './text-block';

export const headingChecker = textChecker({
  rule: 'prose-headings',
  option: 'headings',
  stage: STAGE.content,
  blocks: ['heading'],
  message: 'Heading is underlined, not marked with "#"',
  title: 'Write it as a "#" heading',
  edits(block, section) {
    if (block.end - block.start === 1) return [];
    const { lines, facts } = section;
    const isPlain = block.end - block.start === 2 && !block.container && startsPlainly(section, block);
    if (!facts.isCommonMark && !(isPlain && /^[-=]/.test(lines.at(block.end - 1)))) return [];
    const { offset, text } = blockTextOf(section, block, block.end - 1);
    // One line cannot hold a hard break, and a row of cells over dashes is a table gone wrong.
    if (/(?: {2}|\\)\n|^\||\n *\|/.test(text)) return [];
    const marker = contentOf(lines, block, block.end - 1).includes('=') ? '#' : '##';
    const title = text
      .replace(/[ \t]*\n[ \t]*/g, ' ')
      .replace(/[ \t]+$/, '')
      .replace(facts.dropsClosingHash ? /(?<!\\)#$/ : /(?<=^|[ \t])#+$/, '\\$&');
    return [{ start: offset, end: lines.end(block.end - 1), text: `${marker} ${title}` }];
  },
});
