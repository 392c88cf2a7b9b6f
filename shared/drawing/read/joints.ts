// Which anchors meet one in the row above or below, as they are drawn.
import { firstWhere } from '../../text/sorted';
import { DOWN, UP } from '../glyphs';
import type { Anchor } from '../anchor';

export type AnchorRows = readonly (readonly Anchor[])[];

export function anchorAt<T extends Anchor>(inRow: readonly T[] | undefined = [], column: number): T | undefined {
  const found = inRow.at(firstWhere(inRow.length, (at) => inRow[at].column >= column));
  return found?.column === column ? found : undefined;
}

export const hasPort = (inRow: readonly Anchor[] | undefined, column: number, port: number): boolean =>
  ((anchorAt(inRow, column)?.ports ?? 0) & port) !== 0;

/** A wall is met at both ends. For a `+` or an arrowhead, one is enough. */
export function isMet(rows: AnchorRows, { row, column, kind, ports }: Anchor, moved = 0): boolean {
  const up = !(ports & UP) || hasPort(rows[row - 1], column + moved, DOWN);
  const down = !(ports & DOWN) || hasPort(rows[row + 1], column + moved, UP);
  return kind === 'plus' || kind === 'head' ? up || down : up && down;
}

/**
 * True for a drawing in box-drawing glyphs that has no loose end, and so nothing to link or repair. An arrowhead needs
 * no meeting. It does not hold for ASCII, where a `+` does not say which ways it leads.
 */
export const isWhole = (rows: AnchorRows): boolean =>
  rows.every((inRow) =>
    inRow.every(
      (anchor) =>
        anchor.glyph !== '+' &&
        anchor.glyph !== '|' &&
        !anchor.missing &&
        (anchor.kind === 'head' || isMet(rows, anchor)),
    ),
  );
