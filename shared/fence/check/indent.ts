// Blocks that are sound, but indented too little to stay in the list item above them.
import type { Problem } from '../../engine/types';
import { type Block, type Container, type Section, spanOf } from '../../markdown/blocks';
import { perSection } from '../../markdown/per-section';
import { continuationOf, readPrefix } from '../../markdown/prefix';
import type { Edit } from '../../text/edits';
import { count } from '../../text/plural';
import { type FenceLine, readFenceLine } from '../read/fence-lines';
import { leastIndent, linesFrom, moveMargin } from '../write/indent';

const MARKER = /^(?:[-*+]|(\d+)[.)])(?: {1,4}(?=\S)| ?)/;

/** The blocks that have fallen out of an item. */
interface Outsiders {
  readonly blocks: readonly Block[];
  /** The first block of code among them: its index in the section, and its opener. */
  readonly index: number;
  readonly opener: FenceLine;
  /** The column of the item's text. */
  readonly column: number;
  readonly isSure: boolean;
  /** The item below, if they make its number start again. */
  readonly restarted: Container | undefined;
}

/** The item that holds a block, in a list that stands in `parent`. */
function itemAround(block: Block | undefined, parent: Container | undefined): Container | undefined {
  let container = block?.container;
  while (container && container.parent?.parent !== parent) container = container.parent;
  return container?.type === 'item' ? container : undefined;
}

function outsidersFrom(section: Section, first: number, above: Outsiders | undefined): Outsiders | undefined {
  const { lines, blocks, facts } = section;
  const parent = blocks[first].container;
  // Where items nest by four, a block that GitHub keeps in its item may have fallen out as well.
  const isInItem = facts.needsFourSpaces && parent?.type === 'item' && parent.start < blocks[first].start;
  const item = itemAround(blocks[first - 1], parent) ?? (isInItem ? parent : undefined);
  if (!item || (facts.fenceClingsToText && blocks[first - 1].end === blocks[first].start)) return undefined;
  const markerOf = ({ start, markerAt }: Container): RegExpExecArray =>
    MARKER.exec(lines.at(start).slice(markerAt)) as RegExpExecArray;
  const { quotes, indent: bullet } = readPrefix(continuationOf(lines.at(item.start).slice(0, item.markerAt)));
  const indentOf = ({ start }: Block): number => readPrefix(lines.at(start), quotes).indent;
  const [marker, number] = markerOf(item);
  const column = bullet + Math.max(marker.length, facts.needsFourSpaces ? 4 : 0);
  const indent = indentOf(blocks[first]);
  if (indent >= column) return undefined;

  // Level with the bullet, a block may be meant to follow the list. That is sound unless the numbers start again.
  const isIndented = indent > bullet;
  const next = itemAround(blocks[first + 1], parent);
  const restarted = !isIndented && next && number === '1' && markerOf(next)[1] === number ? next : undefined;
  if (!isIndented && !restarted && above?.restarted !== item) return undefined;
  const goesOn = (block: Block | undefined): boolean =>
    block !== undefined && block.start < (parent?.end ?? Infinity) && indentOf(block) > bullet;
  let end = first + 1;
  while (isIndented && goesOn(blocks.at(end))) end++;

  const outside = blocks.slice(first, end);
  const code = outside.find(({ fence }) => fence);
  const opener = code && readFenceLine(lines.at(code.start), code.start);
  if (!opener || outside.some(({ fence }) => fence?.closed === false)) return undefined;
  // Indented code may turn into text, and a list with its own numbers may be the rest of this one.
  const isPlain = ({ type, container }: Block): boolean =>
    type !== 'code' && (container?.type !== 'item' || container === parent || !markerOf(container)[1]);
  const isSure = isIndented && item !== parent && outside.every(isPlain);
  return {
    blocks: outside,
    index: first + outside.indexOf(code),
    opener: { ...opener, quotes },
    column,
    isSure,
    restarted,
  };
}

/** Moves every line by the same amount, enough to bring the least indented one into the item, so that code keeps its shape. */
function editsFor({ lines }: Section, { blocks, opener: { quotes }, column }: Outsiders): Edit[] {
  const linesOf = ({ start, end }: Block): number[] => linesFrom(start, end);
  const anchors = blocks.flatMap((block) => (block.fence ? linesOf(block) : block.start));
  const by = column - leastIndent(lines, anchors, quotes);
  return blocks.flatMap((block) => {
    const { indent } = readPrefix(lines.at(block.start), quotes);
    return moveMargin(lines, linesOf(block), quotes, indent, indent + by);
  });
}

function problemOf(section: Section, outsiders: Outsiders): Problem {
  const { lines } = section;
  const { blocks, opener, column, isSure } = outsiders;
  const title = blocks.length === 1 ? 'Indent the code block' : 'Indent the rest of the list item';
  const by = column - readPrefix(lines.at(blocks[0].start), opener.quotes).indent;
  return {
    rule: 'fence-indent',
    message: `This code block needs ${count(by, 'more space')} to stay in its list item`,
    start: lines.start(opener.line) + opener.at,
    end: lines.end(opener.line),
    extent: spanOf(lines, { start: blocks[0].start, end: blocks[blocks.length - 1].end }),
    fixes: [{ title, edits: editsFor(section, outsiders), confidence: isSure ? 0.8 : 0.4 }],
  };
}

/** By the index of the block at which each is reported. */
export const indentProblems = perSection((section): Map<number, Problem> => {
  const problems = new Map<number, Problem>();
  let above: Outsiders | undefined;
  for (let first = 1; first < section.blocks.length; first++) {
    const outsiders = outsidersFrom(section, first, above);
    if (!outsiders) continue;
    above = outsiders;
    problems.set(outsiders.index, problemOf(section, outsiders));
    first += outsiders.blocks.length - 1;
  }
  return problems;
});
