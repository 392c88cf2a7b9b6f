import { ShapeHolder, Trail, afterInput, caretAt } from '../../shared/editing';
import { applyEdits, replacement } from '../../shared/host';
import { marked, shown } from '../../shared/test/editing/helpers';
import { engineFor } from '../../shared/test/helpers';
import { replay } from '../replay';

export const [BACKSPACE, DELETE, WORD_LEFT, WORD_RIGHT, ENTER] = [
  'deleteLeft',
  'deleteRight',
  'deleteWordLeft',
  'deleteWordRight',
  'enter',
].map((key) => ({ key }));

export const paste = (text) => ({ text });
export const times = (count, input) => Array(count).fill(input);

/** A string is typed letter by letter. */
export const inputsOf = (keys) =>
  keys.flat().flatMap((key) => (typeof key === 'string' ? Array.from(key, (text) => ({ text })) : key));

/** Types into a document as our client does with `holdShape` on. */
export class Typist {
  batch = 0;

  constructor(source, options) {
    this.ready = { engine: engineFor(options), shapes: new ShapeHolder(), trail: new Trail() };
    const { text, ...selection } = marked(source);
    Object.assign(this, { text, selection });
  }

  get shown() {
    return shown(this.text, { edits: [], selection: this.selection });
  }

  after(word) {
    this.selection = caretAt(this.text.indexOf(word) + word.length);
    return this;
  }

  /** Each key is answered before the next. */
  press(...keys) {
    for (const input of inputsOf(keys)) this.burst(input);
    return this;
  }

  /** The server is asked after each key, but only its last answer comes in time. Typed text is in the editor by then. */
  burst(...keys) {
    const inputs = inputsOf(keys);
    const { text: before, selection } = this;
    const help = { isTabbing: false, isHolding: true };
    const batch = ++this.batch;
    let editor = { text: before, selection };
    let played;
    inputs.forEach((input, at) => {
      if ('text' in input) editor = afterInput(editor, input);
      const [{ start, end, text: replaced } = { ...caretAt(0), text: '' }] = replacement(0, editor.text, before);
      const keystrokes = { typed: { start, end }, replaced, selection, inputs: inputs.slice(0, at + 1), help, batch };
      played = replay(keystrokes, editor.text, this.ready);
    });
    this.isUsual = played === 'usual';
    return Object.assign(
      this,
      this.isUsual ? editor : { text: applyEdits(editor.text, played.edits), selection: played.selection },
    );
  }
}
