import { type ExtensionContext, Uri, ViewColumn, window, workspace } from 'vscode';

/** Opens the crooked sample as an untitled document, for the walkthrough. */
export async function openSample({ extensionUri }: ExtensionContext): Promise<void> {
  const bytes = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'test-fixtures/sample/crooked.input.md'));
  const document = await workspace.openTextDocument({ language: 'markdown', content: new TextDecoder().decode(bytes) });
  await window.showTextDocument(document, window.visibleTextEditors.length > 0 ? undefined : ViewColumn.Beside);
}
