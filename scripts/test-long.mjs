// Runs each property for a set time on a new seed: `npm run test:long -- [SECONDS] [SEED]`.
import { spawnSync } from 'node:child_process';
import { ROOT } from './build/common.mjs';

const [seconds = '60', seed = String(Math.floor(Math.random() * 2 ** 31))] = process.argv.slice(2);
console.log(`${seconds} seconds for each property, with seed ${seed}`);
const args = [
  'node_modules/mocha/bin/mocha.js',
  '--reporter=spec',
  '--timeout=0',
  'shared/test/properties/*.test.ts',
  'shared/test/rendering.test.ts',
  'server/test/protocol.test.ts',
  'cli/test/git.test.ts',
  'adapters/test/markdownlint.test.ts',
];
const env = { ...process.env, PROPERTY_SECONDS: seconds, PROPERTY_SEED: seed };
process.exit(spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }).status ?? 1);
