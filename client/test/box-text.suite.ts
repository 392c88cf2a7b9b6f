/* global SUITE */
import * as vscode from 'vscode';
import { becomes, drive, fenced, marked, openAt, press, rows, run, same, set, settled, shows } from './helpers';

const WORD = SUITE.isMac ? 'Alt' : 'Control';
const [WORD_LEFT, WORD_RIGHT] = [`${WORD}+Backspace`, `${WORD}+Delete`];
const [PASTE, UNDO] = ['ControlOrMeta+v', 'ControlOrMeta+z'];
/** The milliseconds between the repeats of a key that is held down. */
const REPEAT = 33;

const bare = (text) => text.replaceAll('‸', '');

/** The rows of a box round some texts, with room for at least `least` columns. */
function box(texts, least = 0) {
  const width = Math.max(least, ...texts.map((text) => bare(text).length));
  const edge = '─'.repeat(width + 2);
  return [`┌${edge}┐`, ...texts.map((text) => `│ ${text}${' '.repeat(width - bare(text).length)} │`), `└${edge}┘`];
}

/** The same, with an arrow to another box. */
const pair = (texts, least) =>
  box(texts, least).map((row, at) =>
    at === 1
      ? `${row.slice(0, -1)}├───▶│ API │`
      : `${row}    ${at === 0 ? '┌─────┐' : at > texts.length ? '└─────┘' : '│     │'}`,
  );

async function holding(text, name) {
  await set('boxwright.holdShape', true);
  return openAt(text, name);
}

async function slowly(editor, keys) {
  for (const key of keys) {
    await press(key);
    await settled(editor);
  }
}

/** Waits for a text, and makes sure that no key was still on its way. */
async function endsAs(editor, expected) {
  await shows(editor, expected);
  await settled(editor);
  same(marked(editor), expected, 'text');
}

const SPEEDS = [
  ['slowly', slowly],
  ['at key-repeat speed', (_, keys) => drive('keys', keys, REPEAT)],
];

describe('a box holds text:', () => {
  for (const [title, before, keys, after] of [
    [
      'Backspace takes no padding or wall',
      box(['one', '‸second row']),
      ['Backspace', 'Backspace'],
      box(['on‸second row']),
    ],
    [
      'Backspace goes back over Enter',
      pair(['Web ‸store']),
      ['Enter', ...Array(4).fill('Backspace')],
      pair(['W‸store'], 9),
    ],
    ['a word is not deleted from the next box', pair(['Client‸']), [WORD_RIGHT, WORD_RIGHT, 's'], pair(['Clients‸'])],
    ['words are deleted up to the start', pair(['one', 'two six‸']), Array(6).fill(WORD_LEFT), pair(['‸'], 7)],
    ['a pipe is text', pair(['GET‸']), [...' | POST'], pair(['GET | POST‸'])],
    ['an arrow key may come between letters', pair(['a‸']), [...'bc', 'ArrowLeft', ...'xy'], pair(['abxy‸c'])],
  ])
    for (const [speed, pressAll] of SPEEDS)
      it(`${title}, ${speed}`, async () => {
        const editor = await holding(fenced(...before));
        await pressAll(editor, keys);
        await endsAs(editor, fenced(...after));
      });

  it('Delete, held down, joins the next row and stops at the end of the text', async () => {
    const editor = await holding(`${fenced(...box(['first line‸', 'next row']))}\nWords.\n`);
    await drive('hold', 'Delete', 15, REPEAT);
    await endsAs(editor, `${fenced(...box(['first line‸']))}\nWords.\n`);
  });

  it('each key that joins or adds a row is one step of undo', async () => {
    const steps = [pair(['Web', '‸store']), pair(['Web‸store'])].map((one) => fenced(...one));
    const editor = await holding(steps[0]);
    await slowly(editor, ['Backspace', 'Enter']);
    same(marked(editor), steps[0]);
    for (const step of steps.toReversed()) {
      await press(UNDO);
      await shows(editor, step);
    }
  });

  for (const [what, pasted, texts] of [
    ['two lines', 's\nand a second', ['first rows', 'and a second‸']],
    ['a line with its newline', ' here\n', ['first row here', '‸']],
    ['a long word', '-and-more', ['first row-and-more‸']],
  ])
    it(`a paste of ${what} is text, and one step of undo`, async () => {
      const before = fenced(...pair(['first row‸']));
      const editor = await holding(before);
      await drive('copy', pasted);
      await press(PASTE);
      await endsAs(editor, fenced(...pair(texts)));
      await drive('screenshot', `pasted ${what}`);
      await press(UNDO);
      await shows(editor, before);
    });

  it('a paste is text where VS Code asks no extension about it', async () => {
    await set('editor.pasteAs.enabled', false);
    const editor = await holding(fenced(...pair(['a‸'])));
    await drive('copy', 'b\ncd');
    await press(PASTE);
    await endsAs(editor, fenced(...pair(['ab', 'cd‸'])));
  });

  it('a whole row that is copied and pasted, or deleted, stays a row', async () => {
    const editor = await holding(fenced(...box(['a', 'b‸'])));
    await slowly(editor, ['ControlOrMeta+c', PASTE]);
    await endsAs(editor, fenced(...box(['a', 'b', 'b‸'])));
    await run('editor.action.deleteLines');
    await settled(editor);
    same(editor.document.getText(), fenced(...box(['a', 'b'])));
  });

  it('deleting by a command, as a Vim emulation does, takes no wall either', async () => {
    const editor = await holding(fenced(...pair(['one', 'two‸ six'])));
    await run('deleteAllLeft');
    await endsAs(editor, fenced(...pair(['one', '‸ six'], 7)));
    await Promise.all([run('deleteLeft'), run('deleteLeft'), run('deleteLeft')]);
    await endsAs(editor, fenced(...pair(['o‸ six'], 7)));
  });

  it('a selection is replaced, unless it takes in a wall', async () => {
    const editor = await holding(fenced(...pair(['‸Web‸ store'])));
    await press('Backspace');
    await endsAs(editor, fenced(...pair(['‸ store'], 9)));
    await slowly(editor, ['Shift+End', 'Backspace']);
    await endsAs(editor, fenced(...pair([''], 9).with(1, '│ ‸')));
    const across = await openAt(fenced(...pair(['a‸'])).replace('API', 'A‸PI'));
    await drive('copy', '-');
    await press(PASTE);
    await endsAs(across, fenced(...pair(['a']).with(1, '│ a-‸PI │')));
  });

  it('typing at several cursors keeps the walls', async () => {
    const editor = await holding(fenced(...box(['a‸', 'b'])));
    editor.selections = [2, 3].map((line) => new vscode.Selection(line, 3, line, 3));
    await settled(editor);
    await slowly(editor, [...'xy']);
    same(editor.document.getText(), fenced(...box(['axy', 'bxy'])));
  });

  it('an unconnected box that touches it from above keeps its width', async () => {
    const editor = await holding(fenced(...box(['Web']), ...box(['API‸'])));
    await drive('type', ' gateway', REPEAT);
    await endsAs(editor, fenced(...box(['Web']), ...box(['API gateway‸'])));
  });

  for (const [where, name, placed] of [
    ['a // comment', 'held.js', (drawn) => rows(...drawn.map((row) => `// ${row}`), 'run();')],
    ['a /* */ comment', 'held.c', (drawn) => rows('/*', ...drawn.map((row) => ` * ${row}`), ' */', 'int a;')],
    ['a # comment', 'held.py', (drawn) => rows('def f():', ...drawn.map((row) => `    # ${row}`), '    pass')],
    ['a quote', undefined, (drawn) => fenced(...drawn).replace(/^(?=.)/gm, '> ')],
    ['a list item', undefined, (drawn) => `- item\n\n${fenced(...drawn).replace(/^(?=.)/gm, '  ')}`],
  ])
    it(`it does so in ${where}`, async () => {
      const editor = await holding(placed(pair(['Web‸'])), name);
      await drive('keys', [...' shop', 'Enter', ...'ab', 'Backspace', 'Delete'], REPEAT);
      await endsAs(editor, placed(pair(['Web shop', 'a‸'])));
      await drive('copy', 'b\nc');
      await press(PASTE);
      await endsAs(editor, placed(pair(['Web shop', 'ab', 'c‸'])));
      await drive('screenshot', `held in ${where}`);
    });

  it('code with a pipe in it is typed as ever', async () => {
    const comment = box(['a']).map((row) => `// ${row}`);
    const editor = await holding(rows(...comment, '  if (a || b) {‸}'), 'code.js');
    editor.options = { insertSpaces: true, tabSize: 2 };
    await drive('keys', ['Enter', ...'c || f(dd', 'Backspace', ...');'], 0);
    await endsAs(editor, rows(...comment, '  if (a || b) {', '    c || f(d);‸', '  }'));
  });

  it("with the setting off, every key is the editor's own", async () => {
    const editor = await openAt(fenced(...box(['‸ab'])));
    await drive('copy', 'x\ny');
    await slowly(editor, ['Backspace', 'Backspace', WORD_RIGHT, 'Delete', PASTE]);
    same(marked(editor), fenced(...box(['ab']).with(1, 'x\ny‸│')));
  });

  for (const seed of [1, 2])
    it(`random keys at key-repeat speed give what they give in a plain file, with seed ${seed}`, async () => {
      let state = seed;
      const pick = (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
      const choices = [...'abcd  |-', 'Backspace', 'Backspace', 'Delete', WORD_LEFT, WORD_RIGHT, 'Enter'];
      const burst = () => Array.from({ length: 25 }, () => pick(choices));
      // VS Code drops a paste if the text changes before it has read the clipboard, so each paste waits for the keys.
      const bursts = [burst(), [PASTE], burst(), [PASTE], burst()];
      const texts = ['Web ‸store', 'and its cache'];
      await drive('copy', 'p q\nr');
      await set('editor.autoIndent', 'none');
      await set('editor.useTabStops', false);
      await set('editor.trimAutoWhitespace', false);
      const plain = await openAt(texts.join('\n'), `plain-${seed}.log`);
      const expected = [];
      for (const keys of bursts) {
        const { version } = plain.document;
        await drive('keys', keys, 0);
        await becomes(() => plain.document.version > version, true);
        await settled(plain);
        expected.push(marked(plain).split('\n'));
      }
      const editor = await holding(fenced(...pair(texts)));
      for (const [at, keys] of bursts.entries()) {
        await drive('keys', keys, REPEAT);
        await endsAs(editor, fenced(...pair(expected[at], texts[1].length)));
      }
      await drive('screenshot', `random keys ${seed}`);
    });
});
