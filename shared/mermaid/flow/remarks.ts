// A short arrow that points back at a node from words on its right is how people write a remark.
//
//   [a] <-- remark       [a]◀──────── source
import { LEFT } from '../../drawing/glyphs';
import type { FigureNode, Route } from '../../drawing/figure/model';
import type { Wiring } from '../../drawing/figure/wiring';

/** `<---` at most. A longer arrow, or one that touches its box, is drawn as routes are. */
const LONGEST_POINTER = 4;

/** Makes each remark a caption of its node, arrow and all. Gives the nodes and routes that remain. */
export function withoutRemarks(
  { sheet }: Wiring,
  nodes: readonly FigureNode[],
  routes: readonly Route[],
): { nodes: FigureNode[]; routes: Route[] } {
  const isAlone = (node: FigureNode): boolean =>
    routes.filter(({ from, to }) => from.node === node || to.node === node).length === 1;
  const isRemark = ({ from, to, heads, labels }: Route): boolean => {
    const isPointer = heads === 1 && to.side === LEFT && Math.abs(from.cell - to.cell) < LONGEST_POINTER;
    return (
      isPointer && sheet.isBlank(to.cell - 1) && labels.length === 0 && from.node.kind === 'words' && isAlone(from.node)
    );
  };
  const remarks = new Set(routes.filter(isRemark));
  for (const { from, to } of remarks) {
    const [row, start] = [sheet.rowOf(to.cell), sheet.columnOf(to.cell)];
    to.node.captions.push([{ row, start, end: sheet.columnOf(from.cell) + 1, text: '←' }, ...from.node.text]);
  }
  const written = new Set([...remarks].map(({ from }) => from.node));
  return { nodes: nodes.filter((node) => !written.has(node)), routes: routes.filter((route) => !remarks.has(route)) };
}
