// The extension, apart from how its server is started.
import { type ExtensionContext, FileSystemError, Uri, commands, window, workspace } from 'vscode';
import {
  type BaseLanguageClient,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type LanguageClientOptions,
} from 'vscode-languageclient';
import { type InitializationOptions, type Requests, TO_MERMAID } from '../server/protocol';
import { CONFIG_FILE, WEBSITE_FILES, decodeConfig } from '../shared/workspace';
import { boxCommands } from './commands/box';
import { WorkspaceCheck } from './commands/check-workspace';
import { previewRepairs, realignActiveNotes, repairActive } from './commands/document';
import { previewMermaid } from './commands/mermaid';
import { Proposals, SCHEME } from './commands/proposals';
import { chooseFiles, repairWorkspace } from './commands/repair-workspace';
import { openSample } from './commands/sample';
import { tableCommands } from './commands/table';
import { MARKDOWN, SYNCED } from './languages';
import { offerPastes } from './paste';
import { startWhenNeeded } from './startup';
import { showStatus } from './status';
import { Contexts } from './typing/contexts';
import { Cursors } from './typing/cursors';
import { ShapeKeeper } from './typing/hold-shape';
import { Keys } from './typing/keys';
import { Saving } from './typing/saving';
import { Selections } from './typing/selections';
import { Writer } from './typing/writer';
import { WideText } from './wide-text/editor';
import { extendMarkdownIt, refreshPreviews } from './wide-text/preview';

/** What the extension exports. The Markdown preview asks for it. */
export const API = { extendMarkdownIt };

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
      provideDocumentFormattingEdits: (document, options, token, next) =>
        saving.format(document, undefined, () => next(document, options, token)),
      provideDocumentRangeFormattingEdits: (document, range, options, token, next) =>
        saving.format(document, [range], () => next(document, range, options, token)),
      provideDocumentRangesFormattingEdits: (document, ranges, options, token, next) =>
        saving.format(document, ranges, () => next(document, ranges, options, token)),
      // What is left in a preview is listed already, under its own document.
      handleDiagnostics: (uri, diagnostics, next) => next(uri, uri.scheme === SCHEME ? [] : diagnostics),
      // The client applies a code action's edits without looking at their version.
      async provideCodeActions(document, range, actionContext, token, next) {
        const { version } = document;
        const actions = await next(document, range, actionContext, token);
        return document.version === version ? actions : [];
      },
    },
  });
  const selections = new Selections();
  const writer = new Writer(selections);
  const cursors = new Cursors(client, selections);
  const saving: Saving = new Saving(client, cursors);
  const proposals = new Proposals();
  const workspaceCheck = new WorkspaceCheck(client);
  const contexts = new Contexts(client, selections, () => shapes);
  const keys = new Keys(client, writer, contexts);
  const shapes: ShapeKeeper = new ShapeKeeper(client, writer, keys);
  const wideText = new WideText(client);
  const handlers: Record<string, (...args: never[]) => unknown> = {
    'boxwright.repairDocument': () => repairActive(client, false),
    'boxwright.repairDiagramAtCursor': () => repairActive(client, true),
    'boxwright.realignNotes': () => realignActiveNotes(client),
    'boxwright.previewRepairs': () => previewRepairs(client, proposals),
    'boxwright.applyPreview': (result?: Uri) => proposals.applyShown(result),
    'boxwright.applyPreviewToSome': (result?: Uri) => proposals.applyShown(result, chooseFiles),
    [TO_MERMAID]: (uri?: unknown, offset?: number) => previewMermaid(client, proposals, uri, offset),
    'boxwright.checkWorkspace': () => workspaceCheck.run(),
    'boxwright.repairWorkspace': () => repairWorkspace(client, proposals),
    'boxwright.openSample': () => openSample(context),
    'boxwright.restartServer': () => (client.isRunning() ? client.stop().then(() => client.start()) : client.start()),
    'boxwright.showOutput': () => outputChannel.show(),
    [SHOW_RULE]: (rule: string) =>
      commands.executeCommand(
        'markdown.showPreviewToSide',
        Uri.joinPath(context.extensionUri, 'docs/rules.md').with({ fragment: rule }),
      ),
  };
  context.subscriptions.push(
    outputChannel,
    cursors,
    saving,
    proposals,
    workspaceCheck,
    selections,
    writer,
    contexts,
    keys,
    shapes,
    wideText,
    refreshPreviews(),
    client.onRequest('boxwright/readFile', readFile),
    // Not every virtual file system reports changes.
    workspace.onDidSaveTextDocument(({ uri }) => {
      const isConfig = [CONFIG_FILE, ...WEBSITE_FILES].some((name) => uri.path.endsWith(`/${name}`));
      if (!isConfig || !client.isRunning()) return;
      void client.sendNotification(DidChangeWatchedFilesNotification.type, {
        changes: [{ uri: uri.toString(), type: FileChangeType.Changed }],
      });
    }),
    // The server reports whenever it has checked a document, as it does after a change of config.
    ...showStatus(client, () => {
      wideText.schedule();
      void contexts.look();
    }),
    ...tableCommands(client, writer),
    ...boxCommands(client, keys, contexts),
    ...offerPastes(client, writer),
    ...Object.entries(handlers).map(([name, handler]) => commands.registerCommand(name, handler)),
  );
  await startWhenNeeded(client, context.subscriptions);
  return client;
}
