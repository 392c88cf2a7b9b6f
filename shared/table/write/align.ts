import { limitProblem } from '../../engine/limit';
import { type BlockChecker, type Fix, type Problem, STAGE } from '../../engine/types';
import { type Block, type Section, marginOf, spanOf } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { type Edit, replacement } from '../../text/edits';
import { TableGrid } from '../read/grid';
import { withSpansWhole } from '../repair/inner-pipes';
import { type Widths, chooseWidths, layOut, limitOfLayout } from './layout';
import { type EveryRow, isLinedUp, isLinedUpWithNarrowEmoji } from '../read/lined-up';
import { keepsShares } from '../read/dashes';
import { habitOf, indentOf } from '../read/habit';
import { rendersAsRead } from '../read/neighbours';
import { inLine } from './in-line';
import { type TableRow, hasColumnSpan, isEnclosed, isRow, rowAt, rowSpan, tableRowsOf, trimmed } from '../read/row';
import { columnCountOf, tableLimitPassed } from '../read/table';

/** Most findings are shown and never applied, so the edits wait until they are asked for. */
class LayoutFix implements Fix {
  readonly confidence = 1;
  readonly title: string;

  constructor(
    private readonly text: string,
    private readonly grid: TableGrid,
    private readonly widths: Widths,
  ) {
    this.title = widths ? 'Align this table' : 'Make this table compact';
  }

  get edits(): Edit[] {
    const edits: Edit[] = [];
    layOut(this.text, this.grid, this.widths, (start, end, wanted) => {
      for (const edit of replacement(start, this.text.slice(start, end), wanted)) edits.push(edit);
    });
    return edits;
  }
}

function rowsToAlign(section: Section, block: Block, columns: number, { escapeCodePipes }: Options): EveryRow {
  return (test) => {
    for (let line = block.start; line < block.end; line++) {
      const row = rowAt(section, block, line);
      if (isRow(row) && !test(row.cellCount > columns && !escapeCodePipes ? withSpansWhole(row) : row)) return false;
    }
    return true;
  };
}

/** A row with the wrong number of cells has a finding of its own, and no column to go by. */
function mayBeLaidOut(row: TableRow, columns: number): boolean {
  // Padding between the pipes of a `||` would end the span.
  if (row.cellCount !== columns || hasColumnSpan(row)) return false;
  // Renderers differ on a no-break space that is a cell with no outer pipe, so a pipe would change one of them.
  return isEnclosed(row) || trimmed(row).cellCount === columns;
}

function alignProblem(section: Section, block: Block, message: string, fix: Fix): Problem {
  const { start, end } = rowSpan(rowAt(section, block, block.start));
  return { rule: 'table-align', message, start, end, extent: spanOf(section.lines, block), fixes: [fix] };
}

/** For the styles that draw every table alike. */
function styleProblem(section: Section, block: Block, columns: number, options: Options): Problem | undefined {
  const { lines } = section;
  const everyRow = rowsToAlign(section, block, columns, options);
  const mayStay = options.tableStyle === 'aligned' && isLinedUp(everyRow, options);
  if (mayStay && options.tableMaxWidth === 0) return undefined;

  const grid = new TableGrid(columns, block.end - block.start, options.ambiguousWide);
  const isRegular = everyRow((row) => {
    if (!mayBeLaidOut(row, columns) || (grid.rows === 1 && row.line !== block.start + 1)) return false;
    grid.add(row);
    return true;
  });
  if (!isRegular || grid.rows < 2) return undefined;
  const indent = marginOf(block, block.start) + indentOf(rowAt(section, block, block.start)).length;
  const widths = chooseWidths(grid.widest, indent, options);
  if (widths && mayStay) return undefined;
  const extent = spanOf(lines, block);
  const limit = limitOfLayout(grid, widths, extent.end - extent.start);
  if (limit) return limitProblem(limit, extent);
  const fix = new LayoutFix(lines.text, grid, widths);
  if (!widths && fix.edits.length === 0) return undefined;
  return alignProblem(section, block, widths ? 'Table columns are not aligned' : 'Table is not compact', fix);
}

/** For the `consistent` style. */
function strayRowsProblem(section: Section, block: Block, columns: number, options: Options): Problem | undefined {
  const everyRow = rowsToAlign(section, block, columns, options);
  if (isLinedUp(everyRow, options)) return undefined;
  const rows: TableRow[] = [];
  const isRegular = everyRow((row) => rows.push(row) > 0 && mayBeLaidOut(row, columns));
  if (!isRegular || rows[1]?.line !== block.start + 1 || isLinedUpWithNarrowEmoji(rows)) return undefined;
  const habit = habitOf(rows, options);
  const texts = habit ? inLine(rows, habit, options) : [];
  const edits = texts.flatMap((text, at) => replacement(rows[at].offset, rows[at].text, text));
  if (edits.length === 0) return undefined;
  const fix = { title: 'Bring the rows in line', edits, confidence: 1 };
  return alignProblem(section, block, 'Most rows of this table are aligned, and some are out of line', fix);
}

export const alignChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.spacing,
  blocks: ['table'],
  check(block, index, section, { options }) {
    if (options.tableStyle === 'preserve' || tableLimitPassed(section, block)) return [];
    const columns = columnCountOf(section, block);
    if (columns === undefined) return [];
    const find = options.tableStyle === 'consistent' ? strayRowsProblem : styleProblem;
    const problem = find(section, block, columns, options);
    if (!problem || !rendersAsRead(section, index)) return [];
    const mayChangeWidths = problem.fixes.length > 0 && section.facts.widthsFromDashesPast < Infinity;
    return mayChangeWidths && !keepsShares(tableRowsOf(section, block).filter(isRow), problem.fixes[0])
      ? []
      : [problem];
  },
};
