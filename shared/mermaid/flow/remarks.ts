// A short arrow that points back at a node from words on its right is how people write a remark.
//
//   [a] <-- remark       [a]◀──────── source
import { addTo } from '../../text/groups';
import { LEFT } from '../drawing';
import { type Edge, type Part } from './model';
import type { Wiring } from './wiring';

/** `<---` at most. A longer arrow, or one that touches its box, is drawn as edges are. */
const LONGEST_POINTER = 4;

/** Makes each remark a caption of its node, arrow and all. Gives the parts and edges that remain. */
export function withoutRemarks(
  { sheet }: Wiring,
  parts: readonly Part[],
  edges: readonly Edge[],
): { parts: Part[]; edges: Edge[] } {
  const edgesAt = new Map<Part, Edge[]>();
  for (const edge of edges) for (const { part } of [edge.from, edge.to]) addTo(edgesAt, part, edge);
  const isRemark = ({ from, to, heads, cells }: Edge): boolean => {
    const isPointer = heads === 1 && to.side === LEFT && cells.length <= LONGEST_POINTER && sheet.isBlank(to.cell - 1);
    const isAside = from.part.kind === 'words' && edgesAt.get(from.part)?.length === 1;
    return (
      isPointer && isAside && sheet.rowOf(from.cell) === sheet.rowOf(to.cell) && from.cell - to.cell < LONGEST_POINTER
    );
  };
  const remarks = new Set(edges.filter((edge) => edge.labels.length === 0 && isRemark(edge)));
  for (const { from, to } of remarks) {
    const pointer = {
      row: sheet.rowOf(to.cell),
      start: sheet.columnOf(to.cell),
      end: sheet.columnOf(from.cell) + 1,
      text: '←',
    };
    to.part.captions.push([pointer, ...from.part.text]);
  }
  const written = new Set([...remarks].map(({ from }) => from.part));
  return { parts: parts.filter((part) => !written.has(part)), edges: edges.filter((edge) => !remarks.has(edge)) };
}
