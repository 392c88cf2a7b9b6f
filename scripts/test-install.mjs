// Installs the packed tarball, and the repository by its git URL, into empty folders outside the checkout. Each must
// give a working command and a working typed import. The git URL installs what is committed.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './build/common.mjs';
import { scratchFolder, writeFiles } from './files.mjs';

const shell = (command, cwd, input) =>
  execSync(command, { cwd, input, encoding: 'utf8', stdio: ['pipe', 'pipe', 'inherit'] });

const TYPED = `
import { type Finding, type Options, check, format } from 'boxwright';
const options: Options = { tableStyle: 'compact' };
const findings: Finding[] = check('a|b\\n-|-\\n', options);
// @ts-expect-error Only the declared styles are allowed.
export const wrong: Options = { tableStyle: 'wide' };
export const result: string = findings[0].rule + format('a|b\\n-|-\\n', options);
`;
const RESULT = 'table-align| a | b |\n| --- | --- |\n';

function tryInstall(source) {
  const folder = scratchFolder();
  writeFiles(folder, { 'package.json': '{ "private": true }', 'typed.mts': TYPED, 'typed.cts': TYPED });
  shell(`npm install --no-audit --no-fund "${source}"`, folder);
  const command = path.join(folder, 'node_modules/.bin/boxwright');
  assert.equal(
    shell(`"${command}" --ellipsis`, folder, '+----+\n| a |\n+----+\n\nSo...\n'),
    '+----+\n| a  |\n+----+\n\nSo…\n',
  );
  const initialize = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
  fs.writeFileSync(
    path.join(folder, 'lsp.cjs'),
    `const c = require('child_process').spawn(process.execPath, ['node_modules/boxwright/dist/cli.js', '--lsp']); c.stdin.write(${JSON.stringify(`Content-Length: ${initialize.length}\r\n\r\n${initialize}`)}); c.stdout.on('data', (d) => /capabilities/.test(d) && (console.log('served'), c.kill()));`,
  );
  assert.equal(shell('node lsp.cjs', folder), 'served\n');
  shell(
    `node "${path.join(ROOT, 'node_modules/typescript/bin/tsc')}" --strict --module nodenext --target es2022 typed.mts typed.cts`,
    folder,
  );
  for (const file of ['typed.mjs', 'typed.cjs'])
    assert.equal(shell(`node -e "import('./${file}').then((m) => process.stdout.write(m.result))"`, folder), RESULT);
  console.log(`Installed and ran: ${source}`);
}

const packed = scratchFolder();
// As pre-commit does it, which takes all that is printed for the tarball's name.
tryInstall(path.join(packed, shell(`npm pack --loglevel=warn --pack-destination "${packed}"`, ROOT).trim()));
tryInstall(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
