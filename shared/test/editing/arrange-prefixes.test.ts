// Drawings stand in other text. Each command gives the bare result with the prefix put back, and the page around it
// means what it did, to a parser that is not ours.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { parse as parseYaml } from 'yaml';
import { holds } from '../properties/settings';
import { page } from '../helpers';
import { DELETE, FIT, INSERT, REVERSE, add, deleteLine, fence, given, label, move } from './arrange-helpers';
import { unmarked } from './helpers';

const markdown = new MarkdownIt();
const MEANINGS = {
  markdown: (text) => markdown.render(text).replace(/<pre>[^]*?<\/pre>\n/g, ''),
  javascript: (text) => ts.transpileModule(text, { compilerOptions: { removeComments: true } }).outputText,
  yaml: (text) => JSON.stringify(parseYaml(text)),
  text: (text) => text.match(/before|after/g).join(),
};

/** A language, the text above, the prefix, and the text below. */
const HOLDERS = {
  'a quote': ['markdown', '> before\n>\n> ```text\n', '> ', '> ```\n>\n> after\n'],
  'a nested list item': ['markdown', '- a\n  1. before\n\n     ```\n', '     ', '     ```\n\n     after\n  2. b\n'],
  'a list in a quote': ['markdown', '> - before\n>\n>   ~~~\n', '>   ', '>   ~~~\n> - after\n'],
  'a comment in a fence': ['markdown', 'before\n\n```js\nrun();\n', '// ', 'run();\n```\n\nafter\n'],
  'a line comment': ['javascript', 'function f() {\n', '  // ', '  run();\n}\n'],
  'a comment after tabs': ['javascript', 'function f() {\n', '\t// ', '\trun();\n}\n'],
  'a doc comment': ['javascript', 'run();\n/**\n', ' * ', ' */\nrun();\n'],
  'a YAML comment': ['yaml', 'jobs:\n  a: 1\n', '  # ', '  b: 2\n'],
};

const CHART = page`
  ┌───────┐    ┌─────┐
  │ one   ├───▶│ two │
  └───┬───┘    └─────┘
      │ yes
      ▼
  ┌───────┐
  │ three │
  └───────┘
`;
const DIRECTIONS = ['left', 'right', 'up', 'down'];
const ON_BOXES = [...DIRECTIONS.map((one) => move(one)), ...DIRECTIONS.map(add), FIT, DELETE, { name: 'connect' }];
const ON_LINES = [label('a longer one'), label(''), REVERSE, deleteLine('delete'), deleteLine('keep')];
const trials = fc.oneof(
  fc.tuple(fc.constantFrom(...ON_BOXES), fc.constantFrom('one', 'two', 'three')),
  fc.tuple(fc.constantFrom(...ON_LINES), fc.constantFrom('─▶', '│ yes')),
);

const prefixed = (prefix, rows) => rows.replace(/^.*\n/gm, (row) => (row === '\n' ? prefix.trimEnd() : prefix) + row);

describe('a command on a drawing in other text', () => {
  for (const [name, [language, above, prefix, below]] of Object.entries(HOLDERS)) {
    it(`gives the bare result with the prefix put back, in ${name}`, () => {
      let done = 0;
      holds(
        fc.property(trials, fc.constantFrom('\n', '\r\n'), ([command, at], newline) => {
          const result = (source, options) =>
            unmarked(given(source, { ...command, to: unmarked(source).indexOf('three') }, options));
          const chart = CHART.replace(at, `‸${at}`);
          const bare = result(fence(chart));
          const placed = (rows) => (above + prefixed(prefix, rows) + below).replaceAll('\n', newline);
          const after = result(placed(chart), { language });
          if (!bare.startsWith('```')) return assert.equal(after, bare, 'the same refusal');
          assert.equal(after, placed(bare.slice('```text\n'.length, -'```\n'.length)));
          assert.equal(MEANINGS[language](after), MEANINGS[language](placed(CHART)));
          done++;
        }),
        30,
      );
      assert.ok(done > 15);
    });
  }
});

const BOX = '┌─────┐\n│ Box │\n└─────┘\n';

describe('inserting a box on an empty line', () => {
  for (const [name, language, source, prefix] of [
    ['a nested list item', 'markdown', '- a\n  - before\n‸\n    after\n  - b\n', '    '],
    ['a numbered item', 'markdown', '10. before\n‸\n    after\n', '    '],
    ['the outer of two items', 'markdown', '- a\n  - before\n‸\n  after\n', '  '],
    ['the gap between two items', 'markdown', '1. before\n‸\n2. after\n', '   '],
    ['the end of a list', 'markdown', '- a\n  - before\n‸\nafter\n', ''],
    ['a quote', 'markdown', '> before\n>‸\n> after\n', '> '],
    ['a list in a quote', 'markdown', '> - before\n>‸\n>   after\n', '>   '],
    ['a quote in a list', 'markdown', '- > before\n  >‸\n  > after\n', '  > '],
    ['the gap between two quotes', 'markdown', '> before\n‸\n> after\n', ''],
    ['an item that is indented with a tab', 'markdown', '-\tbefore\n‸\n\tafter\n', ' \t'],
    ['a fence in a list', 'markdown', '- a\n\n  ```text\n  before\n‸\n  ```\n', '  '],
    ['a fence of code', 'markdown', '> ```python\n> before()\n>‸\n> ```\n', '> # '],
    ['a function', 'javascript', 'function f() {\n  before();\n‸\n  after();\n}\n', '  // '],
    ['the end of a function', 'javascript', 'function f() {\n\tbefore();\n‸\n}\n', '\t// '],
    ['a doc comment', 'javascript', '  /**\n   * before\n‸\n   * after\n   */\nrun();\n', '   * '],
    ['a block comment', 'javascript', '/*\n    before\n‸\n    after\n*/\nrun();\n', '    '],
    ['a YAML mapping', 'yaml', 'a:\n  before: 1\n‸\n  after: 2\n', '  # '],
    ['indented text', 'text', '    before\n‸\n    after\n', '    '],
  ]) {
    it(`takes its prefix from ${name}`, () => {
      const after = unmarked(given(source, INSERT, { language }));
      assert.ok(after.includes(`\n${prefixed(prefix, BOX)}`), after);
      assert.equal(MEANINGS[language](after), MEANINGS[language](unmarked(source)));
    });
  }

  it('leaves any nesting of lists and quotes as it reads, wherever the empty line is', () => {
    const depths = fc.array(fc.constantFrom('- ', '1. ', '> ', '*   '), { maxLength: 4 });
    holds(
      fc.property(depths, fc.nat(), fc.boolean(), (markers, kept, isItem) => {
        const under = (some) => some.join('').replace(/[^>]/g, ' ');
        const shared = markers.slice(0, kept % (markers.length + 1));
        const next = under(shared) + (isItem ? (markers[shared.length] ?? '') : '');
        const source = `${markers.join('')}before\n${under(shared).trimEnd()}‸\n${next}after\n`;
        // A block more in an item may set a tight list loose, which changes only its spacing.
        const meaning = (text) => MEANINGS.markdown(unmarked(text)).replace(/<\/?p>|\n/g, '');
        const after = given(source, INSERT);
        assert.match(after, /│ ‸Box‸ │/);
        assert.equal(meaning(after), meaning(source));
      }),
      150,
    );
  });

  for (const [name, language, source, cause] of [
    ['a YAML block scalar', 'yaml', 'run: |\n  one\n‸\n  two\nnext: 1\n', /in a YAML scalar/],
    ['a folded scalar in a list', 'yaml', '- run: >-\n    one\n    ‸\n    two\n', /in a YAML scalar/],
    ['a scalar without quotes', 'yaml', 'note: one\n‸\n  two\n', /in a YAML scalar/],
    ['a scalar in a fence', 'markdown', '```yaml\nrun: |\n  one\n‸\n  two\n```\n', /in a YAML scalar/],
    ['a template', 'javascript', 'const a = `\n‸\n`;\n', /in a string/],
    ['a docstring', 'python', 'def f():\n    """One.\n‸\n    Two.\n    """\n', /in a string/],
    ['a here-document', 'shell', 'cat <<END\none\n‸\nEND\n', /in a string/],
    ['a style sheet', 'css', 'a {}\n‸\nb {}\n', /Open a comment first/],
    ['a Mermaid fence', 'markdown', '```mermaid\ngraph TD\n‸\n```\n', /tagged "mermaid"/],
  ])
    it(`is refused in ${name}`, () => assert.match(given(source, INSERT, { language }), cause));
});

describe('a refusal', () => {
  const chart = CHART.replace('one', '‸one');
  for (const [name, language, source, cause] of [
    ['a YAML scalar', 'yaml', `run: |\n${prefixed('  ', chart)}`, /in a YAML scalar/],
    [
      'a YAML scalar in a fence',
      'markdown',
      `\`\`\`yaml\nrun: |\n${prefixed('  ', chart)}\`\`\`\n`,
      /in a YAML scalar/,
    ],
    ['a docstring', 'python', `"""\n${chart}"""\n`, /in a string/],
    ['expected output', 'go', `func Example() {\n// Output:\n${prefixed('// ', chart)}}\n`, /tool may read/],
    ['a fence of code', 'markdown', `\`\`\`sh\n$ run --all\n${chart}\`\`\`\n`, /tagged "sh"/],
    ['a fence that opts out', 'markdown', `\`\`\`nofix\n${chart}\`\`\`\n`, /marked "nofix"/],
    ['an example of Markdown', 'markdown', `\`\`\`\`\n${fence(chart)}\`\`\`\`\n`, /holds other fences/],
    ['front matter', 'markdown', `---\nart: |\n${prefixed('  ', chart)}---\n`, /in front matter/],
    ['HTML', 'markdown', `<pre>\n${chart}</pre>\n`, /in HTML/],
    ['a drawing that is too large', 'markdown', fence(`${chart}${'x'.repeat(20_000)}`), /limit of 10,000/],
  ]) {
    it(`names its cause in ${name}`, () => {
      for (const command of [move('right'), REVERSE]) assert.match(given(source, command, { language }), cause);
    });
  }
});
