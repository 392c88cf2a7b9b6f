// A bare LSP client for the built server, over standard input and output.
import { spawn } from 'node:child_process';
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { commandWith, until } from '../../cli/test/helpers';

export const applied = (text, edits) => TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
export const range = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

const children = new Set();
afterEach(() => children.forEach((child) => child.kill()));

export async function connect({ capabilities = {}, settings = {}, refuses = false, ...initialize } = {}) {
  const [file, ...args] = commandWith();
  const child = spawn(file, [...args, '--lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  children.add(child);
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const published = [];
  const registered = new Map();
  const asked = [];
  const edits = [];
  const messages = [];
  const statuses = [];
  connection.onNotification('boxwright/status', (status) => void statuses.push(status));
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (params) => void published.push(params));
  connection.onRequest(async (method, params) => {
    asked.push(method);
    if (refuses) throw new Error('Refused');
    if (method === 'workspace/applyEdit') edits.push(params.edit);
    if (method === 'client/registerCapability') for (const one of params.registrations) registered.set(one.id, one);
    if (method === 'client/unregisterCapability') for (const { id } of params.unregisterations) registered.delete(id);
    return method === 'workspace/configuration' ? [await settings] : null;
  });
  connection.listen();
  const server = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: { ...capabilities, textDocument: { codeAction: LITERALS, ...capabilities.textDocument } },
    ...initialize,
  });
  await connection.sendNotification('initialized', {});
  const versions = new Map();
  const notify = (method, params) => connection.sendNotification(method, params);
  return {
    child,
    server,
    published,
    asked,
    edits,
    messages,
    statuses,
    notify,
    request: (method, params) => connection.sendRequest(method, params),
    registrations: () => [...registered.values()],
    ask: (method, uri, params, ...token) =>
      connection.sendRequest(
        `textDocument/${method}`,
        { textDocument: { uri }, options: { tabSize: 2, insertSpaces: true }, ...params },
        ...token,
      ),
    open(uri, text, languageId = 'markdown') {
      versions.set(uri, 1);
      return notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    },
    change(uri, ...contentChanges) {
      versions.set(uri, versions.get(uri) + 1);
      return notify('textDocument/didChange', { textDocument: { uri, version: versions.get(uri) }, contentChanges });
    },
    close: (uri) => notify('textDocument/didClose', { textDocument: { uri } }),
    /** The next diagnostics that are pushed. */
    async pushed() {
      await until(() => published.length > 0);
      return published.shift();
    },
  };
}
