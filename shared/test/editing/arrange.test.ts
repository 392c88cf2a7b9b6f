import assert from 'node:assert/strict';
import { Trail, boxActionsAt, boxCommand, boxTargets, isInBox } from '../../editing';
import { engineFor, page } from '../helpers';
import { marked, run, shown } from './helpers';
import { DELETE, FIT, INSERT, add, fence, given, move, shows } from './arrange-helpers';

const PAIR = page`
  ┌───┐    ┌───┐
  │ ‸a ├───▶│ b │
  └───┘    └───┘
`;

describe('moving a box', () => {
  it('stretches and shortens its lines, and takes its children along', () =>
    shows(
      move('right'),
      page`
        ┌───┐   ┌───────┐    ┌───┐ ¦ ┌───┐    ┌───────┐   ┌───┐
        │ a ├──▶‸│┌────┐ ├───▶│ c │ ¦ │ a ├───▶‸│┌────┐ ├──▶│ c │
        └───┘   ││漢字│ │    └───┘ ¦ └───┘    ││漢字│ │   └───┘
                │└────┘ │          ¦          │└────┘ │
                └───────┘          ¦          └───────┘
      `,
    ));

  it('keeps a line straight while it can, and then bends it to the middle', () => {
    const both = (after) =>
      ['┌─────┐', '│  a  │', '└──┬──┘', '   │', '   ▼', '┌─────┐', '│ ‸b   │', '└─────┘']
        .map((row, at) => `${row} ¦ ${after[at] ?? row}`)
        .join('\n');
    const moved = (by) => ['┌─────┐', '│ ‸b   │', '└─────┘'].map((row) => ' '.repeat(by) + row);
    shows(move('right', 'right'), both([...Array(5), ...moved(2)]));
    shows(move('right', 'right', 'right'), both([...Array(3), '   └──┐', '      ▼', ...moved(3)]));
  });

  for (const [style, glyphs] of Object.entries({
    ASCII: '-|+++++',
    single: '─│┌┐└┘├',
    rounded: '─│╭╮╰╯├',
    double: '═║╔╗╚╝╠',
    heavy: '━┃┏┓┗┛┣',
  }))
    it(`bends a line in the ${style} style`, () => {
      const both = page`
        ┌───┐     ┌───┐ ¦ ┌───┐
        │ a ├────>│ ‸b │ ¦ │ a ├───┐ ┌───┐
        └───┘     └───┘ ¦ └───┘   └>│ ‸b │
                        ¦           └───┘
      `;
      shows(
        move('down'),
        both.replace(/[─│┌┐└┘├]/g, (glyph) => glyphs['─│┌┐└┘├'.indexOf(glyph)]),
      );
    });

  it('leaves a label on its line, or takes it along', () => {
    shows(
      move('down'),
      page`
        ┌───┐            ┌───┐ ¦ ┌───┐
        │ a ├── yes ────▶│ ‸b │ ¦ │ a ├── yes ───┐ ┌───┐
        └───┘            └───┘ ¦ └───┘          └▶│ ‸b │
                               ¦                  └───┘
      `,
    );
    shows(
      move('right', 'right'),
      page`
        ┌───┐           ¦ ┌───┐
        │ a ├───┐       ¦ │ a ├─────┐
        └───┘   │       ¦ └───┘     │
                │ yes   ¦           │ yes
              ┌─▼─┐     ¦         ┌─▼─┐
              │ ‸b │ ← c ¦         │ ‸b │ ← c
              └───┘     ¦         └───┘
      `,
    );
  });

  it('slides its branch along a fork', () =>
    shows(
      move('right'),
      page`
        a ──┬─────┬───────┐   ¦ a ──┬──────┬──────┐
            ▼     ▼       ▼   ¦     ▼      ▼      ▼
          ┌───┐ ┌───┐   ┌───┐ ¦   ┌───┐  ┌───┐  ┌───┐
          │ b │ │ ‸c │   │ d │ ¦   │ b │  │ ‸c │  │ d │
          └───┘ └───┘   └───┘ ¦   └───┘  └───┘  └───┘
      `,
    ));

  it('pushes a neighbour and the wall of its parent', () =>
    shows(
      move('right', 'right'),
      page`
        ┌─────────────┐ ¦ ┌───────────────┐
        │ ┌───┐ ┌───┐ │ ¦ │   ┌───┐ ┌───┐ │
        │ │ ‸a │ │ b │ │ ¦ │   │ ‸a │ │ b │ │
        │ └───┘ └───┘ │ ¦ │   └───┘ └───┘ │
        └─────────────┘ ¦ └───────────────┘
      `,
    ));

  it('pushes into the margin, and past it moves the rest of the drawing away', () => {
    const row = (a, b, c) =>
      fence(
        ['┌─┐', '│x│', '└─┘']
          .map((box) => [a, b, c].map((gap, at) => ' '.repeat(gap) + box.replace('x', ['a', '‸b', 'c'][at])).join(''))
          .join('\n'),
      );
    assert.equal(given(row(1, 1, 1), move('left')), row(0, 1, 2));
    assert.equal(given(row(0, 1, 1), move('left')), row(0, 1, 2));
  });

  it('keeps a line that starts inside it, and one that passes through its wall', () => {
    shows(
      move('down'),
      page`
        ┌───────┐       ¦
        │ ‸ptr ──────▶ x ¦ ┌───────┐ ┌─▶ x
        └───────┘       ¦ │ ‸ptr ────┘
                        ¦ └───────┘
      `,
    );
    shows(
      move('right'),
      page`
        ‸┌───────┐      ¦  ‸┌───────┐
        │ ┌───┐ │      ¦  │ ┌───┐ │
        │ │ a ├─┼───▶ x ¦  │ │ a ├─┼──▶ x
        │ └───┘ │      ¦  │ └───┘ │
        └───────┘      ¦  └───────┘
      `,
    );
  });

  it('comes back to the same bytes, even from a bend that it has straightened', () => {
    const source = fence('┌───┐      \n│ a ├─┐\n└───┘ │    ┌───┐\n      └───▶│ ‸b │\n           └───┘');
    const [engine, trail] = [engineFor(), new Trail()];
    const press = (before, direction) => {
      const { text, ...selection } = marked(before);
      return shown(text, boxCommand(engine.parse(text), selection, move(direction), engine.context, trail));
    };
    const straight = ['up', 'up'].reduce(press, source);
    assert.match(straight, /│ a ├─+▶│ ‸b │/);
    assert.equal(['down', 'down'].reduce(press, straight), source);
  });

  it('takes the steps that it can', () => {
    const box = fence('┌───┐\n│ ‸a │\n└───┘');
    assert.equal(given(box, move('left', 'right')), fence(' ┌───┐\n │ ‸a │\n └───┘'));
    assert.match(given(box, move('left')), /^There is no room left/);
  });
});

describe('adding a box', () => {
  it('puts it on any side, with its label selected', () => {
    const box = fence('╭───╮\n│ ‸a │\n╰───╯');
    assert.equal(given(box, add('right')), fence('╭───╮    ╭─────╮\n│ a ├───▶│ ‸Box‸ │\n╰───╯    ╰─────╯'));
    assert.equal(given(box, add('left')), fence('╭─────╮    ╭───╮\n│ ‸Box‸ │◀───┤ a │\n╰─────╯    ╰───╯'));
    assert.equal(given(box, add('down')), fence('╭───╮\n│ a │\n╰─┬─╯\n  │\n  ▼\n╭─────╮\n│ ‸Box‸ │\n╰─────╯'));
    assert.equal(given(box, add('up')), fence('╭─────╮\n│ ‸Box‸ │\n╰─────╯\n  ▲\n  │\n╭─┴─╮\n│ a │\n╰───╯'));
  });

  it('draws its arrow as the others are, and branches where a side has a line', () =>
    shows(
      add('right'),
      page`
        +---+    +---+ ¦ +---+    +---+
        | ‸a |--->| b | ¦ | a |-+->| b |
        +---+    +---+ ¦ +---+ |  +---+
                       ¦       |  +-----+
                       ¦       +->| ‸Box‸ |
                       ¦          +-----+
      `,
    ));

  it('makes its parent grow', () =>
    shows(
      add('right'),
      page`
        ╔═══════╗ ¦ ╔══════════════════╗
        ║ ┌───┐ ║ ¦ ║ ┌───┐    ┌─────┐ ║
        ║ │ ‸a │ ║ ¦ ║ │ a ├───▶│ ‸Box‸ │ ║
        ║ └───┘ ║ ¦ ║ └───┘    └─────┘ ║
        ╚═══════╝ ¦ ╚══════════════════╝
      `,
    ));

  it('uses a narrow head where arrowheads are wide', () =>
    assert.match(given(fence('┌───┐\n│ ‸a │\n└───┘'), add('right'), { ambiguousWide: true }), /├───>│/));
});

describe('connecting two boxes', () => {
  const connect = (to) => ({ name: 'connect', to });

  it('goes round a box', () =>
    shows(
      connect('c'),
      page`
        ┌───┐  ┌───┐  ┌───┐ ¦ ┌───┐  ┌───┐  ┌───┐
        │ ‸a │  │ b │  │ c │ ¦ │ ‸a │  │ b │  │ c │
        └───┘  └───┘  └───┘ ¦ └─┬─┘  └───┘  └───┘
                            ¦   │             ▲
                            ¦   └─────────────┘
      `,
    ));

  it('makes room where there is no way', () =>
    shows(
      connect('b'),
      page`
        ┌─────────────┐ ¦ ┌───────────────┐
        │ ┌───┐ ┌───┐ │ ¦ │ ┌───┐   ┌───┐ │
        │ │ ‸a │ │ b │ │ ¦ │ │ ‸a ├──▶│ b │ │
        │ └───┘ └───┘ │ ¦ │ └───┘   └───┘ │
        └─────────────┘ ¦ └───────────────┘
      `,
    ));

  it('lists the other boxes, and refuses a second arrow', () => {
    const { text, start } = marked(`Title\n\n${fence(PAIR)}`);
    const engine = engineFor();
    const [target, ...others] = boxTargets(engine.parse(text), start, engine.context);
    assert.deepEqual([target.label, target.line, others], ['b', 3, []]);
    assert.match(given(`Title\n\n${fence(PAIR)}`, connect(target.offset)), /already/);
  });
});

describe('deleting a box', () => {
  it('takes its lines and their labels, and leaves the rest of a fork', () =>
    shows(
      DELETE,
      page`
           ┌───┐       ¦    ┌───┐
           │ a │       ¦    │ a │
           └─┬─┘       ¦    └─┬─┘
          ┌──┴───┐     ¦   ┌──┘
          │      │ no  ¦   │
          ▼      ▼     ¦   ▼
        ┌───┐  ┌───┐   ¦ ┌───┐‸
        │ b ├─▶│ ‸c │   ¦ │ b │
        └───┘  └───┘   ¦ └───┘
      `,
    ));

  it('mends what its line crossed', () =>
    shows(
      DELETE,
      page`
        ╔═══════╗  x          ¦ ╔═══════╗  x
        ║ ┌───┐ ║  │    ┌───┐ ¦ ║ ┌───┐ ║  │‸
        ║ │ a ├─╫──┼───▶│ ‸b │ ¦ ║ │ a │ ║  │
        ║ └───┘ ║  ▼    └───┘ ¦ ║ └───┘ ║  ▼
        ╚═══════╝  y          ¦ ╚═══════╝  y
      `,
    ));

  it('closes the gap that it leaves, but for one row', () => {
    const box = (label) => `┌───┐\n│ ${label} │\n└───┘`;
    const arrow = '\n  │\n  ▼\n';
    assert.equal(given(fence(['a', '‸b', 'c'].map(box).join(arrow)), DELETE), fence(`${box('a')}\n\n‸${box('c')}`));
    assert.equal(given(fence(['‸a', 'b'].map(box).join(arrow)), DELETE), fence(`‸${box('b')}`));
  });

  it('leaves an empty fence after the last box', () =>
    assert.equal(given(fence('┌───┐\n│ ‸a │\n└───┘'), DELETE), fence('‸')));
});

describe('fitting a box to its text', () => {
  it('narrows it around the line under it', () =>
    shows(
      FIT,
      page`
        ┌──────────┐   ┌───┐ ¦   ┌──────┐     ┌───┐
        │   ‸漢字   ├──▶│ b │ ¦   │ ‸漢字 ├────▶│ b │
        └─────┬────┘   └───┘ ¦   └───┬──┘     └───┘
              ▼              ¦       ▼
              c              ¦       c
      `,
    ));

  it('widens it for text that touches or pushes its wall, and leaves room for a title', () => {
    assert.equal(given(fence('┌─┐ ┌─┐\n│‸a│ │b│\n└─┘ └─┘'), FIT), fence('┌───┐ ┌─┐\n│ ‸a │ │b│\n└───┘ └─┘'));
    assert.equal(given(fence('┌───┐\n│ abcd‸ │\n└───┘'), FIT), fence('┌──────┐\n│ abcd‸ │\n└──────┘'));
    assert.equal(
      given(fence('┌─ Job ────┐\n│ ‸a        │\n└──────────┘'), FIT),
      fence('┌─ Job ─┐\n│ ‸a     │\n└───────┘'),
    );
  });
});

describe('fitting a box in a drawing that is crooked elsewhere', () => {
  it('is refused', () => assert.match(given(fence('┌───┐\n│ abcd‸ │\n└───┘\n┌───┐\n│ b  │\n└───┘'), FIT), /crooked/));
});

describe('inserting a box', () => {
  const box = (lead) => ['┌─────┐', '│ ‸Box‸ │', '└─────┘'].map((row) => `${lead}${row}\n`).join('');
  const fenced = (lead) => `${lead}\`\`\`text\n${box(lead)}${lead}\`\`\`\n`;

  it('starts a fence on an empty line, or under the block at the cursor', () => {
    assert.equal(given('‸\n', INSERT), fenced(''));
    assert.equal(given('One‸ two\nthree\n\nEnd\n', INSERT), `One two\nthree\n\n${fenced('')}\nEnd\n`);
    assert.equal(given('> - ‸a\n> - b\n', INSERT), `> - a\n>\n${fenced('>   ')}> - b\n`);
  });

  it('needs no fence in one, in plain text or in a comment', () => {
    assert.equal(given(fence('‸'), INSERT), fenced(''));
    assert.equal(given('‸\n', INSERT, { language: 'text' }), box(''));
    assert.equal(given('  # Flow‸\nrun()\n', INSERT, { language: 'python' }), `  # Flow\n${box('  # ')}run()\n`);
    assert.equal(given('/**\n * ‸\n */\n', INSERT, { language: 'java' }), `/**\n${box(' * ')} */\n`);
  });

  it('is refused in code and in a drawing', () => {
    assert.match(given(fence(PAIR), INSERT), /^The cursor is in a drawing/);
    assert.match(given('run(‸);\n', INSERT, { language: 'javascript' }), /^The cursor is in code/);
    assert.match(given('```js\nrun(‸);\n```\n', INSERT), /^The cursor is in code/);
  });
});

describe('a drawing in its document', () => {
  const MOVED = ['┌───┐', '│ a ├──┐ ┌───┐', '└───┘  └▶│ ‸b │', '         └───┘'];
  const BEFORE = PAIR.replace('‸a', 'a').replace('b', '‸b').trimEnd().split('\n');
  const each = (lead) => (rows) => rows.map((row) => `${lead}${row}\n`).join('');
  const PLACES = {
    'a fence in a list in a quote': ['markdown', (rows) => `> 1. \`\`\`\n${each('>    ')(rows)}>    \`\`\`\n`],
    'a list item with no fence': ['markdown', (rows) => `-${each('  ')(rows).slice(1)}`],
    'indented code with CRLF': ['markdown', (rows) => `Text\n\n${each('    ')(rows)}`.replaceAll('\n', '\r\n')],
    'a comment in a fence': ['markdown', (rows) => `\`\`\`js\n${each('// ')(rows)}run();\n\`\`\`\n`],
    'line comments': ['rust', (rows) => `\t/// Flow\n\t///\n${each('\t/// ')(rows)}\tfn main() {}\n`],
    'a block comment': ['java', (rows) => `/**\n${each(' * ')(rows)} */\nclass A {}\n`],
    'a comment that ends on its last row': ['c', (rows) => `/*${each('   ')(rows).slice(2, -1)} */\nint a;\n`],
    'a comment on each row': [
      'c',
      (rows) => each('/* ')(rows.map((row) => `${row.padEnd(14 + row.includes('‸'))} */`)),
    ],
  };
  for (const [place, [language, around]] of Object.entries(PLACES))
    it(`gains and loses a row in ${place}`, () => {
      assert.equal(given(around(BEFORE), move('down'), { language }), around(MOVED));
      assert.equal(given(around(MOVED), move('up'), { language }), around(BEFORE));
    });

  it('is left alone, with the reason', () => {
    for (const [source, reason, language] of [
      [fence('┌───┐\n│ ‸a  │\n└───┘'), /crooked/],
      [fence('┌───┐\n│ ‸a │\n└───┘\n   \\\n    \\'), /not part of a line/],
      [fence('\t┌───┐\n\t│ ‸a │\n\t└───┘'), /tabs/],
      [fence('┌───┐\n│ a │  ‸\n└───┘'), /not in a box/],
      ['Title\n┌───┐\n│ ‸a │\n└───┘\n', /fence first/],
      [each('f(); // ')(BEFORE), /code beside/, 'javascript'],
      [`const a = \`\n${PAIR}\`;\n`, /in a string/, 'javascript'],
    ])
      assert.match(given(source, move('down'), { language }), reason);
  });

  it('offers commands in a box, and a new box outside a drawing', () => {
    const at = (ask, source) => run(source, {}, (...place) => ({ refusal: ask(...place) }));
    const titles = (source) => at(boxActionsAt, source).map(({ title }) => title);
    assert.ok(titles(fence(PAIR)).includes('Connect this box to "b"'));
    assert.deepEqual(titles('Text‸\n'), ['Insert a box']);
    const isIn = (row) =>
      at((document, { start }, context) => isInBox(document, start, context), fence(`  ┌───┐\n${row}\n  └───┘`));
    assert.deepEqual([' ‸ │ a │', '  ‸│ a │', '  │ a │‸', '  │ a │ ‸', '  │ abcdef‸ │'].map(isIn), [
      false,
      true,
      true,
      false,
      true,
    ]);
  });
});
