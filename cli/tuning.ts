import fs from 'node:fs';
import type { Plan } from './args/plan';
import type { Input } from './files/discover';

/** Below the first size, V8 never starts to optimise. Above the second, the run is long enough to repay it. */
const SHORT_RUN_BYTES = [30_000, 1_500_000];
const MOST_FILES = 200;

/** In a short run, V8's optimising compiler takes more time from the work than its code gives back, so it is left off. */
export async function tuneFor(inputs: readonly Input[], { watch }: Plan): Promise<void> {
  if (watch || inputs.length > MOST_FILES) return;
  const bytes = inputs.reduce((sum, { file }) => sum + (fs.existsSync(file) ? fs.statSync(file).size : 0), 0);
  if (bytes > SHORT_RUN_BYTES[0] && bytes < SHORT_RUN_BYTES[1])
    (await import('node:v8')).setFlagsFromString('--max-opt=1');
}
