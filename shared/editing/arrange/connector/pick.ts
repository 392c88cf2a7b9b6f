// The line at a cursor.
//
//   a ──┬──▶ b      On a branch it is the one route that goes there, and on the trunk all that share it.
//       └──▶ c      On a label, it is the line that has that label.
import type { Figure } from '../../../drawing/figure/figure';
import type { Net, Passage, Route } from '../../../drawing/figure/model';
import type { Spot } from '../../../drawing/room/room';
import { courseOf } from '../lines/course';
import type { Rearranged } from '../plan';

export interface Connector {
  readonly net: Net;
  /** Empty for a plain line that leads nowhere, which can only be deleted. */
  readonly routes: readonly Route[];
  /** The cell of the line, or of its label, at which the cursor is. */
  readonly cell: number;
  /** The labels that all these routes have and no other has, the nearest to the cursor first. */
  readonly labels: readonly Passage[];
  /** Those, and the labels of its branches. */
  readonly allLabels: readonly Passage[];
}

/** A drawing after a change to a line. */
export interface LineOutcome extends Rearranged {
  /** Where the cursor goes: to the start of a new label, or else to a place on the line. */
  readonly spot: Spot;
}

/** The cells that a cursor touches: the one after it, and then the one before. */
export function cellsAt({ sheet }: Figure, { row, column }: Spot): number[] {
  const isOnSheet = (at: number): boolean => row >= 0 && row < sheet.height && at >= 0 && at < sheet.stride;
  return [column, column - 1].filter(isOnSheet).map((at) => sheet.at(row, at));
}

/** The labels that only some routes of a net have. */
export const labelsOnlyOf = (net: Net, routes: readonly Route[]): Passage[] =>
  [...new Set(routes.flatMap(({ labels }) => labels))].filter((label) =>
    net.routes.every((route) => routes.includes(route) || !route.labels.includes(label)),
  );

function connectorIn(figure: Figure, net: Net, cell: number): Connector[] {
  const { sheet } = figure;
  const routes = net.routes.filter(
    (route) =>
      sheet.cellsOf(route.labels.flat()).includes(cell) || courseOf(figure, route).some((step) => step.cell === cell),
  );
  const isStray = net.routes.length === 0 && net.ends.length + net.loose.length === 2 && net.cells.includes(cell);
  if (routes.length === 0 && !isStray) return [];
  // A row is as high as two columns are wide.
  const apart = (other: number): number =>
    2 * Math.abs(sheet.rowOf(other) - sheet.rowOf(cell)) + Math.abs(sheet.columnOf(other) - sheet.columnOf(cell));
  const distance = (label: Passage): number => Math.min(...sheet.cellsOf(label).map(apart));
  const allLabels = labelsOnlyOf(net, routes);
  const labels = allLabels
    .filter((label) => routes.every((route) => route.labels.includes(label)))
    .sort((a, b) => distance(a) - distance(b));
  return [{ net, routes, cell, labels, allLabels }];
}

/** Nothing in a cell where two lines cross. A tee in a wall is the box's. */
export function connectorAt(figure: Figure, spot: Spot): Connector | undefined {
  const { strokes } = figure.wiring;
  return cellsAt(figure, spot)
    .filter((cell) => strokes.isOpen(cell) || strokes.heads[cell])
    .map((cell) => figure.nets.flatMap((net) => connectorIn(figure, net, cell)))
    .find(({ length }) => length === 1)?.[0];
}
