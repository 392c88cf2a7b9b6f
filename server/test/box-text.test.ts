import assert from 'node:assert/strict';
import { unmarked } from '../../shared/test/editing/helpers';
import { check, page } from '../../shared/test/helpers';
import { BACKSPACE, DELETE, ENTER, Typist, WORD_LEFT, WORD_RIGHT, paste, times } from './typist';

const fence = (...rows) => `\`\`\`\n${rows.join('\n').trimEnd()}\n\`\`\`\n`;

/** The rows of a box that is as wide as the first of these. */
function box(...rows) {
  const edge = '─'.repeat(unmarked(rows[0]).length);
  return [`┌${edge}┐`, ...rows.map((row) => `│${row}│`), `└${edge}┘`];
}

/** The rows of a box with an arrow to another. */
const pair = (...rows) =>
  box(...rows).map((row, at) =>
    at === 1
      ? `${row.slice(0, -1)}├───▶│ API │`
      : `${row}    ${at === 0 ? '┌─────┐' : at > rows.length ? '└─────┘' : '│     │'}`,
  );

/** What some keys give, which has to be the same at any speed. */
function typed(source, keys, options) {
  const slow = new Typist(source, options).press(...keys).shown;
  assert.equal(new Typist(source, options).burst(...keys).shown, slow, 'in one burst');
  return slow;
}

const CASES = [
  [
    'Backspace at the start of a row joins it to the one above',
    box(' first      ', ' ‸second row '),
    times(2, BACKSPACE),
    box(' firs‸second row '),
  ],
  ['Backspace stops at the start of the text', box(' ‸second row '), times(2, BACKSPACE), box(' ‸second row ')],
  ['Backspace goes back over Enter', pair(' Web ‸store '), [ENTER, times(4, BACKSPACE)], pair(' W‸store    ')],
  ['Enter takes the rest of the row down', pair(' Web ‸store '), [ENTER], pair(' Web       ', ' ‸store     ')],
  ['Delete joins the next row', box(' first line‸ ', ' ab         '), [DELETE], box(' first line‸ab ')],
  ['Delete goes on in the joined row', box(' first line‸ ', ' next       '), times(3, DELETE), box(' first line‸xt ')],
  [
    'Delete stops at the end of the text',
    box(' first line‸ ', ' next       '),
    times(15, DELETE),
    box(' first line‸ '),
  ],
  ['a word is not deleted from the next box', pair(' Client‸ '), [WORD_RIGHT], pair(' Client‸ ')],
  ['words are deleted to the right', pair(' ‸a.b cd  ef '), times(4, WORD_RIGHT), pair(' ‸  ef       ')],
  ['words are deleted to the left', box(' one     ', ' two six‸ '), times(3, WORD_LEFT), box(' one‸     ')],
  ['two lines are pasted as rows', box(' first row‸ '), [paste('s\r\nand more')], box(' first rows ', ' and more‸   ')],
  ['a line is pasted with its newline', box(' first row‸ '), [paste('s\n')], box(' first rows ', ' ‸           ')],
  ['a pasted tab becomes spaces', box(' a‸ '), [paste('\tb')], box(' a    b‸ ')],
  ['a pipe is text', pair(' GET‸ '), [' | POST'], pair(' GET | POST‸ ')],
  ['strokes are text', pair(' a‸ '), [' +--+ --> │ v'], pair(' a +--+ --> │ v‸ ')],
  ['a space that was typed stays', box(' a‸ '), [' '], box(' a ‸ ')],
  ['a selection is replaced', box(' ‸one‸ two '), ['1'], box(' 1‸ two   ')],
  ['a selection with padding is deleted', box('‸ one ‸'), [BACKSPACE], box(' ‸    ')],
  ['typing in the padding goes into the text', box('‸ ab '), ['x'], box(' x‸ab ')],
  ['blanks before the cursor are text', box(' a  ‸   '), ['b'], box(' a  b‸  ')],
  ['indentation beyond the margin is text', box(' a    ', '   ‸b  '), [BACKSPACE], box(' a    ', '  ‸b   ')],
  ['a box with no room gets its padding', box(' ‸ '), ['ab'], box(' ab‸ ')],
  ['Enter after the last wall adds a row', box(' a ').with(1, '│ a │‸'), [ENTER, 'b'], box(' a ', ' b‸ ')],
];

const PLACES = [
  ['a fence', (rows) => fence(...rows)],
  ['a quote, with CRLF', (rows) => rows.map((row) => `> ${row}\r\n`).join('')],
  ['a fence in a quote', (rows) => fence(...rows).replace(/^(?=.)/gm, '> ')],
  ['a list item', (rows) => `- ${rows.join('\n  ')}\n- next\n`],
  ['a fence in a nested list item', (rows) => `1. a\n   - b\n\n${fence(...rows).replace(/^(?=.)/gm, '     ')}`],
  ['plain text', (rows) => `${rows.join('\n')}\n`, 'text'],
  ['line comments', (rows) => `${rows.map((row) => `\t// ${row}\n`).join('')}\trun();\n`, 'go'],
  ['a block comment', (rows) => `/*\n${rows.map((row) => ` * ${row}\n`).join('')} */\nrun();\n`, 'c'],
  ['a block comment with no stars', (rows) => `/*\n${rows.join('\n')}\n*/\nrun();\n`, 'javascript'],
  [
    'comments with closers',
    (rows) => `${rows.map((row) => `/* ${row} */\n`).join('')}run();\n`,
    'c',
    /\u0020+(?=\*\/)/g,
  ],
  ['hash comments', (rows) => `${rows.map((row) => `# ${row}\n`).join('')}x = 1\n`, 'python'],
];

for (const [where, placed, language, loose = /$^/] of PLACES)
  describe(`a box holds text in ${where}:`, () => {
    for (const [title, before, keys, after] of CASES)
      it(title, () => {
        const [got, wanted] = [typed(placed(before), keys, { language }), placed(after)];
        assert.equal(got.replace(loose, ''), wanted.replace(loose, ''));
      });
  });

describe('the editor keeps its own keys', () => {
  const isLeft = (source, options) =>
    [BACKSPACE, DELETE, WORD_RIGHT, ENTER, 'x', paste('a\nb')].every(
      (key) => new Typist(source, options).press(key).isUsual,
    );

  it('with a selection that takes in a wall', () => {
    assert.ok(isLeft(fence(...box(' a‸b ', ' c‸d '))));
    assert.ok(isLeft(fence(...pair(' a‸b ')).replace('API', 'A‸PI')));
  });

  it('on an edge, on a line, beside a box, and in one that is open', () => {
    for (const rows of [
      ['┌─‸──┐', '│ a │', '└───┘'],
      ['┌───┐', '│ a │', '└───┘‸'],
      ['┌───┐', '‸│ a │', '└───┘'],
      ['┌───┐  ┌───┐', '│ a ├‸─▶│ b │', '└───┘  └───┘'],
      ['┌───┐', '│ a ‸', '└───┘'],
      ['┌────┐', '│ a‸   │', '│ b │', '└────┘'],
    ])
      assert.ok(isLeft(fence(...rows)), rows.join('\n'));
  });

  it('in code, in a string, and under an ignore marker', () => {
    const rows = box(' a‸ ').join('\n');
    assert.ok(isLeft(`\`\`\`js\nshow();\n${rows}\n\`\`\`\n`));
    assert.ok(isLeft(`const a = \`\n${rows}\n\`;\n`, { language: 'javascript' }));
    assert.ok(isLeft(`<!-- boxwright-ignore -->\n${fence(rows)}`));
  });

  it('for a paste of a whole file', () =>
    assert.ok(new Typist(fence(...box(' a‸ '))).press(paste('line\n'.repeat(1000))).isUsual));
});

describe('an edit that the editor has made in a box', () => {
  const made = (rows, edit) => new Typist(fence(...rows)).press({ text: '', ...edit }).shown;

  it('erases no padding and no wall', () => {
    assert.equal(made(box(' a ', ' ‸b '), { erasedLeft: ' ' }), fence(...box(' a‸b ')));
    assert.equal(made(box(' a b‸ c '), { erasedLeft: '│ a b' }), fence(...box(' ‸ c    ')));
    assert.equal(made(pair(' a‸ '), { erasedRight: ' ├───▶│' }), fence(...pair(' a‸ ')));
  });

  it('may close a bracket, type over one, or replace what an input method showed', () => {
    assert.equal(made(box(' f‸ '), { text: '(', closer: ')' }), fence(...box(' f(‸) ')));
    assert.equal(made(box(' f(‸) '), { text: ')', erasedRight: ')' }), fence(...box(' f()‸ ')));
    assert.equal(
      made(box(' nihao‸ '), { text: '你好', erasedLeft: 'nihao' }),
      fence('┌───────┐', '│ 你好‸  │', '└───────┘'),
    );
  });

  it('may follow an arrow key', () => {
    const by = (lines, characters) => ({ move: { start: { lines, characters }, end: { lines, characters } } });
    const typist = new Typist(fence(...box(' a‸ ', ' z '))).burst('bc', by(0, -1), 'x', by(1, -3), 'y');
    assert.equal(typist.shown, fence(...box(' abxc ', ' y‸z   ')));
  });
});

describe('deleting what was typed', () => {
  const drawing = fence(page`
    ┌─────┐      ┌───┐
    │ one‸ │─────▶│ b │
    │ two │      └───┘
    └─────┘
  `);

  it('gives the width back a column at a time', () => {
    const typist = new Typist(drawing).press(' and');
    assert.match(typist.shown, /│ one and‸ │─+▶│ b │/);
    assert.equal(typist.press(times(2, BACKSPACE)).shown, new Typist(drawing).press(' a').shown);
    assert.equal(typist.press(times(2, BACKSPACE)).shown, drawing);
    assert.equal(typist.press(BACKSPACE).shown, drawing.replace('one‸', 'on‸ '));
  });

  it('keeps the room that another row has come to need', () => {
    const typist = new Typist(drawing).press('1234').after('two').press('56').after('1234').press(times(4, BACKSPACE));
    assert.equal(typist.text, new Typist(drawing).after('two').press('56').text);
  });

  it('works for a title, wide text, a bar in the text, a wall with an arrowhead, and a label with no margin', () => {
    for (const [source, keys] of [
      ['┌─ a‸ ─┐\n│ x   │──▶ y\n└─────┘', 'bcd'],
      ['+-- a-b‸ ----+\n| x         |\n+-----------+', 'cdefgh'],
      ['+- a‸ -+\n| x   |\n+-----+', 'bc'],
      ['+---+\n| a‸ |---> b\n+---+', '漢字 - x'],
      ['┌─────────┐\n│ a‸ | b   │\n└─────────┘', 'bcdef'],
      ['   +---+\n   |   |\n---> a‸ |\n   |   |\n   +---+', 'bcd'],
      ['┌─┐\n│a‸│───▶ b\n└─┘', 'bcd'],
      ['┌───────┐\n│ a‸ ────┼─▶ b\n└───────┘', 'bcd'],
    ]) {
      const typist = new Typist(fence(source)).press(keys);
      assert.ok(typist.shown.includes(`${keys}‸`), typist.shown);
      assert.deepEqual(check(typist.text), [], typist.shown);
      assert.equal(typist.press(times(keys.length, BACKSPACE)).shown, fence(source));
    }
  });

  it('brings nothing back over a change that was made in another way', () => {
    const typist = new Typist(drawing).press('12');
    typist.text = typist.text.replace('two', 'TWO');
    assert.match(typist.press(times(2, BACKSPACE)).shown, /│ one‸ {3}│.*\n│ TWO {3}│/);
  });
});

describe('a box that grows', () => {
  const ascii = (rows) =>
    rows.map((row) =>
      row
        .replace(/[┌┐└┘]/g, '+')
        .replaceAll('─', '-')
        .replaceAll('│', '|'),
    );

  it('leaves an unconnected box that touches it as it is', () => {
    for (const style of [(rows) => rows, ascii])
      for (const other of [box(' Web '), box(' Store '), box(' a ')]) {
        const [before, after] = [box(' API‸ '), box(' API gateway‸ ')];
        for (const stacked of [
          (own) => [...other, ...own],
          (own) => [...own, ...other],
          (own) => [...other, '', ...own],
        ])
          assert.equal(typed(fence(...style(stacked(before))), [' gateway']), fence(...style(stacked(after))));
      }
  });

  it('does so too where that box has a line to a third', () => {
    const above = ['┌─────┐', '│ App │', '└──┬──┘', '   ▼', ...box(' Web ')];
    assert.equal(typed(fence(...above, ...box(' API‸ ')), [' hub']), fence(...above, ...box(' API hub‸ ')));
  });

  it('uses up a wide margin first, and then gets it back', () => {
    assert.equal(typed(fence(...box('   API‸   ')), ['s']), fence(...box('   APIs‸  ')));
    assert.equal(typed(fence(...box('   API‸   ')), [' gateway']), fence(...box('   API gateway‸   ')));
  });

  it('keeps the arrow under it in the middle', () =>
    assert.equal(
      typed(fence('┌───┐', '│ a‸ │', '└─┬─┘', '  ▼', '┌───┐', '│ b │', '└───┘'), ['bcde']),
      fence('┌───────┐', '│ abcde‸ │', '└───┬───┘', '    ▼', '┌───────┐', '│ b     │', '└───────┘'),
    ));

  it('grows to the left under a wider box, and does not indent the drawing', () => {
    const upper = ['┌───────────┐', '│ Inventory │', '└─────┬─────┘', '      ▼'];
    const under = (indent, label) => fence(...upper, ...box(label).map((row) => ' '.repeat(indent) + row));
    assert.equal(typed(under(3, ' Box‸ '), [' six']), under(1, ' Box six‸ '));
  });

  it('is straightened first, if only the row of the cursor is crooked', () => {
    assert.equal(typed(fence('┌──────┐', '│ ab‸ │', '└──────┘'), ['c']), fence(...box(' abc‸  ')));
    assert.equal(typed(fence(...pair(' ab‸   ')).replace('‸  ', '‸'), ['c']), fence(...pair(' abc‸  ')));
  });

  it('stays whole under a caption whose arrows touch it on each side of the text', () =>
    assert.equal(
      typed(fence(' ↓ in use ↓', '┌──────────┐', '│ a‸ │ bbbb │', '│ c │ d    │', '└──────────┘'), ['bc']),
      fence(' ↓ in use ↓', '┌────────────┐', '│ abc‸ │ bbbb │', '│ c   │ d    │', '└────────────┘'),
    ));

  it('mends nothing else in the drawing', () =>
    assert.equal(
      typed(fence(...box(' a‸ '), '  │', '┌───┐', '│ b  │', '└───┘'), ['b']),
      fence(...box(' ab‸ '), '  │', '┌───┐', '│ b  │', '└───┘'),
    ));
});

describe('the rows of a box', () => {
  const beside = page`
    ╔══════════╗   │    ┌─┬─┐
    ║  one‸漢字 ║   ▼    └─┴─┘
    ╚══════════╝ ┌───┐    ▲
                 └───┘    │
  `;

  it('carry on what is beside them, and arrowheads stay at what they point at', () => {
    const after = page`
      ╔══════════╗   │    ┌─┬─┐
      ║  one     ║   │    └─┴─┘
      ║  ‸漢字    ║   ▼      ▲
      ╚══════════╝ ┌───┐    │
                   └───┘    │
    `;
    assert.equal(typed(fence(beside), [ENTER]), fence(after));
    assert.equal(new Typist(fence(after)).press(BACKSPACE).shown, fence(beside));
  });

  it('stay in their cell, and leave an arrow on its row', () => {
    assert.equal(
      typed(fence('+---+---+\n| a | b‸ |--> c\n+---+---+'), [ENTER]),
      fence('+---+---+\n| a | b |--> c\n|   | ‸  |\n+---+---+'),
    );
    assert.equal(typed(fence('┌─────┐\n│ a‸ ──┼─▶\n└─────┘'), [ENTER]), fence('┌─────┐\n│ a ──┼─▶\n│ ‸    │\n└─────┘'));
    const ruled = fence('┌───┐\n│ a │\n├───┤\n│ ‸  │\n└───┘');
    assert.equal(typed(ruled, [BACKSPACE, DELETE]), ruled);
    const dashed = fence('+-------+\n| a‸     |\n+ - - - +\n| b     |\n+-------+');
    assert.equal(typed(dashed, [DELETE]), dashed);
  });

  it('have both walls whatever marks stand in them, and take no arrowhead away', () => {
    assert.equal(
      typed(fence('  +---+', '  | a |', '--> b‸ |', '--> c |', '  +---+'), [ENTER]),
      fence('  +---+', '  | a |', '--> b |', '  | ‸  |', '--> c |', '  +---+'),
    );
    assert.equal(
      typed(fence(...box(' retry‸ ', '   ▲   ', '   │   ', ' start ')), [ENTER]),
      fence(...box(' retry ', ' ‸      ', '   ▲   ', '   │   ', ' start ')),
    );
  });

  it('do not part the text of a box beside them', () => {
    const before = ['┌────┐ ┌──────┐', '│ a‸b │ │ Load │', '│ c  │ │ test │', '└────┘ └──────┘'];
    const after = [before[0], '│ a  │ │ Load │', '│ ‸b  │ │ test │', '│ c  │ │      │', before[3]];
    assert.equal(typed(fence(...before), [ENTER]), fence(...after));
    assert.equal(typed(fence(...after), [BACKSPACE]), fence(...before));
  });

  it('stay where something beside them needs them, and are used again', () => {
    for (const other of [' note', '──▶ c']) {
      const source = fence(`┌────┐\n│ a  │ x\n│ ‸b  │${other}\n└────┘`);
      assert.equal(typed(source, [BACKSPACE]), fence(`┌────┐\n│ a‸b │ x\n│    │${other}\n└────┘`));
      assert.equal(typed(source, [BACKSPACE, ENTER]), source);
    }
  });

  it('are neither added nor removed where there is code beside them, and no pasted word is lost', () => {
    const placed = (rows) => rows.map((row, at) => `f(${at}); // ${row}\n`).join('');
    const after = (rows, key) => typed(placed(rows), [key], { language: 'javascript' });
    assert.equal(after(box(' a‸ '), ENTER), placed(box(' a‸ ')));
    assert.equal(after(box(' a‸ '), paste('b\nc')), placed(box(' ab c‸ ')));
    assert.equal(after(box(' a ', ' ‸b '), BACKSPACE), placed(box(' a‸b ', '    ')));
  });
});
