import * as vscode from 'vscode';
import {
  ALIGNED_TABLE,
  CROOKED,
  RAGGED_TABLE,
  STRAIGHT,
  actionsAt,
  applyAction,
  becomes,
  diagnosticsOf,
  fenced,
  folder,
  inNode,
  open,
  openChecked,
  readFile,
  rulesOf,
  run,
  same,
  set,
  write,
} from './helpers';

const textOf = (editor) => () => editor.document.getText();
const append = (editor, text) =>
  editor.edit((edit) => edit.insert(new vscode.Position(editor.document.lineCount, 0), text));

describe('diagnostics', () => {
  it('give one warning for a drawing, under the whole of its first crooked row', async () => {
    const { document } = await openChecked(CROOKED, ['diagram-box']);
    const [{ range, message, severity }] = diagnosticsOf(document.uri);
    same([range.start.line, document.getText(range)], [2, '│ one  │']);
    same(
      [message, severity],
      ['Right wall is 1 column left of its corners (and 1 more place)', vscode.DiagnosticSeverity.Warning],
    );
  });

  it('follow the text as it is typed', async () => {
    const editor = await openChecked(STRAIGHT + '\n' + RAGGED_TABLE, ['table-align']);
    await editor.edit((edit) => edit.delete(new vscode.Range(2, 5, 2, 6)));
    await becomes(() => rulesOf(editor.document.uri), ['diagram-box', 'table-align']);
  });

  it(`come from the extension host that this run is for`, () => {
    same(typeof importScripts === 'function', !inNode, 'presence of a web worker');
  });
});

describe('the lightbulb', () => {
  it('repairs one diagram, and then all that are left', async () => {
    const editor = await openChecked([CROOKED, CROOKED, CROOKED].join('\n'), [
      'diagram-box',
      'diagram-box',
      'diagram-box',
    ]);
    await applyAction(editor, 2, 'Repair this diagram');
    same(editor.document.getText(), [STRAIGHT, CROOKED, CROOKED].join('\n'));
    await applyAction(editor, 9, 'Repair all in this file');
    same(editor.document.getText(), [STRAIGHT, STRAIGHT, STRAIGHT].join('\n'));
  });

  it('repairs a table', async () => {
    const editor = await openChecked('| a | b |\n|---|\n| 1 | 2 |\n', ['table-delimiter']);
    await applyAction(editor, 1, 'Repair the delimiter row');
    same(editor.document.getText(), '| a | b |\n|---|---|\n| 1 | 2 |\n');
  });

  it('repairs a fence', async () => {
    const editor = await openChecked('```js\nlet a = 1;\n```js\n\nThat is all there is.\n', ['fence-tagged-closer']);
    await applyAction(editor, 2, 'Remove the language from the closing fence');
    same(editor.document.getText(), '```js\nlet a = 1;\n```\n\nThat is all there is.\n');
  });

  it('inserts an ignore marker, which clears the warning', async () => {
    const editor = await openChecked(CROOKED, ['diagram-box']);
    await applyAction(editor, 2, 'Ignore this block');
    same(editor.document.getText(), `<!-- boxwright-ignore -->\n${CROOKED}`);
    await becomes(() => rulesOf(editor.document.uri), []);
  });

  it('works out an edit only when its action is chosen', async () => {
    const editor = await openChecked(`${CROOKED}\n${CROOKED}`, ['diagram-box', 'diagram-box']);
    const hasEdit = async (resolved) =>
      (await actionsAt(editor, 2, undefined, resolved)).find(({ title }) => title.startsWith('Repair all')).edit?.size;
    same([await hasEdit(0), await hasEdit(20)], [undefined, 1], 'number of files that it edits');
  });

  it('converts a sound diagram to another style', async () => {
    const editor = await open(STRAIGHT);
    await applyAction(editor, 2, 'Convert this diagram to ASCII lines');
    same(editor.document.getText(), fenced('+-------+', '| one   |', '| two   |', '+-------+'));
  });
});

describe('the notes beside a tree', () => {
  const tree = (...notes) =>
    fenced(
      'camp/',
      ...['├── tent.md', '├── maps.md', '├── stove.md', '└── packing-list.md'].map(
        (entry, at) => `${entry}${' '.repeat(notes[at])}# ${at}`,
      ),
    );

  it('are put back in their column by the quick fix, where a long name keeps its own', async () => {
    const editor = await openChecked(tree(3, 4, 2, 1), ['diagram-columns']);
    await applyAction(editor, 3, (await actionsAt(editor, 3))[0].title);
    same(editor.document.getText(), tree(3, 3, 2, 1));
  });

  it('all move past the long name with Realign Notes, from the palette or the lightbulb', async () => {
    for (const realign of [() => run('boxwright.realignNotes'), (editor) => applyAction(editor, 2, 'Realign Notes')]) {
      const editor = await open(tree(3, 3, 2, 2));
      editor.selection = new vscode.Selection(2, 5, 2, 5);
      await realign(editor);
      await becomes(textOf(editor), tree(10, 10, 9, 2));
    }
  });
});

describe('formatting', () => {
  it('Format Document keeps the cursor in its word, and is one undo', async () => {
    const editor = await openChecked(`${CROOKED}\n${RAGGED_TABLE}`, ['diagram-box', 'table-align']);
    editor.selection = new vscode.Selection(3, 4, 3, 4);
    await run('editor.action.formatDocument');
    await becomes(textOf(editor), `${STRAIGHT}\n${ALIGNED_TABLE}`);
    same([editor.selection.active.line, editor.selection.active.character], [3, 4], 'cursor');
    await run('undo');
    await becomes(textOf(editor), `${CROOKED}\n${RAGGED_TABLE}`);
  });

  it('Format Selection repairs the whole diagram that it touches, and no other', async () => {
    const editor = await openChecked(`${CROOKED}\n${CROOKED}`, ['diagram-box', 'diagram-box']);
    editor.selection = new vscode.Selection(8, 1, 8, 3);
    await run('editor.action.formatSelection');
    await becomes(textOf(editor), `${CROOKED}\n${STRAIGHT}`);
  });

  it('Format Selection takes several ranges at once', async () => {
    const editor = await openChecked([CROOKED, CROOKED, CROOKED].join('\n'), [
      'diagram-box',
      'diagram-box',
      'diagram-box',
    ]);
    editor.selections = [new vscode.Selection(2, 1, 2, 3), new vscode.Selection(16, 1, 16, 3)];
    await run('editor.action.formatSelection');
    await becomes(textOf(editor), [STRAIGHT, CROOKED, STRAIGHT].join('\n'));
  });

  it('format on save writes the repaired file', async () => {
    await set('editor.formatOnSave', true);
    const editor = await openChecked(CROOKED, ['diagram-box']);
    await append(editor, '\nThe end.\n');
    await run('workbench.action.files.save');
    await becomes(() => readFile(editor.document.uri), `${STRAIGHT}\nThe end.\n`);
  });

  it('format on save of modifications repairs the blocks that differ from the last commit, whole', async () => {
    await set('editor.formatOnSave', true);
    await set('editor.formatOnSaveMode', 'modifications');
    const page = (middle) => [CROOKED, middle, RAGGED_TABLE, CROOKED].join('\n');
    // VS Code asks source control for the text to compare with. This stands in for its Git extension.
    const committed = await write('committed.txt', page(CROOKED));
    const sourceControl = vscode.scm.createSourceControl('stand-in', 'Stand-in', folder());
    sourceControl.quickDiffProvider = { provideOriginalResource: () => committed };
    try {
      const editor = await openChecked(page(CROOKED), ['diagram-box', 'diagram-box', 'table-align', 'diagram-box']);
      await editor.edit((edit) => edit.replace(new vscode.Range(9, 2, 9, 5), 'six'));
      await run('workbench.action.files.save');
      await becomes(() => readFile(editor.document.uri), page(STRAIGHT.replace('one', 'six')));
    } finally {
      sourceControl.dispose();
    }
  });

  if (inNode) {
    it('fix-all on save repairs, and leaves layout to the other formatter', async () => {
      await set('editor.formatOnSave', true);
      await set('editor.defaultFormatter', 'boxwright-tests.second-formatter');
      await set('editor.codeActionsOnSave', { 'source.fixAll.boxwright': 'explicit' });
      await vscode.extensions.getExtension('boxwright-tests.second-formatter').activate();
      const editor = await openChecked(CROOKED, ['diagram-box'], 'beside-another.md');
      await append(editor, `\n${RAGGED_TABLE}`);
      await run('workbench.action.files.save');
      await becomes(() => readFile(editor.document.uri), `Formatted by the other one.\n\n${STRAIGHT}\n${RAGGED_TABLE}`);
    });
  }
});

describe('other places for Markdown', () => {
  const repairsBecome = async (document, expected) => {
    await becomes(() => rulesOf(document.uri), ['diagram-box']);
    const edit = new vscode.WorkspaceEdit();
    edit.set(
      document.uri,
      await run('vscode.executeFormatDocumentProvider', document.uri, { tabSize: 2, insertSpaces: true }),
    );
    await vscode.workspace.applyEdit(edit);
    same(document.getText(), expected);
  };

  it('an untitled document', async () => {
    const { document } = await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'markdown', content: CROOKED }),
    );
    await repairsBecome(document, STRAIGHT);
  });

  it('an MDX file, with no extension that knows MDX', async () => {
    await repairsBecome((await open(CROOKED, 'page.mdx')).document, STRAIGHT);
  });

  it('an AI prompt file', async () => {
    await repairsBecome((await open(CROOKED, 'review.prompt.md')).document, STRAIGHT);
  });

  it('a notebook cell', async () => {
    const cells = [new vscode.NotebookCellData(vscode.NotebookCellKind.Markup, CROOKED, 'markdown')];
    const notebook = await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData(cells));
    await vscode.window.showNotebookDocument(notebook);
    await repairsBecome(notebook.cellAt(0).document, STRAIGHT);
  });

  it('a virtual file system, with its own config file', async () => {
    const files = { '/.boxwright.json': '{ "tableStyle": "compact" }', '/page.md': `${CROOKED}\n${ALIGNED_TABLE}` };
    const bytesOf = ({ path }) => {
      if (!(path in files)) throw vscode.FileSystemError.FileNotFound(path);
      return new TextEncoder().encode(files[path]);
    };
    const provider = vscode.workspace.registerFileSystemProvider(
      'memory',
      {
        onDidChangeFile: new vscode.EventEmitter().event,
        watch: () => new vscode.Disposable(() => undefined),
        stat: (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytesOf(uri).length }),
        readFile: bytesOf,
        ...Object.fromEntries(
          ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, () => []]),
        ),
      },
      { isReadonly: true },
    );
    try {
      const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('memory:/page.md'));
      await becomes(
        () => diagnosticsOf(document.uri).map(({ message }) => message),
        ['Right wall is 1 column left of its corners (and 1 more place)', 'Table is not compact'],
      );
      await run('workbench.action.closeActiveEditor');
    } finally {
      provider.dispose();
    }
  });
});
