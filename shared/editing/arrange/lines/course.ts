// A route cell by cell, and its straight legs.
//
//   ├── yes ──┐      The course takes in what a line passes between two strokes: a gap, a wall or a label.
//             ▼      This one has two legs, which the bend parts.
import type { Figure } from '../../../drawing/figure/figure';
import type { End, Route } from '../../../drawing/figure/model';
import { LEVEL, type Sheet, axisOf, opposite } from '../../../drawing/figure/sheet';
import { DOWN, LEFT, RIGHT, UP } from '../../../drawing/glyphs';
import type { RouteStep } from './route';

/** The steps strictly between two cells of a line that is going one way. */
export function between(sheet: Sheet, from: number, to: number, side: number): RouteStep[] {
  const distance = axisOf(side) === LEVEL ? to - from : sheet.rowOf(to) - sheet.rowOf(from);
  let cell = from;
  return Array.from({ length: Math.abs(distance) - 1 }, () => ({
    cell: (cell = sheet.next(cell, side)),
    from: side,
    to: side,
  }));
}

/** The steps past the last stroke of a line, through a label that stands between it and its box: `│ a │yes──▶`. */
function underLastLabel({ sheet, wiring }: Figure, { labels }: Route, end: End): RouteStep[] {
  const cells = new Set(sheet.cellsOf(labels.flat()));
  let past = sheet.look(end.cell, end.side, sheet.stride).cell;
  if (!wiring.strokes.isOpen(end.cell) || !cells.has(past)) return [];
  while (cells.has(past)) past = sheet.next(past, end.side);
  return between(sheet, end.cell, past, end.side);
}

const reversed = (steps: readonly RouteStep[]): RouteStep[] =>
  steps.map(({ cell, from, to }) => ({ cell, from: opposite(to), to: opposite(from) })).reverse();

/** Every cell of a route, from its start, with the gates that it has in outlines. */
export function courseOf(figure: Figure, route: Route): RouteStep[] {
  const { sheet } = figure;
  const sideTo = (cell: number, next: number): number =>
    sheet.rowOf(cell) === sheet.rowOf(next) ? (next > cell ? RIGHT : LEFT) : next > cell ? DOWN : UP;
  const strokes = route.cells.flatMap((cell, at, cells): RouteStep[] => {
    const from = at === 0 ? opposite(route.from.side) : sideTo(cells[at - 1], cell);
    if (at === cells.length - 1) return [{ cell, from, to: route.to.side }];
    const to = sideTo(cell, cells[at + 1]);
    return [{ cell, from, to }, ...between(sheet, cell, cells[at + 1], to)];
  });
  return [
    ...reversed(underLastLabel(figure, route, route.from)),
    ...strokes,
    ...underLastLabel(figure, route, route.to),
  ];
}

/** True for a line of broken strokes, and for one with a gap between two dashes: `- ->` has too few to have the weight. */
export function isDashedRoute({ sheet, wiring: { strokes } }: Figure, { weight, cells }: Route): boolean {
  const isDash = (cell: number): boolean =>
    strokes.ports[cell] === LEVEL && !strokes.heads[cell] && strokes.isOpen(cell);
  const hasGap = (cell: number, next: number): boolean =>
    Math.abs(cell - next) === 2 && sheet.isBlank((cell + next) / 2) && isDash(cell) && isDash(next);
  return weight === 'dashed' || cells.some((cell, at) => hasGap(cell, cells[at + 1]));
}

/** Cells in a row or a column, from the left or the top. */
export interface Leg {
  readonly axis: number;
  readonly cells: readonly number[];
}

/** The runs of straight steps whose cells pass a test. */
export function legsOf(steps: readonly RouteStep[], isWanted: (cell: number) => boolean): Leg[] {
  const legs: { axis: number; cells: number[] }[] = [];
  let isOnLeg = false;
  for (const { cell, from, to } of steps) {
    const belongs = from === to && isWanted(cell);
    if (belongs && !isOnLeg) legs.push({ axis: axisOf(from), cells: [] });
    if (belongs) legs[legs.length - 1].cells.push(cell);
    isOnLeg = belongs;
  }
  return legs.map(({ axis, cells }) => ({ axis, cells: cells.sort((a, b) => a - b) }));
}
