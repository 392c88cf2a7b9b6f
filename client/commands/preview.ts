import { type Disposable, type TextDocumentContentProvider, Uri, commands, window, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { remark, repairsFor } from './document';

const SCHEME = 'boxwright-preview';

/** Shows a document beside its repaired text, in a diff editor. */
export class Preview implements TextDocumentContentProvider, Disposable {
  private readonly texts = new Map<string, string>();
  private shown = 0;
  private readonly subscriptions = [
    workspace.registerTextDocumentContentProvider(SCHEME, this),
    workspace.onDidCloseTextDocument(
      ({ uri, isClosed }) => isClosed && uri.scheme === SCHEME && this.texts.delete(uri.query),
    ),
  ];

  constructor(private readonly client: BaseLanguageClient) {}

  provideTextDocumentContent({ query }: Uri): string | undefined {
    return this.texts.get(query);
  }

  async show(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document) return remark('open a document first');
    const edits = await repairsFor(this.client, document);
    if (!edits) return;
    if (edits.length === 0) return remark('nothing to repair');
    const original = document.getText();
    let [text, copied] = ['', 0];
    for (const { range, newText } of edits) {
      text += original.slice(copied, document.offsetAt(range.start)) + newText;
      copied = document.offsetAt(range.end);
    }
    const name = document.uri.path.split('/').at(-1);
    const uri = Uri.from({ scheme: SCHEME, path: `/${name}`, query: String(++this.shown) });
    this.texts.set(uri.query, text + original.slice(copied));
    await commands.executeCommand('vscode.diff', document.uri, uri, `${name} ↔ repaired`);
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}
