// A key takes a moment to come back from the server, and a quick typist does not wait. What was typed meanwhile has
// gone into the old cell:
//
//   | ab‸ |    |      Tab, then "cd" at once      | abcd‸ |    |      replayed      | ab | cd‸ |
//
// So that text is taken out again, and the keys and the text are played in the order in which they came. All typing in
// a box that holds its shape is played in this way, as edits of the text in the box.
import { Lines, applyEdits, replacement } from '../shared/host';
import {
  BoxText,
  type FieldInput,
  type TextField,
  addRow,
  afterInput,
  boxCommand,
  caretAt,
  regionAt,
  straightenAt,
  tableKey,
} from '../shared/editing';
import { cursorAfter } from './cursor';
import { isDelete, isTab, makesBox } from './keys';
import type { CursorMove, Help, Input, Key, Keystrokes, Played } from './protocol';
import type { Ready } from './settings/workspace';

interface ReplayState extends TextField, Help {
  /** The box that is being typed in. `text` and `selection` lag behind it, since it is drawn once for a run of keys. */
  readonly box?: BoxText;
  /** Whether any input has done something that the editor would not have done by itself. */
  readonly isHelped?: boolean;
  /** Why the last command that did nothing did so. */
  readonly refusal?: string;
}

const changed = (
  page: ReplayState,
  { edits, selection = page.selection, refusal = page.refusal }: Played,
): ReplayState => ({
  ...page,
  text: applyEdits(page.text, edits),
  selection,
  refusal,
});

function drawn({ box, ...page }: ReplayState, { shapes }: Ready): ReplayState {
  if (!box) return page;
  shapes.remember(box);
  return { ...page, text: box.drawn.text, selection: box.drawn.selection };
}

/** What an input is to plain text, less the editor's own indenting. Nothing for one that edits no text. */
function asFieldInput(input: Input, { text }: ReplayState): FieldInput | undefined {
  if (!('key' in input)) return 'text' in input ? input : undefined;
  const { key } = input;
  if (key === 'enter' || key === 'newRow') return { text: text.includes('\r\n') ? '\r\n' : '\n' };
  return isDelete(key) ? key : undefined;
}

/** The text of the box at the selection. A box that is crooked only on the cursor's row is straightened for it. */
function boxTextOf(page: ReplayState, { engine, shapes }: Ready): BoxText | undefined {
  const { text, selection } = page;
  const { options } = engine.context;
  const recalled = shapes.recall(page);
  if (recalled) return recalled;
  const edits = selection.start < selection.end ? [] : straightenAt(engine.parse(text), [selection.end], options);
  const within = edits.length > 0 ? caretAt(cursorAfter(edits, selection.end)) : selection;
  return BoxText.at(engine.parse(applyEdits(text, edits)), within, options);
}

/** What a key does in a table, or to a box from outside its text. */
function press({ text, selection, isTabbing, isHolding }: ReplayState, key: Key, ready: Ready): Played | undefined {
  if (isDelete(key)) return undefined;
  const { context } = ready.engine;
  const document = ready.engine.parse(text);
  if (typeof key !== 'string') return { edits: [], ...boxCommand(document, selection, key, context, ready.trail) };
  // Someone who types a table by hand types its pipes too, and would get them twice if Enter helped.
  const inTable = key !== 'enter' || isTabbing ? tableKey(document, selection, key, context) : undefined;
  if (inTable || isTab(key) || !isHolding || selection.start < selection.end) return inTable;
  return addRow(document, selection.end, context.options);
}

function moved(page: ReplayState, move: CursorMove): ReplayState {
  const lines = new Lines(page.text);
  const own = lines.lineOf(page.selection.end);
  const [start, end] = [move.start, move.end].map((by) => {
    const line = Math.max(0, Math.min(lines.count - 1, own + by.lines));
    const character = Math.max(0, page.selection.end - lines.start(own) + by.characters);
    return Math.min(lines.start(line) + character, lines.end(line));
  });
  return { ...page, selection: { start, end } };
}

function pressed(page: ReplayState, key: Key, ready: Ready): ReplayState {
  const { engine } = ready;
  const played = press(page, key, ready);
  const usual = key === 'next' ? { text: '\t' } : asFieldInput({ key }, page);
  const after = played ? changed(page, played) : { ...page, ...(usual && afterInput(page, usual)) };
  const isInTable = (): boolean =>
    regionAt(engine.parse(after.text), after.selection.end, engine.context)?.kind === 'table';
  return {
    ...after,
    isHelped: page.isHelped || played !== undefined,
    isTabbing: (page.isTabbing || isTab(key)) && isInTable(),
    isHolding: page.isHolding || (makesBox(key) && after.text !== page.text),
  };
}

function play(page: ReplayState, input: Input, ready: Ready): ReplayState {
  const edit = page.isHolding ? asFieldInput(input, page) : undefined;
  const box = edit && (page.box ?? boxTextOf(page, ready))?.after(edit);
  if (box) return { ...page, box, isHelped: true };
  const now = drawn(page, ready);
  if ('key' in input) return pressed(now, input.key, ready);
  return 'move' in input ? moved(now, input.move) : { ...now, ...afterInput(now, input) };
}

export function replay(keystrokes: Keystrokes, text: string, ready: Ready): Played | 'usual' {
  const { typed, replaced, selection, inputs, help, batch } = keystrokes;
  ready.shapes.startBatch(batch);
  const before = { text: applyEdits(text, [{ ...typed, text: replaced }]), selection, ...help };
  const after = drawn(
    inputs.reduce<ReplayState>((page, input) => play(page, input, ready), before),
    ready,
  );
  // Unless there is something to put in order, the editor does it better: it indents after Enter, for example.
  const isInOrder =
    before.text === text ? inputs.length === 1 && !('move' in inputs[0]) : !inputs.some((input) => 'key' in input);
  if (isInOrder && !after.isHelped) return 'usual';
  return { edits: replacement(0, text, after.text), selection: after.selection, refusal: after.refusal };
}
