// V8's defaults suit programs that run for minutes. In a run of seconds, its optimising compiler takes much of the time.
import type { RunPlan } from './args/plan';

/** Below this size, V8 hardly starts to optimise. */
const LEAST_BYTES = 30_000;
/** Up to these, a run is mostly over before optimised code repays its cost. */
const SHORT_RUN = { bytes: 1_500_000, files: 200 };

/** Code that inlines a third as much is far cheaper to make, and nearly as quick. */
const LESS_INLINING = '--max-inlined-bytecode-size-cumulative=300';

/** Waits about thirty times as long before optimising. It must start in the end: a small file can hold much work. */
const patienceIn = (node: number): string =>
  node === 20
    ? '--interrupt-budget=2000000'
    : '--invocation-count-for-turbofan=90000 --invocation-count-for-maglev=12000';

export async function tuneFor(files: number, bytes: number, { watch }: RunPlan): Promise<void> {
  const node = parseInt(process.versions.node, 10);
  // V8 complains of a flag that it does not know, so only the versions that have been tried get any.
  if (watch || ![20, 22, 24].includes(node)) return;
  if (bytes < LEAST_BYTES) return;
  const isShort = bytes < SHORT_RUN.bytes && files <= SHORT_RUN.files;
  (await import('node:v8')).setFlagsFromString(isShort ? patienceIn(node) : LESS_INLINING);
}
