// Drawings in which every line leads somewhere, and which are no flowcharts all the same.
import { addTo } from '../../text/groups';
import { UP } from '../drawing';
import { Unreadable, quoted } from '../refusal';
import { LEVEL, type Sheet } from '../sheet';
import { unplaced } from './captions';
import { type Edge, type Part, firstLineOf } from './model';

const isOutlined = ({ kind }: Part): boolean => kind !== 'words' && kind !== 'note';
const isBoxed = ({ kind }: Part): boolean => kind === 'box' || kind === 'group';

/** Words that are joined only to other words may be a sentence with a dash in it, or a legend. */
function requireAnchors(parts: readonly Part[], edges: readonly Edge[]): void {
  const joined = new Map<Part, Part[]>();
  for (const { from, to } of edges) {
    addTo(joined, from.part, to.part);
    addTo(joined, to.part, from.part);
  }
  const anchored = new Set(parts.filter(isOutlined));
  for (const part of anchored) for (const next of joined.get(part) ?? []) anchored.add(next);
  const adrift = edges.find(({ from, heads }) => !anchored.has(from.part) && !(from.part.parent && heads > 0));
  if (adrift) throw unplaced(adrift.from.part.text);
}

/** Boxes that only have remarks pointing at them are a picture of something else, such as a memory map. */
function isChart(parts: readonly Part[], edges: readonly Edge[]): boolean {
  if (edges.some(({ from, to }) => isOutlined(from.part) && isOutlined(to.part))) return true;
  const met = new Set(edges.flatMap(({ from, to }) => [from.part, to.part]));
  const isRemark = ({ from, to, heads }: Edge): boolean =>
    heads === 0 || (isBoxed(to.part) && from.part.left > to.part.right);
  return (
    parts.some(isOutlined) && !edges.every(isRemark) && parts.every((part) => part.kind !== 'box' || met.has(part))
  );
}

/** A tree has twigs, which start under one name and end before another, and few arrows or none. */
function isTree(edges: readonly Edge[]): boolean {
  const isPlain = ({ from, to, heads }: Edge): boolean => heads === 0 && !(isBoxed(from.part) && isBoxed(to.part));
  const twigs = edges.filter((edge) => isPlain(edge) && edge.from.side === UP && edge.to.side & LEVEL);
  return twigs.length > 0 && (edges.every(isPlain) || 3 * twigs.length > 2 * edges.length);
}

export function requireFlowchart(sheet: Sheet, parts: readonly Part[], edges: readonly Edge[]): void {
  if (isTree(edges)) throw new Unreadable('A tree is left as it is');
  if (!isChart(parts, edges)) throw new Unreadable('No line joins two boxes or bracketed names');
  requireAnchors(parts, edges);
  const nameOf = ({ text }: Part): string => quoted(firstLineOf(text));
  // A node of Mermaid has no rows, so it cannot show which of them a line is meant for.
  for (const { part, side, cell } of edges.flatMap(({ from, to }) => [from, to])) {
    if (side & LEVEL && part.kind === 'box' && part.dividers.length > 1)
      throw new Unreadable(`A line meets one compartment of ${nameOf(part)}`, sheet.rowOf(cell));
  }
  const held = new Map<Part | undefined, Part[]>();
  for (const part of parts) addTo(held, part.parent, part);
  for (const [holder, [first, other]] of held) {
    if (holder && first.kind === 'words' && !other)
      throw new Unreadable(`A line meets a part of ${nameOf(first)}`, first.top);
  }
}
