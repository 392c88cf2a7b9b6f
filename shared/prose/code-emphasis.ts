// Word processors end emphasis at each code span, and leave markers that cannot open or close:
//
//   `Config`** options (in **`app.ts`**)**   becomes   **`Config` options (in `app.ts`)**
import { STAGE } from '../engine/types';
import type { Edit, Span } from '../text/edits';
import { mask } from '../markdown/code-spans';
import { findInlines } from './inline';
import { textChecker, blockTextOf } from './text-block';

const isSpace = (character: string | undefined): boolean => character === undefined || /\s/.test(character);
const isLetter = (character: string | undefined): boolean => character !== undefined && /[\p{L}\p{N}]/u.test(character);
const removal = ({ start, end }: Span): Edit => ({ start, end, text: '' });
const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** For a marker outside a span whose partner slipped inside its far end: **`code**` and `**code`**. */
function crossedEdits(text: string, code: readonly Span[], markers: readonly Span[], marker: string): Edit[] {
  const [starts, ends] = [new Set(markers.map(({ start }) => start)), new Set(markers.map(({ end }) => end))];
  for (const { start, end } of code) {
    const inner = text.slice(start + 1, end - 1);
    const core = inner.replace(/^[*_]+|[*_]+$/g, '');
    if (core === '' || inner.includes('`')) continue;
    if (ends.has(start) && inner === core + marker)
      return [{ start: end - 1 - marker.length, end, text: `\`${marker}` }];
    if (starts.has(end) && inner === marker + core)
      return [{ start, end: start + 1 + marker.length, text: `${marker}\`` }];
  }
  return [];
}

function strayEdits(text: string, code: readonly Span[], markers: readonly Span[], marker: string): Edit[] {
  const [byStart, byEnd] = [
    new Map(code.map((span) => [span.start, span])),
    new Map(code.map((span) => [span.end, span])),
  ];
  const edits: Edit[] = [];
  let merged = false;
  for (let at = 0; at < markers.length; at += 2) {
    const [open, close, next] = [markers[at], markers[at + 1], markers.at(at + 2)];
    const [before, after] = [byEnd.get(open.start), byStart.get(close.end)];
    const [cannotOpen, cannotClose] = [isSpace(text[open.end]), isSpace(text[close.start - 1])];
    if (!merged && cannotOpen) {
      // A lone marker with a space on each side is a multiplication sign, unless it is doubled.
      if (before && !isLetter(text[before.start - 1])) edits.push(insertion(before.start, marker), removal(open));
      else if (marker.length > 1 && text[open.end] === ' ' && byStart.has(open.end + 1))
        edits.push(removal({ start: open.end, end: open.end + 1 }));
      else return [];
    }
    merged = after !== undefined && after.end === next?.start && (cannotClose || isSpace(text[next.end]));
    if (merged) edits.push(removal(close), removal(next as Span));
    else if (cannotClose) {
      if (after && !isLetter(text[after.end])) edits.push(removal(close), insertion(after.end, marker));
      else if (marker.length > 1 && text[close.start - 1] === ' ' && byEnd.has(close.start - 1))
        edits.push(removal({ start: close.start - 1, end: close.start }));
      else return [];
    }
  }
  return edits;
}

export const codeEmphasisChecker = textChecker({
  rule: 'prose-code-emphasis',
  option: 'codeEmphasis',
  stage: STAGE.content,
  blocks: ['paragraph', 'heading', 'table'],
  message: 'An emphasis marker has strayed against a code span',
  title: 'Mend the emphasis',
  edits(block, section) {
    const whole = blockTextOf(section, block);
    if (!whole.text.includes('`')) return [];
    // Emphasis does not reach from one cell of a table into the next.
    const pieces = [...whole.text.matchAll(block.type === 'table' ? /(?:\\\||[^|\n])+/g : /[^]+/g)];
    return pieces.flatMap(({ 0: text, index }) => {
      const inlines = findInlines(text).filter(({ kind }) => kind !== 'label');
      const code = inlines.filter(({ kind }) => kind === 'code');
      const runs = [...mask(text, inlines, '`').matchAll(/(?<![\\*])\*+|(?<![\\\w])_+(?!_)|(?<![\\_])_+(?!\w)/g)];
      for (const marker of new Set(runs.map(([run]) => run))) {
        const markers = runs
          .filter(([run]) => run === marker)
          .map((run) => ({ start: run.index, end: run.index + marker.length }));
        const edits = (markers.length % 2 === 1 ? crossedEdits : strayEdits)(text, code, markers, marker);
        const by = whole.offset + index;
        if (edits.length > 0) return edits.map((edit) => ({ ...edit, start: edit.start + by, end: edit.end + by }));
      }
      return [];
    });
  },
});
