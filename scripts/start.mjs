// Opens a copy of the sample in VS Code, with the extension loaded from this checkout.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './build/common.mjs';
import { writeFiles } from './files.mjs';
import { startCodeServer } from './vscode/code-server.mjs';
import { findProgram } from './vscode/desktop.mjs';

const folder = path.join(ROOT, '.cache/sample');
const sample = path.join(folder, 'crooked.md');
writeFiles(folder, {
  'crooked.md': fs.readFileSync(path.join(ROOT, 'test-fixtures/sample/crooked.input.md')),
  // These keep the project's own config and repository from applying to it.
  '.boxwright.json': '{}\n',
  '.vscode/settings.json': '{ "git.enabled": false }\n',
});

const code = findProgram('code');
if (code) {
  const args = [`--extensionDevelopmentPath=${ROOT}`, '--new-window', folder, sample];
  // Windows runs a .cmd file only through the shell.
  const shell = code.endsWith('.cmd');
  const quote = (text) => (shell ? `"${text}"` : text);
  process.exit(spawnSync(quote(code), args.map(quote), { stdio: 'inherit', shell }).status ?? 1);
}

console.log('There is no "code" on PATH, so VS Code will run in the browser.');
const server = await startCodeServer(path.join(ROOT, '.cache/sample-data'));
const payload = [
  ['extensionDevelopmentPath', server.remote(ROOT)],
  ['openFile', server.remote(sample)],
  ['skipWelcome', 'true'],
];
console.log(`VS Code is running. Open:\n\n  ${server.url(folder, payload)}\n\nPress Ctrl+C to stop.`);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
