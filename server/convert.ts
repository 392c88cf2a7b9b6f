// Between the engine's offsets and LSP's positions. Both count UTF-16 units.
import type { Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Edit, Span } from '../shared/host';

export const SOURCE = 'Boxwright';

export const toRange = (document: TextDocument, { start, end }: Span): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export const toSpan = (document: TextDocument, { start, end }: Range): Span => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

/** A selection of whole lines ends at the start of the next one, which is not part of it. */
export function toSelection(document: TextDocument, range: Range): Span {
  const { start, end } = toSpan(document, range);
  return { start, end: range.end.character === 0 && end > start ? end - 1 : end };
}

export const toTextEdits = (document: TextDocument, edits: readonly Edit[]): TextEdit[] =>
  edits.map((edit) => ({ range: toRange(document, edit), newText: edit.text }));
