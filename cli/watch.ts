import fs from 'node:fs';
import path from 'node:path';
import { watch as watchPaths } from 'chokidar';
import { CONFIG_FILE } from '../shared/host';
import type { Plan } from './args/plan';
import { describeError } from './errors';
import { discover, splitGlob } from './files/discover';
import { printable, stderr } from './report/terminal';
import { run } from './run';

const NEVER_WATCHED = /(?:^|[/\\])(?:\.git|node_modules)(?:$|[/\\])/;

/** Changes whenever a file is written. */
function stampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeNs } = fs.statSync(file, { bigint: true });
    return `${ino} ${size} ${mtimeNs}`;
  } catch {
    return undefined;
  }
}

/** Runs once, and then again for each file that someone else changes. It does not return. */
export async function watch(plan: Plan): Promise<never> {
  const complain = (error: unknown): void => stderr.write(`boxwright: ${printable(describeError(error))}\n`);
  /** Each file as it was when last read or written here. Our own write leaves it matching, and so sets nothing off. */
  const stamps = new Map<string, string | undefined>();
  const round = async (): Promise<void> => {
    const inputs = (await discover(plan)).filter(({ file }) => !stamps.has(file) || stamps.get(file) !== stampOf(file));
    for (const { file } of inputs) stamps.set(file, stampOf(file));
    if (inputs.length === 0) return;
    await run(inputs, plan, ({ file, status }) => {
      if (status === 'changed' && plan.target === 'in-place') stamps.set(file, stampOf(file));
    });
  };

  const roots = await Promise.all(
    plan.paths.map(async (given) => path.resolve((await splitGlob(given))?.base ?? given)),
  );
  const ignored = (file: string): boolean =>
    roots.every((root) => !file.startsWith(root) || NEVER_WATCHED.test(file.slice(root.length))) &&
    NEVER_WATCHED.test(file);
  const watcher = watchPaths(roots, { ignoreInitial: true, followSymlinks: false, ignored }).on('error', complain);
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  let rounds = round();
  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', (_event, file) => {
    if (path.basename(file) === CONFIG_FILE) stamps.clear();
    clearTimeout(timer);
    timer = setTimeout(() => (rounds = rounds.then(round).catch(complain)), plan.debounceMs);
  });
  await rounds.catch(async (error: unknown) => {
    await watcher.close();
    throw error;
  });
  if (!plan.quiet) stderr.write('Watching for changes. Press Ctrl+C to stop.\n');
  return new Promise(() => undefined);
}
