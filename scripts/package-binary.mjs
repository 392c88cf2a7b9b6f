// `npm run package:binary -- [SYSTEM... | all]`: the command as one file that needs nothing installed.
// With no system it makes dist/bin/boxwright for this one. Each that is named gets dist/bin/SYSTEM/boxwright.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { SYSTEMS, THIS_SYSTEM, fetchBun, programName } from './binary/bun.mjs';
import { bundleProgram } from './binary/bundle.mjs';
import { ROOT } from './build/common.mjs';
import { scratchFolder } from './files.mjs';

/** The command runs in other people's folders, where a bunfig.toml could have Bun run any code. */
const SEALED = ['dotenv', 'bunfig', 'tsconfig', 'package-json'].map((kind) => `--no-compile-autoload-${kind}`);

/**
 * Far quicker than bytecode in a short run, but Bun makes it only for the system that it runs on. Its compiler is
 * experimental and the input is other people's, so no index goes unchecked on the strength of a proof.
 */
const MACHINE_CODE = ['--aot', '--aot-harden=bounds-checks'];

/** Bun would download the other system's runtime by itself, from outside npm's settings. */
const bytecodeFor = (system) => [
  '--bytecode',
  `--target=bun-${system}`,
  `--compile-executable-path=${fetchBun(system)}`,
];

function compile(program, flags, file) {
  const outfile = path.join(ROOT, file);
  fs.rmSync(outfile, { force: true });
  // --trim leaves out Bun's own command line, which a variable could otherwise call up in place of ours.
  const args = ['build', '--compile', '--trim', ...SEALED, ...flags, `--outfile=${outfile}`, path.basename(program)];
  // Its output is shown only on failure: it warns of every regular expression that is put together at run time.
  const options = { cwd: path.dirname(program), encoding: 'utf8', maxBuffer: Infinity };
  const { status, error, stderr } = spawnSync(fetchBun(THIS_SYSTEM), args, options);
  if (status !== 0) throw new Error(`Bun could not make ${file}: ${error?.message ?? stderr}`);
  console.log(`${file}: ${Math.round(fs.statSync(outfile).size / 1e6)} MB`);
}

const named = process.argv.slice(2).flatMap((name) => (name === 'all' ? SYSTEMS : name));
const unknown = [THIS_SYSTEM, ...named].find((system) => !SYSTEMS.includes(system));
if (unknown !== undefined) {
  console.error(`There is no executable for "${unknown}". Choose from: ${SYSTEMS.join(', ')}, all`);
  process.exit(2);
}

const program = path.join(scratchFolder(), 'boxwright.cjs');
await bundleProgram(program);
if (named.length === 0) compile(program, MACHINE_CODE, `dist/bin/${programName('boxwright', THIS_SYSTEM)}`);
for (const system of named)
  compile(program, bytecodeFor(system), `dist/bin/${system}/${programName('boxwright', system)}`);
