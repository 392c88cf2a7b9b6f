import { isBoxedTable } from '../diagram/site';
import { LIMITS, type LimitName } from '../limits';
import { type Block, type Section, marginOf } from '../markdown/blocks';
import { continuationOf } from '../markdown/prefix';
import { type Row, isRow, pipesIn, rowsOf } from './row';

/** A block that renders as a table. */
export interface Table {
  readonly columns: number;
  /** Every line of the block. The first is the header, and the second the delimiter row. */
  readonly rows: readonly Row[];
}

/** markdown-it takes these for a header if a delimiter row follows. GitHub does not, so an outer pipe would change them. */
const OTHER_BLOCK = /^\s*(?:~~~|```|>|(?:#{1,6}|[-*+]|\d+[.)])\s+[^\s|])/;

const tablesByBlock = new WeakMap<Block, Table | undefined>();

/** Reads a table block, unless it is part of an ASCII box or of a template. */
export function tableOf(section: Section, block: Block): Table | undefined {
  if (!tablesByBlock.has(block)) {
    const rows = rowsOf(section, block);
    const drawn = isBoxedTable(section, block);
    tablesByBlock.set(
      block,
      drawn || !isRow(rows[0]) || OTHER_BLOCK.test(rows[0].text) ? undefined : { columns: rows[1].cells.length, rows },
    );
  }
  return tablesByBlock.get(block);
}

/** The limit that a block of rows is past, if any. */
export function limitPassed({ lines }: Section, block: Block): LimitName | undefined {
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
