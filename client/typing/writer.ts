// Makes an edit and places the cursor in one step, which VS Code refuses if a key has come first. Only inserting a
// snippet does that. It is also the only edit after which VS Code 1.100 still counts the next key as part of the same
// word for undo.
import {
  type Disposable,
  Selection,
  SnippetString,
  type TextDocumentChangeEvent,
  type TextEditor,
  commands,
  workspace,
} from 'vscode';
import { type Edit, type Span, applyEdits, growthOf, shiftEdit } from '../../shared/host';
import type { Change } from '../../shared/editing';
import { toRange } from '../server-link';
import type { Selections } from './selections';

/** The edits as one, from the start of a line, and long enough to hold the selection. */
function asOne({ document }: TextEditor, edits: readonly Edit[], selection: Span): Edit {
  const start = document.offsetAt(
    document.positionAt(Math.min(edits[0].start, selection.start)).with({ character: 0 }),
  );
  const end = Math.max(edits[edits.length - 1].end, selection.end - growthOf(edits));
  const inside = edits.map((edit) => shiftEdit(edit, -start));
  return { start, end, text: applyEdits(document.getText(toRange(document, { start, end })), inside) };
}

/**
 * Snippet syntax that inserts a text as it is. VS Code would turn leading spaces into tabs or the reverse, so each indent
 * is written as a variable whose value is replaced by that indent, which VS Code leaves alone.
 */
const verbatim = (text: string): string =>
  text.replace(/[$}\\]/g, '\\$&').replace(/^[ \t]+/gm, (indent) => `\${TM_LINE_NUMBER/.+/${indent}/}`);

function snippetOf({ start, text }: Edit, selection: Span, tabStop: number): SnippetString {
  const literal = (from: number, to?: number): string => verbatim(text.slice(from, to));
  const [from, to] = [selection.start - start, selection.end - start];
  return new SnippetString(
    `${literal(0, from)}\${${tabStop}${to > from ? ':' : ''}${literal(from, to)}}${literal(to)}`,
  );
}

function toSelection({ document }: TextEditor, span: Span): Selection {
  const { start, end } = toRange(document, span);
  return new Selection(start, end);
}

function select(editor: TextEditor, span: Span): void {
  editor.selection = toSelection(editor, span);
  editor.revealRange(editor.selection);
}

/** A change that is on its way to the editor. */
interface Sent {
  readonly change: Change;
  /** Its edits, in the form in which they went. */
  readonly edits: readonly Edit[];
  readonly editor: TextEditor;
  readonly version: number;
}

export class Writer implements Disposable {
  private readonly sent = new Set<Sent>();
  private readonly subscription = workspace.onDidChangeTextDocument((event) => {
    const { editor, change } = this.sentBehind(event) ?? {};
    if (editor && change?.selection) this.selections.place(editor, toSelection(editor, change.selection));
  });

  constructor(readonly selections: Selections) {}

  dispose(): void {
    this.subscription.dispose();
  }

  /** The change of ours that an event reports, if it is not a keystroke's. */
  changeBehind(event: TextDocumentChangeEvent): Change | undefined {
    return this.sentBehind(event)?.change;
  }

  private sentBehind({ document, contentChanges }: TextDocumentChangeEvent): Sent | undefined {
    return [...this.sent].find(
      ({ editor, version, edits }) =>
        editor.document === document &&
        version + 1 === document.version &&
        contentChanges.some(({ rangeOffset, text }) => edits.some((e) => e.start === rangeOffset && e.text === text)),
    );
  }

  /** Gives false if the document has moved on. With `joinsTyping`, the change is undone with the word being typed. */
  async write(editor: TextEditor, change: Change, joinsTyping = false): Promise<boolean> {
    const { edits, selection } = change;
    if (edits.length === 0) {
      if (selection) select(editor, selection);
      return true;
    }
    const { document } = editor;
    const whole = selection && asOne(editor, edits, selection);
    const sent: Sent = { editor, version: document.version, edits: whole ? [whole] : edits, change };
    const stops = { undoStopBefore: !joinsTyping, undoStopAfter: !joinsTyping };
    this.sent.add(sent);
    try {
      if (whole) {
        // A cursor at `$0` would end the undo step. To keep that open, the cursor goes to `$1`, and we leave the snippet.
        const snippet = snippetOf(whole, selection, joinsTyping ? 1 : 0);
        const isMade = await editor.insertSnippet(snippet, toRange(document, whole), stops);
        const leaving = isMade && joinsTyping ? commands.executeCommand('leaveSnippet') : undefined;
        await Promise.all([leaving, this.selections.settle(editor)]);
        return isMade;
      }
      return await editor.edit((builder) => {
        for (const edit of edits) builder.replace(toRange(document, edit), edit.text);
      }, stops);
    } finally {
      this.sent.delete(sent);
    }
  }
}
