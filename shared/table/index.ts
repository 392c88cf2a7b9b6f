import { isBoxEdge } from '../markdown/drawn';
import { limitProblem } from '../engine/limit';
import { type BlockChecker, type Checker, type Problem, STAGE } from '../engine/types';
import { type Block, type Section, spanOf } from '../markdown/blocks';
import type { Options } from '../options/types';
import { alignChecker } from './align';
import { bodyFlaws } from './body';
import { collapsedTableFlaw } from './collapsed';
import { cutOffFlaw } from './cut-off';
import { delimiterFlaw, looksLikeDelimiter, missingDelimiterFlaw } from './delimiter';
import type { Flaw } from './repairs';
import { rowsOf } from './row';
import { columnsOf, limitPassed } from './table';

/** The flaw, if any, that keeps a paragraph from being a table. */
function paragraphFlaw(section: Section, index: number, options: Options): Flaw | undefined {
  const block = section.blocks[index];
  const next = section.blocks.at(index + 1);
  const rows = rowsOf(section, block);
  // A header over `---` parses as a heading, and its rows as the next paragraph.
  if (block.type === 'heading') {
    const hasRows = next?.type === 'paragraph' && next.start === block.end && next.container === block.container;
    return hasRows && rows.length === 2 && rows[0].opens && looksLikeDelimiter(rows[1].text)
      ? delimiterFlaw([...rows, ...rowsOf(section, next)], options)
      : undefined;
  }
  const at = rows.findIndex(({ text }, line) => line > 0 && looksLikeDelimiter(text));
  const edges = rows.filter(({ text }) => isBoxEdge(text));
  // `+---+---+` may be a mistyped delimiter row, if it is the only edge and has a header above and a row below.
  if (edges.length > 1 || (edges.length === 1 && (edges[0] !== rows[at] || at === rows.length - 1))) return undefined;
  const found = cutOffFlaw(section, index, rows) ?? collapsedTableFlaw(section, block, rows);
  if (found || rows.some(({ text }) => /[┌-╋═-╰]/.test(text))) return found;
  if (at < 0) return missingDelimiterFlaw(section, block, rows);
  return rows.slice(at + 1).some(({ text }) => looksLikeDelimiter(text) && /[-—]{3}/.test(text))
    ? undefined
    : delimiterFlaw(rows.slice(at - 1), options);
}

function tableFlaws(section: Section, block: Block, options: Options): Flaw[] {
  const columns = columnsOf(section, block);
  return columns === undefined ? [] : bodyFlaws(section, block, columns, options);
}

function hasPipe({ lines }: Section, { start, end }: Block): boolean {
  return lines.text.slice(lines.start(start), lines.start(end)).includes('|');
}

const repairChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.structure,
  blocks: ['table', 'paragraph', 'heading'],
  check(block, index, section, { options }): readonly Problem[] {
    if (block.type !== 'table' && !hasPipe(section, block)) return [];
    const extent = spanOf(section.lines, block);
    const limit = limitPassed(section, block);
    if (limit) return block.type === 'table' ? [limitProblem(limit, extent)] : [];
    const flaws =
      block.type === 'table' ? tableFlaws(section, block, options) : [paragraphFlaw(section, index, options)];
    return flaws
      .filter((found) => found !== undefined)
      .map(({ reach, ...rest }) => ({ ...rest, extent: reach ?? extent }));
  },
};

export const tableCheckers: readonly Checker[] = [repairChecker, alignChecker];
