// For an agent's "after edit" hook. It must never get in the agent's way, so it says nothing and cannot fail.
import path from 'node:path';
import { isMarkdownPath } from '../shared/host';
import { parseArguments } from './args/parse';
import { planOf } from './args/plan';
import { Configs } from './files/configs';
import { readStandardInput } from './files/read';
import { runJob } from './job';
import { inputIsTerminal } from './report/terminal';

interface Event {
  readonly tool_input?: Event;
  readonly tool_info?: Event;
  readonly file_path?: unknown;
  readonly filePath?: unknown;
  readonly path?: unknown;
  readonly cwd?: unknown;
}

export async function runHook(args: readonly string[]): Promise<void> {
  try {
    if (inputIsTerminal()) return;
    const event = JSON.parse(
      readStandardInput()
        .toString()
        .replace(/^\ufeff/, ''),
    ) as Event;
    const named = [
      event.tool_input?.file_path,
      event.file_path,
      event.filePath,
      event.path,
      event.tool_info?.file_path,
    ].find((value) => typeof value === 'string' && value !== '');
    if (typeof named !== 'string' || !isMarkdownPath(named)) return;
    const file = path.resolve(typeof event.cwd === 'string' ? event.cwd : '', named);
    const plan = planOf({ flags: new Map([...parseArguments(args).flags, ['in-place', [true]]]), paths: [file] });
    await runJob({ file }, plan, new Configs(plan));
  } catch {
    // Silence is the contract. `boxwright --check FILE` shows what went wrong.
  }
}
