import * as vscode from 'vscode';
import {
  CROOKED,
  applyAction,
  notifications,
  sees,
  settled,
  becomes,
  diagnosticsOf,
  folder,
  open,
  openChecked,
  rulesOf,
  run,
  same,
  set,
  write,
} from './helpers';

describe('settings', () => {
  it('turn the formatter off and on without a reload', async () => {
    const { document } = await openChecked(CROOKED, ['diagram-box']);
    const hasEdits = async () => [
      Boolean(await run('vscode.executeFormatDocumentProvider', document.uri, { tabSize: 2, insertSpaces: true })),
      Boolean(
        await run('vscode.executeFormatRangeProvider', document.uri, new vscode.Range(2, 0, 2, 1), {
          tabSize: 2,
          insertSpaces: true,
        }),
      ),
    ];
    await set('boxwright.format.enable', false);
    await becomes(hasEdits, [false, false]);
    await set('boxwright.format.enable', true);
    await becomes(hasEdits, [true, true]);
  });

  it('apply to each folder of a workspace, as soon as they change', async () => {
    const first = await openChecked(CROOKED, ['diagram-box'], 'first.md', 0);
    const second = await openChecked(CROOKED, ['diagram-box'], 'second.md', 1);
    await set('boxwright.rules', { 'diagram-box': 'error' }, folder(1));
    const severities = () => [first, second].map(({ document }) => diagnosticsOf(document.uri)[0].severity);
    await becomes(severities, [vscode.DiagnosticSeverity.Warning, vscode.DiagnosticSeverity.Error]);
  });

  it('are grouped by subject', async () => {
    const groups = vscode.extensions.getExtension('boxwright.boxwright').packageJSON.contributes.configuration;
    const groupOf = (key) => groups.find(({ properties }) => `boxwright.${key}` in properties).title;
    same(['holdShape', 'minScore', 'padBoxes', 'htmlTables', 'normalizeFences', 'lists'].map(groupOf), [
      'Editor',
      'All Subjects',
      'Diagrams',
      'Tables',
      'Fences',
      'Prose',
    ]);
  });

  it('give plain text diagnostics only when asked', async () => {
    const { document } = await open(CROOKED, 'notes.txt');
    await openChecked(CROOKED, ['diagram-box']);
    same(rulesOf(document.uri), []);
    await set('boxwright.checkPlainText', true);
    await becomes(() => rulesOf(document.uri), ['diagram-box']);
  });
});

describe('the config file', () => {
  it('outranks the settings, is picked up at once, and is marked when it is wrong', async () => {
    await set('boxwright.rules', { 'diagram-box': 'hint' });
    const { document } = await openChecked(CROOKED, ['diagram-box'], 'configured/page.md');
    const config = await vscode.window.showTextDocument(await write('configured/.boxwright.json', '{}'), {
      preview: false,
    });
    const save = async (text) => {
      await config.edit((edit) => edit.replace(new vscode.Range(0, 0, 99, 0), text));
      await config.document.save();
    };
    await save('{ "rules": { "diagram-box": "error" } } // strict');
    await becomes(() => diagnosticsOf(document.uri).map(({ severity }) => severity), [vscode.DiagnosticSeverity.Error]);
    await save('{ "tabWidth": 0 }');
    await becomes(
      () => [rulesOf(document.uri), diagnosticsOf(config.document.uri).map(({ message }) => message)],
      [[], ['"tabWidth" must be a whole number from 1 to 16, not 0']],
    );
    await save('{ "exclude": ["page.md"] }');
    await becomes(() => rulesOf(document.uri), []);
  });

  it('has a misspelt key marked and mended, and formatting says once why it does nothing', async () => {
    const uri = await write('misspelt/.boxwright.json', '{\n  "tabelStyle": "compact"\n}\n');
    const page = await open(CROOKED, 'misspelt/page.md');
    const marks = () => diagnosticsOf(uri).map(({ message, range }) => [range.start.line, message]);
    await becomes(marks, [[1, 'Unknown key "tabelStyle". Did you mean "tableStyle"?']]);
    await run('editor.action.formatDocument');
    await sees('.notification-list-item-message', /formats nothing.*Did you mean "tableStyle"/);
    await run('notifications.clearAll');
    await run('editor.action.formatDocument');
    await settled(page);
    same([await notifications(), rulesOf(page.document.uri), page.document.getText()], [[], [], CROOKED]);

    const config = await vscode.window.showTextDocument(uri, { preview: false });
    await applyAction(config, 1, 'Change to "tableStyle"');
    await config.document.save();
    await becomes(() => [marks(), rulesOf(page.document.uri)], [[], ['diagram-box']]);
  });

  it('has completion from the schema', async () => {
    const { document } = await open('{ "tableStyle":  }', 'completed/.boxwright.json');
    const choices = async () =>
      (await run('vscode.executeCompletionItemProvider', document.uri, new vscode.Position(0, 16))).items
        .map(({ label }) => label.label ?? label)
        .sort();
    await becomes(choices, ['"aligned"', '"compact"', '"consistent"', '"preserve"']);
  });
});
