// Tests that need the real keyboard, the real window, or the server's process.
import * as vscode from 'vscode';
import {
  CROOKED,
  STRAIGHT,
  becomes,
  drive,
  fenced,
  open,
  openChecked,
  rulesOf,
  run,
  same,
  set,
  sleep,
  write,
} from './helpers';

const box = (width, label) =>
  fenced(`┌${'─'.repeat(width)}┐   ┌───┐`, `│${label}│──▶│ b │`, `└${'─'.repeat(width)}┘   └───┘`);
/** Long enough for an adjustment to have come, if one were coming. */
const QUIET_MS = 700;

describe('boxes that hold their shape', () => {
  async function typingIn(text, column, on = true) {
    if (on) await set('boxwright.holdShape', true);
    const editor = await open(text);
    editor.selection = new vscode.Selection(2, column, 2, column);
    await run('workbench.action.focusActiveEditorGroup');
    await sleep(300);
    return { editor, state: () => [editor.document.getText(), editor.selection.active.character] };
  }

  it('are off by default', async () => {
    const { state } = await typingIn(box(8, ' ab     '), 4, false);
    await drive('press', 'c');
    await sleep(QUIET_MS);
    same(state(), [box(8, ' abc     '), 5]);
  });

  it('keep the wall in place while typing and deleting', async () => {
    const { state } = await typingIn(box(8, ' ab     '), 4);
    await drive('press', 'c');
    await becomes(state, [box(8, ' abc    '), 5]);
    await drive('press', 'Backspace');
    await drive('press', 'Backspace');
    await becomes(state, [box(8, ' a      '), 3]);
  });

  it('leave the cursor where it is when it is against the wall', async () => {
    const { state } = await typingIn(box(4, ' abc'), 5);
    await drive('press', 'Backspace');
    await becomes(state, [box(4, ' ab '), 4]);
  });

  it('grow when the text reaches the wall, and one undo reverts the key and the growth', async () => {
    const { state } = await typingIn(box(4, ' ab '), 4);
    await drive('press', 'c');
    const grown = fenced('┌─────┐   ┌───┐', '│ abc │──▶│ b │', '└─────┘   └───┘');
    await becomes(state, [grown, 5]);
    await drive('press', 'ControlOrMeta+z');
    await becomes(state, [box(4, ' ab '), 4]);
    await sleep(QUIET_MS);
    await run('redo');
    await sleep(QUIET_MS);
    same(state()[0], grown);
  });

  it('do not act on an undo that leaves a box crooked', async () => {
    const crooked = box(8, ' ab   ');
    const { state } = await typingIn(crooked, 4);
    await drive('press', 'c');
    await becomes(state, [box(8, ' abc    '), 5]);
    await run('undo');
    await sleep(QUIET_MS);
    same(state()[0], crooked);
  });

  for (const delay of [0, 15, 40]) {
    it(`lose no key that comes ${delay} ms after the last`, async () => {
      const words = 'the quick brown fox - jumps over a lazy dog';
      const { state } = await typingIn(box(4, ' a  '), 3);
      await drive('type', ` ${words}`, delay);
      await becomes(state, [box(words.length + 4, ` a ${words} `), words.length + 4]);
    });
  }

  it('wait for an input method to finish', async () => {
    const { state } = await typingIn(box(10, ' a        '), 3);
    await drive('compose', 'n');
    await drive('compose', 'ni');
    await sleep(QUIET_MS);
    same(state()[0], box(10, ' ani        '));
    await drive('compose', '你', true);
    await becomes(state, [box(10, ' a你      '), 4]);
  });
});

describe('the window', () => {
  it('shows the state of the file in the language status', async () => {
    await openChecked(CROOKED, ['diagram-box']);
    await drive('click', '[id="status.languageStatus"]');
    await becomes(
      async () => (await drive('texts', '.hover-language-status')).some((text) => /1 repair\b[^]*Boxwright/.test(text)),
      true,
    );
    await drive('press', 'Escape');
  });

  it("opens a rule's section from its link in the Problems panel", async () => {
    await openChecked(CROOKED, ['diagram-box']);
    await run('workbench.panel.markers.view.focus');
    await drive('click', '.markers-panel a.monaco-link');
    await becomes(
      () =>
        vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label)).includes('Preview rules.md'),
      true,
    );
    await run('workbench.action.closePanel');
  });

  it('lets Repair Workspace be cancelled, with nothing changed', async () => {
    const long = `${STRAIGHT}\n`.repeat(1500) + CROOKED;
    const files = [];
    for (let index = 0; index < 40; index++) files.push(await write(`many/${index}.md`, long));
    const repairing = run('boxwright.repairWorkspace');
    await drive('click', '.notification-list-item a.monaco-button:has-text("Cancel")');
    await repairing;
    same(vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).length, 0, 'number of changed documents');
  });
});

if (process.platform !== 'win32') {
  describe('the server', () => {
    it('is started again after it is killed', async () => {
      const editor = await openChecked(CROOKED, ['diagram-box']);
      const { execFileSync } = process.getBuiltinModule('node:child_process');
      // Only a child of this extension host is looked for.
      process.kill(Number(execFileSync('pgrep', ['-P', String(process.pid), '-f', 'dist/server.js'])), 'SIGKILL');
      await editor.edit((edit) => edit.insert(new vscode.Position(6, 0), `\n${CROOKED}`));
      await becomes(() => rulesOf(editor.document.uri), ['diagram-box', 'diagram-box']);
    });
  });
}
