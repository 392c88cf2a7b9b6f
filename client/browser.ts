import { type ExtensionContext, Uri } from 'vscode';
import { type BaseLanguageClient, LanguageClient } from 'vscode-languageclient/browser';
import { start } from './activate';

let client: BaseLanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  let worker: Worker | undefined;
  // A server that has been shut down cannot start again, so a restart gets a new worker.
  async function startWorker(): Promise<Worker> {
    worker?.terminate();
    return (worker = new Worker(Uri.joinPath(context.extensionUri, 'dist/web/server.js').toString(true)));
  }
  client = await start(context, (id, name, options) => new LanguageClient(id, name, startWorker, options));
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
