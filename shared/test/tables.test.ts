import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../host';
import { check, format } from './helpers';
import { render } from './rendering';

const FIXTURES = path.join(__dirname, '../../test-fixtures/tables');
const fixture = (name) => fs.readFileSync(path.join(FIXTURES, `${name}.md`), 'utf8');
const kindsIn = (text) => check(text, { tableStyle: 'preserve' }).map(({ kind }) => kind);

describe('a table that can be read in two ways', () => {
  for (const section of fixture('doubts.input').split(/^(?=# )/m))
    it(`is reported and not repaired: ${section.slice(2, section.indexOf('\n'))}`, () => {
      const kinds = kindsIn(section);
      assert.ok(kinds.length > 0 && !kinds.includes('repair'), String(kinds));
    });

  it('is not aligned where that would pad a pipe in code', () => {
    const text = '| a | b | c |\n|-|-|-|\n| `x|y` | z |\n';
    assert.equal(format(text), text);
  });

  it('gets each reading as a fix', () => {
    const [{ fixes }] = check('| Oak | Ash |\n|---|---|---|\n| hard | yes | no |\n');
    assert.deepEqual(
      fixes.map(({ title }) => title),
      ['Add the missing cells at the end', 'Add the missing cells at the start'],
    );
  });
});

describe('a short row', () => {
  const table = (row) => `| Tree | Age | Leaf |\n|---|---|---|\n| Oak | 80 | lobed |\n| Ash | 40 | paired |\n${row}\n`;
  const told = (text, options) => check(text, options).map(({ rule, kind, severity }) => `${rule} ${kind} ${severity}`);

  for (const row of ['| **Conifers** |', '| Elm | 12 |']) {
    it(`is layout where only its end is missing: ${row}`, () => {
      assert.deepEqual(told(table(row)), ['table-short-row layout hint']);
      assert.equal(render(format(table(row))), render(table(row)));
      assert.equal(format(table(row), {}, { repairsOnly: true }), table(row));
      assert.deepEqual(told(table(row), { tableStyle: 'preserve' }), []);
    });
  }

  it('is a warning where a cell seems to be missing from the middle, and its fix puts one there', () => {
    const text = table('| Elm | toothed |');
    assert.deepEqual(told(text), ['table-short-row suggestion warning']);
    assert.equal(format(text, { unsafe: true, tableStyle: 'preserve' }), table('| Elm |  | toothed |'));
  });
});

describe('a cell that is added to a delimiter row', () => {
  for (const [written, mended] of [
    ['|--:|--:|', '|--:|--:|---:|'],
    ['| :---: |', '| :---: | :---: | :---: |'],
    ['|:--|--:|', '|:--|--:|---|'],
  ])
    it(`is aligned only as all the others are: ${written}`, () => {
      const table = (delimiter) => `| a | b | c |\n${delimiter}\n| 1 | 2 | 3 |\n`;
      assert.equal(format(table(written), { tableStyle: 'preserve' }), table(mended));
    });
});

describe('tables', () => {
  it('are joined at once, however many of their rows hold a blank line', () => {
    const table = (gap) => `| a | b |\n|---|---|\n${`| 1 | x${gap}y |\n`.repeat(100)}`;
    assert.equal(format(table('\n\n'), { tableStyle: 'preserve' }), table(' '));
  });

  it('that are unusual but sound have no finding', () => assert.deepEqual(kindsIn(fixture('sound.input')), []));

  it('are joined at once, however many blank lines part their rows', () => {
    const rows = ['| a | b |', '|---|---|', ...Array.from({ length: 100 }, (_, at) => `| ${at % 10} | x |`)];
    assert.equal(format(rows.join('\n\n')), rows.join('\n'));
  });
});

const RENDERERS = {
  'markdown-it': render,
  'cmark-gfm':
    spawnSync('cmark-gfm', ['--version']).status === 0 &&
    ((text) => execFileSync('cmark-gfm', ['--extension', 'table', '--unsafe'], { input: text, encoding: 'utf8' })),
};

/** The text of each cell of each row. */
const rowsIn = (html) =>
  Array.from(html.matchAll(/<tr>[^]*?<\/tr>/g), ([row]) =>
    Array.from(row.matchAll(/<t[dh]\b[^>]*>(.*?)<\/t[dh]>/g), ([, cell]) => cell.replace(/<[^>]*>/g, '')),
  );

/** Ways to get one table wrong. Its cells are `a`, `b` over `1`, `2`, unless others are given. */
const FAULTS = [
  ['| a | b |\u00a0\n|-|-|\n| 1 | 2 |\n'],
  ['| a | b |\n|-|-|\n\u00a0| 1 | 2 |\n'],
  ['|| a | b |\n|-|-|\n| 1 | 2 |\n'],
  ['| a | b |\n|—|\n| 1 | 2 |\n'],
  ['- item\n| a | b |\n|-|-|\n| 1 | 2 |\n'],
  ['1. item\n  | a | b |\n  |-|-|\n  | 1 | 2 |\n'],
  ['| a | b |\n|-|-|\n    | 1 | 2 |\n'],
  ['| a | b |\n|-|-|\n\n| 1 | 2 |\n'],
  ['| a | b |\n|-|-|\n| 1 | 2 |\nA sentence follows.\n'],
  ['|---|---|\n| a | b |\n|---|---|\n| 1 | 2 |\n|---|---|\n'],
  ['| a | b | |-|-| | 1\n| 2 |\n'],
  ['a | b\n--|--\n  | 2\n', ['', '2']],
  ['| a | b |\n|-|-|\n| $|x|$ | y|z |\n', ['$|x|$', 'y|z']],
  ['| a | b |\n|-|-|\n| `{{ x || y }}` | [p | q](r) |\n', ['{{ x || y }}', 'p | q']],
];

for (const [name, html] of Object.entries(RENDERERS)) {
  (html ? describe : describe.skip)(`tables in ${name}`, () => {
    for (const [text, body = ['1', '2']] of FAULTS)
      it(`${JSON.stringify(text)} renders as meant once repaired`, () =>
        assert.deepEqual(rowsIn(html(format(text))), [['a', 'b'], body]));

    it('render the same whether aligned, compact or left as they are', () => {
      const text = fs
        .readdirSync(FIXTURES)
        .filter((file) => file.endsWith('.input.md'))
        .map((file) => `# ${file}\n\n${fixture(file.replace(/\.md$/, ''))}\n`)
        .join('');
      const preserved = html(format(text, { tableStyle: 'preserve' }));
      for (const tableStyle of ['aligned', 'compact']) assert.equal(html(format(text, { tableStyle })), preserved);
    });
  });
}

describe('a doubt that the repair of another row settles', () => {
  it('is told as the repair that formatting makes', () => {
    const text = '| a | b |\n|-|-|\n\n| 1 | 2 | 3 |\n|-|-|\n| 4 | 5 |\n\n|-|-|\n';
    const found = check(text, { tableStyle: 'preserve' });
    assert.deepEqual(kindsIn(text), ['repair', 'repair']);
    assert.match(applyEdits(text, found[0].fixes[0].edits), /\| 3 \|\n\|-+\|-+\|-+\|\n/);
  });
});

describe('a table in another flavor', () => {
  const withCell = (text) => `| a | b |\n|---|---|\n| ${text} | 2 |\n`;
  const told = (text, flavor) => check(text, { flavor, tableStyle: 'preserve' }).map(({ kind }) => kind);
  const mended = (text, flavor) => format(text, { flavor, tableStyle: 'preserve', unsafe: true });

  for (const flavor of ['pandoc', 'mkdocs', 'kramdown']) {
    it(`gets a suggestion for a backslash that shows in code: ${flavor}`, () => {
      assert.deepEqual(told(withCell('`on\\|off`'), flavor), ['suggestion']);
      assert.equal(mended(withCell('`on\\|off`'), flavor), withCell('`on|off`'));
      assert.deepEqual(told(withCell("`grep 'on\\|off'`"), flavor), []);
    });

    it(`keeps the code of an HTML table as it is: ${flavor}`, () => {
      const html = '<table><tr><th>p|q</th></tr><tr><td><code>x|y</code></td></tr></table>\n';
      assert.equal(format(html, { flavor, htmlTables: true }), '| p\\|q  |\n| ----- |\n| `x|y` |\n');
    });
  }

  it('is offered a spelled-out pipe where a backslash would reach TeX or an attribute', () => {
    assert.deepEqual(told(withCell('$P(A|B)$'), 'mkdocs'), ['suggestion']);
    assert.equal(mended(withCell('$P(A|B)$'), 'mkdocs'), withCell('$P(A\\vert B)$'));
    assert.equal(mended(withCell('<b title="x|y">z</b>'), 'mkdocs'), withCell('<b title="x&#124;y">z</b>'));
  });

  it('is only offered to be joined where rows with no header are a table', () =>
    assert.deepEqual(told(`${withCell('1')}\n| 3 | 4 |\n`, 'kramdown'), ['suggestion']));
});

describe('a comment between rows', () => {
  for (const section of fixture('comments.input')
    .split(/^(?=# )/m)
    .slice(0, -1))
    it(`is reported once, and not moved unasked: ${section.slice(2, section.indexOf('\n'))}`, () => {
      const found = check(section).map(({ rule, kind, severity }) => `${rule} ${kind} ${severity}`);
      assert.deepEqual(found, ['table-comment suggestion warning']);
    });
});

describe('a header that starts like a heading or a list item', () => {
  for (const marker of ['#', '-'])
    it(`gets a first pipe, without which GitHub renders no table: ${marker}`, () => {
      const text = `${marker} | Name\n--|--\n1 | Ann\n`;
      assert.deepEqual(kindsIn(text), ['repair']);
      assert.equal(format(text, { tableStyle: 'preserve' }), `| ${marker} | Name\n| --|--\n| 1 | Ann\n`);
    });
});
