// `npm run fix -- FILE`: repairs in place, with paths taken from the folder in which npm was started.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './build/common.mjs';

const args = process.argv.slice(2);
const choosesOutput = args.some((arg) =>
  /^-(?:[a-z]*[icndojhV]$|-(?:in-place|check|dry-run|diff|output|json|list-files|reporter|mode=check|help|version|init|hook|lsp)\b|$)/.test(
    arg,
  ),
);
const flags = args.length === 0 ? ['--help'] : choosesOutput ? [] : ['--in-place', '--summary'];
const { status } = spawnSync(process.execPath, [path.join(ROOT, 'dist/cli.js'), ...flags, ...args], {
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
process.exit(status ?? 1);
