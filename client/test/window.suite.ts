// Tests that need the real window, or the server's process.
import * as vscode from 'vscode';
import {
  CROOKED,
  STRAIGHT,
  becomes,
  chooseAction,
  chooseInMenu,
  drive,
  fenced,
  seesProcesses,
  serverPid,
  openAt,
  openChecked,
  openLightbulb,
  press,
  rulesOf,
  run,
  same,
  sees,
  write,
} from './helpers';

describe('the window', () => {
  it('shows the state of the file in the language status, with its flavor and the reason', async () => {
    await write('site/mkdocs.yml', 'site_name: Ours\n');
    await openChecked(CROOKED, ['diagram-box'], 'site/docs/page.md');
    await drive('click', '[id="status.languageStatus"]');
    await becomes(
      async () => (await drive('texts', '.hover-language-status')).some((text) => /1 repair\b[^]*Boxwright/.test(text)),
      true,
    );
    await sees('.hover-language-status', /Flavor: mkdocs[^]*mkdocs\.yml covers it/);
    await drive('screenshot', 'status');
    // Under the mouse it would open again, and take the focus from the next test's editor.
    await drive('hover', '.part.titlebar');
    await drive('press', 'Escape');
  });

  it('makes the edit of an action that is chosen with a click on the lightbulb', async () => {
    const editor = await openAt(fenced('┌───────┐', '│ one two‸ three │', '└───────┘'));
    await becomes(() => rulesOf(editor.document.uri), ['diagram-box']);
    const bulb = ':is(.lightBulbWidget, [class*="codicon-gutter-lightbulb"]):visible';
    const isShown = async (selector) => (await drive('texts', selector)).length > 0;
    let polls = 0;
    await becomes(async () => {
      if (await isShown(bulb)) await drive('click', bulb);
      // If VS Code has cancelled its request for actions, only a move of the cursor makes it ask again.
      else if (++polls % 20 === 0) await press('ArrowLeft', 'ArrowRight');
      return isShown('.action-widget .monaco-list-row');
    }, true);
    await chooseAction('Reflow the text to fit its box');
    await becomes(
      () => editor.document.getText(),
      fenced('┌───────┐', '│ one   │', '│ two   │', '│ three │', '└───────┘'),
    );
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

  it('lists one row in Problems for a drawing with many faults', async () => {
    const text = fenced(
      '┌─────┐   ┌─────┐',
      '│ a  │──▶│ b    │',
      '│ c    │   │ d │',
      '└──┬──┘   └─────┘',
      '    │',
      '   ▼',
    );
    // The panel learns which file is active only while it shows.
    await run('workbench.panel.markers.view.focus');
    await openChecked(text, ['diagram-box'], 'many-faults.md');
    // The filter box would do too, but it loses the focus whenever VS Code redraws the panel's toolbar.
    const toggleOtherFiles = () => run('workbench.actions.workbench.panel.markers.view.toggleActiveFile');
    await toggleOtherFiles();
    try {
      await sees('.markers-panel .monaco-list-row', /more places/);
      await becomes(async () => (await drive('texts', '.markers-panel .monaco-list-row')).length, 2, 'number of rows');
    } finally {
      await toggleOtherFiles();
    }
  });

  it('puts "Ignore" last on the lightbulb', async () => {
    const editor = await openAt(fenced('┌───────┐', '│ one two three‸ │', '└───────┘'));
    await becomes(() => rulesOf(editor.document.uri), ['diagram-box']);
    await openLightbulb();
    await sees('.action-widget .monaco-list-row', /Reflow/);
    await drive('screenshot', 'lightbulb');
    const titles = await drive('texts', '.action-widget .monaco-list-row.action .title');
    same([titles[0], titles.at(-1)], ['Repair this diagram', 'Ignore this block']);
  });

  it('has a context menu', async () => {
    const editor = await openAt(`‸${CROOKED}`);
    await run('editor.action.showContextMenu');
    await chooseInMenu('Boxwright');
    await chooseInMenu('Repair Document');
    await becomes(() => editor.document.getText(), STRAIGHT);
  });

  it('has a page with no link, picture or cut-off drawing, and nothing about clones', async () => {
    await run('extension.open', 'boxwright.boxwright');
    await sees('body > h2', /Tables/);
    await drive('screenshot', 'page');
    const [page] = await drive('texts', 'body:has(> h2)');
    same(await drive('texts', 'body:has(> h2) :is(img, a:not(#scroll-to-top))'), [], 'links and pictures');
    same([await drive('cutOff', 'body:has(> h2) :is(pre, pre *)'), /clone|npm/.test(page)], [[], false]);
  });

  it('has a walkthrough whose steps all show, and that opens the sample', async () => {
    await run('workbench.action.closeSidebar');
    // The first time that its page opens, VS Code 1.114 shows its own walkthrough.
    await becomes(async () => {
      await run('workbench.action.openWalkthrough', 'boxwright.boxwright#start');
      return (await drive('texts', '.getting-started-step[data-step-id$="#repair"]')).length;
    }, 1);
    const steps = {
      repair: /gets a squiggle/,
      tables: /type a header/,
      draw: /Insert Box/,
      boxes: /Hold Shape/,
      save: /Each save/,
    };
    for (const [step, words] of Object.entries(steps).reverse()) {
      const choose = (name) => drive('click', `.getting-started-step[data-step-id$="#${name}"] .step-title`);
      await choose(step);
      // On a busy machine, a step that is chosen while the first one's page is still loading may show no page at all.
      await sees('vertically-centered', words).catch(async () => {
        await choose(step === 'draw' ? 'tables' : 'draw');
        await choose(step);
        await sees('vertically-centered', words);
      });
      await becomes(() => drive('unloaded', 'vertically-centered img'), [], 'pictures that do not show');
      await drive('screenshot', `walkthrough-${step}`);
      same(await drive('cutOff', 'vertically-centered :is(pre, .monaco-tokenized-source)'), []);
    }
    await drive('click', '.getting-started-step .monaco-button:has-text("Open Sample")');
    let sample;
    await becomes(() => {
      sample = vscode.window.activeTextEditor?.document;
      return sample?.lineAt(0).text;
    }, '# Boxwright sample');
    await becomes(() => rulesOf(sample.uri).includes('diagram-box'), true);
  });

  it('lets Repair Workspace be cancelled, with nothing changed', async () => {
    // The drawings differ, since the engine would look at a repeated one only once.
    const drawings = Array.from({ length: 1500 }, (_, at) => STRAIGHT.replace('one ', String(1000 + at)));
    const long = [...drawings, CROOKED].join('\n');
    const files = [];
    for (let index = 0; index < 40; index++) files.push(await write(`many/${index}.md`, long));
    const repairing = run('boxwright.repairWorkspace');
    await drive('click', '.notification-list-item a.monaco-button:has-text("Cancel")');
    await repairing;
    same(vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).length, 0, 'number of changed documents');
  });
});

if (seesProcesses) {
  describe('the server', () => {
    it('is started again after it is killed', async () => {
      const editor = await openChecked(CROOKED, ['diagram-box']);
      process.kill(serverPid(), 'SIGKILL');
      await editor.edit((edit) => edit.insert(new vscode.Position(6, 0), `\n${CROOKED}`));
      await becomes(() => rulesOf(editor.document.uri), ['diagram-box', 'diagram-box']);
    });
  });
}
