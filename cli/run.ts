import type { RunPlan } from './args/plan';
import { UserError } from './errors';
import { Configs } from './files/configs';
import type { Found, InputFile } from './files/discover';
import { statOrNothing } from './files/paths';
import { type Outcome, runJob } from './job';
import { Reporting } from './report/report';
import { complain } from './report/terminal';
import { threadsFor } from './threads';
import { tuneFor } from './tuning';

/** Files that may be in memory at once, waiting for a thread, for the disk, or for their turn in the report. */
const MOST_UNDER_WAY = { files: 64, bytes: 8_000_000 };

/** With --since, tells each input what it was in the revision. */
export const narrowed = async (found: Found, plan: RunPlan): Promise<Found> =>
  plan.since === undefined ? found : (await import('./since')).compared(found, plan);

/** Works through the inputs, and gives their outcomes in the same order. */
export async function* outcomesOf(inputs: readonly InputFile[], plan: RunPlan): AsyncGenerator<Outcome> {
  const configs = new Configs(plan);
  // A config that every file shares is reported once, and before anything is written.
  if (plan.config) configs.for(undefined);
  const sizes = inputs.map(({ file, isUntouched }) => (isUntouched ? 0 : (statOrNothing(file)?.size ?? 0)));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  await tuneFor(inputs.length, total, plan);
  const threads = await threadsFor(inputs.length, total, plan);
  const mostFiles = threads || plan.target === 'in-place' ? MOST_UNDER_WAY.files : 1;
  const underWay: Promise<Outcome>[] = [];
  let bytes = 0;
  try {
    for (const [at, input] of inputs.entries()) {
      underWay.push(runJob(input, plan, configs, threads?.repair));
      bytes += sizes[at];
      while (underWay.length === mostFiles || (bytes > MOST_UNDER_WAY.bytes && underWay.length > 1)) {
        bytes -= sizes[at + 1 - underWay.length];
        yield underWay.shift() as Promise<Outcome>;
      }
    }
    yield* underWay;
  } finally {
    threads?.close();
  }
}

/** Works through the inputs, and reports on each. Gives the exit code. */
export async function run(found: Found, plan: RunPlan, onOutcome?: (outcome: Outcome) => void): Promise<number> {
  const { inputs, remarks } = await narrowed(found, plan);
  if (plan.output !== undefined && inputs.length !== 1)
    throw new UserError(`--output takes one input, and ${inputs.length} were found`);
  if (!plan.quiet) remarks.forEach(complain);
  const report = new Reporting(plan, inputs.length);
  for await (const outcome of outcomesOf(inputs, plan)) {
    onOutcome?.(outcome);
    await report.add(outcome);
  }
  return report.finish();
}
