// What a drawing shows: its nodes, the lines between them, and the text that is left. It reads what it can, and names
// what it cannot, so that each user decides whether to go on.
import type { Row } from '../read/row';
import { type Boxes, readBoxes } from './boxes';
import { doubtStrays } from './doubts';
import { placeCovers, placeLabels } from './labels';
import { CELLS, PIECES, STROKES, areaOf, pastLimit } from './limits';
import type { Net, FigureNode, Passage, OnUnread, Route, Unread } from './model';
import { readTrees } from './nets';
import { Runs } from './passages';
import { netOf, routesByCell } from './routes';
import { type Rect, Sheet } from './sheet';
import { readStops } from './stops';
import { Strokes } from './strokes';
import { Wiring } from './wiring';

export interface Figure {
  /** The cells. It has none for a drawing that is too large to read. */
  readonly sheet: Sheet;
  /** The closed boxes, and which of them each cell belongs to. */
  readonly boxes: Boxes;
  /** What each side of each stroke meets. */
  readonly wiring: Wiring;
  /** The boxes, each after those around it, and then the text at which lines end. */
  readonly nodes: readonly FigureNode[];
  /** Every line outside a box's text. The outline of a box that is not closed is one too. */
  readonly nets: readonly Net[];
  readonly routes: readonly Route[];
  /** The passages that are no node and no label, in reading order. */
  readonly text: readonly Passage[];
  readonly unread: readonly Unread[];
}

export function readFigure(rows: readonly Row[], drawnBoxes: readonly Rect[]): Figure {
  const unread: Unread[] = [];
  const report: OnUnread = (reason, cells) => unread.push({ reason, cells });
  const tooLarge = pastLimit(CELLS, areaOf(rows.map(({ grid }) => grid)));
  const sheet = tooLarge ? new Sheet([], []) : new Sheet(rows, drawnBoxes);
  const boxes = readBoxes(sheet, report);
  const strokes = new Strokes(sheet, boxes);
  const runs = new Runs(sheet, strokes);
  const wiring = new Wiring(sheet, boxes, strokes, runs, report);
  const figure = { sheet, boxes, wiring, unread };
  const excess =
    tooLarge ?? pastLimit(STROKES, wiring.cells.length) ?? pastLimit(PIECES, runs.all.length + boxes.nodes.length);
  if (excess)
    return { ...figure, nodes: boxes.nodes, nets: [], routes: [], text: [], unread: [{ reason: excess, cells: [] }] };
  doubtStrays(wiring);
  const { textNodes, labels, loose } = readStops(wiring);
  const nets = readTrees(wiring).map((tree) => netOf(wiring, tree));
  const routes = nets.flatMap((net) => net.routes);
  const routesAt = routesByCell(routes);
  loose.push(...placeCovers(wiring, routesAt, labels));
  loose.sort((a, b) => a[0].row - b[0].row || a[0].start - b[0].start);
  return { ...figure, nodes: [...boxes.nodes, ...textNodes], nets, routes, text: placeLabels(wiring, routesAt, loose) };
}
