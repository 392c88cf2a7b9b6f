// A real VS Code from npm alone, for machines that have none and cannot download one: the `code-server` package
// holds the workbench and the extension host. Its terminal and text search do not work, since their binaries
// are not built.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { writeFiles } from '../files.mjs';
import { beginInstall, cacheFolder, installProgram } from '../on-demand.mjs';
import { step } from './step.mjs';

/** The last line of releases that runs on Node 20. */
const VERSION = '4.100.3';
const HOME = cacheFolder(`code-server-${VERSION}`);
const VSCODE = path.join(HOME, 'node_modules/code-server/lib/vscode');
const START_TIMEOUT_MS = 60_000;

const npm = (title, command, cwd) => step(title, `npm ${command} --no-audit --no-fund --loglevel=error`, cwd);

async function install() {
  const finish = beginInstall(HOME, `VS Code for the browser (code-server ${VERSION})`);
  if (!finish) return;
  console.error('This happens once, and takes a minute or two.');
  writeFiles(HOME, { 'package.json': '{ "private": true }\n' });
  await npm('1 of 4: downloading it', `install --ignore-scripts code-server@${VERSION}`, HOME);
  await npm('2 of 4: downloading its dependencies', 'install --ignore-scripts --omit=dev --legacy-peer-deps', VSCODE);
  fs.symlinkSync('node_modules', path.join(VSCODE, 'node_modules.asar'), 'junction');
  await npm('3 of 4: compiling two native modules', 'rebuild @vscode/spdlog native-watchdog', VSCODE);
  await npm(
    "4 of 4: downloading its extensions' dependencies",
    'install --ignore-scripts --omit=dev',
    path.join(VSCODE, 'extensions'),
  );
  finish();
}

/** BOXWRIGHT_CODE_SERVER names another version. That comes from conda-forge, with the Node that it needs. */
async function locateOnce() {
  const version = process.env.BOXWRIGHT_CODE_SERVER;
  if (version) {
    const folder = installProgram('code-server', version);
    return { node: path.join(folder, 'bin/node'), vscode: path.join(folder, 'share/code-server/lib/vscode') };
  }
  await install();
  return { node: process.execPath, vscode: VSCODE };
}

let located;

/** Installs VS Code if it is not there yet. Two callers at once share one install. */
const locate = () => (located ??= locateOnce());

export function freePort() {
  return new Promise((resolve, reject) => {
    const probe = net.createServer().on('error', reject);
    probe.listen(0, '127.0.0.1', () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });
}

/** Starts VS Code's server on loopback, behind a connection token. `data` is a folder for its state. */
export async function startCodeServer(data) {
  const { node, vscode } = await locate();
  const port = await freePort();
  const token = crypto.randomUUID();
  fs.mkdirSync(data, { recursive: true });
  fs.writeFileSync(path.join(data, 'token'), token, { mode: 0o600 });
  const args = [
    ...['--host', '127.0.0.1', '--port', String(port), '--connection-token-file', path.join(data, 'token')],
    ...[
      '--telemetry-level',
      'off',
      '--disable-workspace-trust',
      '--server-data-dir',
      data,
      '--accept-server-license-terms',
    ],
  ];
  // With no gallery named, it would try to reach a marketplace.
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  const server = spawn(node, [path.join(vscode, 'out/server-main.js'), ...args], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  process.on('exit', () => server.kill());
  let log = '';
  await new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`VS Code did not start:\n${log}`)), START_TIMEOUT_MS).unref();
    server.on('exit', () => reject(new Error(`VS Code stopped:\n${log}`)));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-4000);
        if (log.includes('Extension host agent listening')) resolve();
      });
    }
  });
  const remote = (file) => `vscode-remote://127.0.0.1:${port}${file}`;
  return {
    remote,
    /** The address of a window on a folder. `payload` holds pairs such as `['extensionDevelopmentPath', remote(dir)]`. */
    url: (folder, payload) =>
      `http://127.0.0.1:${port}/?${new URLSearchParams({ tkn: token, [folder.endsWith('.code-workspace') ? 'workspace' : 'folder']: folder, payload: JSON.stringify(payload) })}`,
    stop: () => server.kill(),
  };
}
