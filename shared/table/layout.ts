// Measures a table, then draws it as Prettier does. Only the padding between cells changes.
import type { Options } from '../options/types';
import { type Edit, replacement } from '../text/edits';
import { displayWidth, expandTabs, graphemes, isOneColumnText } from '../text/width';
import type { Row } from './row';

export type Alignment = 'none' | 'left' | 'right' | 'center';

/** The width of each column, or nothing for a compact table. */
export type Widths = readonly number[] | undefined;

/** The narrowest column: `:-:`. */
const NARROWEST = 3;

export function alignmentOf(delimiter: string): Alignment {
  if (delimiter.length > 1 && delimiter.endsWith(':')) return delimiter.startsWith(':') ? 'center' : 'right';
  return delimiter.startsWith(':') ? 'left' : 'none';
}

export function delimiterCell(alignment: Alignment, width = NARROWEST): string {
  const first = alignment === 'left' || alignment === 'center' ? ':' : '-';
  const last = alignment === 'right' || alignment === 'center' ? ':' : '-';
  return first + '-'.repeat(width - 2) + last;
}

type Measure = (text: string, column: number) => number;

/** Prettier counts the letters of a conjunct, and invisible characters, one by one. What is straight for it may stay. */
function widthForPrettier(text: string): number {
  let total = 0;
  for (const { text: grapheme, width } of graphemes(text)) {
    if ((grapheme.length === 1 && width > 0) || /\p{Emoji}/u.test(grapheme)) total += width;
    else for (const point of grapheme) total += /[\p{Mn}\p{Me}\p{Cc}]/u.test(point) ? 0 : displayWidth(point) || 1;
  }
  return total;
}

function pipesLineUp(rows: readonly Row[], measure: Measure): boolean {
  const columns: number[] = [];
  const [{ opens, closes }] = rows;
  return rows.every((row, index) => {
    if (row.opens !== opens || row.closes !== closes || row.pipes.length !== rows[0].pipes.length) return false;
    let [column, from] = [0, 0];
    return row.pipes.every((pipe, at) => {
      column += measure(row.text.slice(from, pipe), column);
      from = pipe;
      if (index === 0) columns.push(column);
      return columns[at] === column;
    });
  });
}

export function isLinedUp(rows: readonly Row[], { ambiguousWide, tabWidth }: Options): boolean {
  if (rows.every(({ text }) => isOneColumnText(text))) return pipesLineUp(rows, (text) => text.length);
  const measures: Measure[] = [(text) => displayWidth(text, ambiguousWide), widthForPrettier];
  if (rows.some(({ text }) => text.includes('\t'))) {
    measures.push((text, column) => displayWidth(expandTabs(text, tabWidth, ambiguousWide, column), ambiguousWide));
  }
  return measures.some((measure) => pipesLineUp(rows, measure));
}

/** The column widths for these rows of cell texts, or nothing where the options call for a compact table. */
export function chooseWidths(texts: readonly (readonly string[])[], indent: number, options: Options): Widths {
  if (options.tableStyle === 'compact') return undefined;
  const widths: number[] = [];
  for (const row of texts) {
    row.forEach(
      (text, column) =>
        (widths[column] = Math.max(widths[column] ?? NARROWEST, displayWidth(text, options.ambiguousWide))),
    );
  }
  const total = widths.reduce((sum, width) => sum + width + 3, indent + 1);
  return options.tableMaxWidth > 0 && total > options.tableMaxWidth ? undefined : widths;
}

/** What stands before each cell of a row, and after the last. */
export function separators(
  texts: readonly string[],
  alignments: readonly Alignment[],
  widths: Widths,
  ambiguousWide: boolean,
): string[] {
  const between = ['|'];
  texts.forEach((text, column) => {
    const spare = widths ? widths[column] - displayWidth(text, ambiguousWide) : 0;
    const alignment = alignments[column];
    const before = alignment === 'right' ? spare : alignment === 'center' ? spare >> 1 : 0;
    between[column] += ' '.repeat(before + 1);
    between.push(widths || text !== '' ? `${' '.repeat(spare - before + 1)}|` : '|');
  });
  return between;
}

/** The edits that lay out rows, of which the second is the delimiter row. */
export function layoutEdits(rows: readonly Row[], widths: Widths, { ambiguousWide }: Options): Edit[] {
  const alignments = rows[1].cells.map(({ text }) => alignmentOf(text));
  const indent = /^[ \t]*/.exec(rows[0].text)?.[0] ?? '';
  const edits: Edit[] = [];
  rows.forEach(({ cells, text, offset }, index) => {
    const texts =
      index === 1
        ? alignments.map((alignment, at) => delimiterCell(alignment, widths?.[at]))
        : cells.map((cell) => cell.text);
    const between = separators(texts, alignments, widths, ambiguousWide);
    let [from, wanted] = [0, indent];
    cells.forEach((cell, at) => {
      wanted += between[at];
      if (index === 1 || cell.text === '') {
        wanted += texts[at];
      } else {
        edits.push(...replacement(offset + from, text.slice(from, cell.start), wanted));
        [from, wanted] = [cell.end, ''];
      }
    });
    edits.push(...replacement(offset + from, text.slice(from), wanted + between[cells.length]));
  });
  return edits;
}
