// Where the cursor is while a snippet places it. Later versions of VS Code, such as 1.114, tell extensions where it
// was halfway through the snippet, and then nothing more if it ends on the line and column where it began.
import { type Disposable, type Selection, type TextEditor, TextEditorCursorStyle, commands, window } from 'vscode';

/** Makes the window send the editor's selection again. It does that when any option changes, so the cursor's style is flipped and put back. */
async function refresh(editor: TextEditor): Promise<void> {
  const { Line, LineThin } = TextEditorCursorStyle;
  const { cursorStyle } = editor.options;
  editor.options = { cursorStyle: cursorStyle === Line ? LineThin : Line };
  editor.options = { cursorStyle };
  await commands.executeCommand('noop');
}

/** Listeners run in the order in which they were added, so create this before any class whose listeners call `of`. */
export class Selections implements Disposable {
  /** Stands in for the editor's own selection, at one version of its document. */
  private readonly placed = new WeakMap<TextEditor, { readonly selection: Selection; readonly version: number }>();
  /** Calls of `refresh` wait for each other. One that began during another would restore the flipped style, not the user's. */
  private refreshing = Promise.resolve();
  private readonly subscription = window.onDidChangeTextEditorSelection(({ textEditor }) => {
    if (this.placed.get(textEditor)?.version !== textEditor.document.version) this.placed.delete(textEditor);
  });

  dispose(): void {
    this.subscription.dispose();
  }

  /** To be used in place of `editor.selection` by whatever follows the keyboard. */
  of(editor: TextEditor): Selection {
    return this.placed.get(editor)?.selection ?? editor.selection;
  }

  /** Notes what the snippet that has just changed the document selects. */
  place(editor: TextEditor, selection: Selection): void {
    this.placed.set(editor, { selection, version: editor.document.version });
  }

  /** Makes `editor.selection` true again, for us and for other extensions, once the snippet is in. */
  async settle(editor: TextEditor): Promise<void> {
    const placed = this.placed.get(editor);
    if (placed && !placed.selection.isEqual(editor.selection))
      await (this.refreshing = this.refreshing.then(() => refresh(editor)));
    if (this.placed.get(editor) === placed) this.placed.delete(editor);
  }
}
