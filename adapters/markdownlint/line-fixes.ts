// From edits to markdownlint's fixes, each of which is confined to one line.
import { type Edit, type Lines, type Span, applyEdits, shiftEdit } from '../../shared/host';

export interface LineFix {
  /** From 0. */
  readonly line: number;
  readonly editColumn: number;
  /** -1 deletes the line. */
  readonly deleteCount: number;
  readonly insertText: string;
}

/** Lines that edits tie together. Its span is what they replace. */
export interface Hunk extends Span {
  readonly fixes: readonly LineFix[];
}

function sharedStart<T>(a: ArrayLike<T>, b: ArrayLike<T>, most = Math.min(a.length, b.length)): number {
  let count = 0;
  while (count < most && a[count] === b[count]) count++;
  return count;
}

function sharedEnd<T>(a: ArrayLike<T>, b: ArrayLike<T>, most: number): number {
  let count = 0;
  while (count < most && a[a.length - 1 - count] === b[b.length - 1 - count]) count++;
  return count;
}

function changeLine(line: number, before: string, after: string): LineFix {
  const start = sharedStart(before, after);
  const end = sharedEnd(before, after, Math.min(before.length, after.length) - start);
  const insertText = after.slice(start, after.length - end);
  return { line, editColumn: start + 1, deleteCount: before.length - end - start, insertText };
}

/**
 * Of two fixes that overlap, markdownlint drops the one further left, and it never drops a line's deletion. So text
 * that moves between lines is added at the very end of one, where no other rule's fix can make it get lost.
 *
 *   | a | first |      keep "| a | first ", delete "|", and add "second |" after it
 *   |   | second |     delete the line
 */
function changeLines(first: number, before: readonly string[], after: readonly string[]): LineFix[] {
  const deletions = before.map((_, at) => ({ line: first + at, editColumn: 1, deleteCount: -1, insertText: '' }));
  if (after.length === 0) return deletions;
  // Another rule may delete a blank line.
  const carrier = Math.max(
    0,
    before.findIndex((text) => text.trim() !== ''),
  );
  const [line, old, text] = [first + carrier, before[carrier], after.join('\n')];
  const kept = sharedStart(old, text);
  return [
    { line, editColumn: old.length + 1, deleteCount: 0, insertText: text.slice(kept) },
    { line, editColumn: kept + 1, deleteCount: old.length - kept, insertText: '' },
    ...deletions.filter((deletion) => deletion.line !== line),
  ].filter(({ deleteCount, insertText }) => deleteCount !== 0 || insertText !== '');
}

function fixesFor(first: number, before: readonly string[], after: readonly string[]): LineFix[] {
  // One line of those that were there must stay, to hang new ones on.
  const most = Math.min(before.length - 1, after.length);
  const start = sharedStart(before, after, most);
  const end = sharedEnd(before, after, most - start);
  const [old, next] = [before, after].map((lines) => lines.slice(start, lines.length - end));
  return old.length === 1 && next.length > 0
    ? [changeLine(first + start, old[0], next.join('\n'))]
    : changeLines(first + start, old, next);
}

/** The text has `\n` between its lines. */
export function hunksOf(lines: Lines, edits: readonly Edit[]): Hunk[] {
  const groups: Edit[][] = [];
  for (const edit of edits) {
    const previous = groups.at(-1)?.at(-1);
    if (previous && lines.lineOf(previous.end) === lines.lineOf(edit.start)) groups[groups.length - 1].push(edit);
    else groups.push([edit]);
  }
  return groups.map((group) => {
    const [start, end] = [group[0].start, group[group.length - 1].end];
    const [first, last] = [lines.lineOf(start), lines.lineOf(end)];
    const offset = lines.start(first);
    const before = lines.text.slice(offset, lines.start(last) + lines.at(last).length);
    const after = applyEdits(
      before,
      group.map((edit) => shiftEdit(edit, -offset)),
    );
    return { start, end, fixes: fixesFor(first, before.split('\n'), after.split('\n')) };
  });
}
