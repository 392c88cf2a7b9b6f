// Where someone is typing, so that work which is merely unfinished gets no squiggle and is left by a save.
import { type Position, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

export class Typing {
  /** Documents whose save has been announced, and is not done yet. */
  readonly saving = new Set<string>();
  private readonly cursors = new Map<string, readonly Position[]>();

  cursorsIn(document: TextDocument): number[] {
    return this.cursors.get(document.uri)?.map((cursor) => document.offsetAt(cursor)) ?? [];
  }

  set(uri: string, cursors: readonly Position[]): void {
    this.cursors.set(uri, cursors);
  }

  /** LSP has no word for the cursor. Unless the client tells, it is taken to be where the last small change ended. */
  guess(changed: TextDocument, changes: readonly TextDocumentContentChangeEvent[]): void {
    const last = changes[changes.length - 1];
    // What changes during a save is a formatter's work.
    if (this.saving.has(changed.uri)) return;
    const isTyped = TextDocumentContentChangeEvent.isIncremental(last) && !last.text.trim().includes('\n');
    this.set(changed.uri, isTyped ? [changed.positionAt(changed.offsetAt(last.range.start) + last.text.length)] : []);
  }

  close(uri: string): void {
    this.cursors.delete(uri);
    this.saving.delete(uri);
  }
}
