// The commands on the box or the line at the cursor. They wait their turn among the keys, so none is lost and typing
// may follow.
import { CancellationTokenSource, type Disposable, type QuickPickItem, commands, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { BoxCommand } from '../../shared/editing';
import { ask, explain, versionOf } from '../server-link';
import type { Contexts } from '../typing/contexts';
import type { Keys } from '../typing/keys';
import { remark } from './document';
import { lineCommands } from './line';
import { asListText } from './list-text';

const COMMANDS: Record<string, BoxCommand> = {
  insert: { name: 'insert' },
  moveLeft: { name: 'move', steps: ['left'] },
  moveRight: { name: 'move', steps: ['right'] },
  moveUp: { name: 'move', steps: ['up'] },
  moveDown: { name: 'move', steps: ['down'] },
  addLeft: { name: 'add', direction: 'left' },
  addRight: { name: 'add', direction: 'right' },
  addAbove: { name: 'add', direction: 'up' },
  addBelow: { name: 'add', direction: 'down' },
  fit: { name: 'fit' },
  delete: { name: 'delete' },
};

interface BoxPick extends QuickPickItem {
  readonly offset: number;
  /** Of the document, in which the offset counts. */
  readonly version: number;
}

async function connect(client: BaseLanguageClient, keys: Keys): Promise<void> {
  // An edit that is still to come would take the focus, and so close the list.
  await keys.idle;
  const editor = window.activeTextEditor;
  if (!editor) return remark('open a document first');
  const { document } = editor;
  const closer = new CancellationTokenSource();
  const choices = async (): Promise<BoxPick[]> => {
    const asked = { ...versionOf(client, document), offset: document.offsetAt(editor.selection.start) };
    const targets = await ask(client, 'boxwright/boxTargets', asked);
    if (targets && !('refusal' in targets))
      return targets.map(({ label, line, offset }) => ({
        label: asListText(label),
        description: `line ${line + 1}`,
        offset,
        version: asked.version,
      }));
    closer.cancel();
    explain(targets?.refusal ?? 'The document has changed meanwhile.');
    return [];
  };
  // The list opens before it is filled, so that the first letters of a label go to it and not into the box.
  const chosen = await window.showQuickPick(choices(), { placeHolder: 'Connect this box to' }, closer.token);
  closer.dispose();
  if (!chosen) return;
  if (window.activeTextEditor !== editor || document.version !== chosen.version)
    return remark('the document changed meanwhile');
  await keys.press({ name: 'connect', to: chosen.offset });
}

/** The argument with which a command does nothing. */
const REHEARSAL = 'rehearsal';

export function boxCommands(client: BaseLanguageClient, keys: Keys, contexts: Contexts): Disposable[] {
  const onBoxes = Object.entries({ ...COMMANDS, connect: undefined }).map(([id, command]) => ({
    id: `boxwright.box.${id}`,
    run: () => (command ? keys.press(command) : connect(client, keys)),
  }));
  const handlers = [...Object.entries(lineCommands(client, keys)).map(([id, run]) => ({ id, run })), ...onBoxes];
  // The window holds back the first use of each command in package.json, and a label that is typed meanwhile would go
  // into the old box. So they are all used once through the window, when the cursor first comes into a box.
  const rehearsal = handlers.map(({ id }) => ({ command: id, args: REHEARSAL }));
  contexts.onFirstBox = () => void commands.executeCommand('runCommands', { commands: rehearsal });
  return handlers.map(({ id, run }) =>
    commands.registerCommand(id, (how) => (how === REHEARSAL ? undefined : run(how))),
  );
}
