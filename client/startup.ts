// The extension is loaded in every window with source code, and most of those have no use for its server.
import { type Disposable, type TextDocument, languages, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { mayHoldDrawing } from '../shared/workspace';
import { SYNCED, isSourceCode } from './languages';

const needsServer = (document: TextDocument): boolean =>
  isSourceCode(document) ? mayHoldDrawing(document.getText()) : languages.match(SYNCED, document) > 0;

/** Starts the server now, or with the first document that needs it. A command's request starts it too. */
export async function startWhenNeeded(client: BaseLanguageClient, subscriptions: Disposable[]): Promise<void> {
  if (workspace.textDocuments.some(needsServer)) return client.start();
  // The client shows a failure to start by itself.
  const start = (): void => void client.start().catch(() => undefined);
  const waiting: Disposable[] = [
    workspace.onDidOpenTextDocument((document) => needsServer(document) && start()),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      const changed = contentChanges.map(
        ({ range, text }) => text + document.lineAt(document.validatePosition(range.start)).text,
      );
      if (isSourceCode(document) && changed.some(mayHoldDrawing)) start();
    }),
    client.onDidChangeState(() => waiting.forEach((listener) => listener.dispose())),
  ];
  subscriptions.push(...waiting);
}
