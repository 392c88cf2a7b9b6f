// Tables that GitHub renders where they stand, and that the page's own renderer needs blank lines around.
import type { Section } from '../../markdown/blocks';
import { clashAbove, clashBelow } from '../read/neighbours';
import { isRow, rowAt, tableRowsOf } from '../read/row';
import { indentFix, prefixOfBlock } from './indent';
import { unlessLosing } from './inner-pipes';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, flaw } from './repairs';
import { MARKUP_LINE, partFrom } from './run-on';

const isFault = (clash: string | undefined): boolean => clash !== undefined && !MARKUP_LINE.test(clash);

function partFromAbove(section: Section, index: number): TableProblem {
  const [table, next] = [section.blocks[index], section.blocks.at(index + 1)];
  const rows = tableRowsOf(section, table);
  const message = 'With no blank line above it, this table renders as text';
  const parted = partFrom(section, rows[0], message, TABLE_SURE);
  const { container } = table;
  if (!section.facts.needsFourSpaces || container?.type !== 'item') return parted;
  const prefix = prefixOfBlock(section, table);
  const missing = container.markerAt + 4 - prefix.length;
  if (missing <= 0) return parted;
  // The blank line would put the table outside its item. What else the item holds below it would be outside too.
  const confidence = next && next.start < container.end ? TABLE_DOUBTFUL : TABLE_SURE;
  const [blank] = parted.fixes[0].edits;
  const [first, ...rest] = indentFix(section, rows, prefix + ' '.repeat(missing), confidence).edits;
  const edits =
    first.start === blank.start ? [{ ...first, text: blank.text + first.text }, ...rest] : [blank, first, ...rest];
  return flaw('table-run-on', rows[0], message, fix('Add a blank line above, and indent the table', edits, confidence));
}

export function touchesAboveFlaw(section: Section, index: number): TableProblem | undefined {
  if (!isFault(clashAbove(section, index))) return undefined;
  const above = section.blocks[index - 1];
  // Where a table needs no header, rows above it are its own, such as a second header or a top border.
  if (section.facts.allowsNoHeader && above.type === 'paragraph' && tableRowsOf(section, above).every(isRow))
    return undefined;
  const rows = tableRowsOf(section, section.blocks[index]);
  return unlessLosing(partFromAbove(section, index), rows, rows[1].cellCount);
}

export function touchesBelowFlaw(section: Section, index: number): TableProblem | undefined {
  if (!isFault(clashBelow(section, index))) return undefined;
  const [table, below] = [section.blocks[index], section.blocks[index + 1]];
  const message =
    section.facts.textBelow === 'is a row'
      ? 'With no blank line before it, this renders as a row of the table above'
      : 'With no blank line before it, this keeps the table above from rendering';
  return partFrom(section, rowAt(section, below, below.start), message, TABLE_SURE, prefixOfBlock(section, table));
}
