// A figure as a flowchart: all of it is read, and every word that is left has a place.
import type { Figure } from '../../drawing/figure/figure';
import { ROUTES } from '../../drawing/figure/limits';
import type { FigureNode, Passage, Route } from '../../drawing/figure/model';
import { Unreadable, requireWithin } from '../refusal';
import { requireFlowchart } from './lookalikes';
import { placeText } from './placing';
import { withoutRemarks } from './remarks';
import { requireClearLines } from './unclear-lines';
import { requireClearText } from './unclear-text';

export interface Flowchart {
  /** Empty if there is none. */
  readonly title: Passage;
  readonly nodes: readonly FigureNode[];
  readonly routes: readonly Route[];
}

export function readFlowchart(figure: Figure): Flowchart {
  const { sheet, wiring, text, unread } = figure;
  const grid = figure.nodes.find(({ kind }) => kind === 'grid');
  if (grid) throw new Unreadable('A grid has no form in Mermaid', grid.top);
  for (const { reason, cells } of unread)
    throw new Unreadable(reason, cells.length > 0 ? sheet.rowOf(cells[0]) : undefined);
  requireWithin(ROUTES, figure.routes.length);
  const { nodes, routes } = withoutRemarks(wiring, figure.nodes, figure.routes);
  requireFlowchart(sheet, nodes, routes);
  const title = placeText(wiring, nodes, routes, text);
  requireClearLines(wiring, figure.nets);
  requireClearText(wiring, figure.nets, nodes);
  return { title, nodes: nodes.sort((a, b) => a.top - b.top || a.left - b.left), routes };
}
