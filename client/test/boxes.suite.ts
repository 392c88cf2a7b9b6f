import * as vscode from 'vscode';
import {
  becomes,
  chooseAction,
  drive,
  fenced,
  marked,
  openAt,
  openLightbulb,
  press,
  run,
  same,
  set,
  settled,
  shows,
} from './helpers';

const box = (width, ...labels) =>
  fenced(
    `┌${'─'.repeat(width)}┐   ┌───┐`,
    ...labels.map((label, row) => `│${label}│${row === 0 ? '──▶│ b │' : '   │   │'}`),
    `└${'─'.repeat(width)}┘   └───┘`,
  );

async function typingIn(text) {
  await set('boxwright.holdShape', true);
  return openAt(text);
}

/** In later versions of VS Code, any edit by an extension ends the word that is being typed. */
const UNDOES_BY_WORDS = Number(vscode.version.split('.')[1]) < 114;

/** As slowly as it takes for each key's adjustment to be made. */
async function typeSlowly(editor, keys) {
  for (const key of keys) {
    await press(key);
    await settled(editor);
  }
}

describe('boxes that hold their shape', () => {
  it('are off by default', async () => {
    const editor = await openAt(box(8, ' ab‸     '));
    await typeSlowly(editor, 'c');
    same(marked(editor), box(8, ' abc‸     '));
  });

  it('keep the wall in place while typing and deleting', async () => {
    const editor = await typingIn(box(8, ' ab‸     '));
    await press('c');
    await shows(editor, box(8, ' abc‸    '));
    await press('Backspace', 'Backspace');
    await shows(editor, box(8, ' a‸      '));
  });

  it('leave the cursor where it is when it is against the wall', async () => {
    const editor = await typingIn(box(4, ' abc‸'));
    await press('Backspace');
    await shows(editor, box(4, ' ab‸ '));
  });

  it('type over a bracket that closed itself, while the box grows', async () => {
    const editor = await typingIn(box(4, ' ab‸ '));
    await typeSlowly(editor, ' (c[d]e)f');
    await shows(editor, box(13, ' ab (c[d]e)f‸ '));
  });

  it('take the characters of snippet syntax as text', async () => {
    const editor = await typingIn(box(12, ' $1‸ \\} ${a} '));
    await press('2');
    await shows(editor, box(13, ' $12‸ \\} ${a} '));
  });

  it('keep their indentation in a file that indents with tabs', async () => {
    const indented = (text) => text.replace(/^(?=[┌│└])/gm, '        ');
    const editor = await typingIn(indented(box(4, ' ab‸ ')));
    editor.options = { insertSpaces: false };
    await typeSlowly(editor, 'c');
    same(marked(editor), indented(box(5, ' abc‸ ')));
  });

  it(`grow with the text, and undo and redo go by ${UNDOES_BY_WORDS ? 'words' : 'keys'}`, async () => {
    const around = (label) => box(label.length + 2, ` ${label}‸ `);
    const editor = await typingIn(around('a'));
    await typeSlowly(editor, 'pi hub');
    same(marked(editor), around('api hub'));
    const steps = UNDOES_BY_WORDS ? ['api', 'a'] : ['api hu', 'api h', 'api ', 'api', 'ap', 'a'];
    for (const label of steps) {
      await press('ControlOrMeta+z');
      await shows(editor, around(label));
    }
    await run('redo');
    await settled(editor);
    same(marked(editor), around(steps.at(-2)));
  });

  it('do not act on an undo that leaves a box crooked', async () => {
    const editor = await typingIn(box(8, ' ab‸   '));
    await press('c');
    await shows(editor, box(8, ' abc‸    '));
    await run('undo');
    await settled(editor);
    same(marked(editor), box(8, ' ab‸   '));
  });

  it('give the room back when what was typed is deleted', async () => {
    const before = fenced('┌────┐        ┌───┐', '│ ab‸ │───────▶│ c │', '└────┘        └───┘');
    const editor = await typingIn(before);
    await typeSlowly(editor, 'xy');
    same(marked(editor), fenced('┌──────┐        ┌───┐', '│ abxy‸ │───────▶│ c │', '└──────┘        └───┘'));
    await press('Backspace', 'Backspace');
    await shows(editor, before);
  });

  it('get a row on Enter', async () => {
    const editor = await typingIn(box(5, ' ab‸  '));
    await press('Enter');
    await shows(editor, box(5, ' ab  ', ' ‸    '));
    await press('c');
    await shows(editor, box(5, ' ab  ', ' c‸   '));
  });

  it('get that row behind the word that has just widened them', async () => {
    const editor = await typingIn(box(4, ' ab‸ '));
    await typeSlowly(editor, ['c', 'Enter']);
    await shows(editor, box(5, ' abc ', ' ‸    '));
  });

  it('leave the shape of the cursor as it was set', async () => {
    await set('editor.cursorStyle', 'underline');
    const editor = await typingIn(box(4, ' ab‸ '));
    await drive('type', 'cdefgh', 60);
    await shows(editor, box(10, ' abcdefgh‸ '));
    await settled(editor);
    same(editor.options.cursorStyle, vscode.TextEditorCursorStyle.Underline);
  });

  it('lose a new row again on Backspace, and never their padding', async () => {
    const editor = await typingIn(box(5, ' ab‸  '));
    await press('Enter');
    await shows(editor, box(5, ' ab  ', ' ‸    '));
    await press('Backspace');
    await shows(editor, box(5, ' ab‸  '));
    await typeSlowly(editor, Array(4).fill('Backspace'));
    same(marked(editor), box(5, ' ‸    '));
  });

  it('take Backspaces that come faster than their answers', async () => {
    const editor = await typingIn(box(6, ' abcd ', ' e‸    '));
    await press(...Array(4).fill('Backspace'), 'x');
    await shows(editor, box(6, ' abx‸  '));
  });

  it('take nothing on Delete in an empty last row', async () => {
    const editor = await typingIn(box(5, ' ab  ', ' ‸    '));
    await typeSlowly(editor, ['Delete']);
    same(marked(editor), box(5, ' ab  ', ' ‸    '));
  });

  for (const delay of [20, 70, 150, 400]) {
    it(`leave a box that matched for a moment, at ${delay} ms a key`, async () => {
      const above = (label, edge) => [`┌${edge}┐`, `│ ${label} │`, `└${edge}┘`];
      const cache = above('Cache', '───────');
      const editor = await typingIn(fenced(...above('API‸', '─────'), ...cache));
      await drive('type', ' gateway', delay);
      await shows(editor, fenced(...above('API gateway‸', '─────────────'), ...cache));
    });
  }

  it('leave Enter alone on an edge', async () => {
    const editor = await typingIn(fenced('┌───┐', '│ a │', '└───┘‸'));
    await press('Enter');
    await shows(editor, fenced('┌───┐', '│ a │', '└───┘', '‸'));
  });

  for (const delay of [0, 15, 40]) {
    it(`lose no key that comes ${delay} ms after the last`, async () => {
      const words = 'the quick brown fox - jumps over a lazy dog';
      const editor = await typingIn(box(4, ' a‸  '));
      await drive('type', ` ${words}\nend`, delay);
      await shows(editor, box(words.length + 4, ` a ${words} `, ' end‸'.padEnd(words.length + 5)));
    });
  }

  for (const editContext of [false, true]) {
    it(`do not disturb an input method, through ${editContext ? 'EditContext' : 'a text area'}`, async () => {
      // The setting has another name in later versions of VS Code.
      const names = ['editor.editContext', 'editor.experimentalEditContextEnabled'];
      const setting = names.find((name) => vscode.workspace.getConfiguration().has(name));
      await set(setting, editContext);
      const editor = await typingIn(box(5, ' a‸   '));
      for (const [text, commit] of [['n'], ['ni'], ['nihao'], ['你好', true], ['m'], ['吗', true]]) {
        await drive('compose', text, commit);
        await settled(editor);
      }
      same(marked(editor), box(9, ' a你好吗‸ '));
    });
  }

  it('leave the typing commands free for a Vim emulation', async () => {
    const editor = await typingIn(box(8, ' ab‸     '));
    await press('c');
    await shows(editor, box(8, ' abc‸    '));
    // Registering a command that is taken throws.
    for (const name of ['type', 'compositionStart', 'compositionEnd', 'replacePreviousChar'])
      vscode.commands.registerCommand(name, () => undefined).dispose();
  });
});

describe('the lightbulb at a box', () => {
  it('widens it to an edge that was lengthened with hyphens', async () => {
    const editor = await openAt(fenced('┌───‸┐', '│ a │', '└───┘'));
    await drive('type', '---', 30);
    await settled(editor);
    await openLightbulb();
    await chooseAction('Widen the box to this edge');
    await becomes(() => editor.document.getText(), fenced('┌──────┐', '│ a    │', '└──────┘'));
  });

  it('boxes a word beside it, and not the whole line', async () => {
    const editor = await openAt(fenced('┌───┐', '│ a │    ‸word', '└───┘'));
    await press('Shift+End');
    await settled(editor);
    await openLightbulb();
    await chooseAction('Draw a box around the selection');
    await becomes(() => editor.document.getText(), fenced('┌───┐  ┌──────┐', '│ a │  │ word │', '└───┘  └──────┘'));
  });
});
