// A client for the built server, over LSP. Diagnostics are pulled, so no debounce is in the times.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import {
  CodeActionTriggerKind,
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
} from 'vscode-languageserver/node';
import { ROOT } from '../build/common.mjs';

/** What VS Code says that it can do with code actions. */
const RESOLVING = {
  codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
  dataSupport: true,
  resolveSupport: { properties: ['edit'] },
};

export async function startServer(dist = path.join(ROOT, 'dist')) {
  const child = fork(path.join(dist, 'server.js'), {
    execArgv: ['--expose-gc', '--import', new URL('probe.mjs', import.meta.url).href],
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {
      textDocument: { diagnostic: {}, codeAction: RESOLVING },
      workspace: { diagnostics: { refreshSupport: true } },
    },
  });
  let version = 0;
  const edit = (uri, range, text) =>
    connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range, text }],
    });
  return {
    open: (uri, text) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'markdown', version: ++version, text },
      }),
    close: (uri) => connection.sendNotification('textDocument/didClose', { textDocument: { uri } }),
    edit,
    /** Types a text at a place, or with none deletes the character there. */
    key: (uri, line, character, text) =>
      edit(uri, { start: { line, character }, end: { line, character: character + (text ? 0 : 1) } }, text),
    /** Moves the box at an offset by one step, and gives the change. */
    async move(uri, offset, direction) {
      const selection = { start: offset, end: offset };
      const change = await connection.sendRequest('boxwright/keys', {
        uri,
        version,
        typed: selection,
        replaced: '',
        selection,
        back: 0,
        inputs: [{ key: { name: 'move', steps: [direction] } }],
        help: { isTabbing: false, isHolding: false },
      });
      if (change.edits.length === 0) throw new Error(`The box did not move: ${change.refusal}`);
      return change;
    },
    /** What is being typed has no squiggle until the cursor leaves it. */
    leave: (uri) => connection.sendNotification('boxwright/typing', { uri, cursors: [] }),
    check: async (uri) => (await connection.sendRequest('textDocument/diagnostic', { textDocument: { uri } })).items,
    /** What an editor asks each time that the cursor moves. */
    actions: (uri, line, character) =>
      connection.sendRequest('textDocument/codeAction', {
        textDocument: { uri },
        range: { start: { line, character }, end: { line, character } },
        context: { diagnostics: [], triggerKind: CodeActionTriggerKind.Automatic },
      }),
    heap: async () => (child.send('heap'), (await once(child, 'message'))[0]),
    stop: () => child.kill(),
  };
}

/** A task for `race`: the check of a text that the running server has not seen. `onChecked` gets the diagnostics. */
export const fullCheck = (server, textOf, onChecked) => {
  let diagnostics;
  return {
    async before() {
      await server.close('untitled:fresh');
      await server.open('untitled:fresh', textOf());
      await server.check('untitled:none');
    },
    run: async () => (diagnostics = await server.check('untitled:fresh')),
    after: () => onChecked?.(diagnostics),
  };
};

/** A task for `race`: a letter typed at the end of one of `lines`, and the check that follows. It changes `lines` too. */
export async function typingIn(server, lines) {
  await server.open('untitled:typed', lines.join('\n'));
  let line = 0;
  return async () => {
    line = (line + 7919) % 10_000;
    await server.key('untitled:typed', line, lines[line].length, 'x');
    lines[line] += 'x';
    await server.check('untitled:typed');
  };
}
