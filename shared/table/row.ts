// One line of a table, split into cells as GitHub splits it.
import { type Block, type Section, marginOf } from '../markdown/blocks';
import { codeSpans } from '../markdown/code-spans';
import type { Span } from '../text/edits';

/** The text of a cell without its padding, and its place in the row's text. */
export interface Cell extends Span {
  readonly text: string;
}

export interface Row {
  readonly line: number;
  /** Where `text` starts in the section. */
  readonly offset: number;
  /** The line without its containers' prefix. */
  readonly text: string;
  readonly pipes: readonly number[];
  readonly cells: readonly Cell[];
  /** Whether it has an outer pipe at each end. */
  readonly opens: boolean;
  readonly closes: boolean;
}

/** Wikilinks and template tags, whose pipes are their own. */
const OWN_PIPES = /\[\[[^[\]]{0,300}\]\]|\{\{[^{}]{0,300}\}\}|\{%[^%]{0,300}%\}/g;

const isPadding = (code: number): boolean => code === 0x20 || code === 0x09;

function cellBetween(text: string, start: number, end: number): Cell {
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
  return { start, end, text: text.slice(start, end) };
}

export function pipesIn(text: string): number[] {
  const pipes: number[] = [];
  for (let at = text.indexOf('|'); at >= 0; at = text.indexOf('|', at + 1)) if (text[at - 1] !== '\\') pipes.push(at);
  return pipes;
}

function outside(pipes: readonly number[], spans: readonly Span[]): number[] {
  let next = 0;
  return pipes.filter((pipe) => {
    while (next < spans.length && spans[next].end <= pipe) next++;
    return next === spans.length || pipe < spans[next].start;
  });
}

function split(line: number, offset: number, text: string, pipes: readonly number[]): Row {
  const last = pipes.length - 1;
  const opens = last >= 0 && (pipes[0] === 0 || text.slice(0, pipes[0]).trim() === '');
  const rest = text.slice(last >= 0 ? pipes[last] + 1 : 0);
  const closes = last >= (opens ? 1 : 0) && rest.trim() === '';
  const isLonePipe = opens && last === 0 && /^[ \t]*$/.test(rest);
  const first = opens ? 1 : 0;
  const cells = new Array<Cell>(pipes.length + (closes || isLonePipe ? 0 : 1) - first);
  for (let at = first; at < first + cells.length; at++)
    cells[at - first] = cellBetween(text, at > 0 ? pipes[at - 1] + 1 : 0, at <= last ? pipes[at] : text.length);
  return { line, offset, text, pipes, cells, opens, closes };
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
  return split(line, offset, text, pipes);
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
  return pipes.length === row.pipes.length ? row : split(row.line, row.offset, row.text, pipes);
}

/** From the first character of a row to its last, in the section. */
export function rowSpan({ offset, text }: Row): Span {
  const { start, end } = cellBetween(text, 0, text.length);
  return { start: offset + start, end: offset + end };
}

/** Lines that a parser takes for rows when they follow a table, and that are something else. */
const NOT_A_ROW = /^\s*(?:\{%|\{\{[#/<%^-]|\{:|\{\s*\/\*|\[[^\]]+\]:\s|: |:::|<!--)/;

export const isRow = ({ text, pipes }: Row): boolean => pipes.length > 0 && (text[0] === '|' || !NOT_A_ROW.test(text));

export const isEnclosed = ({ opens, closes }: Row): boolean => opens && closes;
