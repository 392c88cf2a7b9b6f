// Whole processes, start-up and writing included.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { documentOf, filesOf } from './inputs.mjs';
import { execute, mb, ms, peakMemory, race, row } from './measure.mjs';
import { dprint, rumdl } from './peers.mjs';

const CLI = path.join(ROOT, 'dist/cli.js');
const BINARY = path.join(ROOT, 'dist/bin', process.platform === 'win32' ? 'boxwright.exe' : 'boxwright');

/** The executable is measured once `npm run package:binary` has made it. */
const OURS = {
  node: { command: [process.execPath, CLI, '-i'] },
  ...(fs.existsSync(BINARY) && { binary: { command: [BINARY, '-i'] } }),
};
const PRETTIER = {
  command: [
    process.execPath,
    path.join(ROOT, 'node_modules/prettier/bin/prettier.cjs'),
    '--write',
    '--log-level=silent',
  ],
};

/** The median time of each tool, by name. `filesFor` gives the files for a round, which are written afresh for each tool. */
export async function timeTools(tools, filesFor, rounds, commonEnv) {
  const tasks = Object.entries(tools).map(([name, { command, env, config = {}, everyFile = '.' }]) => {
    const cwd = scratchFolder();
    writeFiles(cwd, config);
    let [round, files, changed] = [0, {}, false];
    return {
      before: () => writeFiles(cwd, (files = filesFor(round++))),
      run: () => execute([...command, 'a.md' in files ? 'a.md' : everyFile], { cwd, env: { ...commonEnv, ...env } }),
      after() {
        changed ||= Object.entries(files).some(
          ([file, text]) => fs.readFileSync(path.join(cwd, file), 'utf8') !== text,
        );
        if (!changed && round === rounds.runs) throw new Error(`${name} changed no file, so its time means nothing`);
      },
    };
  });
  const times = await race(tasks, rounds);
  return Object.fromEntries(Object.keys(tools).map((name, at) => [name, times[at]]));
}

export async function* large(pages) {
  const files = { 'a.md': documentOf(pages, 10_000) };
  const tools = { ...OURS, prettier: PRETTIER, dprint: dprint() };
  const time = await timeTools(tools, () => files, { runs: 9, warmUps: 1 });
  yield row('Node command, 10,000 lines, against Prettier', [time.node, time.prettier], ms, 1 / 9);
  yield row('Executable, 10,000 lines, against dprint', [time.binary, time.dprint], ms, 1);
}

/** Each 200-line stretch of the pages is another case. Extra CA certificates would only slow the start of Node. */
export async function* small(pages) {
  const lines = documentOf(pages, 10_000).split('\n');
  const stretch = (at) => ({ 'a.md': `${lines.slice(200 * at, 200 * (at + 1)).join('\n')}\n` });
  const time = await timeTools(OURS, stretch, { runs: 41 }, { NODE_EXTRA_CA_CERTS: undefined });
  yield row('Executable, 200 lines, against the Node command', [time.binary, time.node], ms, 1 / 1.5);
}

export async function* many(pages) {
  const files = filesOf(pages, 2000);
  const time = await timeTools({ ...OURS, dprint: dprint(), rumdl: rumdl() }, () => files, { runs: 3 });
  for (const [ours, title] of [
    ['node', 'Node command'],
    ['binary', 'Executable'],
  ])
    for (const peer of ['dprint', 'rumdl'])
      yield row(`${title}, 2,000 files, against ${peer}`, [time[ours], time[peer]], ms, 1);
}

export async function* files(pages) {
  const peaks = [10_000, 1000].map((count) => {
    const cwd = scratchFolder();
    writeFiles(cwd, filesOf(pages, count));
    return peakMemory([CLI, '--check', '.'], { cwd, statuses: [0, 1] });
  });
  yield row('Peak memory of `--check`, 10,000 files against 1,000', peaks, mb, 1.5);
}
