// The built server, over LSP. Diagnostics are pulled, so no debounce is in the times.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from 'vscode-languageserver/node';
import { ROOT } from '../build/common.mjs';
import { documentOf } from './inputs.mjs';
import { mb, ms, race, row } from './measure.mjs';

async function start() {
  const child = fork(path.join(ROOT, 'dist/server.js'), {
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
    capabilities: { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } },
  });
  let version = 0;
  return {
    open: (uri, text) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'markdown', version: ++version, text },
      }),
    close: (uri) => connection.sendNotification('textDocument/didClose', { textDocument: { uri } }),
    /** Types a text at a place, or with none deletes the character there. */
    key(uri, line, character, text) {
      const range = { start: { line, character }, end: { line, character: character + (text ? 0 : 1) } };
      return connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ range, text }],
      });
    },
    /** What is being typed has no squiggle until the cursor leaves it. */
    leave: (uri) => connection.sendNotification('boxwright/typing', { uri, cursors: [] }),
    check: async (uri) => (await connection.sendRequest('textDocument/diagnostic', { textDocument: { uri } })).items,
    heap: async () => (child.send('heap'), (await once(child, 'message'))[0]),
    stop: () => child.kill(),
  };
}

export async function* keystroke(pages) {
  const server = await start();
  const lines = documentOf(pages, 10_000).split('\n');
  await server.open('untitled:typed', lines.join('\n'));
  let [line, fresh] = [0, undefined];
  const press = async () => {
    line = (line + 7919) % 10_000;
    await server.key('untitled:typed', line, lines[line].length, 'x');
    lines[line] += 'x';
    await server.check('untitled:typed');
  };
  const full = {
    async before() {
      await server.close('untitled:fresh');
      await server.open('untitled:fresh', lines.join('\n'));
      await server.check('untitled:none');
    },
    run: async () => (fresh = await server.check('untitled:fresh')),
    async after() {
      await server.leave('untitled:typed');
      const typed = await server.check('untitled:typed');
      if (JSON.stringify(fresh).replaceAll('untitled:fresh', 'untitled:typed') !== JSON.stringify(typed))
        throw new Error('A keystroke gave other findings than a full check');
    },
  };
  const times = await race([press, full], { runs: 101, warmUps: 100 });
  yield row('A keystroke in 10,000 lines, round trip, against a full check', times, ms, 1 / 4);
  server.stop();
}

export async function* memory(pages) {
  const server = await start();
  await server.open('untitled:typed', documentOf(pages, 1000));
  const work = async (edits, documents) => {
    for (let edit = 0; edit < edits; edit++) {
      await server.key('untitled:typed', (edit >> 1) % 1000, 0, edit % 2 ? '' : 'x');
      await server.check('untitled:typed');
    }
    for (let number = 0; number < documents; number++) {
      const uri = `untitled:${documents}-${number}`;
      await server.open(uri, `# ${number}\n\n${pages[number % pages.length]}`);
      await server.check(uri);
      await server.close(uri);
    }
    await server.check('untitled:typed');
    return server.heap();
  };
  const warmed = await work(2000, 200);
  yield row(
    'Server heap after 10,000 edits and 1,000 documents, against before',
    [await work(10_000, 1000), warmed],
    mb,
    1.1,
  );
  server.stop();
}
