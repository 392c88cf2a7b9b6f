// Rows that a comment has parted from their table. A comment on a line of its own ends a table in every renderer.
//
//   | attic | painted |      | attic | painted |
//   <!-- hall -->        →   | hall  | bare    | <!-- hall -->
//   | hall  | bare    |
import { type Block, type Section, contentOf, spanOf } from '../../markdown/blocks';
import type { Edit } from '../../text/edits';
import { type TableRow, isRow, rowAt, rowSpan, tableRowsOf } from '../read/row';
import { columnCountOf, tableLimitPassed, newRowAfter } from '../read/table';
import { looksLikeDelimiter } from './delimiter';
import { fits } from './inner-pipes';
import { type TableProblem, TABLE_DOUBTFUL, fix, flaw, insertion, removal } from './repairs';

const linesOf = ({ lines }: Section, block: Block): string[] =>
  Array.from({ length: block.end - block.start }, (_, at) => contentOf(lines, block, block.start + at).trim());

const isComment = (section: Section, block: Block): boolean =>
  block.type === 'html' && /^(?:<!--[^]*-->|\{\s*\/\*[^]*\*\/\s*\})$/.test(linesOf(section, block).join('\n'));

/** Some comments, and the rows under them. */
interface Parted {
  readonly comments: readonly Block[];
  readonly rows: readonly TableRow[];
}

/** The comments and rows that follow a table, or a header alone, by turns. */
function partedAfter(section: Section, index: number, header: TableRow): Parted[] {
  const { blocks } = section;
  const parted: Parted[] = [];
  let comments: Block[] = [];
  for (let at = index + 1; at < blocks.length && blocks[at].container === blocks[index].container; at++) {
    const block = blocks[at];
    if (isComment(section, block)) {
      comments.push(block);
      continue;
    }
    if (comments.length === 0 || block.type !== 'paragraph' || tableLimitPassed(section, block)) break;
    const rows = tableRowsOf(section, block);
    const [first] = rows;
    // A delimiter row belongs under a header that has none. Anywhere else, or with a header again, a new table starts.
    const lacksDelimiter = blocks[index].type !== 'table' && parted.length === 0;
    if (rows.findLastIndex(({ text }) => looksLikeDelimiter(text)) !== (lacksDelimiter ? 0 : -1)) break;
    if (!isRow(first) || first.opens !== header.opens || !fits(first, header.cellCount)) break;
    if (first.cells.every(({ text }, column) => text === header.cells[column]?.text)) break;
    parted.push({ comments, rows });
    comments = [];
  }
  return parted;
}

/** For a table, or for a header that stands alone. Tools look for comments where they are, so moving one is never sure. */
export function commentFlaw(section: Section, index: number): TableProblem | undefined {
  const { lines, blocks, facts } = section;
  const block = blocks[index];
  if (blocks.at(index + 1)?.type !== 'html') return undefined;
  const isTable = block.type === 'table';
  const header = rowAt(section, block, isTable ? block.start : block.end - 1);
  if (isTable ? columnCountOf(section, block) === undefined : !isRow(header)) return undefined;
  const parted = partedAfter(section, index, header);
  if (parted.length === 0) return undefined;

  const textsOf = ({ comments }: Parted): string[] => comments.flatMap((comment) => linesOf(section, comment));
  const lastLineOf = ({ rows }: Parted): number => rows[rows.length - 1].line;
  const closeGap = ({ rows }: Parted, at: number): Edit =>
    removal(lines.start(at === 0 ? block.end : lastLineOf(parted[at - 1]) + 1), lines.start(rows[0].line));
  const last = lastLineOf(parted[parted.length - 1]);
  const lineBreak = newRowAfter(section, block, header.line);
  const below = lineBreak.replace(/[ \t]+$/, '') + ['', ...parted.flatMap(textsOf)].join(lineBreak);
  const fixes = [
    fix(
      'Move the comments below the table',
      [...parted.map(closeGap), insertion(lines.end(last), below)],
      TABLE_DOUBTFUL,
    ),
  ];
  if (isTable && parted.every((one) => textsOf(one).every((text) => /^<!--[^|]*-->$/.test(text)))) {
    const edits = parted.flatMap((one, at) => {
      const [row] = one.rows;
      const end = row.closes && facts.showsSurplus ? row.offset + row.cells[row.cellCount - 1].end : rowSpan(row).end;
      return [closeGap(one, at), insertion(end, ` ${textsOf(one).join(' ')}`)];
    });
    fixes.unshift(fix('Move each comment to the end of the row under it', edits, TABLE_DOUBTFUL));
  }
  const [comment] = parted[0].comments;
  const message = 'This comment ends the table, so the rows under it render as text';
  return {
    ...flaw('table-comment', rowAt(section, comment, comment.start), message, ...fixes),
    reach: spanOf(lines, { start: header.line, end: last + 1 }),
    holdsLayout: true,
  };
}

/** True for a row under a comment that has a like row above it, where `commentFlaw` speaks for both. */
export function followsComment(section: Section, index: number, row: TableRow): boolean {
  let above = index - 1;
  while (above >= 0 && isComment(section, section.blocks[above])) above--;
  const block = section.blocks[above];
  return above >= 0 && above < index - 1 && fits(rowAt(section, block, block.end - 1), row.cellCount);
}
