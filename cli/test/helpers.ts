import { execFileSync, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CLI = path.join(__dirname, '../../dist/cli.js');

/** BOXWRIGHT_COMMAND points these tests at another executable. */
const EXECUTABLE = process.env.BOXWRIGHT_COMMAND && path.resolve(process.env.BOXWRIGHT_COMMAND);
export const commandWith = (nodeFlags = []) => (EXECUTABLE ? [EXECUTABLE] : [process.execPath, ...nodeFlags, CLI]);

/** Without what would make a test depend on the machine, or, as extra certificates do, triple Node's start. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:GIT|XDG_CONFIG_HOME|NODE_EXTRA_CA_CERTS)/.test(name)),
  ),
  GIT_CONFIG_NOSYSTEM: '1',
};

export const CROOKED = '```\n+-----+\n| a  |\n+-----+\n```\n';
export const STRAIGHT = '```\n+-----+\n| a   |\n+-----+\n```\n';
export const RAGGED_TABLE = '| a | b |\n|-|-|\n| long | 2 |\n';
export const ALIGNED_TABLE = '| a    | b   |\n| ---- | --- |\n| long | 2   |\n';
export const BROKEN_FENCE = '```js\nlet a;\n```js\n\nThat is all of it.\n';
export const MENDED_FENCE = '```js\nlet a;\n```\n\nThat is all of it.\n';

export const onPosix = process.platform === 'win32' ? it.skip : it;

/** For a test that stands in for parts of Node. */
export const inNode = EXECUTABLE ? it.skip : it;

export const withGit = spawnSync('git', ['--version']).status === 0 ? it : it.skip;

const folders = [];
after(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })));

/** A new folder with these files in it, and ways to run the built command there. */
export function project(files = {}, variables = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'boxwright-')));
  folders.push(folder);
  const at = (name) => path.join(folder, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const result = ({ status, stdout, stderr }) => ({ status, bytes: stdout, out: String(stdout), err: String(stderr) });
  const env = { ...ENV, HOME: at('.home'), ...variables };
  const options = { cwd: folder, env, maxBuffer: Infinity, timeout: 50_000 };
  const argumentsOf = (args, nodeFlags) => {
    const [command, ...rest] = commandWith(nodeFlags);
    return [command, [...rest, ...(Array.isArray(args) ? args : args.split(' ').filter(Boolean))]];
  };
  return {
    at,
    write,
    env,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    bytes: (name) => fs.readFileSync(at(name)),
    /** `args` is a list, or a string to split at spaces. */
    run: (args, input = '', nodeFlags = []) =>
      result(spawnSync(...argumentsOf(args, nodeFlags), { ...options, input })),
    /** Runs a shell script, in which `$B` is the command. */
    shell: (script, more) =>
      result(spawnSync('sh', ['-c', script], { ...options, env: { ...env, B: commandWith().join(' '), ...more } })),
    git: (args, input) =>
      String(
        execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args.split(' ')], {
          ...options,
          input,
          stdio: 'pipe',
        }),
      ),
    start: (args) => spawn(...argumentsOf(args), { cwd: folder, env }),
  };
}

/** A project with a crooked drawing in each of these files. */
export const crooked = (names, others = {}, variables = {}) =>
  project({ ...Object.fromEntries(names.map((name) => [name, CROOKED])), ...others }, variables);

/** The files that a run with these arguments would change. */
export const listed = (here, args) =>
  here.run(`--list-files ${args}`).out.replaceAll('\\', '/').split('\n').filter(Boolean);

/** Windows cannot remove a folder while a program runs in it. */
export const stop = (child) => child.exitCode ?? new Promise((resolve) => child.on('exit', resolve).kill());

export async function until(condition) {
  for (const deadline = Date.now() + 20_000; !condition(); await new Promise((resolve) => setTimeout(resolve, 25))) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
  }
}
