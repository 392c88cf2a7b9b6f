// A repair proves itself: the parser, given the mended text, must show as code just the lines that the reading says.
// Where the two differ, the same fault would be found again after its repair, and formatting would never settle.
// And code that is in its block already must be shown as it is now, to the space.
import { type LineRange, type Section, blockIndexAt, contentOf } from '../../markdown/blocks';
import { readPrefix } from '../../markdown/prefix';
import { applyEdits, growth } from '../../text/edits';
import { editsOf } from '../write/changes';
import { linesFrom } from '../write/indent';
import type { FenceStep } from '../model';
import type { Stretch } from '../read/stretch';

const [TEXT, CODE, UNCLOSED] = [0, 1, 2];

/** For each line, whether it is between fences. The opener of a block that never ends is marked apart. */
function partsOf({ lines, blocks }: Section): Uint8Array {
  const parts = new Uint8Array(lines.count);
  for (const { start, end, fence } of blocks) {
    if (!fence) continue;
    parts.fill(CODE, start + 1, fence.closed ? end - 1 : end);
    if (!fence.closed) parts[start] = UNCLOSED;
  }
  return parts;
}

/** The indentation with which a line of code is shown. */
function shownIndent(section: Section, line: number): number {
  const block = section.blocks[blockIndexAt(section, line)];
  const [opener, own] = [block.start, line].map((at) => readPrefix(contentOf(section.lines, block, at), 0).indent);
  return Math.max(0, own - opener);
}

/** The lines that a step speaks for: its block, and the text up to the next step. */
export const linesOfStep = (stretch: Stretch, { from, to, code }: FenceStep): LineRange => ({
  start: Math.min(stretch.lineOf(from), code?.start ?? Infinity),
  end: stretch.lineOf(to),
});

/** Makes the changes of some steps, and gives those of the steps with which the parser then disagrees. */
export function disproved(
  stretch: Stretch,
  steps: readonly FenceStep[],
  parse: (text: string) => Section,
): Set<FenceStep> {
  const { section, lines, fences } = stretch;
  const edits = editsOf(stretch, steps);
  const mended = parse(applyEdits(lines.text, edits));
  const parts = partsOf(mended);

  // Each line is followed by the first character of its text. One that an edit takes away is not compared.
  const movedTo = new Array<number | undefined>(lines.count);
  for (let line = 0, next = 0, moved = 0; line < lines.count; line++) {
    const start = lines.start(line) + Math.max(0, lines.at(line).search(/[^ \t>]/));
    for (; next < edits.length && edits[next].end <= start; next++) moved += growth(edits[next]);
    const edit = edits.at(next);
    const isGone = edit !== undefined && edit.start <= start && !/^[`~]+$/.test(edit.text);
    if (!isGone && !stretch.isBlank(line)) movedTo[line] = mended.lines.lineOf(start + moved);
  }
  const meant = new Uint8Array(lines.count).fill(TEXT);
  for (const { code } of steps) if (code) meant.fill(CODE, code.start, code.end);

  const shiftsCode = ({ from, code }: FenceStep): boolean => {
    const block = section.blocks[blockIndexAt(section, fences[from].line)];
    if (!code || !block.fence || block.start !== code.start - 1) return false;
    return linesFrom(code.start, Math.min(code.end, block.end - Number(block.fence.closed))).some((line) => {
      const now = movedTo[line];
      return now !== undefined && parts[now] === CODE && shownIndent(mended, now) !== shownIndent(section, line);
    });
  };

  return new Set(
    steps.filter((step) => {
      if (shiftsCode(step)) return true;
      // In indented code or HTML, a block that is left alone is as good as text.
      const opened = mended.blocks.at(blockIndexAt(mended, movedTo[fences[step.from].line] ?? 0));
      const mayBeText = step.changes.length === 0 && !opened?.fence;
      const { start, end } = linesOfStep(stretch, step);
      return movedTo
        .slice(start, end)
        .some(
          (line, at) => line !== undefined && parts[line] !== meant[start + at] && !(mayBeText && parts[line] === TEXT),
        );
    }),
  );
}
