// Runs each property for a set time on a new seed: `npm run test:long -- [SECONDS] [SEED]`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './build/common.mjs';

/** Every property goes through `holds` in shared/test/properties/settings.ts, which reads the time and the seed. */
const hasProperty = (file) => /\bholds\(/.test(fs.readFileSync(path.join(ROOT, file), 'utf8'));

const files = ['shared', 'cli', 'server', 'adapters', 'syntaxes']
  .flatMap((layer) =>
    fs.readdirSync(path.join(ROOT, layer, 'test'), { recursive: true }).map((name) => path.join(layer, 'test', name)),
  )
  .filter((file) => file.endsWith('.test.ts') && hasProperty(file))
  .sort();

const [seconds = '60', seed = String(Math.floor(Math.random() * 2 ** 31))] = process.argv.slice(2);
console.log(`${seconds} seconds for each property in ${files.length} files, with seed ${seed}`);
const args = ['node_modules/mocha/bin/mocha.js', '--reporter=spec', '--timeout=0', ...files];
const env = { ...process.env, PROPERTY_SECONDS: seconds, PROPERTY_SEED: seed };
process.exit(spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }).status ?? 1);
