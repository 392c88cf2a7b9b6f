import {
  CROOKED,
  STRAIGHT,
  applyAction,
  becomes,
  drive,
  fenced,
  marked,
  openAt,
  press,
  readFile,
  rows,
  rulesOf,
  run,
  same,
  set,
  settled,
  shows,
} from './helpers';

const WAYS = {
  'fix-all': ['editor.codeActionsOnSave', { 'source.fixAll.boxwright': 'explicit' }],
  format: ['editor.formatOnSave', true],
};
const TABLE = rows('| a   | b   | c   |', '| --- | --- | --- |', '| 1   | 2   | 3   |');

/** Saves with the keyboard, and checks the editor and the file. */
async function saves(editor, expected) {
  await settled(editor);
  await press('ControlOrMeta+s');
  await becomes(() => readFile(editor.document.uri), expected.replace('‸', ''), 'file');
  await becomes(() => editor.document.isDirty, false);
  same(marked(editor), expected);
}

for (const [way, setting] of Object.entries(WAYS)) {
  describe(`unfinished work, with ${way} on save:`, () => {
    beforeEach(async () => {
      await set(...setting);
      await set('editor.autoClosingBrackets', 'never');
    });

    it('an opener above a paragraph is left, and a drawing elsewhere is repaired', async () => {
      const editor = await openAt(`${CROOKED}\n‸\nA paragraph of plain words.\n`);
      await drive('type', '```js');
      await saves(editor, `${STRAIGHT}\n\`\`\`js‸\nA paragraph of plain words.\n`);
    });

    it('a block that is being typed stays one block', async () => {
      const editor = await openAt('# Title\n\n‸\n');
      await drive('type', '```js\nlet a = 1;\n');
      await saves(editor, '# Title\n\n```js\nlet a = 1;\n‸\n');
      await drive('type', 'let b = 2;\n```');
      await saves(editor, '# Title\n\n```js\nlet a = 1;\nlet b = 2;\n```‸\n');
    });

    it('half a row gets no cells', async () => {
      const editor = await openAt(`${TABLE}‸\n`);
      await drive('type', '| 4   | 5');
      await saves(editor, `${TABLE}| 4   | 5‸\n`);
      await drive('type', '   | 6   |');
      await saves(editor, `${TABLE}| 4   | 5   | 6   |‸\n`);
    });

    it('a lengthened edge keeps its strokes', async () => {
      const editor = await openAt(fenced('+-----‸+', '| one |', '| two |', '+-----+'));
      await drive('type', '---');
      await saves(editor, fenced('+--------‸+', '| one |', '| two |', '+-----+'));
    });

    it('a label that has outgrown its box is repaired', async () => {
      const editor = await openAt(fenced('+-----+', '| one‸ |', '+-----+'));
      await drive('type', ' two');
      await saves(editor, fenced('+---------+', '| one two‸ |', '+---------+'));
    });

    it('Format Document still does everything', async () => {
      const editor = await openAt('```js\n‸\n');
      await drive('type', 'let a = 1;');
      await settled(editor);
      await run('editor.action.formatDocument');
      await becomes(() => editor.document.getText(), '```js\nlet a = 1;\n```\n');
    });

    it('once the cursor has left, it is repaired', async () => {
      const editor = await openAt('# Title\n\n```js\n‸\n');
      await drive('type', 'let a = 1;');
      await press('ControlOrMeta+Home');
      await saves(editor, '‸# Title\n\n```js\nlet a = 1;\n```\n');
    });
  });
}

describe('unfinished work', () => {
  it('gets its squiggle only when the cursor leaves', async () => {
    const editor = await openAt(`${CROOKED}\n\`\`\`js\n‸\n`);
    const rules = () => rulesOf(editor.document.uri);
    await becomes(rules, ['diagram-box', 'fence-unclosed'], 'rules before any typing');
    await drive('type', 'let a = 1;');
    await becomes(rules, ['diagram-box']);
    await press('ControlOrMeta+Home');
    await becomes(rules, ['diagram-box', 'fence-unclosed']);
  });

  it('on a lengthened edge offers to widen the box', async () => {
    const editor = await openAt(fenced('+-----‸+', '| one |', '+-----+'));
    await drive('type', '---');
    await shows(editor, fenced('+--------‸+', '| one |', '+-----+'));
    await applyAction(editor, 1, 'Widen the box to this edge');
    same(editor.document.getText(), fenced('+--------+', '| one    |', '+--------+'));
  });
});
