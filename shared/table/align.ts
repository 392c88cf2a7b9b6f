import { type BlockChecker, type Fix, STAGE } from '../engine/types';
import { marginOf, spanOf } from '../markdown/blocks';
import type { Edit } from '../text/edits';
import { chooseWidths, isLinedUp, layoutEdits } from './layout';
import { isRow, rowSpan, withCodeWhole } from './row';
import { limitPassed, tableOf } from './table';

/** Most findings are shown and never applied, so the edits wait until they are asked for. */
function lazyFix(title: string, compute: () => Edit[]): Fix {
  let edits: Edit[] | undefined;
  return {
    title,
    confidence: 1,
    get edits(): Edit[] {
      return (edits ??= compute());
    },
  };
}

export const alignChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.spacing,
  blocks: ['table'],
  enabled: ({ tableStyle }) => tableStyle !== 'preserve',
  check(block, _index, section, { options }) {
    const table = limitPassed(section, block) ? undefined : tableOf(section, block);
    if (!table) return [];
    const rows = table.rows.filter(isRow).map((row) => (row.cells.length > table.columns ? withCodeWhole(row) : row));
    // A row with the wrong number of cells has a finding of its own, and no column to go by.
    if (rows.some(({ cells }) => cells.length !== table.columns) || rows[1] !== table.rows[1]) return [];
    const mayStay = options.tableStyle === 'aligned' && isLinedUp(rows, options);
    if (mayStay && options.tableMaxWidth === 0) return [];
    const texts = rows.filter((_, at) => at !== 1).map(({ cells }) => cells.map(({ text }) => text));
    const widths = chooseWidths(texts, marginOf(block, block.start) + rows[0].text.search(/[^ \t]/), options);
    if (widths && mayStay) return [];
    const fix = lazyFix(widths ? 'Align this table' : 'Make this table compact', () =>
      layoutEdits(rows, widths, options),
    );
    if (!widths && fix.edits.length === 0) return [];
    const message = widths ? 'Table columns are not aligned' : 'Table is not compact';
    return [{ rule: 'table-align', message, ...rowSpan(rows[0]), extent: spanOf(section.lines, block), fixes: [fix] }];
  },
};
