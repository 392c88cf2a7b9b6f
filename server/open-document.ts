import type { Position, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** A document as the client has it. */
export class OpenDocument {
  private readonly document: TextDocument;

  constructor(
    readonly uri: string,
    readonly languageId: string,
    public version: number,
    text: string,
  ) {
    this.document = TextDocument.create(uri, languageId, version, text);
  }

  get text(): string {
    return this.getText();
  }

  update(changes: TextDocumentContentChangeEvent[], version: number): this {
    TextDocument.update(this.document, changes, (this.version = version));
    return this;
  }

  getText(): string {
    return this.document.getText();
  }

  offsetAt(position: Position): number {
    return this.document.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.document.positionAt(offset);
  }
}
