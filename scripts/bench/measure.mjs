import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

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

/** Runs a command to its end, and gives what it printed on standard error. */
export function execute([file, ...args], { cwd, env, statuses = [0] }) {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  };
  const { status, stderr, error } = spawnSync(file, args, options);
  if (!statuses.includes(status))
    throw new Error(`${file} ${args.join(' ')} failed: ${error ?? stderr.slice(0, 2000)}`);
  return stderr;
}

/** The most bytes that Node ever holds when it is run with these arguments. */
export function peakMemory(args, options) {
  const probe = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));
  return Number(
    execute([process.execPath, '--require', probe, ...args], options)
      .trim()
      .split('\n')
      .at(-1),
  );
}

export const ms = (time) => (time >= 1000 ? `${(time / 1000).toFixed(2)} s` : `${time.toFixed(time < 10 ? 2 : 0)} ms`);
export const mb = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** A row of the report: what was measured, the two figures, their ratio, and the bound on it. */
export function row(measure, [ours, other], show, atMost) {
  if (ours === undefined) return [measure, 'not built', show(other), '', ''];
  const ratio = ours / other;
  const shown = (value) => (value < 0.7 ? `1/${(1 / value).toFixed(1)}` : value.toFixed(2));
  return [measure, show(ours), show(other), shown(ratio), `${shown(atMost)}: ${ratio <= atMost ? 'met' : 'missed'}`];
}
