// `npm run bench -- [FOLDER] [--only NAME,NAME] [--drawings FILE] [--earlier DIST]`: medians and ratios from one run,
// as a Markdown table. docs/performance.md explains the arguments.
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { format } from '../dist/index.mjs';
import { files, large, many, small } from './bench/command.mjs';
import { slowest } from './bench/drawings.mjs';
import { earlier } from './bench/earlier.mjs';
import { readPages } from './bench/inputs.mjs';
import { scaling } from './bench/library.mjs';
import { keystroke, memory, move } from './bench/server.mjs';

const MEASURES = { large, small, many, keystroke, move, scaling, files, memory, slowest, earlier };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, drawings: { type: 'string' }, earlier: { type: 'string' } },
});
const names = values.only?.split(',') ?? Object.keys(MEASURES);
if (!names.every((name) => Object.hasOwn(MEASURES, name)))
  throw new Error(`--only takes: ${Object.keys(MEASURES).join(', ')}`);
const resolved = (given) => given && path.resolve(process.env.INIT_CWD ?? '', given);
const pages = readPages(resolved(positionals[0]));
const paths = { drawings: resolved(values.drawings), earlier: resolved(values.earlier) };

const rows = [
  ['Measure', 'This', 'Against', 'Ratio', 'Target'],
  ['---', '--:', '--:', '--:', '---'],
];
for (const name of names) {
  console.error(`Measuring: ${name}`);
  for await (const row of MEASURES[name](pages, paths)) rows.push(row);
}
console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log(format(rows.map((row) => `| ${row.join(' | ')} |`).join('\n')));
