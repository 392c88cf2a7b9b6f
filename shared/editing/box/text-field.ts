// What the keys do to plain text, as in any text field. Nothing here knows of boxes.
import { splitClusters } from '../../text/clusters';
import type { Span } from '../../text/edits';
import { caretAt } from '../change';

export interface TextField {
  readonly text: string;
  readonly selection: Span;
}

export type DeleteKey = 'deleteLeft' | 'deleteRight' | 'deleteWordLeft' | 'deleteWordRight';

/** An edit at the cursor, in the form in which an editor made it: a typed character, a paste, a completion, a deletion. */
export interface CursorEdit {
  /** What goes in before the cursor. */
  readonly text: string;
  /** What goes in after it, as the `)` does that an editor adds to a `(`. */
  readonly closer?: string;
  /** What the editor took away on each side of the cursor. */
  readonly erasedLeft?: string;
  readonly erasedRight?: string;
}

export type FieldInput = DeleteKey | CursorEdit;

/** The characters that end a word in VS Code, unless `editor.wordSeparators` is changed. A run of them is a word too. */
const SEPARATORS = '`~!@#$%^&*()\\-=+[{\\]}\\\\|;:\'",.<>/?';
const WORD = `(?:[${SEPARATORS}]+|[^\\s${SEPARATORS}]+)`;
/** As in VS Code, two or more spaces go by themselves, and one goes with the word beyond it. */
const WORD_LEFT = new RegExp(`(?:\\s{2,}|${WORD}\\s?|\\s)$`);
const WORD_RIGHT = new RegExp(`^(?:\\s{2,}|\\s?${WORD}|\\s)`);

/** How much a key takes of what stands on its side of the cursor, on that line. */
function reachOf(key: DeleteKey, side: string): number {
  if (key === 'deleteWordLeft') return WORD_LEFT.exec(side)?.[0].length ?? 0;
  if (key === 'deleteWordRight') return WORD_RIGHT.exec(side)?.[0].length ?? 0;
  return splitClusters(side).at(key === 'deleteLeft' ? -1 : 0)?.length ?? 0;
}

/** What a key deletes at a cursor. At an end of the line, that is the line break. `most` stands in for the key's reach. */
function deletedBy(key: DeleteKey, text: string, cursor: number, most?: number): Span {
  const [before, after] = [text.slice(0, cursor), text.slice(cursor)];
  const isLeft = key.endsWith('Left');
  const side = isLeft ? before.slice(before.lastIndexOf('\n') + 1) : after.slice(0, after.search(/[\r\n]|$/));
  const lineBreak = isLeft
    ? /\r?\n$/.exec(before.slice(-2))
    : (key === 'deleteWordRight' ? /^\r?\n */ : /^\r?\n/).exec(after);
  const length = side === '' ? (lineBreak?.[0].length ?? 0) : Math.min(side.length, most ?? reachOf(key, side));
  return isLeft ? { start: cursor - length, end: cursor } : { start: cursor, end: cursor + length };
}

/**
 * What an edit replaces at a cursor. The editor made it in the document, where it may have erased padding or a wall that
 * the field does not have. So a deletion counts as a key that reaches as far, and stops at the end of the line. An edit
 * that does more, such as typing over a `)`, erases only what the field has too.
 */
function replacedBy(
  { text: typed, erasedLeft = '', erasedRight = '' }: CursorEdit,
  text: string,
  cursor: number,
): Span {
  const erased = erasedLeft + erasedRight;
  if (typed === '' && (erasedLeft === '') !== (erasedRight === '')) {
    const most = splitClusters(erased).length > 1 ? erased.length : undefined;
    return deletedBy(erasedLeft ? 'deleteLeft' : 'deleteRight', text, cursor, most);
  }
  return {
    start: cursor - (text.endsWith(erasedLeft, cursor) ? erasedLeft.length : 0),
    end: cursor + (text.startsWith(erasedRight, cursor) ? erasedRight.length : 0),
  };
}

export function afterInput({ text, selection }: TextField, input: FieldInput): TextField {
  const isKey = typeof input === 'string';
  const cursor = selection.end;
  const atCursor = (): Span => (isKey ? deletedBy(input, text, cursor) : replacedBy(input, text, cursor));
  const { start, end } = selection.start < selection.end ? selection : atCursor();
  const { text: typed, closer = '' }: CursorEdit = isKey ? { text: '' } : input;
  return { text: text.slice(0, start) + typed + closer + text.slice(end), selection: caretAt(start + typed.length) };
}
