// Which lines differ between two texts.
import { diffArrays } from 'diff';

/** Finding the shortest diff takes time with the square of the lines that move. Past this many, all of them count as one change. */
const MOST_EDITS = 3000;

/** Lines of the old text, and those of the new that stand in their place. */
export interface LineDifference {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The indexes of the lines that the other text has too. */
function sharedWith(lines: readonly string[], other: readonly string[]): number[] {
  const known = new Set(other);
  return lines.map((_, at) => at).filter((at) => known.has(lines[at]));
}

/** A changed line is seldom anywhere in the other text. With those left out, the search has little left to do. */
export function changesOf(before: readonly string[], after: readonly string[]): LineDifference[] {
  const [olds, news] = [sharedWith(before, after), sharedWith(after, before)];
  const parts = diffArrays(
    olds.map((at) => before[at]),
    news.map((at) => after[at]),
    { maxEditLength: MOST_EDITS },
  );
  const changes: LineDifference[] = [];
  let [oldStart, newStart, oldAt, newAt] = [0, 0, 0, 0];
  const keep = (oldEnd: number, newEnd: number): void => {
    if (oldEnd > oldStart || newEnd > newStart) changes.push({ oldStart, oldEnd, newStart, newEnd });
    oldStart = oldEnd + 1;
    newStart = newEnd + 1;
  };
  for (const { added, removed, count } of parts ?? []) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) keep(olds[oldAt++], news[newAt++]);
  }
  keep(before.length, after.length);
  return changes;
}
