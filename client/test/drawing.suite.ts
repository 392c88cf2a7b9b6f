/* global SUITE */
import * as vscode from 'vscode';
import {
  actionsAt,
  becomes,
  chooseAction,
  chooseInMenu,
  drive,
  fenced,
  marked,
  openAt,
  openLightbulb,
  press,
  rows,
  run,
  same,
  sees,
  set,
  settled,
  shows,
} from './helpers';

const HELD = SUITE.isMac ? 'Control+Meta' : 'Shift+Alt';
const [LEFT, DOWN, UP, RIGHT, BOX] = [...'HJKLB'].map((letter) => `${HELD}+Key${letter}`);

/** Two boxes, with an arrow of this length between them. */
const pairRows = (length) => [
  `┌───┐${' '.repeat(length)}┌───┐`,
  `│ a │${'─'.repeat(length - 1)}▶│ b‸ │`,
  `└───┘${' '.repeat(length)}└───┘`,
];
const pair = (length) => fenced(...pairRows(length));

describe('changing a drawing', () => {
  it('builds a flowchart of five boxes from nothing, with the keyboard alone', async () => {
    const editor = await openAt('‸\n');
    async function label(text) {
      await becomes(() => editor.selection.isEmpty, false, 'lack of a placeholder');
      await drive('type', text, 30);
      await becomes(() => marked(editor).includes(`│ ${text}‸ │`), true, `box around ${text}`);
      // The keys of a box are bound once the server has said that the cursor is in one.
      await settled(editor);
    }
    await press('F1');
    await drive('type', 'Boxwright: Insert Box');
    await sees('.quick-input-list .focused', /Insert Box/);
    await press('Enter');
    await label('Order placed');
    for (const [arrow, text] of [
      ['ArrowRight', 'Payment'],
      ['ArrowRight', 'Packing'],
      ['ArrowDown', 'Delivery'],
      ['ArrowLeft', 'Return'],
    ]) {
      await press(BOX, arrow);
      await label(text);
    }
    await press(LEFT, LEFT, DOWN, BOX, 'c');
    await sees('.quick-input-list .label-name', /Order placed/);
    await drive('type', 'Order');
    await press('Enter');
    await becomes(() => editor.document.getText().match(/[▶◀▲▼]/g).length, 5, 'number of arrowheads');
    await settled(editor);
    await drive('screenshot', 'flowchart');
    same(await run('vscode.executeFormatDocumentProvider', editor.document.uri, { tabSize: 2 }), undefined, 'repairs');
    await run('boxwright.convertToMermaid');
    const mermaid = () => vscode.workspace.textDocuments.findLast(({ uri }) => uri.scheme === 'boxwright-preview');
    const arrows = mermaid()
      .getText()
      .replace(/\[.*?\]/g, '')
      .toLowerCase()
      .match(/\w+ --> \w+/g);
    same(arrows.map((arrow) => arrow.replace(/order\w*/, 'order')).sort(), [
      'delivery --> return',
      'order --> payment',
      'packing --> delivery',
      'payment --> packing',
      'return --> order',
    ]);
  });

  it('moves a box with its line, one undo step for each key, and back to the same bytes', async () => {
    const editor = await openAt(pair(4));
    await press(RIGHT);
    await shows(editor, pair(5));
    await press(RIGHT);
    await shows(editor, pair(6));
    await press('ControlOrMeta+z');
    await shows(editor, pair(5));
    await press(DOWN, DOWN, DOWN);
    await becomes(() => editor.selection.active.line, 5);
    await press(UP, UP, UP, LEFT);
    await shows(editor, pair(4));
  });

  for (const delay of [0, 30]) {
    it(`loses no step of a key that repeats every ${delay} ms, in a page of 10,000 lines`, async () => {
      const rest = '\n## Part\n\nWords.\n'.repeat(2500);
      const editor = await openAt(pair(4) + rest);
      await drive('hold', RIGHT, 30, delay);
      await becomes(() => marked(editor).replace(rest, ''), pair(34));
    });
  }

  it('puts a label that is typed at once into the new box, where Enter adds a row', async () => {
    const editor = await openAt(fenced('+---+', '| a‸ |', '+---+'));
    await drive('keys', [BOX, 'ArrowUp', ...'a long one', 'Enter', ...'two'], 0);
    await becomes(() => /\| a long one \|\n *\| two‸ {8}\|\n[^]*\| a \|/.test(marked(editor)) || marked(editor), true);
  });

  it('fits and deletes a box by keys, and has them on one context menu', async () => {
    const editor = await openAt(fenced('┌───┐   ┌───────┐', '│ a │──▶│ b‸     │', '└───┘   └───────┘'));
    await press(BOX, 'f');
    await shows(editor, pair(3));
    await press(BOX, 'd');
    await becomes(() => editor.document.getText(), fenced('┌───┐', '│ a │', '└───┘'));
    await press('ControlOrMeta+z');
    await shows(editor, pair(3));
    await settled(editor);
    await run('editor.action.showContextMenu');
    await chooseInMenu('Box');
    await drive('screenshot', 'box-menu');
    await chooseInMenu('Move Box Right');
    await shows(editor, pair(4));
    same(
      (await actionsAt(editor, 2)).filter(({ title }) => /^(?:Move|Connect|Delete)/.test(title)),
      [],
    );
  });

  it('has that menu under Boxwright too, for a right click that comes before the box is known', async () => {
    await openAt(`‸Words.\n\n${pair(4).replace('‸', '')}`);
    await run('editor.action.showContextMenu');
    await chooseInMenu('Boxwright');
    await chooseInMenu('Box');
    await sees('.monaco-menu .action-label', /Move Box Right/);
    await press('Escape', 'Escape');
  });

  for (const [where, name, placed] of [
    ['a quote', undefined, (drawn) => fenced(...drawn).replace(/^(?=.)/gm, '> ')],
    ['a comment', 'moved.py', (drawn) => rows(...drawn.map((row) => `# ${row}`), 'x = 1')],
    [
      'a comment that is indented with tabs',
      'moved.go',
      (drawn) => rows('func f() {', ...drawn.map((row) => `\t// ${row}`), '}'),
    ],
  ]) {
    it(`works in ${where}`, async () => {
      const editor = await openAt(placed(pairRows(4)), name);
      await drive('hold', RIGHT, 8, 30);
      await shows(editor, placed(pairRows(12)));
    });
  }

  for (const [name, indent, insertSpaces] of [
    ['tabs', '\t', false],
    ['foreign-tabs', '\t', true],
    ['foreign-spaces', '      ', false],
    ['mixed', '  \t', false],
  ]) {
    it(`keeps ${JSON.stringify(indent)} and a quick label, with insertSpaces ${insertSpaces}`, async () => {
      const placed = (...drawn) => rows('func f() {', ...drawn.map((row) => `${indent}// ${row}`), '}');
      const editor = await openAt(placed('┌───┐', '│ a‸ │', '└───┘'), `${name}.go`);
      editor.options = { insertSpaces, tabSize: 4 };
      await drive('keys', [BOX, 'ArrowDown', ...'a long one'], 40);
      await becomes(() => /│ a │[^]*│ a long one‸ │/.test(marked(editor)) || marked(editor), true);
      same([...new Set(editor.document.getText().match(/^.*(?=\/\/)/gm))], [indent], 'indentation');
    });
  }

  it('starts a drawing in a comment, and holds the box around its label', async () => {
    const editor = await openAt('// ‸\nlet a;\n', 'started.js');
    await run('boxwright.box.insert');
    await drive('type', 'The parser', 30);
    await shows(editor, rows('// ┌────────────┐', '// │ The parser‸ │', '// └────────────┘', 'let a;'));
  });

  it('starts a drawing between two paragraphs of a nested item, and keeps the list whole', async () => {
    const editor = await openAt('- a\n  - one\n‸\n    two\n');
    await run('boxwright.box.insert');
    const box = fenced('┌─────┐', '│ ‸Box‸ │', '└─────┘').replace(/^(?=.)/gm, '    ');
    await shows(editor, `- a\n  - one\n\n${box}\n    two\n`);
  });

  it('says that it leaves a YAML scalar alone, with or without a box in it', async () => {
    for (const [name, command, text] of [
      ['empty.yml', 'insert', rows('run: |', '  one', '‸', '  two')],
      ['drawn.yml', 'moveRight', rows('art: |', ...pairRows(4).map((row) => `  ${row}`))],
    ]) {
      const editor = await openAt(text, name);
      await run(`boxwright.box.${command}`);
      await sees('.notification-list-item-message', /in a YAML scalar/);
      same(marked(editor), text);
      await run('notifications.clearAll');
      await becomes(() => drive('texts', '.notification-list-item-message'), []);
    }
  });

  it('keeps a dashed arrow dashed, also where it bends', async () => {
    const editor = await openAt(fenced('┌───┐      ┌───┐', '│ a │- - ->│ b‸ │', '└───┘      └───┘'));
    await press(RIGHT, RIGHT);
    await shows(editor, fenced('┌───┐        ┌───┐', '│ a │- - - ->│ b‸ │', '└───┘        └───┘'));
    await press(DOWN, DOWN);
    await shows(
      editor,
      fenced('┌───┐', '│ a │- - --+', '└───┘      : ┌───┐', '           +>│ b‸ │', '             └───┘'),
    );
  });

  it('says so when a command has spent its budget', async () => {
    const walled = ['x'.repeat(9), 'xx┌───┐xx', 'xx│ b │xx', 'xx└───┘xx', 'x'.repeat(9)];
    const text = fenced('┌───┐', '│ a‸ │', '└───┘', ...Array(150).fill(''), ...walled.map((row) => row.padStart(200)));
    const editor = await openAt(text);
    await press(BOX, 'c');
    await sees('.quick-input-list .label-name', /^b$/);
    await press('Enter');
    await sees('.notification-list-item-message', /limit of work/);
    same(marked(editor), text);
  });

  it('says why it leaves a crooked drawing, and a place that is no box', async () => {
    const crooked = pair(4).replace('a │', 'a  │');
    const editor = await openAt(crooked);
    await press(RIGHT);
    await sees('.notification-list-item-message', /crooked/);
    same(marked(editor), crooked);
    await openAt('No box‸ here.\n');
    await run('boxwright.box.connect');
    await sees('.notification-list-item-message', /not in a box/);
    await becomes(() => drive('texts', '.quick-input-widget:visible'), []);
  });

  it('leaves the keys to others outside a box, and when the setting is off', async () => {
    const outside = await openAt(pair(4).replace('‸', '').replace('──▶', '‸──▶'));
    await press(RIGHT);
    await settled(outside);
    await set('boxwright.boxKeys', false);
    const inside = await openAt(pair(4));
    await press(RIGHT);
    await settled(inside);
    same(
      [outside, inside].map(({ document }) => document.lineAt(1).text),
      Array(2).fill(pairRows(4)[0]),
    );
    same(await drive('texts', '.notification-list-item-message'), []);
  });

  it('has every command in the palette', async () => {
    const ours = (name) => /^boxwright\.(?:box|line)\./.test(name);
    const { commands } = vscode.extensions.getExtension('boxwright.boxwright').packageJSON.contributes;
    same(
      commands
        .map(({ command }) => command)
        .filter(ours)
        .sort(),
      (await vscode.commands.getCommands()).filter(ours).sort(),
    );
  });
});

describe('changing a line', () => {
  const joined = (line, above = ' '.repeat(line.replace('‸', '').length - 2)) =>
    fenced(`┌───┐${above}┌───┐`, `│ a ${line} b │`, `└───┘${above.replace('‸', '').replace(/./g, ' ')}└───┘`);
  const reads = (editor, text) => becomes(() => editor.document.getText(), text, 'text');

  async function answer(prompt, text) {
    await sees('.quick-input-message:visible', prompt);
    await (text === '' ? press('Backspace') : drive('type', text));
    await press('Enter');
  }

  it('sets, changes and removes a label by keys, each as one step of undo', async () => {
    const editor = await openAt(joined('├─‸─▶│'));
    await press(BOX, 'l');
    await answer(/Label for this line/, 'calls');
    await shows(editor, joined('├──────▶│', ' ‸calls '));
    await settled(editor);
    await press(BOX, 'l');
    await answer(/Change the label/, 'get');
    await shows(editor, joined('├──────▶│', '  ‸get  '));
    await settled(editor);
    await press(BOX, 'l');
    await answer(/Change the label/, '');
    await reads(editor, joined('├──────▶│'));
    await press('ControlOrMeta+z');
    await reads(editor, joined('├──────▶│', '  get  '));
  });

  it('reverses and deletes it by keys, and asks before its label goes', async () => {
    const editor = await openAt(joined('├──‸──▶│', ' yes '));
    await press(BOX, 'r');
    await reads(editor, joined('│◀────┤', ' yes '));
    await settled(editor);
    await press(BOX, 'x');
    await sees('.quick-input-list .focused', /Delete the line and "yes"/);
    await press('ArrowDown', 'Enter');
    await reads(editor, joined('│     │', ' yes '));
  });

  it('has the three commands in the lightbulb', async () => {
    const editor = await openAt(joined('├──‸──▶│'));
    await openLightbulb();
    await drive('screenshot', 'line-lightbulb');
    await chooseAction('Reverse this line');
    await reads(editor, joined('│◀────┤'));
    await settled(editor);
    await openLightbulb();
    await chooseAction('Label this line');
    await answer(/Label for this line/, 'yes');
    await reads(editor, joined('│◀────┤', ' yes '));
    await settled(editor);
    await openLightbulb();
    await chooseAction('Delete this line and "yes"');
    await reads(editor, joined('│     │'));
  });

  it('says so where there is no line, and asks for no label', async () => {
    await openAt('No line‸ here.\n');
    await run('boxwright.line.label');
    await sees('.notification-list-item-message', /not on a line/);
    await becomes(() => drive('texts', '.quick-input-widget:visible'), []);
  });

  it('finishes a flowchart with labelled branches, with the keyboard alone', async () => {
    const editor = await openAt('‸\n');
    async function name(text) {
      await becomes(() => editor.selection.isEmpty, false, 'lack of a placeholder');
      await drive('type', text, 30);
      await becomes(() => marked(editor).includes(`│ ${text}‸ `), true, `box around ${text}`);
      // The keys of a box are bound once the server has said that the cursor is in one.
      await settled(editor);
    }
    /** Presses an arrow key until the cursor is right before some text. */
    async function walk(key, pattern) {
      await settled(editor);
      for (let most = 40; most > 0 && !pattern.test(marked(editor).split('‸').at(-1)); most--) {
        const before = marked(editor);
        await press(key);
        await becomes(() => marked(editor) !== before, true, 'move of the cursor');
      }
      await settled(editor);
    }
    async function labelIt(text) {
      await press(BOX, 'l');
      await answer(/Label for this line/, text);
      await becomes(() => marked(editor).includes(`‸${text}`), true, `label ${text}`);
    }
    await run('boxwright.box.insert');
    await name('In stock?');
    await press(BOX, 'ArrowRight');
    await name('Ship it');
    await walk('ArrowLeft', /^▶/);
    await labelIt('yes');
    await press('ArrowDown');
    await walk('ArrowLeft', /^stock/);
    await press(BOX, 'ArrowDown');
    await name('Reorder');
    await press('ArrowUp', 'ArrowUp');
    await walk('ArrowLeft', /^▼/);
    await labelIt('no');
    await drive('screenshot', 'labelled-flowchart');
    await run('boxwright.convertToMermaid');
    const mermaid = vscode.workspace.textDocuments.findLast(({ uri }) => uri.scheme === 'boxwright-preview');
    same(mermaid.getText().match(/(?<=\|"?)(?:yes|no)/g), ['yes', 'no'], 'labels');
  });
});
