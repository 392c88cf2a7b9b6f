// A pipe table as a box-drawn grid in a fence. Cells keep their Markdown, so that the way back loses nothing.
import { LIMITS } from '../../limits';
import { replaceOutsideWhole } from '../../table/read/inlines';
import { type Alignment, spaceBefore } from '../../table/write/layout';
import { displayWidth } from '../../text/width';
import { codeSpans } from '../../markdown/code-spans';
import { type Change, type Refusal, caretAt, shiftChange } from '../change';
import { fenced, putBlock } from '../put-block';
import type { Table } from './content';

/** The lines of a cell. A break that would leave a line empty, or that is in code, stays as it is written. */
function linesOfCell(cell: string): string[] {
  const lines = cell.split(/<br ?\/?>/i).map((line) => line.trim());
  const inCode = codeSpans(cell).some(({ start, end }) => /<br/i.test(cell.slice(start, end)));
  return inCode || lines.includes('') ? [cell] : lines;
}

function pad(text: string, spare: number, alignment: Alignment): string {
  const before = spaceBefore(alignment, spare);
  return ' '.repeat(before + 1) + text + ' '.repeat(spare - before + 1);
}

//  ┌───┬───┐    ┌───┬───┐
//  │ a │ b │    │ a │ b │   Where a cell has several lines, each row is ruled off,
//  ├───┼───┤    ╞═══╪═══╡   and a double rule marks the header.
//  │ 1 │ 2 │    │ 1 │ 2 │
//  │ 3 │ 4 │    │   │ 2 │
//  └───┴───┘    ├───┼───┤
function drawGrid({ rows, alignments, options, section }: Table): string[] | undefined {
  // With one row under the header there is no rule between rows, and its lines would be read back as rows.
  const split = rows.length > 2 ? linesOfCell : (cell: string): string[] => [cell];
  const texts = rows.map(({ cells }) =>
    cells.map((cell) => split(replaceOutsideWhole(cell, section.facts, '\\|', '|').replaceAll('\t', ' '))),
  );
  const widthOf = (text: string): number => displayWidth(text, options.ambiguousWide);
  const widths = alignments.map((_, column) =>
    texts.flatMap((cells) => cells[column]).reduce((widest, line) => Math.max(widest, widthOf(line)), 1),
  );
  const heights = texts.map((cells) => cells.reduce((most, { length }) => Math.max(most, length), 1));
  const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);
  if (sum(heights) > LIMITS.diagramRows || sum(widths) > LIMITS.lineLength) return undefined;

  const rule = ([left, fill, joint, right]: string): string =>
    left + widths.map((width) => fill.repeat(width + 2)).join(joint) + right;
  const isRuled = heights.some((height) => height > 1);
  const body = texts.flatMap((cells, row) => {
    const lines = Array.from({ length: heights[row] }, (_, line) => {
      const inner = cells.map(({ [line]: text = '' }, at) => pad(text, widths[at] - widthOf(text), alignments[at]));
      return `│${inner.join('│')}│`;
    });
    return row === 1 || (row > 1 && isRuled) ? [rule(row === 1 && isRuled ? '╞═╪╡' : '├─┼┤'), ...lines] : lines;
  });
  return [rule('┌─┬┐'), ...body, rule('└─┴┘')];
}

/** Why a table cannot be a grid without losing something. */
function gridRefusal({ rows, written, delimiter }: Table): Refusal | undefined {
  if (rows.some(({ surplus }) => /[^\s|]/.test(surplus)))
    return { refusal: 'A row has more cells than the table has columns, and a grid would lose them.' };
  const lineCount = written[written.length - 1].line - written[0].line + 1;
  return lineCount > rows.length + (delimiter ? 1 : 0)
    ? { refusal: 'Other lines stand between these rows, and a grid would lose them.' }
    : undefined;
}

export function toGrid(table: Table): Change | Refusal {
  const refusal = gridRefusal(table);
  const grid = refusal ? undefined : drawGrid(table);
  if (!grid) return refusal ?? { refusal: 'This table is too large for a grid.' };
  const { section, written, delimiter } = table;
  const start = written[0].offset + written[0].text.search(/[^ \t]/);
  const end = section.lines.end(Math.max(written[written.length - 1].line, delimiter?.line ?? 0));
  const edit = putBlock(section, { start, end }, fenced(grid), 'fence');
  if (!edit) return { refusal: 'A code block would not render here.' };
  return shiftChange({ edits: [edit], selection: caretAt(start + edit.text.indexOf('┌')) }, table.offset);
}
