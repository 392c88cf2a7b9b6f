// Chooses among readings of a stretch of document: the cheapest path over its fence lines, and any that is nearly as cheap.
import type { Step, StepFinder } from './steps';

/** A reading that costs less than this much more than the best is a real alternative. */
const DOUBT = 2;
/** More alternatives than this help nobody. */
const ALTERNATIVES = 3;

/** One place where the document needs a change. Each reading is a list of steps that change something. */
export interface Decision {
  readonly best: Step;
  readonly others: readonly (readonly Step[])[];
  /** The steps of the best path after this one. */
  readonly onward: (step: Step) => Step | undefined;
}

export function decide(finder: StepFinder): Decision[] {
  const count = finder.fences.length;
  const reach = new Array<number>(count + 1).fill(Infinity);
  const arrival: Step[] = [];
  const leaving: Step[][] = [];
  reach[0] = 0;
  for (let node = 0; node < count; node++) {
    leaving[node] = reach[node] === Infinity ? [] : finder.stepsFrom(node);
    for (const step of leaving[node]) {
      if (reach[node] + step.cost < reach[step.to])
        [reach[step.to], arrival[step.to]] = [reach[node] + step.cost, step];
    }
  }
  const remaining = new Array<number>(count + 1).fill(Infinity);
  const departure: Step[] = [];
  remaining[count] = 0;
  for (let node = count - 1; node >= 0; node--) {
    for (const step of leaving[node]) {
      if (step.cost + remaining[step.to] < remaining[node])
        [remaining[node], departure[node]] = [step.cost + remaining[step.to], step];
    }
  }

  const path = new Map<number, Step>();
  for (let node = 0; node < count; node = departure[node].to) path.set(node, departure[node]);
  const excess = (step: Step): number => reach[step.from] + step.cost + remaining[step.to] - remaining[0];

  /** The changes on the best path through a step, between where it leaves the best of all and where it comes back. */
  const detour = (step: Step): Step[] => {
    const steps = [step];
    while (!path.has(steps[0].from)) steps.unshift(arrival[steps[0].from]);
    for (let { to } = step; to < count && !path.has(to); to = departure[to].to) steps.push(departure[to]);
    return steps.filter(({ change }) => change);
  };

  // A path that avoids a step has to cross its starting point by another.
  const rivals = new Map<number, Step[]>();
  for (const step of leaving.flat().filter((one) => excess(one) < DOUBT)) {
    for (let node = step.from; node < step.to; node++) {
      const chosen = path.get(node);
      if (chosen?.change && chosen !== step) rivals.set(node, [...(rivals.get(node) ?? []), step]);
    }
  }
  return [...path.values()]
    .filter(({ change }) => change)
    .map((best) => ({
      best,
      others: (rivals.get(best.from) ?? [])
        .sort((a, b) => excess(a) - excess(b))
        .slice(0, ALTERNATIVES)
        .map(detour),
      onward: ({ to }) => path.get(to),
    }));
}
