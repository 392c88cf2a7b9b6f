import type { ExtensionContext } from 'vscode';
import { type BaseLanguageClient, LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { API, start } from './activate';

let client: BaseLanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<typeof API> {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  client = await start(context, (id, name, options) => new LanguageClient(id, name, server, options));
  return API;
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
