// The extension, apart from how its server is started.
import { type ExtensionContext, FileSystemError, Uri, commands, window, workspace } from 'vscode';
import {
  type BaseLanguageClient,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type LanguageClientOptions,
} from 'vscode-languageclient';
import type { InitializationOptions, Requests } from '../server/protocol';
import { CONFIG_FILE, decodeConfig } from '../shared/workspace';
import { repairActive } from './commands/document';
import { Preview } from './commands/preview';
import { WorkspaceCommands } from './commands/workspace';
import { holdShapes } from './hold-shape';
import { MARKDOWN, SYNCED } from './languages';
import { showStatus } from './status';

export type CreateClient = (id: string, name: string, options: LanguageClientOptions) => BaseLanguageClient;

const SHOW_RULE = 'boxwright.showRule';

async function readFile({ uri }: Requests['boxwright/readFile'][0]): Promise<string | null> {
  try {
    return decodeConfig(await workspace.fs.readFile(Uri.parse(uri)));
  } catch (error) {
    // Read-only views, such as a diff's, have no file system behind them, and so no config.
    if (error instanceof FileSystemError && error.code !== 'NoPermissions') return null;
    if (workspace.fs.isWritableFileSystem(Uri.parse(uri).scheme) === undefined) return null;
    throw error;
  }
}

export async function start(context: ExtensionContext, createClient: CreateClient): Promise<BaseLanguageClient> {
  const outputChannel = window.createOutputChannel('Boxwright', { log: true });
  const initializationOptions: InitializationOptions = {
    // Pulled diagnostics cover only visible documents, and Repair Workspace opens many that are not.
    pushDiagnostics: true,
    isOwnClient: true,
    formatSelector: MARKDOWN,
    // A plain link would open the page as text, at its top.
    ruleLink: `command:${SHOW_RULE}?%22{rule}%22`,
  };
  const client = createClient('boxwright', 'Boxwright', {
    documentSelector: SYNCED,
    outputChannel,
    initializationOptions,
    middleware: {
      // The client applies a code action's edits without looking at their version.
      async provideCodeActions(document, range, actionContext, token, next) {
        const { version } = document;
        const actions = await next(document, range, actionContext, token);
        return document.version === version ? actions : [];
      },
    },
  });
  const preview = new Preview(client);
  const workspaceCommands = new WorkspaceCommands(client);
  const handlers: Record<string, (argument: string) => unknown> = {
    'boxwright.repairDocument': () => repairActive(client, false),
    'boxwright.repairDiagramAtCursor': () => repairActive(client, true),
    'boxwright.previewRepairs': () => preview.show(),
    'boxwright.checkWorkspace': () => workspaceCommands.check(),
    'boxwright.repairWorkspace': () => workspaceCommands.repair(),
    'boxwright.restartServer': () => (client.isRunning() ? client.stop().then(() => client.start()) : client.start()),
    'boxwright.showOutput': () => outputChannel.show(),
    [SHOW_RULE]: (rule) =>
      commands.executeCommand(
        'markdown.showPreviewToSide',
        Uri.joinPath(context.extensionUri, 'docs/rules.md').with({ fragment: rule }),
      ),
  };
  context.subscriptions.push(
    outputChannel,
    preview,
    workspaceCommands,
    client.onRequest('boxwright/readFile', readFile),
    // Not every virtual file system reports changes.
    workspace.onDidSaveTextDocument(({ uri }) => {
      if (!uri.path.endsWith(`/${CONFIG_FILE}`)) return;
      void client.sendNotification(DidChangeWatchedFilesNotification.type, {
        changes: [{ uri: uri.toString(), type: FileChangeType.Changed }],
      });
    }),
    ...showStatus(client),
    ...holdShapes(client),
    ...Object.entries(handlers).map(([name, handler]) => commands.registerCommand(name, handler)),
  );
  await client.start();
  return client;
}
