// From the lines of a drawing to Mermaid: repair, read, write, and see that no word is lost.
import { repaired } from '../diagram/loose';
import { withoutTabs } from '../diagram/write/draft';
import { CELLS, areaOf } from '../drawing/figure/limits';
import { quoted } from '../drawing/figure/model';
import { isPacketLayout } from '../drawing/read/exempt';
import { read } from '../drawing/read/reading';
import { Scene } from '../drawing/scene/scene';
import type { Options } from '../options/types';
import { readFlowchart } from './flow/read';
import { MERMAID_LENGTH, Unreadable, requireWithin } from './refusal';
import { readSequence } from './sequence/read';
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

/** The readers place every word or refuse. This holds them to it. A `v` may be an arrowhead. */
function requireWords(lines: readonly string[], mermaid: string): void {
  const kept = new Set(unescaped(mermaid).match(WORD));
  lines.forEach((line, row) => {
    const lost = line.match(WORD)?.find((word) => !kept.has(word) && !/^v$/i.test(word));
    if (lost) throw new Unreadable(`${quoted(lost)} belongs to no box or line`, row);
  });
}

export function sceneWithoutTabs(lines: readonly string[], { tabWidth, ambiguousWide }: Options): Scene {
  const rows = withoutTabs(lines, tabWidth, ambiguousWide).lines.map((line) => line.trimEnd());
  return new Scene(read(rows, ambiguousWide));
}

function mermaidOf(lines: readonly string[], options: Options): string {
  const { figure } = sceneWithoutTabs(lines, options);
  const sequence = readSequence(figure.sheet);
  const mermaid = sequence ? writeSequence(sequence) : writeFlowchart(readFlowchart(figure));
  requireWithin(MERMAID_LENGTH, mermaid.length);
  requireWords(lines, mermaid);
  return mermaid;
}

function attempt(make: () => Conversion): Conversion {
  try {
    return make();
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return thrown.row === undefined ? { message: thrown.reason } : { message: thrown.reason, line: thrown.row + 1 };
  }
}

export function convert(lines: readonly string[], options: Options): Conversion {
  return attempt(() => {
    requireWithin(CELLS, areaOf(lines));
    if (isPacketLayout(lines)) return { message: 'A packet layout is left as it is' };
    const straight = repaired(lines, options);
    const result = attempt(() => ({ mermaid: mermaidOf(straight, options) }));
    if (result.mermaid !== undefined || straight === lines) return result;
    // The repair may take crossing lines for a crooked box. If every line leads somewhere as drawn, they were not.
    const asDrawn = attempt(() => ({ mermaid: mermaidOf(lines, options) }));
    return asDrawn.mermaid === undefined ? result : asDrawn;
  });
}
