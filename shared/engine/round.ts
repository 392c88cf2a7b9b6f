import { type Edit, growth } from '../text/edits';
import type { Finding } from './types';

/**
 * The edits of some findings' best fixes, to be made at once. A fix that reaches into an earlier one waits, whole, for
 * the next round. Gives nothing if the text would grow by more than `room`.
 */
export function editsOfRound(findings: readonly Finding[], room: number): Edit[] | undefined {
  const changes: (readonly Edit[])[] = [];
  for (const { edits } of new Set(findings.map(({ fixes }) => fixes[0]))) {
    if (edits.length > 0) changes.push(edits);
    for (const edit of edits) room -= growth(edit);
    if (room < 0) return undefined;
  }
  const round: Edit[] = [];
  for (const edits of changes.sort((a, b) => a[0].start - b[0].start)) {
    if (edits[0].start > (round.at(-1)?.end ?? -1)) for (const edit of edits) round.push(edit);
  }
  return round;
}
