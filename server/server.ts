// The language server, for any transport. It learns what the client can do, and wires the features to it.
import {
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { URI } from 'vscode-uri';
import { version } from '../package.json';
import { CONFIG_FILE, WEBSITE_FILES } from '../shared/host';
import { abilitiesOf } from './abilities';
import { ACTION_KINDS, listenForCodeActions } from './features/code-actions';
import { listenForCommands } from './features/commands';
import { ConfigMarks } from './features/config-file';
import { Diagnostics } from './features/diagnostics';
import { listenForEditing } from './features/editing';
import { Formatting } from './features/formatting';
import { APPLY_EDIT, type InitializationOptions, type Requests, SECTION, TYPING, type TypingParams } from './protocol';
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

  const configs = new ConfigFiles({ read });
  const workspace = new Workspace(connection, configs);
  const session = new Session(connection, workspace);
  const diagnostics = new Diagnostics(session);
  const formatting = new Formatting(session);
  const configMarks = new ConfigMarks(session, configs);
  listenForCodeActions(session, configMarks);
  listenForCommands(session);
  listenForEditing(session);

  function reconsider(): void {
    workspace.forget();
    diagnostics.refresh();
    configMarks.refresh();
  }

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    const { workspace: can } = capabilities;
    session.options = { ruleLink: disk?.ruleLink, ...(initializationOptions as InitializationOptions | undefined) };
    workspace.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.asksForSettings = can?.configuration === true;
    const client = (session.client = abilitiesOf(capabilities, session.options));

    connection.onInitialized(() => {
      if (can?.didChangeConfiguration?.dynamicRegistration) {
        const watching = connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION });
        session.unawaited('watch the settings', watching);
      }
      if (can?.didChangeWatchedFiles?.dynamicRegistration) {
        const watchers = [CONFIG_FILE, ...WEBSITE_FILES].map((name) => ({ globPattern: `**/${name}` }));
        const watching = connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
        session.unawaited('watch config files', watching);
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
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, willSave: true, save: true },
        codeActionProvider: client.takesActionLiterals
          ? { codeActionKinds: ACTION_KINDS, resolveProvider: true }
          : true,
        executeCommandProvider: { commands: [APPLY_EDIT] },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...(client.pullsDiagnostics && {
          diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
        }),
        ...(!client.registersFormatters && {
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
  connection.onNotification(TYPING, ({ uri, cursors }: TypingParams) => {
    const document = session.documents.get(uri);
    if (!document) return;
    session.typing.set(uri, cursors);
    diagnostics.schedule(document);
  });
  session.documents.onWillSave(({ document }) => session.typing.saving.add(document.uri));
  session.documents.onDidSave(({ document }) => session.typing.saving.delete(document.uri));
  session.documents.onDidClose(({ document }) => {
    session.typing.close(document.uri);
    workspace.close(document.uri);
    if (!workspace.isIdle) return;
    workspace.forget();
    disk?.stopWatching();
  });

  session.documents.listen(connection);
  connection.listen();
}
