// In ASCII every corner is the same `+`, so a row that has slipped by one margin lines up with the wrong strokes:
//
//   +-------------+-----+
//   |  +----------+  |  a  |    Read from the top down, the divider goes on into the corner of the inner box.
//   |  | b     |  |     |
//
// This looks at the rows on both sides, for one slip that would leave no loose end in the whole drawing.
import { DOWN, UP, isFill } from '../../drawing/glyphs';
import { createAnchor } from '../../drawing/anchor';
import { type LinkedAnchor, unlinked } from './model';
import { type AnchorRows, hasPort, isMet } from '../../drawing/read/joints';
import type { AnchoredRows } from './fit';

/** The distances that are tried, nearest first. A longer one lines up with nothing by chance. */
const SLIPS = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];

/** Slips tried for one row. Only in a regular grid do more fit, and there none of them is evidence. */
const MOST_TRIED = 8;

/** From its anchor `first` on, a row stands `by` columns too far left. Or it lacks a wall after its last anchor. */
interface Slip {
  readonly row: number;
  readonly first: number;
  readonly by: number;
  readonly lostWall?: LinkedAnchor;
}

/** The rows that could account for every loose end: those that have all of them on or next to themselves. */
function suspectRows(rows: AnchorRows): number[] {
  let first: number | undefined;
  let last = 0;
  for (let row = 0; row < rows.length; row++) {
    if (rows[row].every((anchor) => isMet(rows, anchor))) continue;
    first ??= row;
    last = row;
    if (last > first + 2) return [];
  }
  return first === undefined
    ? []
    : [first + 1, first, first - 1].filter((row) => row >= last - 1 && rows[row]?.length > 0);
}

/** The slips that would leave a row's own anchors met. */
function* slipsOf({ rows, anchors: all }: AnchoredRows, row: number): Generator<Slip> {
  const anchors = all[row];
  const loose = anchors.findIndex((anchor) => !isMet(all, anchor));
  for (const by of SLIPS) {
    for (let first = anchors.length - 1; first >= 0 && isMet(all, anchors[first], by); first--) {
      const hasRoom = anchors[first].column + by > (anchors[first - 1]?.column ?? -1);
      if (hasRoom && (loose < 0 || first <= loose)) yield { row, first, by };
    }
  }
  const end = rows[row].grid.trimEnd().length;
  const beyond = all[row - 1]?.findLast(({ column }) => column >= end && hasPort(all[row + 1], column, UP));
  if (beyond && loose < 0)
    yield {
      row,
      first: anchors.length,
      by: 0,
      lostWall: unlinked(createAnchor(row, beyond.column, '|', 'wall', UP | DOWN)),
    };
}

/** Each slip that would leave no loose end. */
export function* possibleSlips(anchored: AnchoredRows): Generator<Slip> {
  const { anchors } = anchored;
  if (!anchors.some((inRow) => inRow.some(({ kind }) => kind === 'plus'))) return;
  for (const row of suspectRows(anchors)) {
    if (anchors[row].some(({ missing }) => missing)) continue;
    let tried = 0;
    for (const slip of slipsOf(anchored, row)) {
      if (tried++ === MOST_TRIED) break;
      const holds = withoutSlip(anchored, slip, ({ anchors: rows }) =>
        [row - 1, row + 1].every((next) => rows[next]?.every((anchor) => isMet(rows, anchor)) ?? true),
      );
      if (holds) yield slip;
    }
  }
}

/** Works on a drawing as it was meant to be. Its anchors are moved for that long, and then put back. */
export function withoutSlip<T>(
  { rows, anchors }: AnchoredRows,
  { row, first, by, lostWall }: Slip,
  work: (meant: AnchoredRows) => T,
): T {
  const drawn = rows[row].grid;
  const { column } = lostWall ?? anchors[row][first];
  const filling = (isFill(drawn[column - 1]) ? drawn[column - 1] : ' ').repeat(Math.max(0, by));
  const grid = lostWall
    ? `${drawn.slice(0, column).padEnd(column)}|`
    : drawn.slice(0, column + Math.min(0, by)) + filling + drawn.slice(column);
  const move = (distance: number): void =>
    anchors[row].slice(first).forEach((anchor) => Object.assign(anchor, { column: anchor.column + distance }));
  move(by);
  const result = work({
    rows: rows.with(row, { grid }),
    anchors: lostWall ? anchors.with(row, [...anchors[row], lostWall]) : anchors,
  });
  move(-by);
  return result;
}
