// The language server, for any transport. It learns what the client can do, and wires the features to it.
import {
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { URI } from 'vscode-uri';
import { version } from '../package.json';
import { CONFIG_FILE } from '../shared/host';
import { ACTION_KINDS, CodeActions } from './features/code-actions';
import { listenForCommands } from './features/commands';
import { Diagnostics } from './features/diagnostics';
import { Formatting } from './features/formatting';
import { type InitializationOptions, type Requests, SECTION } from './protocol';
import { Session } from './session';
import { ConfigFiles } from './settings/config-files';
import { Workspace } from './settings/workspace';

/** What only a server with a disk can do. */
export interface Disk {
  /** Reads a `file:` URI, and calls back when that file changes, appears or goes. */
  read(uri: URI, onChange: () => void): Promise<string | undefined>;
  stopWatching(): void;
  /** A link into the page of rules that was installed with the server. */
  readonly ruleLink: string | undefined;
}

export function startServer(connection: Connection, disk?: Disk): void {
  async function read(uri: URI): Promise<string | undefined> {
    if (disk && uri.scheme === 'file') return disk.read(uri, reconsider);
    if (!session.options.isOwnClient) return undefined;
    return (
      (await connection.sendRequest<Requests['boxwright/readFile'][1]>('boxwright/readFile', {
        uri: uri.toString(),
      })) ?? undefined
    );
  }

  const workspace = new Workspace(connection, new ConfigFiles({ read }));
  const session = new Session(connection, workspace);
  const diagnostics = new Diagnostics(session);
  const formatting = new Formatting(session);
  const codeActions = new CodeActions(session);
  listenForCommands(session);

  function reconsider(): void {
    workspace.forget();
    diagnostics.refresh();
  }

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    const { textDocument, workspace: can } = capabilities;
    session.options = { ruleLink: disk?.ruleLink, ...(initializationOptions as InitializationOptions | undefined) };
    workspace.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.asksForSettings = can?.configuration === true;
    diagnostics.mode = textDocument?.diagnostic && !session.options.pushDiagnostics ? 'pull' : 'push';
    diagnostics.canRefresh = can?.diagnostics?.refreshSupport === true;
    formatting.isDynamic =
      textDocument?.formatting?.dynamicRegistration === true &&
      textDocument.rangeFormatting?.dynamicRegistration === true;
    codeActions.versionsEdits = can?.workspaceEdit?.documentChanges === true;

    connection.onInitialized(() => {
      if (can?.didChangeConfiguration?.dynamicRegistration)
        void connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION });
      if (can?.didChangeWatchedFiles?.dynamicRegistration) {
        void connection.client.register(DidChangeWatchedFilesNotification.type, {
          watchers: [{ globPattern: `**/${CONFIG_FILE}` }],
        });
      }
      if (can?.workspaceFolders) {
        connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
          workspace.folders = [
            ...workspace.folders.filter((folder) => !removed.some(({ uri }) => uri === folder)),
            ...added.map(({ uri }) => uri),
          ];
          reconsider();
        });
      }
      formatting.update();
    });

    return {
      serverInfo: { name: 'Boxwright', version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        codeActionProvider: { codeActionKinds: ACTION_KINDS },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...(diagnostics.mode === 'pull' && {
          diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
        }),
        ...(!formatting.isDynamic && {
          documentFormattingProvider: true,
          documentRangeFormattingProvider: { rangesSupport: true },
        }),
      },
    };
  });

  connection.onDidChangeConfiguration(({ settings }) => {
    workspace.pushedSettings = (settings as Record<string, unknown> | null)?.[SECTION];
    formatting.update();
    reconsider();
  });
  connection.onDidChangeWatchedFiles(reconsider);
  session.documents.onDidClose(({ document }) => {
    workspace.close(document.uri);
    if (!workspace.isIdle) return;
    workspace.forget();
    disk?.stopWatching();
  });

  session.documents.listen(connection);
  connection.listen();
}
