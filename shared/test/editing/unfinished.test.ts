import assert from 'node:assert/strict';
import { unfinishedSpans, withoutUnfinished } from '../../editing';
import { engineFor, format, page } from '../helpers';
import { marked } from './helpers';

const checkWhileTyping = (engine, text, cursors) => withoutUnfinished(engine.check(text), engine, text, cursors);

/** The squiggles of a marked text, and what a save makes of it. */
function save(source, options) {
  const { text, start } = marked(source);
  const engine = engineFor(options);
  const rules = checkWhileTyping(engine, text, [start]).map(({ rule }) => rule);
  return { rules, text: engine.format(text, { leave: unfinishedSpans(engine, text, [start]) }).text };
}

const fence = (drawing) => `\`\`\`\n${drawing}\n\`\`\`\n`;
const HEAD = '| a   | b   |\n| --- | --- |\n';
const BOX = ['┌─────┐', '│ a   │', '└─────┘'];
const boxWith = (row, text) => fence(BOX.with(row, text).join('\n'));

describe('unfinished work has no squiggle, and a save leaves it', () => {
  for (const [name, source] of Object.entries({
    'an opener above a paragraph': 'Intro.\n\n```js‸\nA paragraph.\n\nAnother.\n',
    'an opener and a line of code': '# A\n\n```js\nlet a = 1;‸\n\nA paragraph.\n\n# B\n',
    'an opener, code and a new line at the end of the file': '```js\nlet a = 1;\n‸',
    'an opener above a block with a language': '```sh\nls‸\n\nThen:\n\n```py\nx = 1\n```\n',
    'an opener that borrows a bare fence': '```sh\nls‸\n\nThen:\n\n```\n|a|b|\n|-|-|\n```\n\nEnd.\n',
    'an opener just above a bare fence': '```sh\nls‸\n**Output**\n```\nx = f(1);\n```\n\nEnd.\n',
    'an opener in a list item': '- Run:\n\n  ```sh\n  ls‸\n- Next\n',
    'an opener in a quote, with CRLF': '> ~~~\r\n> code‸\r\n\r\nText.\r\n',
    'half a closer': '```js\nlet a;\n``‸\n\nText.\n',
    'a closer that is still too short': '````js\nlet a;\n```‸\n\nText.\n',
    'a block being split in two': '```js\na();\n```‸\nb();\n```\n\nText.\n',
    'half a row': `${HEAD}| 1‸\n`,
    'half a row that ends in a pipe': `${HEAD}| 1 |‸\n| 3   | 4   |\n`,
    'a last cell with no pipe yet': `${HEAD}| 1 | two‸\n`,
    'a pipe in a code span that is still open': `${HEAD}| 1 | \`a|‸\n`,
    'a space after the last pipe': `${HEAD}| 1 | 2 | ‸\n`,
    'a row with no outer pipes': 'a | b\n--|--\none | two‸\n',
    'a space between two words of a cell': `${HEAD}| one ‸ | 2 |\n`,
    'room for a row in the middle': `${HEAD}| 1   | 2   |\n‸\n| 3   | 4   |\n`,
    'half a delimiter row': '| a | b |\n| --- |‸\n',
    'a column that only the header has yet': '| a | b | c‸ |\n| --- | --- |\n| 1 | 2 |\n',
    'a lengthened top edge': boxWith(0, '┌───────‸┐'),
    'a lengthened edge, from after its corner': boxWith(0, '┌───────┐‸'),
    'a shortened bottom edge': boxWith(2, '└‸────┘'),
    'a lengthened ASCII edge in the prose': '+-------‸+\n| a   |\n+-----+\n',
    'a lengthened edge with a title': boxWith(0, '┌─ T ────‸┐'),
    'a lengthened edge in a comment': '```js\n// ┌───────‸┐\n// │ a   │\n// └─────┘\nrun();\n```\n',
    'an edge with no corner yet': boxWith(2, '└────‸'),
    'a row with no right wall yet': boxWith(1, '│ a‸'),
    'a wall being pushed out': boxWith(1, '│ a     ‸│'),
    'a box being indented': boxWith(1, '  ‸│ a   │'),
    'a connector being moved': fence('┌───┐\n│ a │\n└─┬─┘\n   ‸│\n  ▼'),
  }))
    it(name, () => {
      const { text } = marked(source);
      assert.notDeepEqual(engineFor().check(text), [], 'there is something to hide');
      assert.deepEqual(save(source), { rules: [], text });
    });

  it('the first dash of a list', () => {
    assert.deepEqual(save('Fruit\n-‸\n', { headings: true }), { rules: [], text: 'Fruit\n-\n' });
    assert.equal(save('Fruit\n---‸\n', { headings: true }).text, '## Fruit\n');
  });

  it('the first marks of emphasis, and the space after a word', () => {
    const options = { lists: true, breaks: true, wrap: true };
    for (const source of ['a\n\n*‸\n', 'a\n\n***‸\n', 'one two ‸\nthree\n'])
      assert.deepEqual(save(source, options), { rules: [], text: marked(source).text });
    assert.equal(save('one two‸\nthree\n', options).text, 'one two three\n');
  });

  it('at every key of a whole document', () => {
    const typed = page`
      \`\`\`text
      ┌───────┐    ┌───┐
      │ one   │───▶│ b │
      │ two   │    └───┘
      └───┬───┘
          ▼
      +-----+---+
      | a-b | c |
      +-----+---+
      \`\`\`

      | Name | Code     |
      | ---- | -------- |
      | a b  | \`x\\|y\`   |

      > \`\`\`py
      > # one
      >
      > two()
      > \`\`\`
    `;
    for (const below of ['', '\n\nThen run:\n\n```\nmake\n```\n'])
      for (let length = 1; length <= typed.length; length++) {
        const source = `${typed.slice(0, length)}‸${below}`;
        assert.deepEqual(save(source), { rules: [], text: marked(source).text }, source);
      }
  });
});

describe('a fault at the cursor keeps its squiggle, and a save repairs it', () => {
  for (const [name, source] of Object.entries({
    'a label that has outgrown its box': boxWith(1, '│ a long label‸ │'),
    'the same, after a hyphen': boxWith(1, '│ a long-‸ │'),
    'the same, in the middle of a sentence': boxWith(1, '│ a longer ‸   │'),
    'a space that the repair leaves before the cursor': boxWith(1, '│ a ‸   │'),
    'a label that has shrunk': boxWith(1, '│ ‸   │'),
    'a title that has outgrown its edge': boxWith(0, '┌─ A title‸ ─┐'),
    'a label beside an arrow': fence('┌───┐     ┌───┐\n│ abc‸ │────▶│ b │\n└───┘     └───┘'),
    'a whole row that is miscounted': boxWith(1, '│ a  │‸'),
    'a complete row of a table': `${HEAD}| longer‸ | 2 |\n`,
    'a pipe in a code span': `${HEAD}| \`x|y\`‸ | 2 |\n`,
    'a closer with a language': '```js\na();‸\n```js\n\nText.\n',
    'a doubled closer': '```js\na();‸\n```\n```\n\nText.\n',
    'an earlier block that is never closed': '```js\na();\n\nText.\n\n```py\nb()‸\n```\n',
  }))
    it(name, () => {
      const [{ text }, saved] = [marked(source), save(source)];
      assert.notDeepEqual(saved.rules, []);
      assert.notEqual(saved.text, text);
      assert.equal(saved.text, format(text));
    });
});

describe('beside unfinished work', () => {
  it('other blocks are repaired, and it is still left once they have moved it', () => {
    const [before, rest] = ['|a|b|\n|-|-|\n|1|\n\n', `${HEAD}| 1‸\n\n`];
    const saved = save(before + rest + boxWith(1, '│ a │'));
    assert.equal(saved.text, format(before) + marked(rest).text + boxWith(1, BOX[1]));
    assert.deepEqual(saved.rules, ['table-short-row', 'diagram-box']);
  });

  it("another row's fault, and another drawing's, keep their squiggles", () => {
    assert.deepEqual(save(`${HEAD}| 1 | 2 | 3 |\n| 4‸\n`).rules, ['table-surplus-cells']);
    assert.deepEqual(save(fence('┌───┐\n│ a  │\n└───┘\n\n┌─────‸┐\n│ b │\n└───┘')).rules, ['diagram-box']);
  });

  it('every cursor counts, and one outside the text does not', () => {
    const text = `${HEAD}| 1\n\n# B\n\n${HEAD}| 2`;
    const count = (cursors) => checkWhileTyping(engineFor(), text, cursors).length;
    assert.deepEqual([[], [-1, 1e6], [text.length], [HEAD.length + 3, text.length]].map(count), [2, 2, 1, 0]);
  });
});
