// For an agent's "after edit" hook. It must never get in the agent's way, so it cannot fail, and is silent unless asked.
import fs from 'node:fs';
import path from 'node:path';
import { decodeConfig, isMarkdownPath } from '../../shared/host';
import { parseArguments } from '../args/parse';
import { type RunPlan, planOf } from '../args/plan';
import { describeError } from '../errors';
import { Configs } from '../files/configs';
import { hasExtension } from '../files/discover';
import { readStandardInput } from '../files/read';
import { type Outcome, runJob } from '../job';
import { inputIsTerminal, stdout } from '../report/terminal';
import { narrowed } from '../run';
import { answerTo, writtenFiles } from './event';
import { type Mended, feedbackOn } from './feedback';
import { type AgentWrite, awaitEdits } from './landing';

/** With --since, the file is compared with the revision afresh, since a repair may have made it the same again. */
async function runOn(file: string, plan: RunPlan, configs: Configs): Promise<Outcome> {
  const { inputs } = await narrowed({ inputs: [{ file }], remarks: [] }, plan);
  return runJob(inputs[0], plan, configs);
}

async function mend(file: string, plan: RunPlan, configs: Configs): Promise<Mended> {
  const repair = await runOn(file, plan, configs);
  const isStale = repair.status === 'changed' && plan.feedback;
  const recheck = isStale ? await runOn(file, { ...plan, target: 'nowhere', feedback: false }, configs) : repair;
  return { name: path.relative('', file), repair, recheck };
}

/** Repairs the files that hold their edit, and gives what there is to tell the agent. */
async function mendAll(files: readonly AgentWrite[], plan: RunPlan): Promise<string> {
  const late = await awaitEdits(files, plan.encoding);
  const configs = new Configs(plan);
  const mended: Mended[] = [];
  const unchecked = new Set<string>();
  for (const written of files) {
    const { file } = written;
    try {
      if (late.has(written)) unchecked.add(`${path.relative('', file)}: it does not hold the text that was written`);
      else if (fs.existsSync(file)) mended.push(await mend(file, plan, configs));
    } catch (error) {
      unchecked.add(describeError(error));
    }
  }
  return plan.feedback ? feedbackOn(mended, [...unchecked]) : '';
}

export async function runHook(argv: readonly string[]): Promise<void> {
  try {
    if (inputIsTerminal()) return;
    const event: unknown = JSON.parse(decodeConfig(readStandardInput()));
    const { flags } = parseArguments(argv);
    const plan: RunPlan = {
      ...planOf({ flags: new Map([...flags, ['in-place', [true]]]), paths: ['.'] }),
      check: flags.has('feedback'),
    };
    const isWanted = ({ file }: AgentWrite): boolean =>
      isMarkdownPath(file) || (flags.has('ext') && hasExtension(plan.extensions, file));
    const text = await mendAll(writtenFiles(event).filter(isWanted), plan);
    const answer = text && answerTo(event, text);
    if (answer) stdout.write(`${JSON.stringify(answer)}\n`);
  } catch {
    // Silence is the contract. `boxwright --check FILE` shows what went wrong.
  }
}
