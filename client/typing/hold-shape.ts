// Boxes that hold their shape. Typing is never intercepted, so no character can be lost: the editor makes its edit, and
// the box is drawn again just after. That edit joins the word's undo step, and VS Code refuses it if another key came first.
import {
  type Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditor,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { isProse, isSourceCode } from '../languages';
import type { Keys } from './keys';
import { OUTLINE } from './outline';
import { SeveralCursors } from './several-cursors';
import type { Writer } from './writer';

interface Snapshot {
  readonly document: TextDocument;
  readonly version: number;
  readonly text: string;
}

export class ShapeKeeper implements Disposable {
  /** The document in which a command has made a box, while the cursor stays on its rows. */
  private asked: TextDocument | undefined;
  /** The active document before its next change. The event for a change tells how much was erased, but not what. */
  private snapshot: Snapshot | undefined;
  private readonly several = new SeveralCursors(this.client, this.writer);
  private readonly subscriptions = [
    workspace.onDidChangeTextDocument((event) => this.changed(event)),
    workspace.onDidChangeConfiguration(() => this.takeSnapshot()),
    window.onDidChangeTextEditorSelection(({ textEditor }) => this.moved(textEditor)),
    window.onDidChangeActiveTextEditor((editor) => editor && this.moved(editor)),
  ];

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly writer: Writer,
    private readonly keys: Keys,
  ) {
    this.takeSnapshot();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** Holds the drawing at the cursor, whatever the setting, until the cursor leaves it. */
  holdHere(): void {
    this.asked = window.activeTextEditor?.document;
  }

  isHolding(document: TextDocument): boolean {
    if (document === this.asked) return true;
    const mayHaveBoxes = isProse(document) || isSourceCode(document);
    return mayHaveBoxes && workspace.getConfiguration('boxwright', document).get('holdShape') === true;
  }

  private takeSnapshot(): void {
    const document = window.activeTextEditor?.document;
    if (!document || !this.isHolding(document)) this.snapshot = undefined;
    else if (this.snapshot?.document !== document || this.snapshot.version !== document.version)
      this.snapshot = { document, version: document.version, text: document.getText() };
  }

  private moved(editor: TextEditor): void {
    if (editor !== window.activeTextEditor) return;
    const { document } = editor;
    const line = Math.min(this.writer.selections.of(editor).active.line, document.lineCount - 1);
    if (document !== this.asked || !OUTLINE.test(document.lineAt(line).text)) this.asked = undefined;
    this.takeSnapshot();
  }

  private changed(event: TextDocumentChangeEvent): void {
    const { document, contentChanges, reason } = event;
    const editor = window.activeTextEditor;
    if (contentChanges.length === 0 || document !== editor?.document) return;
    const before = this.snapshot;
    this.takeSnapshot();
    // Typing changes one place for each cursor. A formatter, an undo or a reload does otherwise.
    const isTyping =
      before?.document === document &&
      before.version + 1 === document.version &&
      reason === undefined &&
      !this.writer.changeBehind(event) &&
      this.client.isRunning() &&
      contentChanges.length <= editor.selections.length &&
      contentChanges.every(({ range }) => OUTLINE.test(document.lineAt(range.start.line).text));
    if (isTyping && editor.selections.length > 1) return this.several.typed(event);
    this.several.forget();
    if (isTyping) this.keys.typed(editor, contentChanges[0], before.text);
  }
}
