// All that the conversion takes from the diagram engine.
import { withoutTabs } from '../diagram/write/draft';
import { read } from '../diagram/read/reading';
import { Row } from '../diagram/read/row';
import { Scene } from '../diagram/scene/scene';
import type { Options } from '../options/types';

export { repaired } from '../diagram/loose';
export { isPacketLayout } from '../diagram/read/exempt';
export { DOWN, LEFT, RIGHT, TEXT_RUN, UP, isOneOf, portsOf } from '../diagram/glyphs';
export { DOWN_HEADS, LEFT_HEADS, RIGHT_HEADS, UP_HEADS } from '../diagram/glyphs';
export type { Row };

/** Rows and columns, both ends included. */
export interface Rect {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The rows of a drawing as it stands, without tabs. */
export function measured(lines: readonly string[], { tabWidth, ambiguousWide }: Options): Row[] {
  return withoutTabs(lines, tabWidth, ambiguousWide).lines.map((line) => new Row(line.trimEnd(), ambiguousWide));
}

/** The closed boxes in rows of one character a column, each after those around it. */
export function closedBoxes(grids: readonly string[]): readonly Rect[] {
  // The scene measures its rows, and these are measured already.
  const narrow = grids.map((grid) => grid.replace(/[^ -~←-⇿─-╿▲-◄]/g, 'x'));
  return new Scene(read(narrow, false)).boxes;
}
