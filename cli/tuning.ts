import fs from 'node:fs';
import type { Plan } from './args/plan';
import type { Input } from './files/discover';

/** Below the first size, V8 hardly starts to optimise. Above the second, the run is long enough to repay it. */
const SHORT_RUN_BYTES = [30_000, 1_500_000];
const MOST_FILES = 200;

/** What makes V8 wait about thirty times as long before it optimises, in the versions of Node known to take it. */
function patienceFlags(node: number): string | undefined {
  if (node === 20) return '--interrupt-budget=2000000';
  return node >= 22 && node <= 24
    ? '--invocation-count-for-turbofan=90000 --invocation-count-for-maglev=12000'
    : undefined;
}

/**
 * In a short run, V8's optimising compiler takes more time from the work than its code gives back. It is put off, and
 * not turned off, since a small file can still hold a great deal of work.
 */
export async function tuneFor(inputs: readonly Input[], { watch }: Plan): Promise<void> {
  const flags = patienceFlags(parseInt(process.versions.node, 10));
  if (!flags || watch || inputs.length > MOST_FILES) return;
  const bytes = inputs.reduce((sum, { file }) => sum + (fs.existsSync(file) ? fs.statSync(file).size : 0), 0);
  if (bytes > SHORT_RUN_BYTES[0] && bytes < SHORT_RUN_BYTES[1]) (await import('node:v8')).setFlagsFromString(flags);
}
