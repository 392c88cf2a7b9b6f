// Pairs new files with those that have gone, as git does when it shows a rename.
import { groupBy } from '../../shared/host';
import { plainLines } from './touched';

/** The share of the longer file's text that both must have. It is git's own default. */
const LEAST_LIKENESS = 0.5;

/** The distinct lines of a text, and their length in all. Blank lines have no length, and so count for nothing. */
function profileOf(text: string): { lines: string[]; length: number } {
  const lines = [...new Set(plainLines(text))];
  return { lines, length: lines.reduce((sum, line) => sum + line.length, 0) };
}

/**
 * For each new text that is an old one moved, perhaps with changes, the index of that old one by its own. The likest
 * pair first, and each old text only once: a second copy of a file is a new file.
 */
export function findMoves(newTexts: readonly string[], goneTexts: readonly string[]): Map<number, number> {
  const gone = goneTexts.map(profileOf);
  const holders = groupBy(
    gone.flatMap(({ lines }, from) => lines.flatMap((line) => (line === '' ? [] : { line, from }))),
    ({ line }) => line,
  );
  const pairs = newTexts.flatMap((text, to) => {
    const { lines, length } = profileOf(text);
    const shared = new Map<number, number>();
    for (const line of lines)
      for (const { from } of holders.get(line) ?? []) shared.set(from, (shared.get(from) ?? 0) + line.length);
    return [...shared]
      .map(([from, common]) => ({
        from,
        to,
        likeness: common / Math.max(length, gone[from].length) + Number(text === goneTexts[from]),
      }))
      .filter(({ likeness }) => likeness >= LEAST_LIKENESS);
  });
  const moves = new Map<number, number>();
  const taken = new Set<number>();
  for (const { from, to } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (moves.has(to) || taken.has(from)) continue;
    moves.set(to, from);
    taken.add(from);
  }
  return moves;
}
