// From the lines of a drawing to Mermaid: repair, read, write, and see that no word is lost.
import type { Options } from '../options/types';
import { isPacketLayout, straightRows } from './drawing';
import { readFlowchart } from './flow/read';
import { Unreadable, quoted } from './refusal';
import { readSequence } from './sequence/read';
import { Sheet } from './sheet';
import { writeFlowchart } from './write/flowchart';
import { writeSequence } from './write/sequence';
import { unescaped } from './write/text';

export type Conversion =
  | { readonly mermaid: string; readonly message?: undefined; readonly line?: undefined }
  | {
      readonly mermaid?: undefined;
      /** What could not be placed, or why the drawing has no form in Mermaid. */
      readonly message: string;
      /** The line of the drawing, counted from 1, if the cause has a place. */
      readonly line?: number;
    };

/** Rows times the longest row: 500 rows of 200 columns. It bounds the memory and time that one drawing takes. */
const MOST_CELLS = 100_000;
/** Mermaid draws no longer text, unless the page that embeds it says otherwise. */
const LONGEST_SOURCE = 50_000;

const WORD = /[\p{L}\p{N}]+/gu;

function requireSmall(lines: readonly string[]): void {
  if (lines.length * lines.reduce((longest, { length }) => Math.max(longest, length), 1) > MOST_CELLS)
    throw new Unreadable('The drawing is too large: its rows times its columns are more than 100,000');
}

/** The readers place every word or refuse. This holds them to it. A `v` may be an arrowhead. */
function requireWords(lines: readonly string[], mermaid: string): void {
  const kept = new Set(unescaped(mermaid).match(WORD));
  lines.forEach((line, row) => {
    const lost = line.match(WORD)?.find((word) => !kept.has(word) && !/^v$/i.test(word));
    if (lost) throw new Unreadable(`${quoted(lost)} belongs to no box or line`, row);
  });
}

function sourceOf(lines: readonly string[], options: Options): string {
  requireSmall(lines);
  if (isPacketLayout(lines)) throw new Unreadable('A packet layout is left as it is');
  const rows = straightRows(lines, options);
  requireSmall(rows.map(({ grid }) => grid));
  const sheet = new Sheet(rows);
  const sequence = readSequence(sheet);
  const mermaid = (sequence ? writeSequence(sequence) : writeFlowchart(readFlowchart(sheet))).join('\n');
  if (mermaid.length > LONGEST_SOURCE) throw new Unreadable('Mermaid draws at most 50,000 characters of source');
  requireWords(lines, mermaid);
  return `${mermaid}\n`;
}

export function convert(lines: readonly string[], options: Options): Conversion {
  try {
    return { mermaid: sourceOf(lines, options) };
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return thrown.row === undefined ? { message: thrown.reason } : { message: thrown.reason, line: thrown.row + 1 };
  }
}
