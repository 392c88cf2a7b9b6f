// Whole processes, start-up and writing included.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { documentOf } from './inputs.mjs';
import { ms, node, race, row } from './measure.mjs';

const BOXWRIGHT = [path.join(ROOT, 'dist/cli.js'), '-i'];
const PRETTIER = [path.join(ROOT, 'node_modules/prettier/bin/prettier.cjs'), '--write', '--log-level=silent'];
const MARKDOWNLINT = [path.join(ROOT, 'scripts/bench/markdownlint.mjs')];

function commands(files, ...tools) {
  const folder = scratchFolder();
  const target = Object.keys(files).length === 1 ? Object.keys(files)[0] : '.';
  return tools.map((tool) => ({ before: () => writeFiles(folder, files), run: () => node([...tool, target], folder) }));
}

export async function* large(pages) {
  const [ours, prettier, markdownlint] = await race(
    commands({ 'a.md': documentOf(pages, 10_000) }, BOXWRIGHT, PRETTIER, MARKDOWNLINT),
    { runs: 15 },
  );
  yield row('Command, 10,000 lines, against `prettier --write`', [ours, prettier], ms, { atMost: 1 / 10 });
  yield row("The same, against markdownlint's fixes", [ours, markdownlint], ms, {});
}

/** Each 200-line stretch of the pages is another case, and the median is over all of them. */
export async function* small(pages) {
  const lines = documentOf(pages, 10_000).split('\n');
  const folder = scratchFolder();
  let stretch = 0;
  const before = () =>
    fs.writeFileSync(path.join(folder, 'a.md'), `${lines.slice(200 * stretch, 200 * ++stretch).join('\n')}\n`);
  const times = await race([{ before, run: () => node([...BOXWRIGHT, 'a.md'], folder) }, () => node(['-e', ''])], {
    runs: 41,
  });
  yield row('Command, 200 lines, against an empty Node process', times, ms, { atMost: 1.6 });
}

export async function* many(pages) {
  const files = Object.fromEntries(
    Array.from({ length: 2000 }, (_, at) => [`${at % 20}/${at}.md`, pages[at % pages.length]]),
  );
  const [ours, prettier] = commands(files, BOXWRIGHT, PRETTIER);
  yield row(
    'Command, 2,000 files, against Prettier',
    [...(await race([ours], { runs: 5 })), ...(await race([prettier], { runs: 1 }))],
    ms,
    { atMost: 1 / 20 },
  );
}
