/* global SUITE */
import * as vscode from 'vscode';

export const inNode = SUITE.host === 'node';
export const run = vscode.commands.executeCommand;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const fenced = (...rows) => ['```text', ...rows, '```', ''].join('\n');
export const CROOKED = fenced('┌───────┐', '│ one  │', '│ two     │', '└───────┘');
export const STRAIGHT = fenced('┌───────┐', '│ one   │', '│ two   │', '└───────┘');
export const RAGGED_TABLE = '| a | b |\n|---|---|\n| long cell | 2 |\n';
export const ALIGNED_TABLE = '| a         | b   |\n| --------- | --- |\n| long cell | 2   |\n';

/** Node's assert is not there in a web worker. */
export function same(actual, expected, what = 'value') {
  const [got, wanted] = [actual, expected].map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  if (got !== wanted) throw new Error(`Expected the ${what} to be\n${wanted}\nbut it is\n${got}`);
}

/** Waits until a value is the expected one. */
export async function becomes(read, expected, what) {
  for (const deadline = Date.now() + 15_000; ; await sleep(50)) {
    try {
      return same(await read(), expected, what);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const seesProcesses = inNode && process.platform !== 'win32';

/** 0 if there is no server. Only a child of this extension host is looked for. */
export function serverPid() {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return Number(spawnSync('pgrep', ['-P', String(process.pid), '-f', 'dist/server.js']).stdout);
}

export const folder = (index = 0) => vscode.workspace.workspaceFolders[index].uri;

const created = [];
const changedSettings = [];
let count = 0;

export async function write(name, text, index = 0) {
  const uri = vscode.Uri.joinPath(folder(index), name);
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  created.push(uri);
  return uri;
}

export const readFile = async (uri) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));

export const open = async (text, name = `page-${++count}.md`, index = 0) =>
  vscode.window.showTextDocument(await write(name, text, index), { preview: false });

export const diagnosticsOf = (uri) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Boxwright');
export const rulesOf = (uri) => diagnosticsOf(uri).map(({ code }) => code?.value ?? code);

/** Opens a document, and waits until the server has reported these rules in it. */
export async function openChecked(text, rules, name, index) {
  const editor = await open(text, name, index);
  await becomes(() => rulesOf(editor.document.uri), rules, 'rules');
  return editor;
}

export async function set(key, value, scope) {
  const target = scope ? vscode.ConfigurationTarget.WorkspaceFolder : vscode.ConfigurationTarget.Workspace;
  const { workspaceValue } = vscode.workspace.getConfiguration(undefined, scope).inspect(key);
  changedSettings.unshift([key, scope, target, scope ? undefined : workspaceValue]);
  await vscode.workspace.getConfiguration(undefined, scope).update(key, value, target);
}

/** The first `resolved` actions come with their edits. On a busy machine VS Code may cancel the request. */
export async function actionsAt(editor, line, kind, resolved = 0) {
  for (let tries = 3; ; tries--) {
    try {
      return await run(
        'vscode.executeCodeActionProvider',
        editor.document.uri,
        new vscode.Range(line, 0, line, 0),
        kind,
        resolved,
      );
    } catch (error) {
      if (error.message !== 'Canceled' || tries === 1) throw error;
    }
  }
}

export async function applyAction(editor, line, title) {
  const actions = await actionsAt(editor, line, undefined, Number.MAX_SAFE_INTEGER);
  const action = actions.find((one) => one.title === title);
  same(action?.title, title, `action, among ${actions.map((one) => one.title).join('; ')},`);
  await vscode.workspace.applyEdit(action.edit);
}

export async function drive(...request) {
  const { result, error } = await (await fetch(SUITE.driver, { method: 'POST', body: JSON.stringify(request) })).json();
  if (error) throw new Error(error);
  return result;
}

/** Lets what is under way between the window, the extension and the server arrive: each answers in order. */
export async function settled({ document }) {
  for (let trips = 0; trips < 3; trips++) {
    await drive('texts', '.none');
    await actionsAt({ document }, 0, 'quickfix');
  }
}

const CURSOR = '‸';

/** The text with a ‸ at the cursor, or one at each end of the selection. */
export function marked({ document, selection }) {
  const [text, start, end] = [document.getText(), document.offsetAt(selection.start), document.offsetAt(selection.end)];
  return text.slice(0, start) + CURSOR + (end > start ? text.slice(start, end) + CURSOR : '') + text.slice(end);
}

/** The extension host knows of a selection that it has set before the window does, and the next key goes to the window. */
export async function shows(editor, expected) {
  await becomes(() => marked(editor), expected, 'text');
  await run('noop');
}

/** Opens a text that is written as `marked` gives it, ready for keys. */
export async function openAt(text, name) {
  const editor = await open(text.replaceAll(CURSOR, ''), name);
  const [start, end] = [text.indexOf(CURSOR), text.lastIndexOf(CURSOR)];
  const at = (offset) => editor.document.positionAt(offset);
  editor.selection = new vscode.Selection(at(start), at(end > start ? end - 1 : end));
  await run('workbench.action.focusActiveEditorGroup');
  await settled(editor);
  return editor;
}

export async function press(...keys) {
  for (const key of keys) await drive('press', key);
}

export const rows = (...lines) => `${lines.join('\n')}\n`;
export const notifications = () => drive('texts', '.notification-list-item-message');
export const sees = (selector, pattern) =>
  becomes(
    async () =>
      (await drive('texts', selector)).find((text) => pattern.test(text))
        ? pattern.source
        : await drive('texts', selector),
    pattern.source,
    `text of ${selector}`,
  );

/** Menus ignore a click that comes as they open, so their items are chosen with the keyboard. */
export async function chooseInMenu(label) {
  await drive('hover', `.monaco-menu .action-label:text-is("${label}")`);
  await press('Enter');
}

/**
 * Half a second after an action is applied, even in a file since closed, VS Code cancels the request for actions that
 * is under way and says that there are none. Only that message gets the key pressed again.
 */
export async function openLightbulb() {
  const isShown = async (selector) => (await drive('texts', selector)).length > 0;
  const isOpen = () => isShown('.action-widget .monaco-list-row');
  const saysNone = () => isShown('.monaco-editor-overlaymessage:not(.fadeOut)');
  for (let tries = 3; tries > 0; tries--) {
    await press('ControlOrMeta+.');
    await becomes(async () => (await isOpen()) || saysNone(), true, 'answer to the lightbulb key');
    if (await isOpen()) return;
  }
  throw new Error('The lightbulb has no actions');
}

/** Chooses in the menu of the lightbulb, or of a paste. */
export async function chooseAction(title) {
  await sees('.action-widget .monaco-list-row', new RegExp(title));
  await becomes(async () => {
    const [focused] = await drive('texts', '.action-widget .focused .title');
    if (focused !== title) await press('ArrowDown');
    return focused;
  }, title);
  await press('Enter');
}

before(() => vscode.extensions.getExtension('boxwright.boxwright').activate());

afterEach(async function () {
  if (this.currentTest.state === 'failed') await drive('screenshot', this.currentTest.title);
  const hasNotified = (await notifications()).length > 0;
  await press('Escape');
  await run('workbench.action.closePanel');
  for (const [key, scope, target, before] of changedSettings.splice(0))
    await vscode.workspace.getConfiguration(undefined, scope).update(key, before, target);
  for (let tabs = 20; tabs > 0 && vscode.window.tabGroups.all.some((group) => group.tabs.length > 0); tabs--)
    await run('workbench.action.revertAndCloseActiveEditor');
  for (const uri of new Set(created.splice(0).map(String)))
    await vscode.workspace.fs.delete(vscode.Uri.parse(uri), { useTrash: false });
  // VS Code shows no more than three notifications in 800 ms, and the next test may look for its own.
  if (hasNotified) await sleep(800);
  await run('notifications.clearAll');
});
