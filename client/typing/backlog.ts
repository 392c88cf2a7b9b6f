// What has come from the keyboard since the first input whose effect is still to be made. server/replay.ts plays it.
import type { Position, Range, TextDocument, TextDocumentContentChangeEvent } from 'vscode';
import { isDelete } from '../../server/keys';
import type { CursorMove, Help, Input, Keystrokes } from '../../server/protocol';
import { type Span, applyEdits, replacement } from '../../shared/host';
import { toSpan } from '../server-link';
import { OUTLINE } from './outline';

/** What an editor makes of an opening bracket or quote. */
const PAIR = /^(?:\(\)|\[\]|\{\}|<>|(["'`])\1)$/;
/** What an editor makes of Enter: a line break, and the indentation, quote marks or comment marker that it carries on. */
const LINE_BREAK = /^\r?\n[ \t>/*#]*$/;

/** False for what a command such as Delete Line takes. A key deletes on one side of the cursor, or within a word. */
function isErasedByKey(left: string, right: string, typed: string): boolean {
  const erased = left + right;
  if (typed !== '' || (left !== '' && right !== '')) return !erased.includes('\n') && !OUTLINE.test(erased);
  return !erased.includes('\n') || erased.trim() === '';
}

let batches = 0;

export class Backlog {
  readonly inputs: Input[] = [];
  /** The keys and pastes among the inputs that were kept from the editor. It has acted on the others already. */
  readonly withheld: Input[] = [];
  /** Whether the editor has changed the text meanwhile. */
  hasText = false;
  /** The editor's selection, in the text as it is now. */
  cursor: Span;
  /**
   * Where we have sent the cursor without an edit. VS Code refuses an edit that a key has overtaken, but not a move of
   * the cursor. So typing may begin at `cursor`, and go on over whatever has come to be in this range.
   */
  sentTo: Range | undefined;
  private readonly batch = ++batches;
  private text: string;

  /** `before` and `selection` are as they were when the first input came. */
  constructor(
    readonly document: TextDocument,
    private readonly selection: Span,
    readonly help: Help,
    private readonly before = document.getText(),
  ) {
    this.text = before;
    this.cursor = selection;
  }

  add(input: Input): void {
    this.inputs.push(input);
    if (!('move' in input)) this.withheld.push(input);
  }

  /** Takes in a change that the editor has made. Gives false for one that is not typing, after which nothing can be replayed. */
  follow({ range, rangeOffset: start, rangeLength, text }: TextDocumentContentChangeEvent): boolean {
    const { cursor } = this;
    const end = start + rangeLength;
    const isOverSelection = (start === cursor.start && end === cursor.end) || this.sentTo?.isEqual(range) === true;
    const erasedLeft = isOverSelection ? '' : this.text.slice(start, cursor.start);
    const erasedRight = isOverSelection ? '' : this.text.slice(cursor.end, end);
    const isAtCursor = cursor.start === cursor.end && start <= cursor.start && cursor.end <= end;
    if (!isOverSelection && !(isAtCursor && isErasedByKey(erasedLeft, erasedRight, text))) return false;

    const [typed, closer] = PAIR.test(text) ? text : [text];
    // Tab, Enter and the box commands take the text to a new place, where the editor would not type over the closer.
    const isDisplaced = this.withheld.some((input) => 'key' in input && !isDelete(input.key));
    if (!LINE_BREAK.test(text))
      this.inputs.push({ text: typed, closer: isDisplaced ? undefined : closer, erasedLeft, erasedRight });
    // An Enter that is close behind the first Tab comes before the key is ours, and so arrives as text.
    else this.inputs.push(isDisplaced ? { key: 'enter' } : { text: /^\r?\n/.exec(text)?.[0] ?? '' });
    this.text = applyEdits(this.text, [{ start, end, text }]);
    this.cursor = { start: start + typed.length, end: start + typed.length };
    this.hasText = true;
    return true;
  }

  /** Takes in the selection after a key or a click. Only one that typing does not explain is an input. */
  followSelection(selection: Range): void {
    const span = toSpan(this.document, selection);
    if (span.start === this.cursor.start && span.end === this.cursor.end) return;
    const from = this.sentTo?.end ?? this.document.positionAt(this.cursor.end);
    const stepTo = ({ line, character }: Position): CursorMove['end'] => ({
      lines: line - from.line,
      characters: character - from.character,
    });
    this.add({ move: { start: stepTo(selection.start), end: stepTo(selection.end) } });
    this.cursor = span;
    this.sentTo = undefined;
  }

  /** For the first `count` inputs. The editor must have changed no text for those that are left out. */
  keystrokes(count: number): Keystrokes {
    const { before, selection, help, batch } = this;
    const [{ start, end, text: replaced } = { start: 0, end: 0, text: '' }] = replacement(0, this.text, before);
    return { typed: { start, end }, replaced, selection, inputs: this.inputs.slice(0, count), help, batch };
  }
}
