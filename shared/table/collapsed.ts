// Rows that have lost their line breaks: `| a | b | | - | - | | 1 | 2 |`.
import type { Block, Section } from '../markdown/blocks';
import { type Edit, replacement } from '../text/edits';
import { type Flaw, LIKELY, SURE, flaw } from './repairs';
import { type Cell, type Row, isEnclosed, parseRow, rowSpan, withCodeWhole } from './row';
import { newRowAfter } from './table';

const isDelimiter = ({ text }: Cell): boolean => /^:?-+:?$/.test(text);

/** The text of each row, if the cells fall into whole rows with `gap` empty cells between one and the next. */
function cutRows({ cells, pipes, text }: Row, columns: number, gap: 0 | 1): string[] | undefined {
  const stride = columns + gap;
  if ((cells.length + gap) % stride !== 0) return undefined;
  if (gap === 1 && cells.some((cell, at) => at % stride === columns && cell.text !== '')) return undefined;
  return Array.from({ length: (cells.length + gap) / stride }, (_, row) =>
    text.slice(pipes[row * stride], pipes[row * stride + columns] + 1),
  );
}

function collapsedFlaw(
  section: Section,
  block: Block,
  rows: readonly Row[],
  texts: readonly string[],
  confidence: number,
): Flaw {
  const { start } = rowSpan(rows[0]);
  const { end } = rowSpan(rows[rows.length - 1]);
  const edits: Edit[] = replacement(
    start,
    section.lines.text.slice(start, end),
    texts.join(newRowAfter(section, block, rows[0].line)),
  );
  return flaw(
    'table-collapsed',
    rows[0],
    'The rows of this table have run together',
    'Put each row on its own line',
    edits,
    confidence,
  );
}

/** For a line of a sound table that holds several whole rows. */
export function collapsedRowsFlaw(section: Section, block: Block, row: Row, columns: number): Flaw | undefined {
  const whole = withCodeWhole(row);
  const texts = isEnclosed(whole) && whole.cellCount > columns ? cutRows(whole, columns, 1) : undefined;
  const isFilled = (text: string): boolean => /[^|\s]/.test(text);
  return texts?.every(isFilled) ? collapsedFlaw(section, block, [row], texts, LIKELY) : undefined;
}

/** For lines of a paragraph that are a whole table once they are joined. */
export function collapsedTableFlaw(section: Section, block: Block, lines: readonly Row[]): Flaw | undefined {
  const first = lines.findIndex(({ opens }) => opens);
  const rows = lines.slice(first, lines.findLastIndex(({ text }) => text.trimEnd().endsWith('|')) + 1);
  if (first < 0 || rows.length === 0) return undefined;
  const joined = withCodeWhole(parseRow(rows.map(({ text }) => text.trim()).join(' ')));
  const at = joined.cells.findIndex(isDelimiter);
  if (at < 1 || !isEnclosed(joined)) return undefined;
  // Rows that were run together leave an empty cell between them, unless they were made to share a pipe.
  const gap = joined.cells[at - 1].text === '' ? 1 : 0;
  const columns = at - gap;
  const delimiters = joined.cells.slice(at, at + columns);
  // One dash alone in a cell is a common value, so it takes more to be a delimiter row.
  const plain =
    columns > 0 &&
    delimiters.length === columns &&
    delimiters.every(isDelimiter) &&
    (gap === 1 || delimiters.every(({ text }) => text.length > 2));
  const texts = plain && (columns > 1 || delimiters[0].text.length > 2) ? cutRows(joined, columns, gap) : undefined;
  if (texts && texts.join('\n') !== rows.map(({ text }) => text.trim()).join('\n'))
    return collapsedFlaw(section, block, rows, texts, gap === 1 ? SURE : LIKELY);
  return undefined;
}
