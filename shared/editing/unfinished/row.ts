// A table's row that is still being typed.
import type { Finding } from '../../engine/types';
import { codeSpans } from '../../markdown/code-spans';
import { rowAt } from '../../table/read/row';
import { type Span, applyEdits, touches } from '../../text/edits';
import { type TypingPoint, concerns, spanOfAll } from './typing';

/** What a table lacks at the cursor only because the typing has not got there: cells, the next line, the next row. */
const LACKS_ON_LINE = new Set([
  'table-short-row',
  'table-wrapped-row',
  'table-blank-line',
  'table-delimiter',
  'table-run-on',
]);

const withoutCode = (text: string): string =>
  applyEdits(
    text,
    codeSpans(text).map((span) => ({ ...span, text: '' })),
  );

/** True where laying the row out would put a pipe in the way of the next key, or take away the space just typed. */
function isMidCell({ section, offset, line, block, cursor }: TypingPoint): boolean {
  if (block?.type !== 'table') return false;
  const row = rowAt(section, block, line);
  const index = Math.max(0, cursor - offset - row.offset);
  const [before, after] = [row.text.slice(0, index), row.text.slice(index)];
  if (after.trim() !== '') return /[^\s|] $/.test(before) && /^ +\|/.test(after);
  // A pipe that has just been typed in an open code span is not the end of the row.
  const endsRow = row.closes && !before.endsWith(' ') && !/`[^`| ][^`|]*\|$/.test(withoutCode(before));
  return row.pipes.length > 0 && !endsRow;
}

export function unfinishedRow(typing: TypingPoint): Span | undefined {
  const { findings, lineSpan, section, line } = typing;
  const nextLine = { start: lineSpan.start, end: typing.offset + section.lines.end(line + 1) };
  const isUnfinished = (finding: Finding): boolean =>
    finding.rule === 'table-missing-delimiter' ||
    // While a new column is typed into the header, the delimiter row under it has too few cells.
    (finding.rule === 'table-delimiter' && touches(finding, nextLine)) ||
    (finding.rule === 'table-surplus-cells' && typing.block?.type !== 'table' && concerns(finding, lineSpan)) ||
    (LACKS_ON_LINE.has(finding.rule) && concerns(finding, lineSpan));
  const lacking = findings.filter((finding) => touches(finding.extent, lineSpan) && isUnfinished(finding));
  return lacking.length > 0 || isMidCell(typing) ? spanOfAll([lineSpan, ...lacking]) : undefined;
}
