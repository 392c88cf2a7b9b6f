import type { Plan } from './args/plan';
import { UserError } from './errors';
import { Configs } from './files/configs';
import type { Input } from './files/discover';
import { type Outcome, runJob } from './job';
import { Report } from './report/report';

/** Works through the inputs, reporting in their order. Gives the exit code. */
export async function run(
  inputs: readonly Input[],
  plan: Plan,
  onOutcome?: (outcome: Outcome) => void,
): Promise<number> {
  if (plan.output !== undefined && inputs.length !== 1)
    throw new UserError(`--output takes one input, and ${inputs.length} were found`);
  const configs = new Configs(plan);
  // A config that every file shares is reported once, and before anything is written.
  if (plan.config) await configs.for('.');
  const report = new Report(plan, inputs.length);
  for (const input of inputs) {
    const outcome = await runJob(input, plan, configs);
    onOutcome?.(outcome);
    await report.add(outcome);
  }
  return report.finish();
}
