// Where the page's renderer reads blocks otherwise than our parser does, which follows GitHub.
import { type Block, type LineRange, type Section, blockIndexAt, contentOf } from '../markdown/blocks';

/** A table with more lines than this is a stray rule. */
const TABLE_LINES = 500;
const DASHES = /^-[- ]*-$/;
const FENCE = /^\s*(?:```|~~~)/;

/**
 * Pandoc's tables with no pipes, and its metadata. One that starts with dashes may hold blank lines.
 *
 *     Fruit  Price      ------------      ---
 *     -----  -----      fig    late       title: Fruit
 *     fig    2                            ...
 *                       plum   early
 *                       ------------
 */
function* dashedRanges(texts: readonly string[]): Generator<LineRange> {
  const isGap = (line: number): boolean => !texts[line] || texts[line].startsWith(':::');
  for (let line = 0; line < texts.length; line++) {
    if (!DASHES.test(texts[line]) || isGap(line + 1)) continue;
    const isTop = isGap(line - 1);
    const isLast = (at: number): boolean => isGap(at + 1) && (!isTop || DASHES.test(texts[at]) || texts[at] === '...');
    const limit = Math.min(texts.length, line + TABLE_LINES);
    let last = line + 1;
    while (last < limit && !isLast(last)) last++;
    // With no gap in them, dashes under a line of text make a heading.
    if (last === limit || (!isTop && !texts[line].includes(' '))) continue;
    yield { start: isTop ? line : line - 1, end: last + 1 };
    line = last;
  }
}

/** The lines that we read as prose and the renderer does not. `texts` has each line's text, with code blanked out. */
export function foreignRanges({ lines, blocks, facts }: Section, texts: readonly string[]): LineRange[] {
  const isForeign = (block: Block): boolean => {
    const own = texts.slice(block.start, block.end);
    if (facts.allowsNoHeader && own.some((text) => /(?<!\\)\|/.test(text))) return true;
    return !facts.isCommonMark && own.some((_, at) => FENCE.test(contentOf(lines, block, block.start + at)));
  };
  const paragraphs = blocks.filter((block) => block.type === 'paragraph' && isForeign(block));
  return [...paragraphs, ...(facts.hasDrawnTables ? dashedRanges(texts) : [])];
}

/** True for a block that every renderer starts where we do: at its container's margin, and not right under another block. */
export function startsPlainly(section: Section, block: Block): boolean {
  const above = section.blocks[blockIndexAt(section, block.start) - 1] as Block | undefined;
  const isApart = above?.end !== block.start || above.type === 'opener';
  return isApart && /^\S/.test(contentOf(section.lines, block, block.start));
}

/** True for a paragraph in which the renderer sees a list, a definition or the like, or that is the term of one. */
export function holdsOtherBlock(section: Section, block: Block): boolean {
  const { lines, blocks, facts } = section;
  const opens = (one: Block, line: number): string =>
    facts.otherOpener?.exec(contentOf(lines, one, line).trimStart())?.[0] ?? '';
  for (let line = block.start; line < block.end; line++) if (opens(block, line)) return true;
  const next = blocks.at(blockIndexAt(section, block.end));
  if (next && /^[:~]/.test(opens(next, next.start))) return true;
  // MkDocs takes lines such as `Title: Fruit` at the top of a page for its metadata.
  return !facts.isCommonMark && block.start === 0 && /^[\w-]+: /.test(lines.at(0));
}
