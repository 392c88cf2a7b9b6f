import assert from 'node:assert/strict';
import { realignNotes } from '../editing/realign';
import { applyEdits } from '../host';
import { repairDiagram } from '../index';
import { marked } from './editing/helpers';
import { check, engineFor, format, page } from './helpers';

const fenced = (drawing, language = 'text') => `\`\`\`${language}\n${drawing}\`\`\`\n`;
const OFF = { rules: { 'diagram-columns': 'off' } };
const told = (text, options) => check(text, options).map(({ kind, message }) => `${kind}: ${message}`);

/** In `marks`, a row that starts with `-` is only in the input, and one that starts with `+` only in the result. */
function sides(marks) {
  const without = (sign) =>
    marks
      .split('\n')
      .filter((line) => line[0] !== sign)
      .map((line) => line.slice(2))
      .join('\n');
  return [without('+'), without('-')];
}

function repairs(marks) {
  const [crooked, straight] = sides(marks).map((drawing) => fenced(drawing));
  assert.equal(format(crooked), straight);
  assert.deepEqual(check(straight), []);
  assert.equal(check(crooked).length > 0, true);
}

function leaves(drawing, language?) {
  assert.deepEqual(told(fenced(drawing, language)), []);
}

describe('notes beside a tree', () => {
  for (const note of ['# %', '// %', '← %', '<-- %', '◀ %', '- %', '— %', '-- %', '→ %', '(%)', '[%]', '%'])
    it(`go back to their column when they are written as "${note}"`, () =>
      repairs(
        page`
          . boat/
          . ├── sails/         %
          - │   ├── jib.txt       %
          + │   ├── jib.txt    %
          . │   └── main.txt   %
          - ├── oars.txt    %
          + ├── oars.txt       %
          . └── log.txt        %
        `.replaceAll('%', note.replace('%', 'kept dry')),
      ));

  it('go back in ASCII, rounded and heavy trees', () => {
    for (const [tee, elbow] of [
      ['|--', '`--'],
      ['+--', '\\--'],
      ['├─', '╰─'],
      ['┣━━', '┗━━'],
    ])
      repairs(page`
        . ${tee} ink      # blue
        - ${tee} paper     # lined
        + ${tee} paper    # lined
        . ${tee} stamps   # ten
        . ${elbow} string   # a ball
      `);
  });

  it('count a wide character as two columns', () =>
    repairs(page`
      . ├── tea.md     # green
      - ├── 緑茶.md      # sencha
      + ├── 緑茶.md    # sencha
      . ├── 🍵 cup.md  # small
      . └── pot.md     # iron
    `));

  it('take along the rows on which they go on, and what stands after them', () =>
    repairs(page`
      . ├── bread    # rye      daily
      - ├── cheese     # hard     weekly
      - │              # or blue
      + ├── cheese   # hard     weekly
      + │            # or blue
      . ├── jam      # plum     yearly
      . └── tea      # black    daily
    `));

  it('go back to the column of their own branch', () =>
    repairs(page`
      . ├── a.md   # one
      . ├── b.md   # two
      . ├── c.md   # three
      . ├── d.md   # four
      . └── old/
      .     ├── first-draft.md     # five
      -     ├── second-draft.md     # six
      +     ├── second-draft.md    # six
      .     └── notes.md           # seven
    `));

  it('go back inside a box, whose wall stays', () =>
    repairs(page`
      . ┌────────────────────────┐
      . │ ├── salt    # coarse   │
      - │ ├── pepper    # black  │
      + │ ├── pepper  # black    │
      . │ └── mace    # ground   │
      . └────────────────────────┘
    `));

  it('are left where each keeps one distance from its name', () =>
    leaves(page`
      ├── one.md  # a
      ├── two.md  # b
      ├── three.md  # c
      ├── ten.md  # d
      └── eleven.md  # e
    `));

  it('are not the answers of a tree of questions', () =>
    leaves(page`
      Is it raining?
      ├── Yes --> stay in
      └── No --> Is it cold?
                 ├── Yes --> take a coat
                 └── No --> Is it far?
                            ├── Yes --> cycle
                            └── No  --> walk
    `));

  it('are left where they are sizes that end in one column', () =>
    leaves(page`
      ├── a.png      12 KB
      ├── b.png      48 KB
      ├── c.png     512 KB
      ├── d.png      64 KB
      └── e.png       8 KB
    `));

  it('are left where tabs line them up', () => leaves('├── a\t\t# x\n├── b\t\t# y\n├── longer\t# z\n└── c\t\t # w\n'));

  it('are only suggested to move by the width of an emoji on which fonts disagree', () =>
    assert.deepEqual(told(fenced('├── 🛠️ tools   # a\n├── books     # b\n├── maps      # c\n└── pens      # d\n')), [
      'suggestion: Note is 1 column right of the other notes',
    ]));
});

describe('notes beside a frame', () => {
  for (const note of ['← %', '# %', '(%)', '[%]', '- %', '%'])
    it(`go back to their column when they are written as "${note}"`, () =>
      repairs(
        page`
          . ┌────────┐
          . │ roof   │   %
          - │ walls  │    %
          + │ walls  │   %
          . │ floor  │   %
          . │ cellar │   %
          . └────────┘
        `.replaceAll('%', note.replace('%', 'sound')),
      ));

  it('may be a heading with a list under it', () =>
    leaves(page`
      ┌────────┐   Needs:
      │ tent   │     poles
      │        │     pegs
      │        │     a mallet
      └────────┘
    `));
});

describe('columns in a box', () => {
  it('give the room that a longer word took, so that the box need not grow', () =>
    repairs(page`
      . ┌──────────────────────┐
      . │ Oak        deciduous │
      - │ Juniper        evergreen │
      + │ Juniper    evergreen │
      . │ Larch      deciduous │
      . └──────────────────────┘
    `));

  it('keep their numbers ending in one column', () =>
    repairs(page`
      . +-------------------+
      . | Rent     1,200    |
      - | Heat     85       |
      + | Heat        85    |
      . | Food       340    |
      . | Bus          9    |
      . +-------------------+
    `));

  it('need only one space after a colon', () =>
    repairs(page`
      . ┌──────────────────┐
      . │ Bird:   wren     │
      - │ Season:  spring  │
      + │ Season: spring   │
      . │ Nest:   hedge    │
      . └──────────────────┘
    `));

  it('may be indented, as code is', () =>
    leaves(page`
      ┌──────────────────────────┐
      │ if wet {     if dry {    │
      │   stay         go        │
      │ }            }           │
      │ rest         walk        │
      └──────────────────────────┘
    `));

  it('may be the bars of a schedule', () =>
    leaves(page`
      ┌───────────────────────┐
      │ Dig      ████         │
      │ Order    ██           │
      │ Sow       █████       │
      │ Water    ██████████   │
      └───────────────────────┘
    `));
});

describe('a table with a rule under its header', () => {
  it('has a row put back by one correction', () =>
    repairs(page`
      . Train     Leaves   Platform
      . ───────────────────────────
      . Coast     early    4
      - Hill   at noon  12
      + Hill      at noon  12
      . Valley    late     1
    `));

  it('has a pushed number end in its column again, although its heading does not', () =>
    repairs(page`
      . Crop        Rows   Bed
      . ----------  -----  -----
      . leek           12  north
      - broad bean        300  south
      + broad bean    300  south
      . kale            7  east
    `));

  it('may have its values centred under their headings', () =>
    leaves(page`
      Day        Rain    Wind
      -----------------------
      Monday     0.25    12.5
      Tuesday      3      9
      Friday     1.75    20.5
      Sunday     0.50    11.0
    `));

  it('is not looked for in code, or where there is no rule', () => {
    const rows = 'web      running   8080\ncache     stopped   6379\ndb       running   5432\nmail     running   25\n';
    leaves(`NAME     STATE     PORT\n${rows}`);
    leaves(`$ status\nNAME     STATE     PORT\n-----------------------\n${rows}`);
    leaves(`NAME     STATE     PORT\n-----------------------\n${rows}`, 'python');
    leaves('----------\nmake all     # build\nmake test     # try\nmake clean   # tidy\nmake dist    # pack\n');
  });
});

describe('labels at the ends of lines', () => {
  it('go back under their arrows', () =>
    repairs(page`
      .    ┌─────────┬─────────┐
      .    ▼         ▼         ▼
      -  Elm   Birch     Hazel
      +  Elm       Birch     Hazel
    `));

  it('go back into a line that they interrupt', () =>
    repairs(page`
      .   Start here
      .        │
      -   ok
      +       ok
      .        │
      .        ▼
    `));

  it('go back by a longer arrow, in a row of arrows', () =>
    repairs(page`
      - Wash ──▶ Dry ──▶ Fold
      + Wash ──▶ Dry ────────▶ Fold
      .   ▲                      │
      .   └──────────────────────┘
    `));

  it('stay over the box that they are the heading of', () =>
    leaves(page`
         │                  │
         ▼                  ▼
      Kitchen       Hall
      ┌───────┐     ┌───────────────┐
      │ stove │     │ coats         │
      └───────┘     └───────────────┘
    `));
});

describe('the branches of a tree', () => {
  it('get a tee and a trunk where an elbow has siblings below', () =>
    repairs(page`
      . attic/
      - └── boxes/
      -     └── toys
      + ├── boxes/
      + │   └── toys
      . └── lamp
    `));

  it('are mended in the glyphs of their tree', () =>
    repairs(page`
      . |-- one
      - ${'`'}-- two
      -     ${'`'}-- half
      + |-- two
      + |   ${'`'}-- half
      . ${'`'}-- three
    `));

  it('have a gap in a trunk closed, and a piece that slipped put back', () =>
    repairs(page`
      . ├── north/
      -     ├── ice
      -  │  └── snow
      + │   ├── ice
      + │   └── snow
      . └── south/
    `));

  it('go back to their siblings', () =>
    repairs(page`
      . └── birds/
      .     ├── wren
      -      ├── robin
      +     ├── robin
      .     └── swift
    `));

  it('go back to their trunk where a name beside them has pushed them', () =>
    repairs(page`
      . Before            After
      . ├─ one            ├─ a
      - ├─ second            ├─ b
      + ├─ second         ├─ b
      . └─ three          └─ c
    `));

  it('are only reported where the width of a tab decides who the parent is', () =>
    assert.deepEqual(told(fenced('└── a\n    └── b\n\t└── c\n')), [
      'notice: A tab in this indent has another width in each editor. Not repaired, because it is unclear what was meant',
    ]));

  it('may all be indented with tabs', () => leaves('├── a\n│\t├── b\n│\t└── c\n└── d\n\t└── e\n'));

  it('may be elbows that are used as bullets', () => leaves('Pack:\n  └─ a torch\n  └─ a map\n'));

  it('may fork as those of npm do', () => leaves('app@1.0.0\n├─┬ left@2.0.0\n│ └── pad@1.1.0\n└── right@3.0.0\n'));
});

describe('the rule diagram-columns', () => {
  const [crooked, straight] = sides(page`
    . pond/
    . ├── frog    # loud
    - ├── newt     # shy
    + ├── newt    # shy
    . └── carp    # old
  `);

  it('marks the note, and offers its fix', () => {
    const text = fenced(crooked);
    const [{ rule, start, end, message, fixes }, ...others] = check(text);
    assert.deepEqual([rule, text.slice(start, end), others], ['diagram-columns', '# shy', []]);
    assert.equal(message, 'Note is 1 column right of the other notes');
    assert.equal(applyEdits(text, fixes[0].edits), fenced(straight));
  });

  it('can be turned off', () => {
    assert.deepEqual(check(fenced(crooked), OFF), []);
    assert.equal(repairDiagram(crooked, OFF), crooked);
  });

  it('works in the library, in a quote, in indented code and in a fence that only claims a language', () => {
    assert.equal(repairDiagram(crooked), straight);
    const places = [
      (tree) => fenced(tree).replace(/^(?=.)/gm, '> '),
      (tree) => tree.replace(/^(?=.)/gm, '    '),
      (tree) => fenced(tree, 'bash'),
    ];
    for (const place of places) assert.equal(format(place(crooked)), place(straight));
  });

  it('only suggests among code, where a tree may be expected output', () =>
    assert.deepEqual(told(fenced(`expected = """\n${crooked}"""\n`, 'python')), [
      'suggestion: Note is 1 column right of the other notes',
    ]));

  it('repairs a small slip in a comment, and only suggests a long move or another branch', () => {
    const comment = (tree) => tree.replace(/^(?=.)/gm, '// ');
    const options = { language: 'rust' };
    assert.equal(format(comment(crooked), options), comment(straight));
    for (const bold of [crooked.replace('# shy', '     # shy'), straight.replace('├── newt', '└── newt')])
      assert.deepEqual(
        check(comment(bold), options).map(({ kind }) => kind),
        ['suggestion'],
      );
  });
});

describe('Realign Notes', () => {
  function realigned(source) {
    const { text, start } = marked(source);
    const engine = engineFor();
    return applyEdits(text, realignNotes(engine.parse(text), start, engine.context));
  }

  it('moves the whole column past the longest name, in the tree at the cursor', () => {
    const [before, after] = sides(page`
      - ‸├── hoe    # weeds
      - ├── wheelbarrow # flat tyre
      - └── rake   # leaves,
      -            # and moss
      + ├── hoe          # weeds
      + ├── wheelbarrow  # flat tyre
      + └── rake         # leaves,
      +                  # and moss
      .
      . house/
      . ├── mop  # floors
      . └── feather-duster  # shelves
    `);
    assert.equal(realigned(`# Tools\n\n${fenced(before)}`), `# Tools\n\n${fenced(after)}`);
  });

  it('changes nothing where the notes are in one column, or a wall leaves no room', () => {
    const boxed = page`
      ┌────────────────────┐
      │ ├── a  # the first │
      │ └── longest # b    │
      └────────────────────┘
    `;
    for (const drawing of ['├── a      # x\n└── bb     # y\n', boxed])
      assert.equal(realigned(fenced(`‸${drawing}`)), fenced(drawing));
  });
});
