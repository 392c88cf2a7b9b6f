// Puts a table or a fence in the place of some text, so that it is a block of its own inside its quote or list item.
import type { BlockType, Section } from '../markdown/blocks';
import { parseSection } from '../markdown/parse';
import { continuationOf } from '../markdown/prefix';
import { type Edit, type Span, applyEdits } from '../text/edits';
import { Lines } from '../text/lines';
import { blockAbove } from './place';

const CONTAINERS = /^(?:[ \t>]|[-*+](?=[ \t])|\d{1,9}[.)](?=[ \t]))*/;

/** The quote markers, bullets and indentation at the start of a line. */
export const containersOf = (line: string): string => CONTAINERS.exec(line)?.[0] ?? '';

export const isBlankLine = (line: string): boolean => !/[^\s>]/.test(line);
const startsItem = (line: string): boolean => !isBlankLine(containersOf(line));

/** Rows inside a fence that none of them can close. */
export function fenced(rows: readonly string[]): string[] {
  const longest = rows.reduce((most, row) => Math.max(most, /^\s*(`*)/.exec(row)?.[1].length ?? 0), 2);
  const marker = '`'.repeat(longest + 1);
  return [`${marker}text`, ...rows, marker];
}

/** Rows as one text, for a place on a line that has its prefix already. */
export const joinRows = (rows: readonly string[], prefix: string, newline: string): string =>
  rows.map((row, at) => (at === 0 ? row : row === '' ? prefix.trimEnd() : prefix + row)).join(newline);

/** The edit that replaces a span. Nothing where the rows would not be read as one block of that type, as in code. */
export function putBlock(section: Section, span: Span, rows: readonly string[], type: BlockType): Edit | undefined {
  const { lines } = section;
  const [first, last] = [lines.lineOf(span.start), lines.lineOf(span.end)];
  const lead = lines.text.slice(lines.start(first), span.start);
  const rest = lines.text.slice(span.end, lines.end(last));
  const containers = containersOf(lead);
  const [above, below] = [first > 0 ? lines.at(first - 1) : '', lines.at(last + 1)];
  // Text on the same line takes a line break and a blank line to part it from the block; text on the next, one break.
  const before = lead !== containers ? 2 : isBlankLine(above) || startsItem(lead) ? 0 : 1;
  const after = rest.trim() !== '' ? 2 : isBlankLine(below) || startsItem(below) ? 0 : 1;
  const blanks = (count: number): string[] => new Array<string>(count).fill('');
  const prefix = continuationOf(containers);
  const text =
    joinRows([...blanks(before), ...rows, ...blanks(after)], prefix, lines.newline(first)) +
    (after === 2 ? prefix.slice(prefix.trimEnd().length) : '');
  const edit = { start: span.start, end: span.end, text };

  const result = parseSection(applyEdits(lines.text, [edit]), true, section);
  const block = result.blocks[blockAbove(result, first + before)];
  return block?.type === type && block.start === first + before && block.end === block.start + rows.length
    ? edit
    : undefined;
}

export function linesOf(text: string): string[] {
  const lines = new Lines(text);
  return Array.from({ length: lines.count }, (_, line) => lines.at(line));
}
