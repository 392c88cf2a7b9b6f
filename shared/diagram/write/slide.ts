import type { Edit } from '../../text/edits';
import { type LinkedAnchor, railOf } from '../link/model';
import type { Row } from '../../drawing/read/row';
import type { Label } from '../solve/labels';
import type { Layout } from '../solve/solve';

/** A label, and where it starts once the rails are in place. */
export type Carried = Label & { readonly carried: number };

/** Moves the labels of a row as near to their wishes as the spaces around them allow. */
export function slide(row: Row, labels: readonly Carried[], { columns }: Layout): Edit[] {
  const columnOf = (anchor: LinkedAnchor): number => columns.get(railOf(anchor)) as number;
  const sameGap = (a: Carried, b: Carried | undefined): b is Carried => b !== undefined && a.from === b.from;
  const ends = labels.map(({ carried }, at) => {
    const limit = sameGap(labels[at], labels[at + 1])
      ? labels[at + 1].carried
      : labels[at].to && columnOf(labels[at].to as LinkedAnchor);
    return carried + row.grid.slice(carried, limit).trimEnd().length;
  });
  const moves = labels.map(({ wish, carried }) => (wish ?? carried) - carried);
  labels.forEach(({ from, carried }, at) => {
    const least = sameGap(labels[at], labels[at - 1])
      ? ends[at - 1] + moves[at - 1] + 2
      : from
        ? columnOf(from) + 2
        : 0;
    const isPushed = sameGap(labels[at], labels[at - 1]) && moves[at - 1] > 0;
    moves[at] = Math.max(moves[at], isPushed ? least - carried : Math.min(0, least - carried));
  });
  for (let at = labels.length - 1; at >= 0; at--) {
    const { to } = labels[at];
    const next = labels[at + 1] as Carried | undefined;
    const most = sameGap(labels[at], next) ? next.carried + moves[at + 1] - 2 : to ? columnOf(to) - 1 : Infinity;
    moves[at] = Math.min(moves[at], Math.max(0, most - ends[at]));
  }
  const resize = (column: number, by: number): Edit[] =>
    by === 0 ? [] : [row.splice(column + Math.min(0, by), Math.max(0, -by), ' '.repeat(Math.max(0, by)))];
  return labels.flatMap(({ carried, to }, at) => [
    ...resize(carried, moves[at] - (sameGap(labels[at], labels[at - 1]) ? moves[at - 1] : 0)),
    ...(to && !sameGap(labels[at], labels[at + 1]) ? resize(columnOf(to), -moves[at]) : []),
  ]);
}
