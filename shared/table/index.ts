import { limitProblem } from '../engine/limit';
import { type BlockChecker, type Checker, type Context, type Problem, STAGE } from '../engine/types';
import { type Block, type Section, spanOf } from '../markdown/blocks';
import { isBoxEdge, isBoxedTable } from '../markdown/drawn';
import type { Options } from '../options/types';
import { CORNERS, JUNCTIONS } from '../text/glyphs';
import { alignChecker } from './write/align';
import { bodyFlaws } from './repair/body';
import { topBorderFlaw } from './repair/borders';
import { spaceCellFlaw } from './repair/cell-count';
import { commentFlaw, followsComment } from './repair/comment';
import { cutOffFlaw } from './repair/cut-off';
import { delimiterFlaw, looksLikeDelimiter, missingDelimiterFlaw } from './repair/delimiter';
import { markerHeaderFlaw, strayHeaderFlaw, strayRowsFlaw } from './repair/indent';
import { unlessLosing } from './repair/inner-pipes';
import { type TableProblem, TABLE_DOUBTFUL } from './repair/repairs';
import { hasOwnPipes, isDelimiterRow, isRow, pipesIn, tableRowsOf } from './read/row';
import { tableInHtmlFlaw, tableInTextFlaw } from './repair/run-on';
import { touchesAboveFlaw, touchesBelowFlaw } from './repair/touching';
import { columnCountOf, tableLimitPassed } from './read/table';
import { collapsedTableFlaw } from './repair/wrapped';

const JOINT = new RegExp(`[${CORNERS}${JUNCTIONS}]`);

/** A header over `---` parses as a heading, and its rows as the next paragraph. */
function headingFlaw(section: Section, index: number, options: Options): TableProblem | undefined {
  const [block, next] = [section.blocks[index], section.blocks.at(index + 1)];
  const rows = tableRowsOf(section, block);
  const hasRows = next?.type === 'paragraph' && next.start === block.end && next.container === block.container;
  return hasRows &&
    rows.length === 2 &&
    rows[0].opens &&
    looksLikeDelimiter(rows[1].text) &&
    !tableLimitPassed(section, next)
    ? delimiterFlaw([...rows, ...tableRowsOf(section, next)], options)
    : undefined;
}

/** The flaw, if any, that keeps a paragraph from being a table. */
function paragraphFlaw(section: Section, index: number, options: Options): TableProblem | undefined {
  const block = section.blocks[index];
  const rows = tableRowsOf(section, block);
  const at = rows.findIndex(({ text }, line) => line > 0 && looksLikeDelimiter(text));
  const edges = rows.filter(({ text }) => isBoxEdge(text));
  // `+---+---+` may be a mistyped delimiter row, if it is the only edge and has a header above and a row below.
  if (edges.length > 1 || (edges.length === 1 && (edges[0] !== rows[at] || at === rows.length - 1))) return undefined;
  const found =
    strayRowsFlaw(section, index) ??
    commentFlaw(section, index) ??
    cutOffFlaw(section, index, rows) ??
    topBorderFlaw(section, index, rows) ??
    collapsedTableFlaw(section, block, rows);
  if (found || rows.some(({ text }) => JOINT.test(text))) return found;
  if (at < 0) return followsComment(section, index, rows[0]) ? undefined : missingDelimiterFlaw(section, block, rows);
  if (rows.slice(at + 1).some(({ text }) => looksLikeDelimiter(text) && /[-—]{3}/.test(text))) return undefined;
  const table = rows.slice(at - 1);
  const [header, delimiter] = table;
  // The parser has split the header at pipes that the renderer keeps in their cells, so this is a table already.
  if (
    pipesIn(header.text).length > header.pipes.length &&
    !hasOwnPipes(header) &&
    header.cellCount === delimiter.cellCount
  )
    return undefined;
  const isWhole = isRow(header) && isDelimiterRow(delimiter) && header.cellCount === delimiter.cellCount;
  return isWhole && !hasOwnPipes(header) && !looksLikeDelimiter(header.text)
    ? (spaceCellFlaw(header) ?? unlessLosing(tableInTextFlaw(section, block, table), table, header.cellCount))
    : delimiterFlaw(table, options);
}

function tableFlaws(section: Section, index: number, options: Options): (TableProblem | undefined)[] {
  const block = section.blocks[index];
  const columns = columnCountOf(section, block);
  if (columns !== undefined) {
    const marker = markerHeaderFlaw(section, block);
    if (marker) return [marker];
    const below = commentFlaw(section, index) ?? touchesBelowFlaw(section, index);
    return [touchesAboveFlaw(section, index), ...bodyFlaws(section, block, columns, options), below];
  }
  const rows = isBoxedTable(section, block) ? [] : tableRowsOf(section, block);
  return rows[0]?.opens && rows[1].pipes.length === 0 ? [delimiterFlaw(rows, options)] : [];
}

function flawsOf(section: Section, index: number, { options, language }: Context): (TableProblem | undefined)[] {
  const block = section.blocks[index];
  switch (block.type) {
    case 'table':
      return tableFlaws(section, index, options);
    case 'heading':
      return [headingFlaw(section, index, options)];
    case 'code':
      return [strayRowsFlaw(section, index) ?? strayHeaderFlaw(section, index)];
    case 'html':
      // MDX has no raw HTML.
      return language === 'mdx' ? [] : [tableInHtmlFlaw(section, block)];
    default:
      return [paragraphFlaw(section, index, options)];
  }
}

function hasPipe({ lines }: Section, { start, end }: Block): boolean {
  return lines.text.slice(lines.start(start), lines.start(end)).includes('|');
}

const repairChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.structure,
  blocks: ['table', 'paragraph', 'heading', 'code', 'html'],
  check(block, index, section, context): readonly Problem[] {
    if (block.type !== 'table' && !hasPipe(section, block)) return [];
    const extent = spanOf(section.lines, block);
    const limit = tableLimitPassed(section, block);
    if (limit) return block.type === 'table' ? [limitProblem(limit, extent)] : [];
    return flawsOf(section, index, context)
      .filter((found) => found !== undefined)
      .map(({ reach = extent, holdsLayout, ...rest }) => ({
        ...rest,
        extent: reach,
        unsettles: holdsLayout && !rest.fixes.some(({ confidence }) => confidence > TABLE_DOUBTFUL) ? reach : undefined,
      }));
  },
};

export const tableCheckers: readonly Checker[] = [repairChecker, alignChecker];
