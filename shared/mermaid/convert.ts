// From the lines of a drawing to Mermaid: repair, read, write, and see that no word is lost.
import type { Options } from '../options/types';
import { isPacketLayout, measured, repaired } from './drawing';
import { readFlowchart } from './flow/read';
import { requireWithin } from './limits';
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

const WORD = /[\p{L}\p{N}]+/gu;

function requireSmall(lines: readonly string[]): void {
  requireWithin('cells', lines.length * lines.reduce((longest, { length }) => Math.max(longest, length), 1));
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
  const rows = measured(lines, options);
  requireSmall(rows.map(({ grid }) => grid));
  const sheet = new Sheet(rows);
  const sequence = readSequence(sheet);
  const mermaid = (sequence ? writeSequence(sequence) : writeFlowchart(readFlowchart(sheet))).join('\n');
  requireWithin('source', mermaid.length);
  requireWords(lines, mermaid);
  return `${mermaid}\n`;
}

function attempt(read: () => Conversion): Conversion {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return thrown.row === undefined ? { message: thrown.reason } : { message: thrown.reason, line: thrown.row + 1 };
  }
}

export function convert(lines: readonly string[], options: Options): Conversion {
  return attempt(() => {
    requireSmall(lines);
    if (isPacketLayout(lines)) return { message: 'A packet layout is left as it is' };
    const straight = repaired(lines, options);
    const result = attempt(() => ({ mermaid: sourceOf(straight, options) }));
    if (result.mermaid !== undefined || straight === lines) return result;
    // The repair may take crossing lines for a crooked box. If every line leads somewhere as drawn, they were not.
    const asDrawn = attempt(() => ({ mermaid: sourceOf(lines, options) }));
    return asDrawn.mermaid === undefined ? result : asDrawn;
  });
}
