// A figure as a flowchart: all of it is read, and every word that is left has a place.
import type { Figure } from '../../drawing/figure/figure';
import { ROUTES } from '../../drawing/figure/limits';
import type { Part, Passage, Route } from '../../drawing/figure/model';
import { Unreadable, requireWithin } from '../refusal';
import { requireFlowchart } from './lookalikes';
import { placeText } from './placing';
import { withoutRemarks } from './remarks';
import { requireClearLines } from './unclear-lines';
import { requireClearText } from './unclear-text';

export interface Flowchart {
  /** Empty if there is none. */
  readonly title: Passage;
  readonly parts: readonly Part[];
  readonly routes: readonly Route[];
}

export function readFlowchart(figure: Figure): Flowchart {
  const { sheet, wiring, text, unread } = figure;
  const grid = figure.parts.find(({ kind }) => kind === 'grid');
  if (grid) throw new Unreadable('A grid has no form in Mermaid', grid.top);
  for (const { reason, cells } of unread)
    throw new Unreadable(reason, cells.length > 0 ? sheet.rowOf(cells[0]) : undefined);
  requireWithin(ROUTES, figure.routes.length);
  const { parts, routes } = withoutRemarks(wiring, figure.parts, figure.routes);
  requireFlowchart(sheet, parts, routes);
  const title = placeText(wiring, parts, routes, text);
  requireClearLines(wiring, figure.nets);
  requireClearText(wiring, figure.nets, parts);
  return { title, parts: parts.sort((a, b) => a.top - b.top || a.left - b.left), routes };
}
