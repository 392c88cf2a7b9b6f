// One line of a table, split into cells as GitHub splits it.
import { type Block, type Section, marginOf } from '../markdown/blocks';
import { codeSpans } from '../markdown/code-spans';
import type { Span } from '../text/edits';

/** The text of a cell without its padding, and its place in the row's text. */
export interface Cell extends Span {
  readonly text: string;
}

export class Row {
  /** Whether it has an outer pipe at each end. */
  readonly opens: boolean;
  readonly closes: boolean;
  readonly cellCount: number;
  private split: Cell[] | undefined = undefined;

  /** `text` is a line without its containers' prefix, and starts at `offset` in the section. */
  constructor(
    readonly line: number,
    readonly offset: number,
    readonly text: string,
    readonly pipes: readonly number[],
  ) {
    const { length } = pipes;
    const rest = length > 0 ? text.slice(pipes[length - 1] + 1) : text;
    this.opens = length > 0 && (pipes[0] === 0 || text.slice(0, pipes[0]).trim() === '');
    this.closes = length > (this.opens ? 1 : 0) && (rest === '' || rest.trim() === '');
    const isLonePipe = this.opens && length === 1 && /^[ \t]*$/.test(rest);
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

/** Wikilinks and template tags, whose pipes are their own. */
const OWN_PIPES = /\[\[[^[\]]{0,300}\]\]|\{\{[^{}]{0,300}\}\}|\{%[^%]{0,300}%\}/g;

const isPadding = (code: number): boolean => code === 0x20 || code === 0x09;

function withoutPadding(text: string, start: number, end: number): Span {
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
  return { start, end };
}

export function pipesIn(text: string): number[] {
  const pipes: number[] = [];
  for (let at = text.indexOf('|'); at >= 0; at = text.indexOf('|', at + 1))
    if (at === 0 || text[at - 1] !== '\\') pipes.push(at);
  return pipes;
}

function outside(pipes: readonly number[], spans: readonly Span[]): number[] {
  let next = 0;
  return pipes.filter((pipe) => {
    while (next < spans.length && spans[next].end <= pipe) next++;
    return next === spans.length || pipe < spans[next].start;
  });
}

export function parseRow(text: string, line = 0, offset = 0): Row {
  let pipes = pipesIn(text);
  if (/\[\[|\{/.test(text)) {
    // Brackets that open in one code span and close in another are not a tag.
    const spans = Array.from(text.matchAll(OWN_PIPES), ({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    }));
    pipes = outside(
      pipes,
      spans.filter(({ start, end }) => !text.slice(start, end).includes('`')),
    );
  }
  return new Row(line, offset, text, pipes);
}

export function rowAt({ lines }: Section, block: Block, line: number): Row {
  const offset = lines.start(line) + marginOf(block, line);
  return parseRow(lines.text.slice(offset, lines.end(line)), line, offset);
}

export function rowsOf(section: Section, block: Block): Row[] {
  const rows: Row[] = [];
  for (let line = block.start; line < block.end; line++) rows.push(rowAt(section, block, line));
  return rows;
}

/** The row as its author saw it, with each code span whole. */
export function withCodeWhole(row: Row): Row {
  if (!row.text.includes('`')) return row;
  const pipes = outside(row.pipes, codeSpans(row.text));
  return pipes.length === row.pipes.length ? row : new Row(row.line, row.offset, row.text, pipes);
}

/** From the first character of a row to its last, in the section. */
export function rowSpan({ offset, text }: Row): Span {
  const { start, end } = withoutPadding(text, 0, text.length);
  return { start: offset + start, end: offset + end };
}

/** Lines that a parser takes for rows when they follow a table, and that are something else. */
const NOT_A_ROW = /^\s*(?:\{%|\{\{[#/<%^-]|\{:|\{\s*\/\*|\[[^\]]+\]:\s|: |:::|<!--)/;

export const isRow = ({ text, pipes }: Row): boolean => pipes.length > 0 && (text[0] === '|' || !NOT_A_ROW.test(text));

export const isEnclosed = ({ opens, closes }: Row): boolean => opens && closes;
