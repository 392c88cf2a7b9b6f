// A block may hold several drawings, one under the other, each with its heading. Each becomes a group.
//
//   Before:
//   [a] ──▶ [b]
//
//   After:
//   [a] ──▶ [c]
import { LINE_FILLS } from '../../drawing/glyphs';
import type { Sheet } from '../../drawing/figure/sheet';
import { type FigureNode, type Passage, type Route, createNode } from '../../drawing/figure/model';

/** For each row, whether a node or a line is on it. */
export function drawnRows(sheet: Sheet, nodes: readonly FigureNode[], routes: readonly Route[]): boolean[] {
  const isDrawn = sheet.grids.map(() => false);
  const spans = routes.map(({ from, to, cells }) => [
    from.node.top,
    to.node.top,
    ...cells.map((cell) => sheet.rowOf(cell)),
  ]);
  for (const rows of [...spans, ...nodes.map(({ top, bottom }) => [top, bottom])])
    isDrawn.fill(true, Math.min(...rows), Math.max(...rows) + 1);
  return isDrawn;
}

/** A row with nothing but an underline counts as empty. */
const WRITTEN = new RegExp(`[^-= ${LINE_FILLS}]`);

/** In a letter for each row, drawn, empty or written: the paragraph over a drawing. */
const HEADING = /(?<=^|e)w+e*d/g;

/** A group for each heading, where there are several. It takes in the nodes down to the next heading. */
export function sectionsOf(
  sheet: Sheet,
  isDrawn: readonly boolean[],
  nodes: readonly FigureNode[],
  loose: readonly Passage[],
): FigureNode[] {
  const kinds = sheet.grids.map((grid, row) => (isDrawn[row] ? 'd' : WRITTEN.test(grid) ? 'w' : 'e')).join('');
  const headings = Array.from(kinds.matchAll(HEADING), ({ index }) => index).filter(
    (row) => loose.filter(([first]) => first.row === row).length === 1,
  );
  if (!headings.some((row) => row > kinds.indexOf('d'))) return [];
  return headings.map((row, at) => {
    const place = { top: row - 1, bottom: (headings[at + 1] ?? sheet.height + 1) - 1, left: 0, right: sheet.stride };
    const section = createNode('group', place, undefined);
    for (const node of nodes)
      if (!node.parent && node.top > place.top && node.top < place.bottom) node.parent = section;
    return section;
  });
}
