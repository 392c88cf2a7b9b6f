// What touches a table, and whether the page's renderer reads the table as it stands there.
import type { Neighbour, TableFacts } from '../../flavors/facts';
import { type Block, type BlockType, type Container, type Section, contentOf } from '../../markdown/blocks';
import { perSection } from '../../markdown/per-section';
import { hasSpanAcross, isRow, isSeparator, tableRowsOf } from './row';
import { startsOtherBlock } from './table';

const NEIGHBOURS: Partial<Record<BlockType, Neighbour>> = {
  paragraph: 'text',
  math: 'text',
  heading: 'heading',
  fence: 'fence',
  code: 'fence',
  break: 'break',
  html: 'html',
  definition: 'definition',
  opener: 'heading',
};

function isInside(block: Block, outer: Container | undefined): boolean {
  let { container } = block;
  while (container && container !== outer) container = container.parent;
  return container === outer;
}

/** True for kramdown's `{: .class}`, and for its `^`, which ends a block. */
const isAttributeLine = (text: string, { hasAttributeLines }: TableFacts): boolean =>
  hasAttributeLines && /^\s*(?:\{:|\^\s*$)/.test(text);

/** The line straight above a table, if the renderer needs a blank one there. */
export function clashAbove(section: Section, index: number): string | undefined {
  const { lines, blocks, facts } = section;
  const [above, table] = [blocks[index - 1], blocks[index]];
  if (index === 0 || above.end !== table.start || above.type === 'opener' || !isInside(above, table.container))
    return undefined;
  const text = contentOf(lines, above, above.end - 1);
  // A heading that is indented is one only on GitHub.
  const isText = above.container !== table.container || (above.type === 'heading' && /^\s/.test(text));
  const kind = isText ? 'text' : NEIGHBOURS[above.type];
  return kind && facts.needsBlankAbove.includes(kind) && !isAttributeLine(text, facts) ? text : undefined;
}

/** The first line of the block straight under a table, if the renderer needs a blank one there. */
export function clashBelow({ lines, blocks, facts }: Section, index: number): string | undefined {
  const [table, below] = [blocks[index], blocks.at(index + 1)];
  if (below?.start !== table.end) return undefined;
  const { container } = table;
  const isNextItem = container?.type === 'item' && isInside(below, container.parent);
  const inside = below.container === container ? NEIGHBOURS[below.type] : 'list';
  const kind = isInside(below, container) ? inside : isNextItem ? 'next item' : undefined;
  const text = contentOf(lines, below, below.start);
  // The parser takes text for a row, so that is no block. Indented code that holds a pipe is a row to the renderer.
  if (!kind || kind === 'text' || (below.type === 'code' && text.includes('|'))) return undefined;
  return facts.needsBlankBelow.includes(kind) ? text : undefined;
}

const BLOCK_TAG = /<(\/?)(?:div|details|figure|section|article|aside|table|blockquote)\b([^<>]*)>/gi;

/** The blocks that stand inside an HTML element which has no `markdown` attribute. */
const blocksInRawHtml = perSection(({ lines, blocks }) => {
  const inside = new Set<Block>();
  /** For each open element, whether it or one around it lacks the attribute. */
  const open: boolean[] = [];
  for (const block of blocks) {
    if (open.at(-1)) inside.add(block);
    if (block.type !== 'html') continue;
    for (const [, closes, attributes] of lines.text
      .slice(lines.start(block.start), lines.start(block.end))
      .matchAll(BLOCK_TAG))
      if (closes) open.pop();
      else open.push(open.at(-1) || !/\bmarkdown\b/.test(attributes));
  }
  return inside;
});

/**
 * True if the page's renderer takes just the rows that we have read for one table. Where it does not, their padding
 * and dashes may show as text, or belong to a larger table, and layout has to leave them.
 */
export function rendersAsRead(section: Section, index: number): boolean {
  const { lines, blocks, facts } = section;
  const [table, below] = [blocks[index], blocks.at(index + 1)];
  if ((clashAbove(section, index) ?? clashBelow(section, index)) !== undefined) return false;
  if (startsOtherBlock(section, table)) return false;
  if (facts.tableInHtml === 'with a markdown attribute' && blocksInRawHtml(section).has(table)) return false;
  // The parser has read the table as GitHub does, and these are the ways in which another renderer may not.
  if (section.facts.isCommonMark) return true;
  const goesOn = below?.start === table.end && (below.type === 'code' || below.type === 'paragraph');
  if (goesOn && lines.at(below.start).includes('|')) return false;
  const all = tableRowsOf(section, table);
  const rows = all.slice(0, all.findLastIndex(isRow) + 1);
  // Python-Markdown drops an escaped backslash that touches the last pipe, and shows it once a space parts them.
  if (hasSpanAcross(rows) || rows.some(({ text }) => text.trimEnd().endsWith('\\\\|'))) return false;
  if (facts.textBelow === 'is a row') return true;
  if (!rows.every(isRow) || rows.slice(2).some(isSeparator)) return false;
  return (
    facts.textBelow === 'is a paragraph' ||
    (rows.length > 2 && all.slice(rows.length).every((row) => isAttributeLine(row.text, facts)))
  );
}
