// The lines of a unified diff.
import { type LineDifference, changesOf } from '../line-diff';

/** Unchanged lines on each side of a change. */
const CONTEXT = 3;

/** Each with its line ending, so that a last line which has none equals no other. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const signed = (sign: string, lines: readonly string[]): string =>
  lines.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');

const range = (start: number, end: number): string => `${end === start ? start : start + 1},${end - start}`;

function hunkOf(changes: readonly LineDifference[], before: readonly string[], after: readonly string[]): string {
  const [first, last] = [changes[0], changes[changes.length - 1]];
  const [above, below] = [Math.min(CONTEXT, first.oldStart), Math.min(CONTEXT, before.length - last.oldEnd)];
  const body = changes.map(
    ({ oldStart, oldEnd, newStart, newEnd }, at) =>
      signed(' ', before.slice(at === 0 ? oldStart - above : changes[at - 1].oldEnd, oldStart)) +
      signed('-', before.slice(oldStart, oldEnd)) +
      signed('+', after.slice(newStart, newEnd)),
  );
  const header = `@@ -${range(first.oldStart - above, last.oldEnd + below)} +${range(first.newStart - above, last.newEnd + below)} @@\n`;
  return header + body.join('') + signed(' ', before.slice(last.oldEnd, last.oldEnd + below));
}

/** The hunks that turn one text into another. */
export function hunksOf(oldText: string, newText: string): string {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const groups: LineDifference[][] = [];
  for (const change of changesOf(before, after)) {
    const previous = groups.at(-1)?.at(-1);
    if (previous && change.oldStart - previous.oldEnd <= 2 * CONTEXT) groups[groups.length - 1].push(change);
    else groups.push([change]);
  }
  return groups.map((group) => hunkOf(group, before, after)).join('');
}
