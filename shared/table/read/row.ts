// One line of a table, split into cells as the page's renderer splits it.
import type { TableFacts } from '../../flavors/facts';
import { type Block, type Section, contentOf, marginOf } from '../../markdown/blocks';
import { codeSpans, mask } from '../../markdown/code-spans';
import type { Span } from '../../text/edits';
import { displayWidth } from '../../text/width';
import { outside, spansOf, wholeSpans } from './inlines';

/** The text of a cell without its padding, and its place in the row's text. */
export interface Cell extends Span {
  readonly text: string;
}

export class TableRow {
  /** Whether it has an outer pipe at each end. Only spaces and tabs are padding: a no-break space outside is a cell. */
  readonly opens: boolean;
  readonly closes: boolean;
  readonly cellCount: number;
  private split: Cell[] | undefined = undefined;

  /** `text` is a line without its containers' prefix, and starts at `offset` in the section. Without `mayOpen`, a pipe at its start ends an empty cell. */
  constructor(
    readonly line: number,
    readonly offset: number,
    readonly text: string,
    readonly pipes: readonly number[],
    readonly facts: TableFacts,
    readonly mayOpen = true,
  ) {
    const { length } = pipes;
    const { start, end } = withoutPadding(text, 0, text.length);
    this.opens = mayOpen && pipes[0] === start;
    const isLonePipe = this.opens && end === start + 1;
    this.closes = length > 0 && !isLonePipe && pipes[length - 1] === end - 1;
    this.cellCount = length + (this.closes || isLonePipe ? 0 : 1) - (this.opens ? 1 : 0);
  }

  /** Laying out a table needs only where its cells are, so they are made when asked for. */
  get cells(): readonly Cell[] {
    return (this.split ??= Array.from({ length: this.cellCount }, (_, column) => {
      const { start, end } = this.cellSpan(column);
      return { start, end, text: this.text.slice(start, end) };
    }));
  }

  /** The place of a cell's text in the row's. */
  cellSpan(column: number): Span {
    const { pipes, text } = this;
    const next = this.opens ? column + 1 : column;
    return withoutPadding(text, next > 0 ? pipes[next - 1] + 1 : 0, next < pipes.length ? pipes[next] : text.length);
  }
}

/** Wikilinks and template tags. Outside code, another tool reads them before the table is split. */
const OWN_PIPES = /\[\[[^[\]]{0,300}\]\]|\{\{[^{}]{0,300}\}\}|\{%[^%]{0,300}%\}/g;

const isPadding = (code: number): boolean => code === 0x20 || code === 0x09;

function withoutPadding(text: string, start: number, end: number): Span {
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
  return { start, end };
}

const allPipesIn = (text: string): number[] => Array.from(text.matchAll(/\|/g), ({ index }) => index);

/** The pipes that have no backslash before them. */
export function pipesIn(text: string): number[] {
  const pipes: number[] = [];
  for (let at = text.indexOf('|'); at >= 0; at = text.indexOf('|', at + 1))
    if (at === 0 || text[at - 1] !== '\\') pipes.push(at);
  return pipes;
}

function isEscaped(text: string, pipe: number): boolean {
  let first = pipe;
  while (text[first - 1] === '\\') first--;
  return (pipe - first) % 2 === 1;
}

/** The pipes that end a cell for a renderer. */
export function splittingPipes(text: string, facts: TableFacts): number[] {
  const pipes = facts.unescapesPipes ? pipesIn(text) : allPipesIn(text).filter((pipe) => !isEscaped(text, pipe));
  return facts.keepsWhole.length === 0 ? pipes : outside(pipes, wholeSpans(text, facts));
}

export function parseRow(text: string, facts: TableFacts, line = 0, offset = 0, mayOpen = true): TableRow {
  const pipes = splittingPipes(text, facts);
  const borders = /\[\[|\{/.test(text) ? outside(pipes, spansOf(mask(text, codeSpans(text), '`'), OWN_PIPES)) : pipes;
  return new TableRow(line, offset, text, borders, facts, mayOpen);
}

/** True for a row with a wikilink or a template tag whose pipe would end a cell, if no other tool read it first. */
export const hasOwnPipes = ({ text, pipes, facts }: TableRow): boolean =>
  splittingPipes(text, facts).length > pipes.length;

/** True if a code span or a formula may start in one row and end in another, and so take in the borders between. */
export function hasSpanAcross(rows: readonly TableRow[]): boolean {
  const text = rows.map((row) => row.text).join('\n');
  return wholeSpans(text, rows[0].facts).some(({ start, end }) => text.slice(start, end).includes('\n'));
}

/** The row without the spaces at its ends, no-break and wide ones included. */
export const trimmed = ({ text, facts, mayOpen }: TableRow): TableRow => parseRow(text.trim(), facts, 0, 0, mayOpen);

/** The same line with other pipes for its borders. */
export const withBorders = (row: TableRow, pipes: readonly number[]): TableRow =>
  pipes.length === row.pipes.length ? row : new TableRow(row.line, row.offset, row.text, pipes, row.facts, row.mayOpen);

/** True where a pipe at the start of a row of the body is an outer pipe, which for some renderers the header decides. */
function bodyMayOpen({ lines, facts: { firstPipeNeeds } }: Section, table: Block): boolean {
  if (firstPipeNeeds === 'nothing') return true;
  const header = contentOf(lines, table, table.start).trim();
  return header.startsWith('|') || (firstPipeNeeds === 'an outer pipe' && header.endsWith('|'));
}

export function rowAt(section: Section, block: Block, line: number): TableRow {
  const { lines, facts } = section;
  const isBody = block.type === 'table' && line > block.start + 1;
  const offset = lines.start(line) + marginOf(block, line);
  return parseRow(
    lines.text.slice(offset, lines.end(line)),
    facts,
    line,
    offset,
    !isBody || bodyMayOpen(section, block),
  );
}

export function tableRowsOf(section: Section, block: Block): TableRow[] {
  const rows: TableRow[] = [];
  for (let line = block.start; line < block.end; line++) rows.push(rowAt(section, block, line));
  return rows;
}

/** The row as its author saw it, with each code span whole. */
export function withCodeWhole(row: TableRow): TableRow {
  return row.text.includes('`') ? withBorders(row, outside(row.pipes, codeSpans(row.text))) : row;
}

/** From the first character of a row to its last, in the section. */
export function rowSpan({ offset, text }: TableRow): Span {
  const { start, end } = withoutPadding(text, 0, text.length);
  return { start: offset + start, end: offset + end };
}

/** Lines that a parser takes for rows when they follow a table, and that are something else. */
const NOT_A_ROW = /^\s*(?:\{%|\{\{[#/<%^-]|\{:|\{\s*\/\*|\[[^\]]+\]:\s|: |:::|<!--)/;

export const isRow = ({ text, pipes }: TableRow): boolean =>
  pipes.length > 0 && (text[0] === '|' || !NOT_A_ROW.test(text));

/** True for a caption or the edge of a `:::` block, where text ends a table: the lines under it are none of its rows. */
export const endsTable = ({ text, facts }: TableRow): boolean =>
  facts.textBelow === 'is a paragraph' && /^\s*(?::::|(?:Table)?: )/.test(text);

export const isEnclosed = ({ opens, closes }: TableRow): boolean => opens && closes;

/** True for a row with spaces beside its pipes, in which a pipe without any stands out. */
export const isPadded = ({ text }: TableRow): boolean => /\| | \|/.test(text.trim());

/** True for a row in which MultiMarkdown's `||` lets a cell span columns. In `|a||c|` it is only an empty cell. */
export const hasColumnSpan = (row: TableRow): boolean =>
  row.text.includes('||') &&
  isPadded(row) &&
  row.pipes.some((pipe, at) => row.pipes[at + 1] === pipe + 1 && /[^|\s]/.test(row.text.slice(0, pipe)));

/** True for a row of `-` or `=` that parts a table into groups, where the renderer has those. */
export const isSeparator = ({ text, facts }: TableRow): boolean =>
  facts.hasSeparatorRows && /[-=]/.test(text) && /^(?:[\s|+:-]+|[\s|+:=]+)$/.test(text);

export const isDelimiterCell = ({ text }: Cell): boolean => /^:?-+:?$/.test(text);

export const isDelimiterRow = (row: TableRow): boolean =>
  row.pipes.length > 0 && row.cellCount > 0 && row.cells.every(isDelimiterCell);

/** The column on the page of each pipe that has a cell to its left. */
export function rightWalls({ text, pipes, opens }: TableRow): number[] {
  let column = 0;
  const walls = pipes.map((pipe, at) => (column += displayWidth(text.slice(at > 0 ? pipes[at - 1] : 0, pipe))));
  return opens ? walls.slice(1) : walls;
}
