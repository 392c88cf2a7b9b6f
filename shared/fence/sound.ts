// Faults of blocks that parse as they should, so that each can be judged alone.
import { type BlockChecker, type Problem, STAGE } from '../engine/types';
import { type Block, type Container, type Section, spanOf } from '../markdown/blocks';
import { continuationOf, readPrefix } from '../markdown/prefix';
import { count } from '../text/plural';
import { describe, indentEdits } from './changes';
import { type FenceLine, readFenceLine } from './fence-lines';
import { isBroken } from './symptoms';

const MARKER = /^(?:[-*+]|(\d+)[.)])(?: {1,4}(?=\S)| ?)/;

function itemAround({ container }: Block, parent: Container | undefined): Container | undefined {
  while (container && container.parent?.parent !== parent) container = container.parent;
  return container?.type === 'item' ? container : undefined;
}

function indentProblem({ lines, blocks }: Section, index: number, opener: FenceLine): Problem[] {
  const block = blocks[index];
  const item = index > 0 ? itemAround(blocks[index - 1], block.container) : undefined;
  if (!item || opener.startsItem) return [];
  const markerOf = ({ start, markerAt }: Container): RegExpExecArray =>
    MARKER.exec(lines.at(start).slice(markerAt)) as RegExpExecArray;
  const { indent: itemStart } = readPrefix(continuationOf(lines.at(item.start).slice(0, item.markerAt)));
  const [marker, number] = markerOf(item);
  if (opener.indent >= itemStart + marker.length) return [];
  // A block that is level with the bullet may be meant to follow the list, unless the numbering goes on after it.
  const next = index + 1 < blocks.length ? itemAround(blocks[index + 1], block.container) : undefined;
  const goesOn = next !== undefined && number !== undefined && Number(markerOf(next)[1]) === Number(number) + 1;
  const indented = opener.indent > itemStart;
  if (!indented && !goesOn) return [];
  const by = itemStart + marker.length - opener.indent;
  const least = Math.min(
    ...Array.from({ length: block.end - block.start }, (_, at) =>
      readPrefix(lines.at(block.start + at), opener.quotes),
    ).map(({ text, indent }) => (text ? indent : Infinity)),
  );
  const edits = indentEdits(
    lines,
    block.start,
    block.end - 1,
    opener.quotes,
    least + Math.max(by, by + opener.indent - least),
  );
  return [
    {
      rule: 'fence-indent',
      message: `This code block needs ${count(by, 'more space')} to stay in its list item`,
      start: lines.start(block.start) + opener.at,
      end: lines.end(block.start),
      extent: spanOf(lines, block),
      fixes: [{ title: 'Indent the code block', edits, confidence: indented ? 0.8 : 0.4 }],
    },
  ];
}

export const soundFenceChecker: BlockChecker = {
  subject: 'fences',
  stage: STAGE.structure,
  blocks: ['fence'],
  check(block, index, section) {
    const { lines, blocks } = section;
    const afterList = blocks[index - 1]?.container !== undefined && blocks[index - 1].container !== block.container;
    if (!block.fence?.closed) return [];
    const longCloser = lines.at(block.end - 1).includes(block.fence.marker + block.fence.marker[0]);
    if (!afterList && !longCloser) return [];
    const [opener, closer] = [block.start, block.end - 1].map((line) => readFenceLine(lines.at(line), line));
    if (!opener || !closer) return [];
    if (!longCloser) return indentProblem(section, index, opener);
    // The long closer may belong to an opener that this block has swallowed.
    if (isBroken(section, index)) return [];
    const { title, edits, ...remark } = describe(lines, opener, { rule: 'fence-length', closer });
    return [
      { ...remark, rule: 'fence-length', extent: spanOf(lines, block), fixes: [{ title, edits, confidence: 0.9 }] },
    ];
  },
};
