// A block may hold several drawings, one under the other, each with its heading. Each becomes a group.
//
//   Before:
//   [a] ──▶ [b]
//
//   After:
//   [a] ──▶ [c]
import { LINE_FILLS } from '../../drawing/glyphs';
import type { Sheet } from '../../drawing/figure/sheet';
import { type Part, type Passage, type Route, createPart } from '../../drawing/figure/model';

/** For each row, whether a part or a line is on it. */
export function drawnRows(sheet: Sheet, parts: readonly Part[], routes: readonly Route[]): boolean[] {
  const isDrawn = sheet.grids.map(() => false);
  const spans = routes.map(({ from, to, cells }) => [
    from.part.top,
    to.part.top,
    ...cells.map((cell) => sheet.rowOf(cell)),
  ]);
  for (const rows of [...spans, ...parts.map(({ top, bottom }) => [top, bottom])])
    isDrawn.fill(true, Math.min(...rows), Math.max(...rows) + 1);
  return isDrawn;
}

/** A row with nothing but an underline counts as empty. */
const WRITTEN = new RegExp(`[^-= ${LINE_FILLS}]`);

/** In a letter for each row, drawn, empty or written: the paragraph over a drawing. */
const HEADING = /(?<=^|e)w+e*d/g;

/** A group for each heading, where there are several. It takes in the parts down to the next heading. */
export function sectionsOf(
  sheet: Sheet,
  isDrawn: readonly boolean[],
  parts: readonly Part[],
  loose: readonly Passage[],
): Part[] {
  const kinds = sheet.grids.map((grid, row) => (isDrawn[row] ? 'd' : WRITTEN.test(grid) ? 'w' : 'e')).join('');
  const headings = Array.from(kinds.matchAll(HEADING), ({ index }) => index).filter(
    (row) => loose.filter(([first]) => first.row === row).length === 1,
  );
  if (!headings.some((row) => row > kinds.indexOf('d'))) return [];
  return headings.map((row, at) => {
    const place = { top: row - 1, bottom: (headings[at + 1] ?? sheet.height + 1) - 1, left: 0, right: sheet.stride };
    const section = createPart('group', place, undefined);
    for (const part of parts)
      if (!part.parent && part.top > place.top && part.top < place.bottom) part.parent = section;
    return section;
  });
}
