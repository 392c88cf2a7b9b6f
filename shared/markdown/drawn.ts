// Tells drawings that stand in the prose with no fence from paragraphs and tables. Every subject goes by this one answer.
import { BOX_CLASS, DOWN, LINE_BARS, LINE_FILLS, RIGHT, UP, UPRIGHT_STROKES, headsTo, shaped } from '../text/glyphs';
import type { Block, BlockType, Container, Section } from './blocks';
import { perSection } from './per-section';

export const SITE_BLOCKS: readonly BlockType[] = ['fence', 'code', 'paragraph', 'table', 'heading', 'break'];

/** What a repair may move: a stroke, or an arrowhead that stands alone. */
const VERTICAL = new RegExp(
  `[|+${UPRIGHT_STROKES}${headsTo(UP | DOWN, ['triangle'])}]|(?<![^\\s${LINE_FILLS}=~-])[vV^${headsTo(UP | DOWN, ['arrow'])}](?!\\w)`,
);
/** In prose the bar is higher: two strokes in a row, which a sentence that names a glyph does not have. */
const PROSE_STROKE = new RegExp(
  String.raw`[${BOX_CLASS}]{2}|\+[-=~]{2}|[-=~]{2}\+|^(?:[^\S\n\r]|>)*(?:[${LINE_BARS}]|\| *$)`,
  'm',
);

/** True for text in the prose that is drawn, not written. Strokes in a code span are written. */
export const looksDrawn = (text: string): boolean =>
  PROSE_STROKE.test(text) && PROSE_STROKE.test(text.replace(/`[^`\n\r]*`/g, ''));

/** The glyphs of a box's left side: its corners, its wall, and a tee where a divider starts. */
const LEFT_SIDE = shaped(DOWN | RIGHT, UP | RIGHT, UP | DOWN, UP | DOWN | RIGHT);
const BOX_EDGE = new RegExp(String.raw`^[\s>]*(?:\+[-=~]{2}.*\+|[${LEFT_SIDE}].*|\.-{3,}\.|'-{3,}')\s*$`);

/** The top or bottom edge of a box. Rows next to one are a drawing, not a table. */
export const isBoxEdge = (text: string): boolean => BOX_EDGE.test(text);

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

/** The indexes of a section's blocks that belong to a bare drawing. */
const drawnBlocksOf = perSection((section) => {
  const { blocks, lines } = section;
  const drawn = new Set<number>();
  if (!PROSE_STROKE.test(lines.text)) return drawn;
  blocks.forEach((block, index) => {
    // A block that looks drawn takes with it those that it touches.
    if (block.type !== 'fence' && block.type !== 'html' && looksDrawn(textOf(section, block))) {
      drawn.add(index);
      if (blocks[index - 1]?.end === block.start) drawn.add(index - 1);
      if (blocks[index + 1]?.start === block.end) drawn.add(index + 1);
    }
    // Further along its run, a block needs strokes of its own.
    const last = endOfRun(section, index) ?? index;
    if (last === index || !looksDrawn(textOf(section, block, blocks[last]))) return;
    for (let at = index; at <= last; at++) if (VERTICAL.test(textOf(section, blocks[at]))) drawn.add(at);
  });
  return drawn;
});

/** True for a block that is part of a bare drawing. Its neighbours tell too, since Markdown cuts drawings up. */
export const isDrawn = (section: Section, index: number): boolean => drawnBlocksOf(section).has(index);
