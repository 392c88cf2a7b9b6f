// An installed package gives a working command, server and typed import.
import assert from 'node:assert/strict';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { writeFiles } from '../files.mjs';
import { CROOKED, STRAIGHT, shell } from './common.mjs';

const TYPED = `
import { type Finding, type Options, check, format } from 'boxwright';
const options: Options = { tableStyle: 'compact' };
const findings: Finding[] = check('a|b\\n-|-\\n', options);
// @ts-expect-error Only the declared styles are allowed.
export const wrong: Options = { tableStyle: 'wide' };
export const result: string = findings[0].rule + format('a|b\\n-|-\\n', options);
`;
const RESULT = 'table-align| a | b |\n| --- | --- |\n';

const INITIALIZE = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
const CLIENT = `
const server = require('child_process').spawn(process.execPath, ['node_modules/boxwright/dist/cli.js', '--lsp']);
server.stdin.write(${JSON.stringify(`Content-Length: ${INITIALIZE.length}\r\n\r\n${INITIALIZE}`)});
server.stdout.on('data', (data) => /capabilities/.test(data) && (console.log('served'), server.kill()));
`;

export function tryCommand(command, folder, env) {
  assert.equal(shell(`"${command}" --ellipsis`, folder, { input: `${CROOKED}\nSo...\n`, env }), `${STRAIGHT}\nSo…\n`);
}

export function tryPackage(folder) {
  writeFiles(folder, { 'typed.mts': TYPED, 'typed.cts': TYPED, 'client.cjs': CLIENT });
  tryCommand(path.join(folder, 'node_modules/.bin/boxwright'), folder);
  assert.equal(shell('node client.cjs', folder), 'served\n');
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  shell(`node "${tsc}" --strict --module nodenext --target es2022 typed.mts typed.cts`, folder);
  for (const file of ['typed.mjs', 'typed.cjs'])
    assert.equal(shell(`node -e "import('./${file}').then((m) => process.stdout.write(m.result))"`, folder), RESULT);
}
