// Drawings in which every line leads somewhere, and which are no flowcharts all the same.
import { addTo, groupBy } from '../../text/groups';
import { BOX_CLASS, UP } from '../../drawing/glyphs';
import { Unreadable } from '../refusal';
import { LEVEL, type Sheet } from '../../drawing/figure/sheet';
import { unplaced } from './captions';
import { type Route, type FigureNode, quoted } from '../../drawing/figure/model';

const ALL_STROKES = new RegExp(`^[-\\s|+${BOX_CLASS}]*$`);

const isOutlined = ({ kind }: FigureNode): boolean => kind !== 'words';
const isBoxed = ({ kind }: FigureNode): boolean => kind === 'box' || kind === 'group';

/** Words that are joined only to other words may be a sentence with a dash in it, or a legend. */
function requireAnchors(nodes: readonly FigureNode[], routes: readonly Route[]): void {
  const joined = new Map<FigureNode, FigureNode[]>();
  for (const { from, to } of routes) {
    addTo(joined, from.node, to.node);
    addTo(joined, to.node, from.node);
  }
  const anchored = new Set(nodes.filter(isOutlined));
  for (const node of anchored) for (const next of joined.get(node) ?? []) anchored.add(next);
  const adrift = routes.find(({ from, heads }) => !anchored.has(from.node) && !(from.node.parent && heads > 0));
  if (adrift) throw unplaced(adrift.from.node.text);
}

/** Boxes that only have remarks pointing at them are a picture of something else, such as a memory map. */
function isChart(nodes: readonly FigureNode[], routes: readonly Route[]): boolean {
  if (routes.some(({ from, to }) => isOutlined(from.node) && isOutlined(to.node))) return true;
  const met = new Set(routes.flatMap(({ from, to }) => [from.node, to.node]));
  return (
    nodes.some(isOutlined) &&
    routes.some(({ heads }) => heads > 0) &&
    nodes.every((node) => node.kind !== 'box' || met.has(node))
  );
}

/** A tree has twigs, which start under one name and end before another, and few arrows or none. */
function isTree(routes: readonly Route[]): boolean {
  const isPlain = ({ from, to, heads }: Route): boolean => heads === 0 && !(isBoxed(from.node) && isBoxed(to.node));
  const twigs = routes.filter((route) => isPlain(route) && route.from.side === UP && route.to.side & LEVEL);
  return twigs.length > 0 && (routes.every(isPlain) || 3 * twigs.length > 2 * routes.length);
}

export function requireFlowchart(sheet: Sheet, nodes: readonly FigureNode[], routes: readonly Route[]): void {
  if (isTree(routes)) throw new Unreadable('A tree is left as it is');
  if (!isChart(nodes, routes)) throw new Unreadable('No line joins two boxes or bracketed names');
  requireAnchors(nodes, routes);
  // Lines that fork and join again draw a rectangle too, and so does the frame of a plot.
  const blank = nodes.find(({ kind, text }) => kind === 'box' && text.every((run) => ALL_STROKES.test(run.text)));
  if (blank) throw new Unreadable('A box has no words', blank.top);
  // A node of Mermaid has no rows, so it cannot show which of them a line is meant for.
  for (const { node, side, cell } of routes.flatMap(({ from, to }) => [from, to])) {
    if (side & LEVEL && node.kind === 'box' && node.dividers.length > 1)
      throw new Unreadable(`A line meets one compartment of ${quoted(node.text)}`, sheet.rowOf(cell));
  }
  for (const [holder, [first, other]] of groupBy(nodes, ({ parent }) => parent)) {
    if (holder && first.kind === 'words' && !other)
      throw new Unreadable(`A line meets a part of ${quoted(first.text)}`, first.top);
  }
}
