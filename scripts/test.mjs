// `npm test -- [MOCHA FLAGS]`: the suites side by side, each in a mocha of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './build/common.mjs';

/** Mocha's own parallel mode would not do: it loads a shared helper once, and loses its hooks for later files. */
const SUITES = ['shared', 'cli', 'server', '{adapters,syntaxes}'];

// No test uses the network, and reading extra certificates slows each of the hundreds of starts of Node.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

async function passes(suite) {
  const args = ['node_modules/mocha/bin/mocha.js', `${suite}/test/**/*.test.ts`, ...process.argv.slice(2)];
  const mocha = spawn(process.execPath, args, { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [mocha.stdout, mocha.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(mocha, 'close');
  console.log(`${suite}: ${status === 0 ? 'passed' : 'FAILED'}\n${Buffer.concat(output).toString().trimEnd()}\n`);
  return status === 0;
}

process.exitCode = (await Promise.all(SUITES.map(passes))).every(Boolean) ? 0 : 1;
