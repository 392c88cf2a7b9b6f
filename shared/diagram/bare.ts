// Drawings that stand in the prose with no fence, and how to tell them from paragraphs and tables.
import type { Block, BlockType, Container, Section } from '../markdown/blocks';
import { perSection } from '../markdown/per-section';

export const SITE_BLOCKS: readonly BlockType[] = ['fence', 'code', 'paragraph', 'table', 'heading', 'break'];

/** What a repair may move: a stroke, or an arrowhead that stands alone. */
const VERTICAL = /[|+│-╿▼▽▲△]|(?<![^\s─=~-])[vV^↓↑⇓⇑](?![\w])/;
/** In prose the bar is higher: two strokes in a row, which a sentence that names a glyph does not have. */
const PROSE_STROKE = /[─-╿]{2}|\+[-=~]{2}|[-=~]{2}\+|^(?:[^\S\n\r]|>)*(?:[│┃║]|\| *$)/m;

/** True for text in the prose that is drawn, not written. Strokes in a code span are written. */
export const looksDrawn = (text: string): boolean =>
  PROSE_STROKE.test(text) && PROSE_STROKE.test(text.replace(/`[^`\n\r]*`/g, ''));

/** The top or bottom edge of a box. Rows next to one are a drawing, not a table. */
export const isBoxEdge = (text: string): boolean =>
  /^[\s>]*(?:\+[-=~]{2}.*\+|[┌╭╔┏└╰╚┗├╠│║].*|\.-{3,}\.|'-{3,}')\s*$/.test(text);

/** True for a table block that is rows of a box. Each table block is either this or a table, and never both. */
export function isBoxedTable({ lines }: Section, { start, end }: Block): boolean {
  for (let line = Math.max(0, start - 1); line < end; line++) {
    if (lines.text[lines.start(line)] !== '|' && isBoxEdge(lines.at(line))) return true;
  }
  return false;
}

const mayBeDrawn = (section: Section, block: Block): boolean =>
  block.type !== 'fence' &&
  SITE_BLOCKS.includes(block.type) &&
  (block.type !== 'table' || isBoxedTable(section, block));

function quoteAround({ container }: Block): Container | undefined {
  while (container && container.type !== 'quote') container = container.parent;
  return container;
}

/** Markdown cuts a bare drawing into blocks of many kinds: a row may look like a list item, a table or code. */
function continues(section: Section, index: number): boolean {
  const previous = section.blocks[index - 1];
  const block = section.blocks.at(index);
  if (!block || block.start !== previous.end || !mayBeDrawn(section, block)) return false;
  return quoteAround(block) === quoteAround(previous);
}

/** The last block of the run that starts at a block. Nothing for a block that is inside a run, or in none. */
export function endOfRun(section: Section, index: number): number | undefined {
  const { blocks } = section;
  if (!mayBeDrawn(section, blocks[index])) return undefined;
  if (index > 0 && continues(section, index) && mayBeDrawn(section, blocks[index - 1])) return undefined;
  let last = index;
  while (continues(section, last + 1)) last++;
  return last;
}

const textOf = ({ lines }: Section, first: Block, last = first): string =>
  lines.text.slice(lines.start(first.start), lines.end(last.end - 1));

/** The indexes of the blocks that have strokes of their own, in a run that looks drawn. */
const strokedBlocksOf = perSection((section) => {
  const { blocks } = section;
  const found = new Set<number>();
  blocks.forEach((block, first) => {
    const last = endOfRun(section, first);
    if (last === undefined || !looksDrawn(textOf(section, block, blocks[last]))) return;
    for (let at = first; at <= last; at++) if (VERTICAL.test(textOf(section, blocks[at]))) found.add(at);
  });
  return found;
});

/** True for a block that is part of a bare drawing. Its neighbours tell too, since Markdown cuts drawings up. */
export function isDrawn(section: Section, index: number): boolean {
  const drawn = (block: Block): boolean =>
    block.type !== 'fence' && block.type !== 'html' && looksDrawn(textOf(section, block));
  const block = section.blocks[index];
  const touching = [section.blocks[index - 1], section.blocks[index + 1]].filter(
    (other?: Block) => other?.end === block.start || other?.start === block.end,
  );
  return drawn(block) || touching.some(drawn) || (touching.length > 0 && strokedBlocksOf(section).has(index));
}
