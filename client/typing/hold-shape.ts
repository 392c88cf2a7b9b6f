// Boxes that hold their shape. Typing is never intercepted, so no key can be lost: the wall is put back just after,
// in an edit that joins the word's undo step and that VS Code refuses if another key came first.
import {
  type Disposable,
  type Position,
  type TextDocument,
  type TextDocumentChangeEvent,
  commands,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { cursorAfter } from '../../server/cursor';
import { isProse } from '../languages';
import { ask, versionOf } from '../server-link';
import { type Keys, WALL } from './keys';
import type { Writer } from './writer';

/** Where typing has ended on each line that has not been adjusted since. */
interface Typing {
  readonly document: TextDocument;
  readonly cursors: Map<number, Position>;
}

export class ShapeKeeper implements Disposable {
  private pending: Typing | undefined;
  private adjusting = false;
  private readonly listening = workspace.onDidChangeTextDocument((event) => this.changed(event));

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly writer: Writer,
    private readonly keys: Keys,
  ) {}

  dispose(): void {
    this.listening.dispose();
  }

  private changed(event: TextDocumentChangeEvent): void {
    const { document, contentChanges, reason } = event;
    const editor = window.activeTextEditor;
    if (contentChanges.length === 0 || document !== editor?.document || !isProse(document)) return;
    // Typing changes one place for each cursor, within a line. A formatter, an undo or a reload does otherwise.
    const isTyping =
      reason === undefined &&
      !this.writer.changeBehind(event) &&
      contentChanges.length <= editor.selections.length &&
      contentChanges.every(
        ({ range, text }) =>
          range.isSingleLine && !text.includes('\n') && WALL.test(document.lineAt(range.start.line).text),
      );
    if (!isTyping || !workspace.getConfiguration('boxwright', document).get('holdShape')) {
      this.pending = undefined;
      return;
    }
    if (this.pending?.document !== document) this.pending = { document, cursors: new Map() };
    for (const { range, text } of contentChanges)
      this.pending.cursors.set(range.start.line, range.start.translate(0, text.length));
    void this.adjust();
  }

  private async adjust(): Promise<void> {
    if (this.adjusting) return;
    this.adjusting = true;
    try {
      // The language client may hear of the change after us, and the server has to have it before it is asked.
      await new Promise((resolve) => setTimeout(resolve));
      while (this.pending) await this.attempt(this.pending);
    } catch (error) {
      this.pending = undefined;
      this.client.outputChannel.warn(`Could not hold the shape of a box: ${error}`);
    } finally {
      this.adjusting = false;
    }
  }

  /** Leaves `pending` only if the document has moved on, so that the next attempt sees the new text. */
  private async attempt(pending: Typing): Promise<void> {
    const { document } = pending;
    const asked = versionOf(this.client, document);
    const cursors = Array.from(pending.cursors.values(), (cursor) => document.offsetAt(cursor));
    const edits = await ask(this.client, 'boxwright/holdShape', { ...asked, cursors });
    const editor = window.activeTextEditor;
    const isAtTyping = (): boolean =>
      editor?.selections.length === 1 &&
      editor.selection.isEmpty &&
      cursors.includes(document.offsetAt(editor.selection.active));
    // Word of where a key left the cursor follows its change, and is sure to be here after a trip to the window.
    if (edits?.length && !isAtTyping()) await commands.executeCommand('noop');
    if (this.pending !== pending || document.version !== asked.version) return;
    // A waiting Enter straightens the box itself.
    if (edits?.length && editor?.document === document && !this.keys.isBusy) {
      const cursor = cursorAfter(edits, document.offsetAt(editor.selection.active));
      const selection = isAtTyping() ? { start: cursor, end: cursor } : undefined;
      await this.writer.write(editor, { edits, selection }, true);
    }
    if (document.version === asked.version) this.pending = undefined;
  }
}
