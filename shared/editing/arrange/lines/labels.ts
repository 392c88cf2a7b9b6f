// Keeps a label with its line: either the line stays where the label is, or both go with the box.
//
//   │ a ├── yes ──▶      ─────┐         Moved down, a bends its line before the label.
//                             │ yes     Moved right, b takes its label along.
//                             ▼
//                           │ b │
import { type Net, type Passage, boundsOf } from '../../../drawing/figure/model';
import { LABEL_REACH } from '../../../drawing/figure/passages';
import { LEVEL, axisOf } from '../../../drawing/figure/sheet';
import { type Plan, contains } from '../plan';
import { type RouteStep, portsOfStep } from './route';
import type { Tail } from './tails';

/** The labels of a net that cover one of its cells or stand next to it. */
function labelsAt(plan: Plan, { routes }: Net, step: RouteStep): Passage[] {
  const { row, column } = plan.spotOf(step.cell);
  const [rows, columns] = portsOfStep(step) === LEVEL ? [1, 0] : [0, LABEL_REACH + 1];
  return [...new Set(routes.flatMap(({ labels }) => labels))].filter((label) => {
    const { top, bottom, left, right } = boundsOf(label);
    const around = { top: top - rows, bottom: bottom + rows, left: left - columns, right: right + columns };
    return contains(around, { row, column });
  });
}

/** What goes with a box, and the tail that is left to be laid again. */
export interface Cut {
  readonly carried: readonly number[];
  readonly tail: Tail;
}

/** A tail up to the first place that has to stay: at a label that stays, or before text or a head on the way. */
function upToPin(plan: Plan, tail: Tail, going: ReadonlySet<Passage>): Tail {
  const { strokes, runs } = plan.figure.wiring;
  const { steps, net } = tail;
  const isBarred = ({ cell }: RouteStep, at: number): boolean =>
    at > 0 && (runs.at[cell] !== undefined || (at < steps.length - 1 && strokes.heads[cell] > 0));
  const labelled = steps.findIndex((step) => labelsAt(plan, net, step).some((label) => !going.has(label)));
  const pins = [labelled, steps.findIndex(isBarred) - 1].filter((at) => at >= 0);
  return pins.length > 0 ? { ...tail, steps: steps.slice(0, Math.min(...pins) + 1), far: {} } : tail;
}

/** The first stretch of a tail goes with a box that moves across it, if it has a label and ends in a bend or a junction. */
export function cutAtLabels(plan: Plan, tail: Tail, heading?: number): Cut {
  const { steps, net, far } = tail;
  const bend = steps.findIndex(({ from, to }) => from !== to);
  const isAcross = heading !== undefined && axisOf(steps[0].from) !== axisOf(heading);
  const stretch = isAcross ? steps.slice(0, bend >= 0 ? bend : far.joint === undefined ? 0 : steps.length) : [];
  const labelled = stretch.findLastIndex((step) => labelsAt(plan, net, step).length > 0);
  // The rest starts on a stroke, and not on text that covers the line.
  const start = steps.findIndex(({ cell }, at) => at >= labelled && plan.figure.wiring.strokes.ports[cell]);
  if (labelled < 0 || start < 0) return { carried: [], tail: upToPin(plan, tail, new Set()) };
  const going = new Set(stretch.flatMap((step) => labelsAt(plan, net, step)));
  return {
    carried: [...steps.slice(0, start).map(({ cell }) => cell), ...plan.sheet.cellsOf([...going].flat())],
    tail: upToPin(plan, { ...tail, near: {}, steps: steps.slice(start) }, going),
  };
}
