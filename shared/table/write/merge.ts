// Cells that were wrapped by hand, within their columns.
//
//   | pear | keeps for |      | pear | keeps for a week |
//   |      | a week    |  →
import { type BlockChecker, type Problem, STAGE } from '../../engine/types';
import { type Section, spanOf } from '../../markdown/blocks';
import type { Edit } from '../../text/edits';
import { fix, flaw, insertion, removal } from '../repair/repairs';
import { type TableRow, hasColumnSpan, isRow, tableRowsOf } from '../read/row';
import { columnCountOf, tableLimitPassed } from '../read/table';

/** A space or a joined line would change a code listing, or a link that is cut in its address. */
const MUST_STAY = /```|~~~|\]\([^)]{0,500}$/;

function mergeEdits({ lines }: Section, [first, ...rest]: readonly TableRow[]): Edit[] {
  const added = first.cells.flatMap(({ text, end }, column) => {
    const more = rest.map(({ cells }) => cells[column].text).filter((piece) => piece !== '');
    return more.length > 0
      ? insertion(first.offset + end, `${text === '' ? '' : ' '}${more.join(' ')}${text === '' ? ' ' : ''}`)
      : [];
  });
  return [...added, removal(lines.end(first.line), lines.end(first.line + rest.length))];
}

export const mergeChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.content,
  blocks: ['table'],
  enabled: ({ mergeRows }) => mergeRows,
  check(block, _index, section) {
    const columns = tableLimitPassed(section, block) ? undefined : columnCountOf(section, block);
    if (columns === undefined) return [];
    const groups: TableRow[][] = [];
    let open: TableRow[] | undefined;
    for (const row of tableRowsOf(section, block).slice(2)) {
      const isWhole = isRow(row) && row.cellCount === columns && !hasColumnSpan(row);
      // A row with no text at all is a spacer.
      if (!isWhole || row.cells.every(({ text }) => text === '')) open = undefined;
      else if (row.cells[0].text === '') open?.push(row);
      else groups.push((open = [row]));
    }
    const extent = spanOf(section.lines, block);
    return groups
      .filter((rows) => rows.length > 1 && !rows.some(({ cells }) => cells.some(({ text }) => MUST_STAY.test(text))))
      .map((rows): Problem => {
        const merge = fix('Merge it into the row above', mergeEdits(section, rows), 1);
        return { ...flaw('table-continued-row', rows[1], 'This row carries on the one above', merge), extent };
      });
  },
};
