// Runs client/test inside a real VS Code, on the contents of boxwright.vsix: once with the extension in Node's
// extension host, and once with its web build in the browser's. Both arguments are optional: `node` or `web`, and a
// regular expression for the titles of the tests to run.
import fs from 'node:fs';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { chromium } from 'playwright-core';
import { ROOT, bundle } from './build/common.mjs';
import { scratchFolder, writeFiles } from './files.mjs';
import { launchChromium, unpackExtension } from './vscode/browser.mjs';
import { freePort, startCodeServer } from './vscode/code-server.mjs';
import { findDesktop } from './vscode/desktop.mjs';
import { startDriver } from './vscode/driver.mjs';

const SUITE_TIMEOUT_MS = 30 * 60_000;
const SETTINGS = {
  'files.autoSave': 'off',
  'editor.quickSuggestions': { other: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'workbench.startupEditor': 'none',
  'git.enabled': false,
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

const args = process.argv.slice(2);
const only = ['node', 'web'].includes(args[0]) ? args.shift() : undefined;
const [grep = ''] = args;

/** A fresh copy of the extension with the suite inside it, and a workspace of two folders. */
async function prepare(host, getPage) {
  const scratch = scratchFolder();
  const extension = unpackExtension(scratch);
  const workspace = path.join(scratch, 'suite.code-workspace');
  writeFiles(scratch, {
    'first/.keep': '',
    'second/.keep': '',
    'suite.code-workspace': JSON.stringify({ folders: [{ path: 'first' }, { path: 'second' }], settings: SETTINGS }),
  });
  const tests = path.join(extension, 'suite.js');
  const define = {
    SUITE: JSON.stringify({ host, grep, isMac: process.platform === 'darwin', driver: await startDriver(getPage) }),
  };
  // Mocha's browser build is CommonJS inside a package of ES modules, so it needs a name that says so.
  const browserMocha = path.join(scratch, 'mocha.cjs');
  fs.copyFileSync(path.join(ROOT, 'node_modules/mocha/mocha.js'), browserMocha);
  await bundle('client/test/index.ts', tests, {
    ...(host === 'web' ? { platform: 'browser', alias: { mocha: browserMocha } } : { platform: 'node' }),
    format: 'cjs',
    external: ['vscode'],
    minify: false,
    define,
    logLevel: 'error',
  });
  // With no Node entry, VS Code has no choice but to run the browser one.
  if (host === 'web')
    fs.writeFileSync(
      path.join(extension, 'package.json'),
      JSON.stringify({ ...JSON.parse(fs.readFileSync(path.join(extension, 'package.json'))), main: undefined }),
    );
  for (const other of ['second-formatter', 'list-keys'])
    fs.cpSync(path.join(ROOT, 'client/test', other), path.join(scratch, 'data/extensions', other), { recursive: true });
  // The copy under development is the one that runs, but only an installed one has a page.
  fs.cpSync(extension, path.join(scratch, 'data/extensions/boxwright'), { recursive: true });
  return { scratch, extension, workspace, tests };
}

async function inBrowser(host) {
  const browser = await launchChromium();
  const page = await browser.newPage({
    viewport: { width: 1280, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const { scratch, extension, workspace, tests } = await prepare(host, () => page);
  const server = await startCodeServer(path.join(scratch, 'data'));
  try {
    const { promise, resolve } = withResolvers();
    await page.exposeFunction('codeAutomationLog', (_type, args) => printSuiteLine(host, args.join(' ')));
    await page.exposeFunction('codeAutomationExit', resolve);
    if (host === 'web') page.on('console', (message) => printSuiteLine(host, message.text()));
    const payload = [
      ['extensionDevelopmentPath', server.remote(extension)],
      ['extensionTestsPath', server.remote(tests)],
      ['skipWelcome', 'true'],
    ];
    await page.goto(server.url(workspace, payload));
    setTimeout(() => resolve('timed out'), SUITE_TIMEOUT_MS).unref();
    const code = await promise;
    if (code !== 0) throw new Error(`The editor suite failed in the ${host} extension host (${code})`);
  } finally {
    await browser.close();
    server.stop();
  }
}

/** The workbench logs a great deal that is not about the tests. BOXWRIGHT_EDITOR_LOG=1 shows that too. */
function printSuiteLine(host, text) {
  if (text.startsWith('suite:') || process.env.BOXWRIGHT_EDITOR_LOG) console.log(`${host.padEnd(4)} ${text}`);
}

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

async function onDesktop(vscodeExecutablePath) {
  const port = await freePort();
  let window;
  const getPage = () =>
    (window ??= chromium
      .connectOverCDP(`http://127.0.0.1:${port}`)
      .then((browser) => browser.contexts()[0].pages()[0]));
  const { scratch, extension, workspace, tests } = await prepare('node', getPage);
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: extension,
    extensionTestsPath: tests,
    launchArgs: [
      workspace,
      '--disable-workspace-trust',
      `--extensions-dir=${path.join(scratch, 'data/extensions')}`,
      `--user-data-dir=${path.join(scratch, 'data')}`,
      `--remote-debugging-port=${port}`,
    ],
  });
}

/** An installed VS Code, or else one that can be downloaded. BOXWRIGHT_EDITOR=browser asks for neither. */
async function desktopEditor() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (process.env.BOXWRIGHT_EDITOR === 'browser' || !hasDisplay) return undefined;
  return findDesktop() ?? downloadAndUnzipVSCode({ timeout: 10_000 }).catch(() => undefined);
}

const desktop = only === 'web' ? undefined : await desktopEditor();
const hosts = only ? [only] : ['node', 'web'];
console.log(
  `Extension hosts: ${hosts.join(', ')}. VS Code runs ${desktop ? 'on the desktop for node' : 'in the browser'}`,
);
// The suite spends most of its time waiting for the window, so the two hosts run side by side.
const results = await Promise.allSettled(
  hosts.map((host) => (desktop && host === 'node' ? onDesktop(desktop) : inBrowser(host))),
);
const failures = results.filter(({ status }) => status === 'rejected');
for (const { reason } of failures) console.error(reason);
process.exit(failures.length > 0 ? 1 : 0);
