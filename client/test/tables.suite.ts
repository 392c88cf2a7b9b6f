import * as vscode from 'vscode';
import {
  CROOKED,
  STRAIGHT,
  applyAction,
  becomes,
  chooseAction,
  chooseInMenu,
  drive,
  fenced,
  marked,
  openAt,
  press,
  rows,
  run,
  same,
  sees,
  set,
  settled,
  shows,
} from './helpers';

const table = (...body) => rows('| a   | b   |', '| --- | --- |', ...body);

describe('table keys', () => {
  it('Tab realigns and selects the next cell, Shift+Tab goes back, and one undo reverts', async () => {
    const before = rows('| a | b |', '|-|-|', '| longer‸ | $2} |');
    const editor = await openAt(before);
    const after = (row) => rows('| a      | b   |', '| ------ | --- |', row);
    await press('Tab');
    await shows(editor, after('| longer | ‸$2}‸ |'));
    await press('Shift+Tab');
    await shows(editor, after('| ‸longer‸ | $2} |'));
    await press('ControlOrMeta+z');
    await shows(editor, before);
  });

  it('Tab in the last cell adds a row', async () => {
    const editor = await openAt(table('| 1   | 2‸   |'));
    await press('Tab');
    await shows(editor, table('| 1   | 2   |', '| ‸    |     |'));
  });

  it('Enter at the end of a row adds one, and on an empty last row leaves the table', async () => {
    const editor = await openAt(table('| 1   | 2   |‸'));
    await press('Enter');
    await shows(editor, table('| 1   | 2   |', '| ‸    |     |'));
    await press('Enter');
    await shows(editor, table('| 1   | 2   |', '', '‸'));
  });

  it('Enter in the middle of a row breaks the line, as anywhere', async () => {
    const editor = await openAt(table('| 1‸x  | 2   |'));
    await press('Enter');
    await shows(editor, table('| 1', '‸x  | 2   |'));
  });

  it('work in a quote, in a list and with CRLF', async () => {
    const places = [
      (text) => text.replace(/^(?=.)/gm, '> '),
      (text) => `- Item\n\n${text.replace(/^(?=.)/gm, '  ')}`,
      (text) => text.replaceAll('\n', '\r\n'),
    ];
    for (const placed of places) {
      const editor = await openAt(placed(table('| 1 | 2‸ |')));
      await press('Tab');
      await shows(editor, placed(table('| 1   | 2   |', '| ‸    |     |')));
    }
  });

  for (const delay of [0, 15, 40]) {
    it(`put each word in its cell when keys come ${delay} ms apart`, async () => {
      const editor = await openAt(table('| ‸    |     |'));
      for (const [text, key] of [
        ['one', 'Tab'],
        ['two', 'Enter'],
        ['three', 'Tab'],
        ['four', 'Tab'],
        ['five', 'Tab'],
      ]) {
        await drive('type', text, delay);
        await press(key);
      }
      await shows(
        editor,
        rows('| a     | b    |', '| ----- | ---- |', '| one   | two  |', '| three | four |', '| five  | ‸     |'),
      );
    });
  }

  it('are left alone in a fence, and when the setting is off', async () => {
    const code = await openAt(fenced('| a | b |', '|---|---|', '| 1‸ | 2 |'));
    await press('Tab');
    await becomes(() => /^\| 1\s+‸ \| 2 \|$/m.test(marked(code)), true);
    await set('boxwright.tableKeys', false);
    const editor = await openAt(table('| 1   | 2   |‸'));
    await press('Enter');
    await shows(editor, table('| 1   | 2   |', '‸'));
  });

  it('yield to a snippet', async () => {
    const editor = await openAt(table('| ‸ | 2   |'));
    await editor.insertSnippet(new vscode.SnippetString('${1:x}-${2:y}'));
    await press('Tab');
    await shows(editor, table('| x-‸y‸ | 2   |'));
  });

  async function yieldsTo(provider, trigger, widget) {
    try {
      const editor = await openAt(table('| wo‸ | 2   |'));
      await becomes(async () => {
        if (!/mbat/.test(await drive('texts', widget))) void run(trigger);
        await settled(editor);
        return /mbat/.test(await drive('texts', widget));
      }, true);
      await press('Tab');
      await shows(editor, table('| wombat‸ | 2   |'));
    } finally {
      provider.dispose();
    }
  }

  it('yield to a suggestion', () =>
    yieldsTo(
      vscode.languages.registerCompletionItemProvider('markdown', {
        provideCompletionItems: () => [{ label: 'wombat' }],
      }),
      'editor.action.triggerSuggest',
      '.suggest-widget.visible .focused',
    ));

  it('yield to an inline completion', () =>
    yieldsTo(
      vscode.languages.registerInlineCompletionItemProvider('markdown', {
        provideInlineCompletionItems: (_, at) => [{ insertText: 'mbat', range: new vscode.Range(at, at) }],
      }),
      'editor.action.inlineSuggest.trigger',
      '.ghost-text-decoration',
    ));

  it('yield to an input method', async () => {
    const editor = await openAt(table('| 1   | ‸    |'));
    await drive('compose', 'ni');
    await drive('pressComposing', 'Enter', 13);
    await drive('compose', '你', true);
    await settled(editor);
    same(marked(editor), table('| 1   | 你‸    |'));
  });
});

describe('table commands', () => {
  const BEFORE = table('| 10  | x   |', '| 9‸   | y   |', '| 100 | z   |');
  const cells = ({ document }) =>
    document
      .getText()
      .replace(/ +|-{2,}/g, '')
      .trim()
      .replaceAll('\n', ' ');
  const RESULTS = {
    insertRowAbove: '|a|b| ||| |10|x| ||| |9|y| |100|z|',
    insertRowBelow: '|a|b| ||| |10|x| |9|y| ||| |100|z|',
    deleteRow: '|a|b| ||| |10|x| |100|z|',
    moveRowUp: '|a|b| ||| |9|y| |10|x| |100|z|',
    moveRowDown: '|a|b| ||| |10|x| |100|z| |9|y|',
    insertColumnLeft: '||a|b| |||| ||10|x| ||9|y| ||100|z|',
    insertColumnRight: '|a||b| |||| |10||x| |9||y| |100||z|',
    deleteColumn: '|b| || |x| |y| |z|',
    moveColumnRight: '|b|a| ||| |x|10| |y|9| |z|100|',
    alignLeft: '|a|b| |:|| |10|x| |9|y| |100|z|',
    sortAscending: '|a|b| ||| |9|y| |10|x| |100|z|',
    sortDescending: '|a|b| ||| |100|z| |10|x| |9|y|',
  };

  for (const [command, expected] of Object.entries(RESULTS)) {
    it(command, async () => {
      const editor = await openAt(BEFORE);
      await run(`boxwright.table.${command}`);
      same(cells(editor), expected);
    });
  }

  it('are all in the palette', async () => {
    const ours = (name) => name.startsWith('boxwright.table.');
    const { commands } = vscode.extensions.getExtension('boxwright.boxwright').packageJSON.contributes;
    same(
      commands
        .map(({ command }) => command)
        .filter(ours)
        .sort(),
      (await vscode.commands.getCommands()).filter(ours).sort(),
    );
  });

  it('are on the context menu and among the code actions', async () => {
    const editor = await openAt(BEFORE);
    await run('editor.action.showContextMenu');
    await chooseInMenu('Table');
    await drive('screenshot', 'table-menu');
    await chooseInMenu('Delete Row');
    await becomes(() => cells(editor), RESULTS.deleteRow);
    await applyAction(editor, 2, 'Delete this row');
    same(cells(editor), '|a|b| ||| |100|z|');
  });

  it('say why they do nothing', async () => {
    await openAt('No table‸ here.\n');
    await run('boxwright.table.deleteRow');
    await sees('.notification-list-item-message', /not in a table/);
  });

  it('convert to a grid and back', async () => {
    const editor = await openAt(BEFORE);
    await run('boxwright.table.toGrid');
    same(/^│ 100 │ z +│$/m.test(editor.document.getText()), true);
    await run('boxwright.table.fromGrid');
    same(editor.document.getText(), BEFORE.replace('‸', ''));
  });

  it('convert selected CSV, and escape its pipes', async () => {
    const editor = await openAt('‸a,b\n"x,y",|‸\n');
    await run('boxwright.table.fromDelimited');
    same(editor.document.getText(), table('| x,y | \\|  |'));
  });
});

describe('pasting', () => {
  const CELLS = 'a\tb\n1\tx|\n';
  const AS_TABLE = table('| 1   | x\\| |');
  const DRAWING = CROOKED.split('\n').slice(1, -2).join('\n');

  for (const [what, pasted, title, expected] of [
    ['cells', CELLS, 'Paste as a table', AS_TABLE],
    ['a crooked drawing', DRAWING, 'Paste the drawing straightened, in a fence', STRAIGHT],
  ]) {
    it(`${what} is plain, with an offer beside it where there is a paste API`, async () => {
      await drive('copy', pasted);
      const editor = await openAt('‸\n');
      await press('ControlOrMeta+v');
      await becomes(() => editor.document.getText(), `${pasted}\n`);
      if (Number(vscode.version.split('.')[1]) < 97) return;
      await drive('click', '.post-edit-widget .monaco-button');
      await chooseAction(title);
      await becomes(() => editor.document.getText(), expected);
    });
  }

  it('has a command, which needs no paste API', async () => {
    await vscode.env.clipboard.writeText(CELLS);
    const editor = await openAt('‸\n');
    await run('boxwright.pasteSpecial');
    same(editor.document.getText(), AS_TABLE);
  });
});
