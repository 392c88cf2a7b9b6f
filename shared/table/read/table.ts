import { isBoxedTable } from '../../markdown/drawn';
import { LIMITS, type LimitName } from '../../limits';
import { type Block, type Section, contentOf, marginOf } from '../../markdown/blocks';
import { continuationOf } from '../../markdown/prefix';
import { isRow, parseRow, pipesIn } from './row';

/** markdown-it takes these for a header if a delimiter row follows. GitHub does not, so an outer pipe would change them. */
const OTHER_BLOCK = /^\s*(?:~~~|```|>|(?:#{1,6}|[-*+]|\d+[.)])\s+[^\s|])/;

/** True for a header such as `# | Name`, which is one to VS Code's preview, and a heading or a list item on GitHub. */
export const startsOtherBlock = ({ lines }: Section, table: Block): boolean =>
  /^\s*(?:#{1,6}|[-*+]|\d+[.)])\s+\|/.test(contentOf(lines, table, table.start));

/** The number of columns in a table block. Nothing if the block is part of an ASCII box or of a template, or no table on GitHub. */
export function columnCountOf(section: Section, block: Block): number | undefined {
  const header = contentOf(section.lines, block, block.start);
  if (
    isBoxedTable(section, block) ||
    OTHER_BLOCK.test(header) ||
    (header[0] !== '|' && !isRow(parseRow(header, section.facts)))
  )
    return undefined;
  const delimiter = contentOf(section.lines, block, block.start + 1);
  // A delimiter row that is indented under a bullet is in that list item.
  if (/^(?:[-*+]|\d+[.)])\s/.test(header) && /^\s{2}/.test(delimiter)) return undefined;
  // To GitHub, hyphens alone underline a heading.
  return /[|:]/.test(delimiter) ? delimiter.match(/-+/g)?.length : undefined;
}

/** The limit that a block of rows is past, if any. */
export function tableLimitPassed({ lines }: Section, block: Block): LimitName | undefined {
  if (lines.start(block.end) - lines.start(block.start) <= LIMITS.tableColumns) return undefined;
  if (block.type === 'table' && pipesIn(lines.at(block.start + 1)).length > LIMITS.tableColumns + 1)
    return 'tableColumns';
  for (let line = block.start; line < block.end; line++)
    if (lines.end(line) - lines.start(line) > LIMITS.lineLength) return 'lineLength';
  return undefined;
}

/** A line break and the prefix for a new row after a line of a block. */
export function newRowAfter({ lines }: Section, block: Block, line: number): string {
  const text = lines.at(line);
  const margin = marginOf(block, line);
  return lines.newline(line) + continuationOf(text.slice(0, margin)) + (/^[ \t]*/.exec(text.slice(margin))?.[0] ?? '');
}
