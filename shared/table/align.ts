import { isDrawn } from '../diagram/site';
import { type BlockChecker, type Fix, STAGE } from '../engine/types';
import { marginOf, spanOf } from '../markdown/blocks';
import type { Options } from '../options/types';
import type { Edit } from '../text/edits';
import { type Widths, chooseWidths, isLinedUp, layoutEdits } from './layout';
import { type Row, isRow, rowSpan, withCodeWhole } from './row';
import { limitPassed, tableOf } from './table';

/** Most findings are shown and never applied, so the edits wait until they are asked for. */
class LayoutFix implements Fix {
  readonly confidence = 1;
  readonly title: string;
  readonly isFinal: boolean;
  private computed: Edit[] | undefined;

  constructor(
    private readonly rows: readonly Row[],
    private readonly widths: Widths,
    private readonly options: Options,
    wholeBlock: boolean,
  ) {
    this.title = widths ? 'Align this table' : 'Make this table compact';
    // Giving rows a first pipe, or moving them, can change what they and the lines around them are taken for.
    this.isFinal = wholeBlock && rows.every(({ text }) => text[0] === '|');
  }

  get edits(): Edit[] {
    return (this.computed ??= layoutEdits(this.rows, this.widths, this.options));
  }
}

export const alignChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.spacing,
  blocks: ['table'],
  check(block, index, section, { options }) {
    const table =
      options.tableStyle === 'preserve' || limitPassed(section, block) ? undefined : tableOf(section, block);
    if (!table) return [];
    const rows = table.rows
      .filter(isRow)
      .map((row) => (row.cells.length > table.columns && !options.escapeCodePipes ? withCodeWhole(row) : row));
    // A row with the wrong number of cells has a finding of its own, and no column to go by.
    if (rows.some(({ cells }) => cells.length !== table.columns) || rows[1] !== table.rows[1]) return [];
    const mayStay = options.tableStyle === 'aligned' && isLinedUp(rows, options);
    if (mayStay && options.tableMaxWidth === 0) return [];
    const texts = rows.filter((_, at) => at !== 1).map(({ cells }) => cells.map(({ text }) => text));
    const widths = chooseWidths(texts, marginOf(block, block.start) + rows[0].text.search(/[^ \t]/), options);
    if (widths && mayStay) return [];
    const fix = new LayoutFix(
      rows,
      widths,
      options,
      table.rows.every((row, at) => row === rows[at]) && !isDrawn(section, index),
    );
    if (!widths && fix.edits.length === 0) return [];
    const message = widths ? 'Table columns are not aligned' : 'Table is not compact';
    return [{ rule: 'table-align', message, ...rowSpan(rows[0]), extent: spanOf(section.lines, block), fixes: [fix] }];
  },
};
