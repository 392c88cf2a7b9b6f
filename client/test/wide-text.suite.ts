// These need a font with CJK glyphs, such as Noto Sans CJK.
import * as vscode from 'vscode';
import { becomes, drive, fenced, inNode, open, rows, rulesOf, run, same, set } from './helpers';

const BOX = fenced(
  '┌──────────────┐',
  '│ plain text   │',
  '│ 注文管理画面 │',
  '│ ひらがなカナ │',
  '│ 「あ」、（い │',
  '│ 주문관리화면 │',
  '│ ﾊﾝｶｸｶﾀｶﾅﾃﾞｽﾖ │',
  '│ 😀🚀👩‍💻✅📦🎉 │',
  '└──────────────┘',
);
const TABLE = rows('| name         |', '| ------------ |', '| 注文管理画面 |', '| 주문관리화면 |');
/** Text is placed in fractions of a pixel, and less than one cannot be seen. */
const UNSEEN_PX = 1;
const EDITOR = '.editor-instance .view-line';

/** Waits until so many rows have a wall, and those are in line, or are not. Gives how far apart they are. */
async function walls(selector, count, areInLine) {
  let spread;
  await becomes(
    async () => {
      const lefts = await drive('walls', selector);
      spread = Math.max(...lefts) - Math.min(...lefts);
      return lefts.length === count && spread < UNSEEN_PX === areInLine ? 'as expected' : lefts;
    },
    'as expected',
    'places of the walls',
  );
  console.log(`suite:       walls ${spread.toFixed(2)} px apart`);
}

describe('wide text', () => {
  it('is on the grid in the editor, in a diagram and a table, unless the setting is off', async () => {
    const text = `${BOX}\n${TABLE}`;
    const { document } = await open(text);
    await walls(EDITOR, 13, true);
    await drive('screenshot', 'wide-editor');
    await set('boxwright.alignWideText', false);
    await walls(EDITOR, 13, false);
    same([document.getText(), document.isDirty], [text, false]);
  });

  it('follows the text, and scrolling', async () => {
    const editor = await open(`${'\n'.repeat(500)}${BOX}`);
    await run('cursorBottom');
    await walls(EDITOR, 9, true);
    await editor.edit((edit) => edit.replace(new vscode.Range(502, 2, 502, 12), '新しい文字'));
    await becomes(async () => (await drive('texts', EDITOR)).some((line) => line.includes('新しい文字')), true);
    await walls(EDITOR, 9, true);
  });

  it('leaves the formatted sample straight', async () => {
    await run('boxwright.openSample');
    const { document } = vscode.window.activeTextEditor;
    await becomes(() => rulesOf(document.uri).includes('diagram-box'), true);
    await run('editor.action.formatDocument');
    await becomes(() => rulesOf(document.uri), []);
    await walls(`${EDITOR}:is(:has-text("Storage"), :has-text("注文"))`, 2, true);
    await drive('screenshot', 'sample');
  });

  // The suite's window has a Node host too, and VS Code runs its Markdown extension there, out of a web plugin's reach.
  if (inNode) {
    it('is on the grid in the preview, unless the setting is off', async () => {
      await open(`${BOX}\n${fenced('<b>注文</b> +--')}`);
      await run('markdown.showPreview');
      await walls('.markdown-body pre', 9, true);
      same((await drive('texts', '.markdown-body pre')).at(-1).trim(), '<b>注文</b> +--');
      await drive('screenshot', 'wide-preview');
      await set('boxwright.alignWideText', false);
      await walls('.markdown-body pre', 9, false);
    });
  }
});
