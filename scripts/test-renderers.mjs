// `npm run test:renderers -- [MOCHA FLAGS]`: holds the engine against the programs that render each flavor.
import { spawnSync } from 'node:child_process';
import { ROOT } from './build/common.mjs';

const args = [
  'node_modules/mocha/bin/mocha.js',
  '--timeout=0',
  'scripts/renderers/test/*.test.ts',
  ...process.argv.slice(2),
];
process.exit(spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1);
