// For an agent's "after edit" hook. It must never get in the agent's way, so it cannot fail, and is silent unless asked.
import fs from 'node:fs';
import path from 'node:path';
import { decodeConfig, isMarkdownPath } from '../../shared/host';
import { parseArguments } from '../args/parse';
import { type Plan, planOf } from '../args/plan';
import { Configs } from '../files/configs';
import { hasExtension } from '../files/discover';
import { readStandardInput } from '../files/read';
import { runJob } from '../job';
import { inputIsTerminal, stdout } from '../report/terminal';
import { answerTo, writtenFiles } from './event';
import { type Mended, feedbackOn } from './feedback';

async function mend(file: string, plan: Plan, configs: Configs): Promise<Mended> {
  const repair = await runJob({ file }, plan, configs);
  const isStale = repair.status === 'changed' && plan.check;
  const recheck = isStale ? await runJob({ file }, { ...plan, target: 'nowhere' }, configs) : repair;
  return { name: path.relative('', file), repair, recheck };
}

export async function runHook(argv: readonly string[]): Promise<void> {
  try {
    if (inputIsTerminal()) return;
    const event: unknown = JSON.parse(decodeConfig(readStandardInput()));
    const { flags } = parseArguments(argv);
    const plan: Plan = {
      ...planOf({ flags: new Map([...flags, ['in-place', [true]]]), paths: ['.'] }),
      check: flags.has('feedback'),
    };
    const isWanted = (file: string): boolean =>
      isMarkdownPath(file) || (flags.has('ext') && hasExtension(plan.extensions, file));
    const configs = new Configs(plan);
    const mended: Mended[] = [];
    for (const file of writtenFiles(event))
      if (isWanted(file) && fs.existsSync(file)) mended.push(await mend(file, plan, configs));
    const text = flags.has('feedback') ? feedbackOn(mended) : '';
    const answer = text && answerTo(event, text);
    if (answer) stdout.write(`${JSON.stringify(answer)}\n`);
  } catch {
    // Silence is the contract. `boxwright --check FILE` shows what went wrong.
  }
}
