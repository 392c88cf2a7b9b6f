// Drawings whose repair would change what they say, and faults that are told although they are not repaired.
import assert from 'node:assert/strict';
import { check, format, page } from './helpers';

const fenced = (drawing) => `\`\`\`text\n${drawing}\`\`\`\n`;
const commented = (drawing, marker) => drawing.replace(/^(?=.)/gm, marker);

describe('a sound drawing that looks crooked', () => {
  const drawings = {
    'a chart of ranges': page`
      shift   hours
      early   ├──────┤
      late      ├──────┤
      night   ├───┤
    `,
    'ranges that start at a dot': page`
      dough  ○───────┤
      sauce    ○──────┤
      bake   ○──────────┤
    `,
    'ranges in ASCII': page`
      plan   |------|
      build     |-----|
      ship   |---------|
    `,
    'measures with labels': page`
      |<--- shelf --->|
      |<---- drawer ---->|
      |<--- shelf --->|
    `,
    'measures with labels, in box-drawing glyphs': page`
      │◄── 6 cm ──►│
      │◄─── 7 cm ──►│
      │◄── 6 cm ──►│
    `,
    'a range between two rulers': page`
      |---|---|---|
      |----|
      |---|---|---|
    `,
    'merged cells that end two columns from a junction': page`
      +-----+-----+-----+
      | jan | feb | mar |
      +-----+-----+-----+
      | frost | thaw    |
      +-------+---------+
    `,
    'a frame of long dashes': page`
      +-- -- -- -- -+
      |  +-----+
         | pot |    |
      |  +-----+
      +-- -- -- -- -+
    `,
    'a dashed frame': page`
      ┌ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─
         ┌ ─ ─ ─ ─ ─ ─ ┐   │
      │    ┌───────┐
         │ │ hives │   │   │
      │    └───────┘
         └ ─ ─ ─ ─ ─ ─ ┘   │
      └ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─
    `,
    'a stepped outline': page`
      +--------+
      | x  x  x|
      |     +--+
      | x  x| x
      +-----+
    `,
    'a stepped outline in box-drawing glyphs': page`
      ┌────────┐
      │ a  b  c│
      │    ┌───┘
      │ d  │ e
      └────┘
    `,
    'merged cells': page`
      +----+----+----+----+
      | q1 | q2 | q3 | q4 |
      +----+----+----+----+
      |    build     | qa |
      +--------------+----+
      | idea |   launch   |
      +------+------------+
    `,
    'a box that stands on a wider line': page`
            +------+
            | boss |
        +--------------+
        |              |
      +-v-+          +-v-+
      | a |          | b |
      +---+          +---+
    `,
    'ranges whose ends meet by chance': page`
      design  ├────────┤
      build        ├─────┤
      test            ├───┤
    `,
    'tiers of a pyramid': page`
        +-----+
        |  A  |
       +-------+
       |   B   |
      +---------+
      |    C    |
      +---------+
    `,
    'a scroll thumb in a wall': page`
      ┌────────┐
      │one     │
      │two     ▓
      │three   │
      └────────┘
    `,
  };
  for (const [name, drawing] of Object.entries(drawings)) {
    it(`is left in silence: ${name}`, () => {
      assert.deepEqual(check(fenced(drawing)), []);
      assert.deepEqual(check(commented(drawing, '// '), { language: 'c' }), []);
    });
  }
});

describe('a fault that is not repaired', () => {
  const faults = [
    [
      'a message that has slid onto the next lifeline',
      'Arrow starts a column away from this line, and its head covers the next one',
      page`
        ┌─┴─┐     ┌─┴─┐
        └─┬─┘     └─┬─┘
          │  order  │
          │ ────────>
          │         │
      `,
    ],
    [
      'a reply that has slid onto the lifeline before it',
      'Arrow starts a column away from this line, and its head covers the next one',
      page`
        +-+-+     +-+-+
          |  reply  |
          <-------- |
          |         |
      `,
    ],
    [
      'a tee that floats beside its wall',
      'Junction stands beside the wall that it belongs in',
      page`
        ┌────────┐           ┌────────┐
        │ Boiler │  ├──hot──►│ Shower │
        └────────┘           └────────┘
      `,
    ],
    [
      'a tee that floats before its wall',
      'Junction stands beside the wall that it belongs in',
      page`
        ┌──────┐          ┌──────┐
        │ Pump │◄──cold─┤ │ Well │
        └──────┘          └──────┘
      `,
    ],
    [
      'a message that stops short of the lifeline after the next',
      'Line is 2 columns left of the line below it',
      page`
        |            |             |
        |---hello--->|             |
        |  pay now   |
        |----------------------->|
        |            |             |
      `.replaceAll('|', '│'),
    ],
    [
      'a box whose growth would tear the slants below it',
      'Box does not close on its right side',
      page`
        ┌──────┐   ┌──────┐
        │ ripe enough? │   │ sort │
        └──┬───┘   └──┬───┘
           ▼          ▼
        ┌─────┐    ┌─────┐
        │ eat │    │ big │
        └──┬──┘    └──┬──┘
         y/ n       y/ n
        /          /
      `,
    ],
    [
      'a line that could reach its corner only by leaving its label',
      'Corner is 4 columns right of the line above it',
      page`
        wash --> rinse --> spin
         ^                  |
         +------ again ---------+
      `,
    ],
    [
      'a top edge that has lost its indent, and ends near the left wall',
      'Corner is 8 columns left of the line below it',
      page`
        +-----+
                | Bin |
                +-----+
      `,
    ],
    [
      'a box whose growth would move another off its slant',
      'Box does not close on its right side',
      page`
        +-----+     +-----+
        | the left bank |     | b   |
        +-----+     +-----+
            ╲         ╱
             +-------+
             | ferry |
             +-------+
      `,
    ],
    [
      'a grid whose growth would part it from the measures below it',
      'Box does not close on its right side',
      page`
        ┌──────┬──────┐
        │ head │ tail │
        │ a longer head │ x │
        └──────┴──────┘
        |<---->|<---->|
      `,
    ],
    [
      'a stem six columns past the end of its bus',
      'Line misses the edge below it by 6 columns',
      page`
                        ┌────┐
                        │ in │
                        └─┬──┘
                          │
        ┌─────┬─────┐
        ▼     ▼     ▼
      `,
    ],
    [
      'an elbow that misses its stub',
      'Corner is 8 columns right of the line above it',
      page`
        [ mill ]     [ shop ]
           │            │
           └── flour and oats ──┘
      `,
    ],
    [
      'a stem past the end of its bus',
      'Line misses the edge below it by 3 columns',
      page`
                   ┌──────┐
                   │ root │
                   └──┬───┘
                      │
        ┌─────┬────┐
        ▼     ▼    ▼
      `,
    ],
    [
      'an arrow beside its box',
      'Arrowhead misses the edge below it by 2 columns',
      page`
        start   then
          │       │
          ▼       ▼
        ┌───┐ ┌─┐
        │ a │ │b│
        └───┘ └─┘
      `,
    ],
    [
      'a piece of an axis',
      'Junction is 5 columns right of the line above it',
      page`
        │
        2000 ┤ ╭╮
             │ ││
        1000 ┤ ││
             └─┴┴──
      `,
    ],
    [
      'a lone arrow beside its box',
      'Arrowhead misses the edge above it by 2 columns',
      page`
        ┌───┐
        │ a │
        └───┘
              ↓
        ┌───┐
        │ b │
        └───┘
      `,
    ],
    [
      'a fork whose arrowheads have lost their spaces',
      'Junction is 3 columns right of the arrowhead below it',
      page`
        +------+------+
        v v v
      `,
    ],
    [
      'a piece of a plain axis',
      'Line is 5 columns right of the line above it',
      page`
        |
        2000 |   *
             | *
        1000 |*
             +------
      `,
    ],
    [
      'an ASCII box that was not finished',
      'Box does not close on its right side',
      page`
        +------+
        | figs |
        | nuts
        +--
      `,
    ],
    [
      'a doubled inner wall',
      'Row has a second right wall',
      page`
        ┌──────────┐
        │ ┌────┐   │
        │ │ ab ││  │
        │ └────┘   │
        └──────────┘
      `,
    ],
    [
      'a sentence that runs over the wall',
      'Text runs over the right wall of its box',
      page`
        +-------------+
        | mix -> rise -> bake
        +-------------+
      `,
    ],
  ];
  for (const [name, words, drawing] of faults) {
    it(`is told: ${name}`, () => {
      assert.equal(format(fenced(drawing)), fenced(drawing));
      const [finding] = check(fenced(drawing));
      assert.equal(finding?.message.replace(/\. Not repaired.*/, ''), words);
      assert.equal(finding.severity, 'information');
    });
  }

  it('is a suggestion where a row with no wall is more than twice as wide as its box', () => {
    const drawn = fenced('+--------+\n| slot 0 |\n| slot 1 is kept for the loader\n+--------+\n');
    assert.deepEqual(
      check(drawn).map(({ kind }) => kind),
      ['suggestion'],
    );
  });

  it('is offered as a suggestion where only its cause is lacking', () => {
    const drawn = fenced(page`
      ┌─────────┐
      │ ┌───┐   │
      │ │ a │ a note on the child
      │ └───┘   │
      └─────────┘
    `);
    assert.deepEqual(
      check(drawn).map(({ kind }) => kind),
      ['suggestion'],
    );
    assert.match(format(drawn, { unsafe: true }), /child │\n/);
  });
});

describe('a row of cells that is too long for its box', () => {
  it('stays inside it, although one of its bars is near the wall', () => {
    const box = (width) =>
      `┌${'─'.repeat(width)}┐\n│ tea │ soup │ bread │ figs │\n│${' Menu'.padEnd(width)}│\n└${'─'.repeat(width)}┘\n`;
    assert.equal(format(fenced(box(13))), fenced(box(27)));
  });
});

describe('a drawing in a comment', () => {
  const box = (row, edge = '+--------+') => `// ${edge}\n// ${row}\n// | second |\n// ${edge}\n`;
  const kindsIn = (text, language = 'c') => check(text, { language }).map(({ kind }) => kind);

  it('has a slip repaired', () => assert.equal(format(box('| first |'), { language: 'c' }), box('| first  |')));

  it('gets only a suggestion for a long move, or for a wall to add', () => {
    assert.deepEqual(kindsIn(box('| first, and more |')), ['suggestion']);
    assert.deepEqual(kindsIn(box('| first')), ['suggestion']);
  });

  const javadoc = (row, opener = '<pre>') =>
    `/**\n * ${opener}\n * +-------+\n * ${row}\n * +-------+\n */\nclass A {}\n`;

  it('has an entity count as one column in Javadoc', () => {
    assert.deepEqual(kindsIn(javadoc('| a &lt; b |'), 'java'), []);
    assert.equal(format(javadoc('| &amp;&#62; b |'), { language: 'java' }), javadoc('| &amp;&#62; b  |'));
  });

  it('has an entity count as it is written where it is shown so', () => {
    const literal = (row) => javadoc(row, '<pre>{@code');
    assert.equal(format(literal('| &lt; |'), { language: 'java' }), literal('| &lt;  |'));
    assert.equal(format(javadoc('| &lt; |'), { language: 'c' }), javadoc('| &lt;  |'));
  });

  it('is told, and left, if it is crooked at every width of its tabs', () => {
    const crooked = '# +------------+\n# | one\t|\n# | two     |\n# +------------+\n';
    assert.deepEqual(kindsIn(crooked, 'python'), ['notice']);
    assert.equal(format(crooked, { language: 'python' }), crooked);
    assert.deepEqual(kindsIn('# +-------------+\n# | one\t\t|\n# +-------------+\n', 'python'), []);
  });

  it('is told if gofmt has parted it from its top edge', () => {
    const [finding] = check('// +---+---+\n//\n//\t| k | v |\n//\t+---+---+\npackage a\n', { language: 'go' });
    assert.deepEqual([finding.start, finding.message], [2, 'An empty line and a tab part this edge from its box']);
  });
});
