import assert from 'node:assert/strict';
import { engineFor, format, rulesIn } from './helpers';

const indented = (text, by = '    ') => text.replace(/^(?=.)/gm, by);
const MDX = { language: 'mdx' };
const PROSE = { wrap: true, lists: true, renumber: true, ellipsis: true };

/** Before and after. */
const SUBJECTS = {
  table: ['| Key | Size |\n|-|-|\n| core | 2 |\n', '| Key  | Size |\n| ---- | ---- |\n| core | 2    |\n'],
  diagram: ['```\n+-----+\n| a  |\n+-----+\n```\n', '```\n+-----+\n| a   |\n+-----+\n```\n'],
  'bare diagram': ['┌─────┐\n│ a  │\n└─────┘\n', '┌─────┐\n│ a   │\n└─────┘\n'],
  fence: ['```js\nlet a;\n```js\n\nThat is all of it.\n', '```js\nlet a;\n```\n\nThat is all of it.\n'],
};
const [RAGGED, ALIGNED] = SUBJECTS.table;

function repairsEverySubject(places, options) {
  for (const [place, put] of Object.entries(places))
    for (const [subject, [before, after]] of Object.entries(SUBJECTS))
      it(`repairs a ${subject} ${place}`, () => {
        assert.equal(format(put(before), options), put(after));
        const crlf = (text) => put(text).replaceAll('\n', '\r\n');
        assert.equal(format(crlf(before), options), crlf(after));
      });
}

const typesIn = (text, options) =>
  engineFor(options)
    .parse(text)
    .sections.flatMap(({ section }) => section.blocks.map(({ type }) => type));

describe('MkDocs', () => {
  repairsEverySubject({
    'in an admonition': (body) => `!!! note "Sizes"\n\n${indented(body)}\nAfter.\n`,
    'right under a collapsible block that follows text': (body) => `Text\n???+ tip\n${indented(body)}`,
    'in a tab in an admonition': (body) => `!!! example\n\n    ===+ "Linux"\n\n${indented(indented(body))}`,
    'in a tab in a list item': (body) => `- Item\n\n    === "Linux"\n\n${indented(indented(body))}`,
    'under an admonition in a quote': (body) =>
      `!!! note\n\n${indented(body)}`.replace(/^(?=[^])/gm, '> ').replace(/\r?\n> $/, '\n'),
    'that is indented with tabs': (body) => `??? "More"\n\n${indented(body, '\t')}`,
  });

  it('leaves code in the body, and what is indented under other lines', () => {
    for (const text of [
      `!!! note\n\n${indented(indented(RAGGED))}`,
      `!!! note\n\n${indented(`\`\`\`md\n${RAGGED}\`\`\`\n`)}`,
      `!!! note\n\n    Text\n\nCode:\n\n${indented(RAGGED)}`,
      `Title\n===\n\n${indented(RAGGED)}`,
      `=== Results ===\n\n${indented(RAGGED)}`,
      `!!!\n\n${indented(RAGGED)}`,
    ])
      assert.equal(format(text), text);
  });

  it('ends the body at a line that is indented less', () => {
    assert.deepEqual(typesIn('!!! note\n    Inside\nOutside\n'), ['opener', 'paragraph', 'paragraph']);
  });

  it('takes a line with no body for text', () => {
    assert.deepEqual(typesIn('Careful\n!!! really\nnow\n'), ['paragraph']);
  });

  it('keeps the line breaks of the body, and all of the opening line', () => {
    const text =
      '!!! note "A title... that is long"\n    one two three four five six\n\n    one two three four five six\n';
    assert.equal(format(text, { ...PROSE, width: 20 }), text);
  });

  it('styles a list in the body', () => {
    assert.equal(format('!!! note\n\n    * a\n    * b\n', PROSE), '!!! note\n\n    - a\n    - b\n');
  });

  it('ignores a whole admonition after a marker', () => {
    assert.deepEqual(rulesIn(`<!-- boxwright-ignore -->\n!!! note\n\n    Text\n\n${indented(RAGGED)}`), []);
  });
});

describe('MDX', () => {
  repairsEverySubject(
    {
      'in nested components': (body) => `<Tabs>\n  <Tab title="a > b">\n\n${indented(body)}\n  </Tab>\n</Tabs>\n`,
      'right under a tag': (body) => `<Note>\n${indented(body, '  ')}</Note>\n`,
      'under a tag of several lines': (body) =>
        `<Card\n  style={{ a: '}' }}\n\n  b="c"\n>\n${indented(indented(body))}</Card>\n`,
    },
    MDX,
  );

  it('lets the content and the closer of a fence be indented less than its opener', () => {
    assert.deepEqual(rulesIn(`<Tab>\n    \`\`\`md\n${RAGGED}\`\`\`\n</Tab>\n`, MDX), []);
  });

  it('sees a fence that follows text at another indentation', () => {
    assert.deepEqual(typesIn('<Step>\nRun:\n     ```sh\n     a\n\n     b\n     ```\n</Step>\n', MDX), [
      'html',
      'paragraph',
      'fence',
      'html',
    ]);
  });

  it('leaves JavaScript and comments, over blank lines and headings too', () => {
    for (const text of [
      `{/* It's old...\n\n## Gone\n\n${RAGGED}\n* a\n*/}\n`,
      `<Code source={\`\n\n${RAGGED}\n\`} />\n`,
      'export const A = () => {\n\nconst a = [...b];\nreturn a;\n}\n',
      'export const B = () => (\n  <p>\n\n  one...\n  two\n  </p>\n);\n',
    ])
      assert.equal(format(`${text}\n${RAGGED}`, { ...MDX, ...PROSE }), `${text}\n${ALIGNED}`);
  });

  it('leaves indented code after a component has closed, and in plain Markdown', () => {
    const after = `<Note>\n<br>\n<Icon />\n</Note>\n\n${indented(RAGGED)}`;
    assert.equal(format(after, MDX), after);
    const plain = `<Note>\n\n${indented(RAGGED)}\n</Note>\n`;
    assert.equal(format(plain), plain);
  });

  it('ignores a whole element after a marker', () => {
    const ignored = `{/* boxwright-ignore */}\n<Tabs>\n<Tab>\n${RAGGED}</Tab>\n\n${RAGGED}</Tabs>\n\n`;
    assert.equal(format(ignored + RAGGED, MDX), ignored + ALIGNED);
  });

  it('keeps a paragraph whole where a line of it starts with a tag', () => {
    assert.deepEqual(typesIn('Press\n<kbd>Enter</kbd> to go on, or\n<kbd>Esc</kbd>\n', MDX), ['paragraph']);
  });
});
