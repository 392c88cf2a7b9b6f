// Holds the executable to the tests of the command and the server, to its own, and to the judge if that is in ../shared.
// Arguments go to mocha, as in `-- -g watch`, and leave the judge out. BOXWRIGHT_COMMAND names another executable.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { THIS_SYSTEM, programName } from './binary/bun.mjs';
import { ROOT } from './build/common.mjs';

const BUILT = path.join(ROOT, 'dist/bin', programName('boxwright', THIS_SYSTEM));
const env = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  BOXWRIGHT_COMMAND: path.resolve(process.env.BOXWRIGHT_COMMAND || BUILT),
};
const flags = process.argv.slice(2);
const suites = ['{cli,server}/test/**/*.test.ts', 'scripts/binary/test/*.test.ts'];

/** They run side by side, so each prints when it has ended. */
function run(...args) {
  execFile(process.execPath, args, { cwd: ROOT, env, maxBuffer: Infinity }, (error, stdout, stderr) => {
    console.log(stdout + stderr);
    if (error) process.exitCode = 1;
  });
}

run('node_modules/mocha/bin/mocha.js', '--fail-zero', ...suites, ...flags);
if (!fs.existsSync(path.join(ROOT, '../shared/judge'))) console.log('The judge is not run: it is not in ../shared');
else if (flags.length === 0) run('scripts/check-corpus.mjs', '../shared');
