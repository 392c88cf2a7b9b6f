// What another formatter leaves when it takes a pipe in a code span for a border, and pads it.
//
//   | Flag | Takes   |      |      | Flag | Takes       |
//   | ---- | ------- | ---- |  →   | ---- | ----------- |
//   | -m   | `on     | off` |      | -m   | `on \| off` |
import type { Edit } from '../../text/edits';
import { displayWidth } from '../../text/width';
import { type TableRow, rightWalls } from '../read/row';
import { removal } from './repairs';

/** Takes out the padding around pipes that are text, if one of them has been lined up with the delimiter row. */
export function unpaddingEdits({ text, offset }: TableRow, pipes: readonly number[], delimiter: TableRow): Edit[] {
  const gaps = pipes.flatMap((pipe) => {
    let [start, end] = [pipe, pipe + 1];
    while (text[start - 1] === ' ') start--;
    while (text[end] === ' ') end++;
    // The gap between two pipes is counted once.
    return [...(text[start - 1] === '|' ? [] : [{ start, end: pipe }]), { start: pipe + 1, end }];
  });
  if (gaps.every(({ start, end }) => end - start < 2)) return [];
  const walls = new Set(rightWalls(delimiter));
  let column = 0;
  if (!pipes.some((pipe, at) => walls.has((column += displayWidth(text.slice(pipes[at - 1] ?? 0, pipe)))))) return [];
  return gaps.flatMap(({ start, end }) => {
    // One space stays between a pipe and a word. `||`, and a pipe at the end of its span, had none.
    const kept = /[|`]/.test(text[start - 1]) && /[|`]/.test(text.charAt(end)) ? 0 : 1;
    return end - start > kept ? removal(offset + start + kept, offset + end) : [];
  });
}
