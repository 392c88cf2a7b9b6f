// ASCII boxes whose corners are rounded with other marks than `+`.
//
//   .-----.    ,-----.    /-----\
//   | box |    | box |    | box |
//   '-----'    `-----'    \-----/
//
// These marks are mostly text, so they count as corners only where they make a whole box.
import { Row } from './row';

const TOP_EDGE = /(?<![^ |])[.,/]-[-+]+-[.\\](?![^ |])/g;
const BOTTOM_EDGE = /^['`\\]-[-+]+-['/](?![^ |])/;

/** The lines with `+` for the corners of such boxes. Each is as long as it was, so an edit of one fits the other. */
export function withPlusCorners(lines: readonly string[], ambiguousWide: boolean): readonly string[] {
  if (!lines.some((line) => line.search(TOP_EDGE) >= 0)) return lines;
  const rows = lines.map((line) => new Row(line, ambiguousWide));
  const squared = [...lines];
  const square = (row: number, column: number, { length }: string): void => {
    for (const index of [column, column + length - 1].map((corner) => rows[row].indexAt(corner)))
      squared[row] = `${squared[row].slice(0, index)}+${squared[row].slice(index + 1)}`;
  };
  rows.forEach(({ grid }, top) => {
    for (const { 0: topEdge, index: left } of grid.matchAll(TOP_EDGE)) {
      let bottom = top + 1;
      while (rows[bottom]?.grid[left] === '|') bottom++;
      const bottomEdge = BOTTOM_EDGE.exec(rows[bottom]?.grid.slice(left) ?? '')?.[0];
      if (!bottomEdge || bottom === top + 1) continue;
      square(top, left, topEdge);
      square(bottom, left, bottomEdge);
    }
  });
  return squared;
}
