// This build against an earlier one, whose dist/ folder `--earlier` names. The two take turns, so each ratio tells what
// has become slower far better than two runs of the whole benchmark would.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { fullCheck, startServer, typingIn } from './client.mjs';
import { timeTools } from './command.mjs';
import { diagramOf, documentOf, filesOf, tableOf } from './inputs.mjs';
import { mb, median, ms, peakMemory, race, row } from './measure.mjs';

/** A release may be this much slower than the one before it. */
const SLOWER = 1.1;
/** Each worker thread has a heap of its own. */
const LARGER = 2;

const against = (measure, figures, show = ms, atMost = SLOWER) =>
  row(`${measure}, against the earlier build`, figures, show, atMost);

async function* commands(pages, builds) {
  const long = documentOf(pages, 10_000);
  const lines = long.split('\n');
  const many = filesOf(pages, 2000);
  const inputs = {
    '10,000 lines': [() => ({ 'a.md': long }), { runs: 21, warmUps: 1 }],
    '200 lines': [(at) => ({ 'a.md': `${lines.slice(200 * at, 200 * (at + 1)).join('\n')}\n` }), { runs: 41 }],
    '2,000 files': [() => many, { runs: 3 }],
  };
  const programs = {
    'Node command': (dist) => [process.execPath, path.join(dist, 'cli.js')],
    Executable: (dist) => [path.join(dist, 'bin/boxwright')],
  };
  for (const [title, commandOf] of Object.entries(programs)) {
    if (!builds.every((dist) => fs.existsSync(commandOf(dist).at(-1)))) continue;
    const tools = Object.fromEntries(builds.map((dist) => [dist, { command: [...commandOf(dist), '-i'] }]));
    for (const [name, [filesFor, rounds]] of Object.entries(inputs)) {
      const times = await timeTools(tools, filesFor, rounds, { NODE_EXTRA_CA_CERTS: undefined });
      yield against(`${title}, ${name}`, Object.values(times));
    }
  }
  const cwd = scratchFolder();
  writeFiles(cwd, many);
  const peakOf = (dist) => peakMemory([path.join(dist, 'cli.js'), '--check', '.'], { cwd, statuses: [0, 1] });
  const peaks = builds.map((dist) => median([1, 2, 3].map(() => peakOf(dist))));
  yield against('Peak memory of `--check`, 2,000 files', peaks, mb, LARGER);
}

async function* servers(pages, builds) {
  const running = await Promise.all(builds.map((dist) => startServer(dist)));
  const long = documentOf(pages, 10_000);
  const texts = {
    '10,000 lines': long,
    'a diagram of 2,000 rows': diagramOf(2000),
    'a table of 5,000 rows': tableOf(5000),
  };
  for (const [name, text] of Object.entries(texts)) {
    const checks = running.map((server) => fullCheck(server, () => text));
    yield against(`A warm check of ${name}`, await race(checks, { runs: 41, warmUps: 40 }));
  }
  const presses = await Promise.all(running.map((server) => typingIn(server, long.split('\n'))));
  yield against('A keystroke in 10,000 lines', await race(presses, { runs: 301, warmUps: 100 }));
  for (const server of running) server.stop();
}

export async function* earlier(pages, { earlier: dist }) {
  if (!dist) return yield ['Against an earlier build', 'no --earlier', '', '', ''];
  const builds = [path.join(ROOT, 'dist'), dist];
  yield* commands(pages, builds);
  yield* servers(pages, builds);
}
