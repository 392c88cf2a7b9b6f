import { spawnSync } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median time in milliseconds of each task. They take turns, so that a change in the machine's load falls on all
 * alike. A task may be `{ before, run, after }`, of which only `run` is timed.
 */
export async function race(tasks, { runs, warmUps = 0 }) {
  const times = tasks.map(() => []);
  for (let round = -warmUps; round < runs; round++) {
    for (const [index, task] of tasks.entries()) {
      await task.before?.();
      const start = performance.now();
      await (task.run ?? task)();
      if (round >= 0) times[index].push(performance.now() - start);
      await task.after?.();
    }
  }
  return times.map(median);
}

/** Runs Node to its end, and gives what it printed. */
export function node(args, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(`node ${args.slice(0, 3).join(' ')} failed: ${stderr}`);
  return stdout;
}

export const ms = (time) => (time >= 1000 ? `${(time / 1000).toFixed(2)} s` : `${time.toFixed(time < 10 ? 2 : 0)} ms`);
export const mb = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** A row of the report: what was measured, the two figures, their ratio, and the bound on it. */
export function row(measure, [ours, other], show, { atMost }) {
  const ratio = ours / other;
  const shown = (value) => (value < 0.5 ? `1/${(1 / value).toFixed(1)}` : value.toFixed(2));
  return [
    measure,
    show(ours),
    show(other),
    shown(ratio),
    atMost ? `${shown(atMost)}: ${ratio <= atMost ? 'met' : 'missed'}` : '',
  ];
}
