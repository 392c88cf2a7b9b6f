// Deletes a line, and leaves the rest of its net as it was.
import type { Net, Passage, Route } from '../../../drawing/figure/model';
import { Board } from '../board';
import { Refused } from '../model';
import { type Rearranged, type Plan, unchanged } from '../plan';
import { prove, joinedWords, wordsIn } from '../proof';
import { type Connector, labelsOnlyOf } from './pick';

/** Takes from a net each arm that only some routes go along. Gives the labels that no other route has. */
export function liftRoutes(board: Board, net: Net, routes: readonly Route[]): Passage[] {
  const { wiring } = board.plan.figure;
  const used = new Set(net.routes.filter((route) => !routes.includes(route)).flatMap(({ cells }) => cells));
  const own = new Set(net.cells);
  for (const cell of own) {
    const unused = wiring.portsAt(cell).filter((port) => {
      const contact = wiring.contact(port);
      if (contact.kind !== 'stroke') return !used.has(cell);
      return own.has(contact.cell) && !(used.has(cell) && used.has(contact.cell));
    });
    const arms = unused.reduce((all, { side }) => all | side, 0);
    if (arms) board.erase(cell, arms);
  }
  return labelsOnlyOf(net, routes);
}

/** With `keepsLabels`, the words of its labels stay where they are, as plain text. */
export function deleteLine(plan: Plan, { net, routes }: Connector, keepsLabels: boolean): Rearranged {
  const board = new Board(plan);
  const labels = liftRoutes(board, net, routes);
  const gone = keepsLabels ? [] : labels;
  board.lift(plan.sheet.cellsOf(gone.flat()));
  const proven = prove(plan, board.lines(), {
    lost: new Set<Net | Route>(routes.length > 0 ? routes : [net]),
    lostWords: wordsIn(gone.map(joinedWords).join(' ')),
  });
  if (proven) return unchanged(proven);
  throw new Refused(
    keepsLabels && labels.length > 0
      ? 'Without this line, its label would read as a part of something else.'
      : 'Without this line, the rest of the drawing would not read as it does now.',
  );
}
