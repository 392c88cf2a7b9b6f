// Chooses among the readings of a stretch. Its fence lines are numbered from 0, and a step leads from one of them to a
// later one, so a reading is a path from the first to the end. Here fence line 1 may be an opener or a closer:
//
//     0  ```js    ─┐ add a closer: 8     ─┐
//        a();      │                      │ take "js" off line 1: 6
//     1  ```js    ─┤                      │
//        b();      │ a sound block: 0     │
//     2  ```       │                     ─┤ remove it as stray: 8
//     3  (end)    ─┘                     ─┘
//
// The left path costs 8 and is the best reading. The right one costs 14, which is too much more to make it a rival.
import type { FenceStep } from '../model';

/** The most rivals that are kept for one step. Each becomes a quick fix, and a longer menu is hard to choose from. */
const ALTERNATIVES = 3;

/** The steps of another reading, between where it leaves the best one and where it comes back. */
export type Detour = readonly FenceStep[];

export class Readings {
  /** The steps of the cheapest reading. */
  readonly best: FenceStep[] = [];
  /** For each fence line, all the steps that start there. */
  private readonly leaving: FenceStep[][] = [];
  /** For each fence line, the cost of the cheapest path from the start to it, and the last step of that path. */
  private readonly reach: number[];
  private readonly arrival: FenceStep[] = [];
  /** For each fence line, the cost of the cheapest path from it to the end, and the first step of that path. */
  private readonly remaining: number[];
  private readonly departure: FenceStep[] = [];
  /** The fence lines at which a step of the best reading starts or ends. */
  private readonly stops: ReadonlySet<number>;

  /** `count` is the number of fence lines. `stepsFrom` is asked only about those that some path arrives at. */
  constructor(count: number, stepsFrom: (node: number) => FenceStep[]) {
    const { leaving, arrival, departure } = this;
    const reach = (this.reach = new Array<number>(count + 1).fill(Infinity));
    reach[0] = 0;
    for (let node = 0; node < count; node++) {
      leaving[node] = reach[node] === Infinity ? [] : stepsFrom(node);
      for (const step of leaving[node]) {
        if (reach[node] + step.cost < reach[step.to])
          [reach[step.to], arrival[step.to]] = [reach[node] + step.cost, step];
      }
    }
    const remaining = (this.remaining = new Array<number>(count + 1).fill(Infinity));
    remaining[count] = 0;
    for (let node = count - 1; node >= 0; node--) {
      for (const step of leaving[node]) {
        if (step.cost + remaining[step.to] < remaining[node])
          [remaining[node], departure[node]] = [step.cost + remaining[step.to], step];
      }
    }
    for (let node = 0; node < count; node = departure[node].to) this.best.push(departure[node]);
    this.stops = new Set([...this.best.map(({ from }) => from), count]);
  }

  /**
   * Finds the readings that are nearly as cheap as the best one. `margins` gives some steps of the best reading, each
   * with how much more a reading that avoids the step may cost and still be its rival. The cheapest rival comes first.
   */
  rivals(margins: ReadonlyMap<FenceStep, number>): Map<FenceStep, Detour[]> {
    const widest = Math.max(0, ...margins.values());
    const found = new Map<FenceStep, FenceStep[]>([...margins.keys()].map((step) => [step, []]));
    const near = this.leaving.flat().filter((step) => this.excess(step) < widest);
    // A reading that avoids the chosen step from fence line `node` has some other step that starts at that line or
    // jumps over it. So each cheap step is a rival to the chosen steps that start within its span.
    for (const step of near.sort((a, b) => this.excess(a) - this.excess(b))) {
      for (let node = step.from; node < step.to; node++) {
        const chosen = this.departure[node];
        const others = found.get(chosen);
        if (!others || chosen === step || others.length === ALTERNATIVES) continue;
        if (this.excess(step) < (margins.get(chosen) ?? 0)) others.push(step);
      }
    }
    return new Map([...found].map(([chosen, others]) => [chosen, others.map((step) => this.detour(step))]));
  }

  /** How much more than the best reading the cheapest reading that has this step costs. */
  private excess(step: FenceStep): number {
    return this.reach[step.from] + step.cost + this.remaining[step.to] - this.remaining[0];
  }

  /** Extends a step along the cheapest paths, backward and forward, until both ends are on the best reading. */
  private detour(step: FenceStep): Detour {
    const steps = [step];
    while (!this.stops.has(steps[0].from)) steps.unshift(this.arrival[steps[0].from]);
    for (let { to } = step; !this.stops.has(to); to = this.departure[to].to) steps.push(this.departure[to]);
    return steps;
  }
}
