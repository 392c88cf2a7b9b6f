// Deletes a box, with what it holds, and the lines and labels that only it needed.
import type { Net, FigureNode, Passage, Route } from '../../drawing/figure/model';
import { Board } from './board';
import { liftRoutes } from './connector/remove';
import { type Mapping, Refused } from './model';
import { type Rearranged, type Plan, contains, cornerOf } from './plan';
import { prove, wordsIn } from './proof';

/** The rows that are left blank, and are not needed to keep what is above them from what is below. */
function spareRows(before: readonly string[], after: readonly string[]): number[] {
  const isBlank = (lines: readonly string[], row: number): boolean => (lines[row] ?? '').trim() === '';
  const isEmptied = (row: number): boolean => row < after.length && isBlank(after, row) && !isBlank(before, row);
  return [...after.keys()].filter((row) => {
    let next = row;
    while (isEmptied(next)) next++;
    return next > row && (isBlank(after, row - 1) || isBlank(after, next));
  });
}

export function deleteBox(plan: Plan, box: FigureNode): Rearranged {
  const { figure, sheet } = plan;
  const isIn = (node: FigureNode): boolean => contains(box, cornerOf(node));
  const isWithin = (cell: number): boolean => contains(box, plan.spotOf(cell));
  const lost = new Set<FigureNode | Net | Route>(plan.boxes.filter(isIn));
  const board = new Board(plan);
  const labels: Passage[] = [];
  for (const net of figure.nets) {
    if (net.cells.every(isWithin) && net.ends.every(({ node }) => isIn(node))) lost.add(net);
    else if (net.ends.some(({ node }) => isIn(node)) || net.cells.some(isWithin)) {
      if (net.routes.length === 0) {
        const reason = figure.unread.find(({ cells }) => cells.includes(net.cells[0]))?.reason;
        throw new Refused(`${reason ?? 'A line at this box cannot be followed'}, so the box was left as it is.`);
      }
      const routes = net.routes.filter(({ from, to }) => isIn(from.node) || isIn(to.node));
      for (const route of routes) lost.add(route);
      labels.push(...liftRoutes(board, net, routes));
    }
  }
  const runs = labels.flat().filter(({ row, start }) => !contains(box, { row, column: start }));
  const inside = Array.from({ length: box.bottom - box.top + 1 }, (_, at) =>
    sheet.text(box.top + at, box.left, box.right + 1),
  );
  board.lift([...plan.cellsIn(box), ...sheet.cellsOf(runs)]);
  const lostWords = wordsIn([...inside, ...runs.map(({ text }) => text)].join('\n'));
  const lines = board.lines();
  for (const spare of [spareRows(plan.lines, lines), []]) {
    const map: Mapping = ({ row, column }) => ({ row: row - spare.filter((one) => one < row).length, column });
    const rest = lines.filter((_, row) => !spare.includes(row));
    const proven = prove(plan, rest, { lost, lostWords, map });
    if (proven) return { plan: proven, map };
  }
  throw new Refused('Without this box, the rest of the drawing would not read as it does now.');
}
