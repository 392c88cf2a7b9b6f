import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CLI = path.join(__dirname, '../../dist/cli.js');

export const CROOKED = '```\n+-----+\n| a  |\n+-----+\n```\n';
export const STRAIGHT = '```\n+-----+\n| a   |\n+-----+\n```\n';
export const RAGGED_TABLE = '| a | b |\n|-|-|\n| long | 2 |\n';
export const ALIGNED_TABLE = '| a    | b   |\n| ---- | --- |\n| long | 2   |\n';
export const BROKEN_FENCE = '```js\nlet a;\n```js\n\nThat is all of it.\n';
export const MENDED_FENCE = '```js\nlet a;\n```\n\nThat is all of it.\n';

export const onPosix = process.platform === 'win32' ? it.skip : it;

const folders = [];
after(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder with these files in it, and ways to run the built command there. */
export function project(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'boxwright-')));
  folders.push(folder);
  const at = (name) => path.join(folder, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const result = ({ status, stdout, stderr }) => ({ status, bytes: stdout, out: String(stdout), err: String(stderr) });
  const options = { cwd: folder, maxBuffer: Infinity, timeout: 50_000 };
  return {
    at,
    write,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    bytes: (name) => fs.readFileSync(at(name)),
    /** `args` is a list, or a string to split at spaces. */
    run: (args, input = '', node = []) =>
      result(
        spawnSync(process.execPath, [...node, CLI, ...(Array.isArray(args) ? args : args.split(' ').filter(Boolean))], {
          ...options,
          input,
        }),
      ),
    /** Runs a shell script, in which `$B` is the command. */
    shell: (script, env) =>
      result(
        spawnSync('sh', ['-c', script], {
          ...options,
          env: { ...process.env, B: `${process.execPath} ${CLI}`, ...env },
        }),
      ),
    start: (args) => spawn(process.execPath, [CLI, ...args.split(' ')], { cwd: folder }),
  };
}

export async function until(condition) {
  for (const deadline = Date.now() + 20_000; !condition(); await new Promise((resolve) => setTimeout(resolve, 25))) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
  }
}
