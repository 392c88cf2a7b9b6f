// Faults in the rows of a table that does render.
import { type Block, type Section, blockIndexAt, contentOf } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { bodyBorderFlaw, isBorder } from './borders';
import { brokenOffFlaw } from './broken-off';
import { innerGapFlaw, shortRowFlaw, straySpaceFlaw, surplusFlaw } from './cell-count';
import { fits, innerPipeFlaw, wikilinkFlaw, withSpansWhole } from './inner-pipes';
import { addedColumnFlaw, wholeCodeFlaw } from './code-cells';
import { SAMPLE, firstSlipped } from '../read/likeness';
import { keepsShares } from '../read/dashes';
import { habitOf } from '../read/habit';
import { rendersAsRead } from '../read/neighbours';
import type { TableProblem } from './repairs';
import { type TableRow, endsTable, isEnclosed, isRow, isSeparator, pipesIn, rowAt, tableRowsOf } from '../read/row';
import { isLoneTag, isText, swallowedTextFlaw } from './run-on';
import { wrappedRun } from './wrapped';

/** A row between two pipes, with no escape, tag or border, in which each code span is a pair of backticks in one cell. */
const SIMPLE_ROW = /^\|(?! *:?[-=]{3})[^`\\{[]*(?:(?:`[^`\\{[|]+`(?!`)|\[(?!\[))[^`\\{[]*)*\|$/;

const LAST_CELL_EMPTY = /\| +\| *$/;

/** Most rows are sound, and can be seen to be without being split. */
function isPlainlySound(text: string, columns: number): boolean {
  let cells = 0;
  for (let pipe = text.indexOf('|', 1); pipe > 0; pipe = text.indexOf('|', pipe + 1)) cells++;
  return cells === columns && SIMPLE_ROW.test(text);
}

class Body {
  private readonly header: TableRow;
  private readonly delimiter: TableRow;
  private isLaidOut: boolean | undefined;
  private sample: TableRow[] | undefined;
  private surplusCounts: Set<number> | undefined;

  constructor(
    private readonly section: Section,
    private readonly block: Block,
    private readonly columns: number,
    private readonly options: Options,
  ) {
    this.header = this.row(block.start);
    this.delimiter = this.row(block.start + 1);
  }

  /** The flaws from a line on. */
  flawsFrom(start: number): TableProblem[] {
    const { section, block, columns, header } = this;
    const flaws: TableProblem[] = [];
    let lookedAt = start;
    for (let line = start; line < block.end; line++) {
      if (isPlainlySound(contentOf(section.lines, block, line), columns)) continue;
      const row = this.row(line);
      if (isLoneTag(row) || endsTable(row)) break;
      if (isSeparator(row)) continue;
      // Without outer pipes, such a space is how a first cell is left empty.
      let found = header.opens ? straySpaceFlaw(row, columns) : undefined;
      if (isBorder(row)) {
        found = bodyBorderFlaw(section, block, row, columns);
        // What follows is another table, with other columns.
        if (found?.rule === 'table-run-on')
          return [...flaws.filter(({ start }) => start < this.row(line - 1).offset), found];
      } else if (!found && isEnclosed(header) && row.opens && line >= lookedAt && !(row.closes && fits(row, columns))) {
        const run = wrappedRun(section, block, row, columns);
        for (const wrapped of run.flaws) flaws.push(wrapped);
        lookedAt = run.end;
        if (run.flaws.length > 0) {
          line = run.end - 1;
          continue;
        }
      }
      found ??= isRow(row) ? this.cellsFlaw(row) : undefined;
      if (found) flaws.push(found);
    }
    // Where rows have been wrapped, a short line may be one more piece of a row.
    const isWrapped = flaws.some(({ rule }) => rule === 'table-wrapped-row' || rule === 'table-collapsed');
    return isWrapped ? flaws.filter(({ rule }) => rule !== 'table-short-row') : flaws;
  }

  private row(line: number): TableRow {
    return rowAt(this.section, this.block, line);
  }

  private cellsFlaw(row: TableRow): TableProblem | undefined {
    const { columns, options, header, delimiter } = this;
    if (isText(row, header) && row.cellCount < columns) return undefined;
    const found = innerPipeFlaw(row, delimiter, options, this.isCommon(row)) ?? wikilinkFlaw(row, columns);
    if (found || row.cellCount === columns) return found ?? wholeCodeFlaw(row, delimiter);
    if (row.cellCount > columns) return surplusFlaw(options.escapeCodePipes ? row : withSpansWhole(row), columns);
    if (pipesIn(row.text).length > row.pipes.length) return undefined;
    const short = shortRowFlaw(row, header, columns);
    if (this.mayBePiece(row)) return { ...short, isLayout: false, suggestOnly: true };
    const gap = this.gapIn(row);
    if (gap !== undefined) return innerGapFlaw(row, header, gap);
    if (!short.isLayout) return short;
    return this.fillsShortRows() && keepsShares([header, delimiter, row], short.fixes[0]) ? short : undefined;
  }

  /** Adding cells at the end of a row is layout, so it is done only in a table that is laid out. */
  private fillsShortRows(): boolean {
    const { section, block, options } = this;
    return (this.isLaidOut ??=
      options.tableStyle !== 'preserve' &&
      rendersAsRead(section, blockIndexAt(section, block.start)) &&
      (options.tableStyle !== 'consistent' ||
        habitOf(tableRowsOf(section, block).filter(isRow), options) !== undefined));
  }

  /** True if a row that has no inner pipe has the same surplus, so that it may be the header which is short. */
  private isCommon({ cellCount }: TableRow): boolean {
    if (cellCount <= this.columns) return false;
    this.surplusCounts ??= new Set(
      tableRowsOf(this.section, this.block).flatMap((row) => (fits(row, this.columns) ? [] : row.cellCount)),
    );
    return this.surplusCounts.has(cellCount);
  }

  /** The column from which on the cells of a short row seem to stand under the wrong headings. */
  private gapIn(row: TableRow): number | undefined {
    this.sample ??= tableRowsOf(this.section, this.block)
      .filter(({ line, cellCount }) => line > this.block.start + 1 && cellCount === this.columns)
      .slice(0, SAMPLE);
    return row.opens === this.header.opens ? firstSlipped(row, this.sample) : undefined;
  }

  /** True for a short row that a line break may have cut from the line above or below. */
  private mayBePiece(row: TableRow): boolean {
    const { block, columns, header } = this;
    const isCut = (upper: TableRow, lower: TableRow): boolean =>
      !lower.opens && (header.opens || (!upper.closes && Math.max(upper.cellCount, lower.cellCount) < columns));
    const below = row.line + 1 < block.end ? this.row(row.line + 1) : undefined;
    const isCutBelow = below !== undefined && (!row.closes || below.pipes.length > 0) && isCut(row, below);
    return isCutBelow || isCut(this.row(row.line - 1), row);
  }
}

export function bodyFlaws(section: Section, block: Block, columns: number, options: Options): TableProblem[] {
  const { lines } = section;
  const headerText = contentOf(lines, block, block.start);
  const header =
    (isPlainlySound(headerText, columns) ? undefined : straySpaceFlaw(rowAt(section, block, block.start), columns)) ??
    (LAST_CELL_EMPTY.test(headerText) ? addedColumnFlaw(tableRowsOf(section, block)) : undefined);
  let line = block.start + 2;
  while (line < block.end && isPlainlySound(contentOf(lines, block, line), columns)) line++;
  if (header || line === block.end) return header ? [header] : [];
  const flaws = new Body(section, block, columns, options).flawsFrom(line);
  // Text under wrapped rows may be the last piece of one.
  const isWrapped = flaws.some(({ rule }) => rule === 'table-wrapped-row');
  const last = brokenOffFlaw(section, block, columns) ?? (isWrapped ? undefined : swallowedTextFlaw(section, block));
  return last ? [...flaws.filter(({ start }) => start < last.start), last] : flaws;
}
