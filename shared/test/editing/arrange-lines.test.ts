import assert from 'node:assert/strict';
import { isOnLine, lineActionsAt, lineLabels } from '../../editing';
import { page } from '../helpers';
import { REVERSE, deleteLine, fence, given, label, move } from './arrange-helpers';
import { run, unmarked } from './helpers';

/** Two boxes with a line between them, which is given with their walls, and a row of text over it. */
function pair(line, above = '') {
  const isAscii = line.startsWith('|');
  const [top, bottom, wall] = isAscii ? ['+---+', '+---+', '|'] : ['┌───┐', '└───┘', '│'];
  const width = unmarked(line).length - 2;
  return fence(
    [top + (above || ' '.repeat(width)) + top, `${wall} a ${line} b ${wall}`, bottom + ' '.repeat(width) + bottom].join(
      '\n',
    ),
  );
}

const gives = (command, before, after) => assert.equal(unmarked(given(before, command)), after);

/** Drawings before and after, side by side, with a column of `¦` between them. */
function shows(command, both) {
  const side = (at) => both.split('\n').map((row) => (row.split(/¦ ?/)[at] ?? '').trimEnd());
  gives(command, ...[0, 1].map((at) => fence(side(at).join('\n').trimEnd())));
}

const FORK = page`
      ┌───┐
      │ a │
      └─┬─┘
        │
    ┌───┴───┐
    │ yes   │
    ▼       ▼
  ┌───┐   ┌───┐
  │ b │   │ c │
  └───┘   └───┘
`;
const onTrunk = fence(FORK.replace('      │\n', '      ‸│\n'));
const onBranch = fence(FORK.replace('│ yes', '‸│ yes'));

describe('labelling a line', () => {
  it('puts the label over a level line, which grows to hold it', () => {
    gives(label('ok'), pair('├─‸───▶│'), pair('├────▶│', ' ok  '));
    gives(label('on retry'), pair('|-‸->|'), pair('|--------->|', ' on retry '));
    gives(label('成功'), pair('├‸─▶│'), pair('├─────▶│', ' 成功 '));
    gives(label('ok'), pair('│ ‸→ │'), pair('│ ───→ │', '  ok  '));
  });

  it('leaves the cursor on the label, which is a part of the line', () => {
    const labelled = given(pair('├─‸───▶│'), label('ok'));
    assert.equal(labelled, pair('├────▶│', ' ‸ok  '));
    gives(label('no'), labelled, pair('├────▶│', ' no  '));
  });

  it('puts it beside an upright line, and moves the neighbours off', () =>
    shows(
      label('if ready'),
      page`
        ┌───┐ ┌───┐ ¦ ┌───┐        ┌───┐
        │ a │ │ c │ ¦ │ a │        │ c │
        └─┬─┘ └─┬─┘ ¦ └─┬─┘        └─┬─┘
          ‸│     │   ¦   │ if ready   │
          ▼     ▼   ¦   ▼            ▼
        ┌───┐ ┌───┐ ¦ ┌───┐        ┌───┐
        │ b │ │ d │ ¦ │ b │        │ d │
        └───┘ └───┘ ¦ └───┘        └───┘
      `,
    ));

  it('follows the other labels of the drawing into the line', () =>
    shows(
      label('no'),
      page`
        ┌───┐          ┌───┐   ┌───┐ ¦ ┌───┐          ┌───┐         ┌───┐
        │ a ├── yes ──▶│ b ├─‸─▶│ c │ ¦ │ a ├── yes ──▶│ b ├── no ──▶│ c │
        └───┘          └───┘   └───┘ ¦ └───┘          └───┘         └───┘
      `,
    ));

  it('changes a label in its place, and draws the line through when it is removed', () => {
    gives(label('no'), pair('├──‸ yes ─▶│'), pair('├── no ──▶│'));
    gives(label('perhaps'), pair('├─‸ yes ─▶│'), pair('├─ perhaps ─▶│'));
    gives(label('put'), pair('|--‸get-->|'), pair('|--put-->|'));
    gives(label(''), pair('├─‸ yes ─▶│'), pair('├───────▶│'));
    gives(label(' '), pair('├──‸──▶│', ' yes '), pair('├────▶│'));
  });

  it('changes only the nearer of two labels', () => {
    const both = (below) => pair('├──────▶│', '  get  ').replace('└───┘       └', `└───┘  ${below}  └`);
    gives(label('404'), both('2‸00'), both('404'));
  });

  it('keeps a label of several rows as narrow as it was', () => {
    const upright = (first, second) =>
      fence(`┌───┐\n│ a │\n└─┬─┘\n  │ ${first}\n  │ ${second}\n  ▼\n┌───┐\n│ b │\n└───┘`);
    gives(label('get the last row'), upright('‸send the', 'first row'), upright('get the', 'last row'));
  });

  it('takes a line break for a space, and a label of any length', () => {
    gives(label('a\r\n\tb'), pair('├──‸──▶│'), pair('├────▶│', ' a b '));
    const long = 'word '.repeat(30).trim();
    assert.ok(unmarked(given(onBranch.replace(' yes   │', '       │'), label(long))).includes(long));
  });

  it('is refused for words that would be read as something else', () => {
    assert.match(given(pair('├──‸──▶│'), label('──┐')), /no place where "──┐"/);
    assert.match(given(pair('├──‸──▶│'), label('')), /no label to remove/);
    const comment = `/*\n${pair('├──‸──▶│').split('\n').slice(1, 4).join('\n')}\n*/\nrun();\n`;
    assert.match(given(comment, label('a */ b'), { language: 'c' }), /how the comment around/);
  });
});

describe('reversing a line', () => {
  for (const [there, back] of [
    ['├───▶│', '│◀───┤'],
    ['│───►│', '│◄───│'],
    ['| --> |', '| <-- |'],
    ['│ → │', '│ ← │'],
    ['│- - ->│', '│<- - -│'],
    ['│....>│', '│<....│'],
    ['├── go ──▶│', '│◀─ go ───┤'],
  ]) {
    it(`turns ${there} into ${back}, and back`, () => {
      const onIt = (line) => pair(`${line.slice(0, 2)}‸${line.slice(2)}`);
      gives(REVERSE, onIt(there), pair(back));
      gives(REVERSE, onIt(back), pair(there));
    });
  }

  it('keeps a head in the edge, and a bend where it is', () =>
    shows(
      REVERSE,
      page`
        ┌───┐     ¦ ┌───┐
        │ a │     ¦ │ a │
        └─┬─┘     ¦ └─▲─┘
          └‸───┐   ¦   └───┐
            ┌─▼─┐ ¦     ┌─┴─┐
            │ b │ ¦     │ b │
            └───┘ ¦     └───┘
      `,
    ));

  it('turns a whole fork from its trunk', () =>
    gives(
      REVERSE,
      onTrunk,
      fence(page`
            ┌───┐
            │ a │
            └───┘
              ▲
          ┌───┴───┐
          │ yes   │
          │       │
        ┌─┴─┐   ┌─┴─┐
        │ b │   │ c │
        └───┘   └───┘
      `),
    ));

  it('takes a branch off its trunk, with its label', () => {
    const result = given(onBranch, REVERSE);
    assert.match(result, /┌‸?─*‸?▶│ a │[^]*yes[^]*▼\n.*┌─┴─┐ +┌───┐/);
  });

  it('is refused where there is no direction', () => {
    assert.match(given(pair('├─‸──┤'), REVERSE), /has no head/);
    assert.match(given(pair('│◀─‸─▶│'), REVERSE), /a head at each end/);
  });
});

describe('deleting a line', () => {
  it('closes the walls behind it', () => gives(deleteLine(), pair('├─‸─▶│'), pair('│   │')));

  it('loses a label only when told to', () => {
    const labelled = pair('├──‸──▶│', ' yes ');
    assert.match(given(labelled, deleteLine()), /^Say whether to delete "yes"/);
    gives(deleteLine('delete'), labelled, pair('│     │'));
    gives(deleteLine('keep'), labelled, pair('│     │', ' yes '));
  });

  it('takes one branch, and leaves the other', () =>
    gives(
      deleteLine('delete'),
      onBranch,
      fence(FORK.replace('┌───┴───┐', '    └───┐').replace('│ yes', '     ').replace('▼ ', '  ')),
    ));

  it('leaves whole a line that it crossed', () => {
    const crossing = (level) =>
      fence(`       ┌───┐\n       │ c │\n       └─┬─┘\n${level}\n         ▼\n       ┌───┐\n       │ d │\n       └───┘`);
    const row = (line) => `┌───┐    │    ┌───┐\n│ a ${line} b │\n└───┘    │    └───┘`;
    gives(deleteLine(), crossing(row('├─‸───┼───▶│')), crossing(row('│    │    │')));
  });

  it('takes back a line that leads nowhere, which cannot be labelled', () => {
    const stray = fence('┌───┐\n│ a ├─‸──▶\n└───┘');
    gives(deleteLine(), stray, fence('┌───┐\n│ a │\n└───┘'));
    assert.match(given(stray, label('x')), /leads nowhere/);
  });
});

describe('the line at a cursor', () => {
  const ask = (source, question) => run(source, {}, (...place) => ({ refusal: question(...place) ?? 'nothing' }));
  const titles = (source, canAsk = true) =>
    ask(source, (...at) => lineActionsAt(...at, canAsk)).map(({ title }) => title);

  it('is offered what applies to it', () => {
    assert.deepEqual(titles(pair('├─‸─▶│')), ['Label this line', 'Reverse this line', 'Delete this line']);
    assert.deepEqual(titles(pair('├─‸──┤')), ['Label this line', 'Delete this line']);
    const labelled = [
      'Remove the label "yes"',
      'Reverse this line',
      'Delete this line and "yes"',
      'Delete this line, and keep the words',
    ];
    assert.deepEqual(titles(onBranch, false), labelled);
    assert.deepEqual(titles(onBranch), ['Change the label "yes"', ...labelled]);
    assert.ok(titles(onTrunk).includes('Delete these lines and "yes"'));
  });

  it('has its label, and those of its branches at stake', () => {
    const labels = (source) => ask(source, (document, { start }, context) => lineLabels(document, start, context));
    assert.deepEqual(labels(onBranch), { label: 'yes', atStake: '"yes"' });
    assert.deepEqual(labels(onTrunk), { label: '', atStake: '"yes"' });
  });

  it('is no message of a sequence diagram', () => {
    const sequence = fence(
      'Guest      Cook\n  │          │\n  ├─‸─ order ▶│\n  │          │\n  │◀─────────┤\n  │          │',
    );
    assert.match(given(sequence, REVERSE), /sequence diagram/);
  });

  it('is no wall, no text and no twig of a tree', () => {
    const tree = fence('┌───┐\n│ a │\n└───┘\n\nsrc\n├─‸─ one\n└── two');
    for (const source of [pair('‸├──▶│'), pair('├──▶│').replace('a ├', '‸a ├'), tree, 'a -‸-> b\n'])
      assert.deepEqual(
        ask(source, (document, { start }, context) => [isOnLine(document, start, context)]),
        [false],
      );
    assert.match(given(pair('‸├──▶│'), REVERSE), /not on a line/);
  });
});

describe('a line with a style of its own', () => {
  const atB = (line) => pair(line).replace(' b ', ' ‸b ');
  for (const [line, longer, bent] of [
    ['│- - ->│', '│- - - ->│', /│- - --\+\n.* : .*\n.*\+>│/],
    ['| - - -> |', '| - - - -> |', /\| - - --\+\n.* : .*\n.*\+> \|/],
    ['├─ ─ ─▶│', '├─ ─ ─ ─▶│', /├─ ─ ──┐\n.* ╎ .*\n.*└▶│/],
    ['│-.-.->│', '│-.-.-.->│', /│-\.-\.-\.\+\n.* : /],
    ['│....>│', '│......>│', /│\.{5}\+\n.* : /],
    ['│····>│', '│······>│', /│·{5}\+\n.* : /],
    ['│~~~>│', '│~~~~~>│', /│~{4}\+\n.* : /],
    ['├╌╌╌▶│', '├╌╌╌╌╌▶│', /├╌{4}┐\n.* ╎ /],
    ['│====>│', '│======>│', /│={5}\+\n.* \| /],
  ]) {
    it(`stays ${line} when its box moves, also where it bends`, () => {
      gives(move('right', 'right'), atB(line), pair(longer));
      const down = given(atB(longer), move('down', 'down'));
      assert.match(down, bent);
      gives(move('up', 'up'), down, pair(longer));
    });
  }

  it('keeps its pattern where room is made across it', () => {
    gives(label('retries'), pair('│- ‸- ->│'), pair('│- - - -->│', ' retries '));
    gives(label('retries'), pair('│..‸..>│'), pair('│........>│', ' retries '));
  });

  it('is lengthened, where it is too short to bend and show its gaps', () => {
    for (const line of ['│- - ->│', '│ - - -> │'])
      for (const direction of ['up', 'down']) assert.match(given(atB(line), move(direction)), /- - -\+/);
  });

  it('keeps the spaces around its label, and grows from a single gap', () => {
    gives(move('right', 'right'), atB('│- - - go - - ->│'), pair('│- - - go - - - ->│'));
    gives(move('right', 'right'), atB('│- ->│'), pair('│- - ->│'));
  });

  it('pushes, where it would get too short to show its gaps', () => {
    const indented = (text, by) => text.replace(/^(?=[┌│└])/gm, ' '.repeat(by));
    gives(move('left'), indented(atB('│- - ->│'), 2), indented(pair('│- - ->│'), 1));
  });
});
