import { type ExtensionContext, Uri, workspace } from 'vscode';
import {
  type BaseLanguageClient,
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from 'vscode-languageclient/browser';
import { API, start } from './activate';

let client: BaseLanguageClient | undefined;

/** A browser can start a worker only from the web. An extension that lives on a remote machine is read from there. */
async function addressOf(script: Uri): Promise<string> {
  if (/^https?$/.test(script.scheme)) return script.toString(true);
  const bytes = new Uint8Array(await workspace.fs.readFile(script));
  return URL.createObjectURL(new Blob([bytes], { type: 'text/javascript' }));
}

export async function activate(context: ExtensionContext): Promise<typeof API> {
  const script = await addressOf(Uri.joinPath(context.extensionUri, 'dist/web/server.js'));
  let worker: Worker | undefined;
  // A server that has been shut down cannot start again, so a restart gets a new worker.
  async function startWorker(): Promise<MessageTransports> {
    worker?.terminate();
    worker = new Worker(script);
    // Not the worker itself: the extension host replaces its class, so the client would not know it for one.
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  }
  client = await start(context, (id, name, options) => new LanguageClient(id, name, startWorker, options));
  return API;
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
