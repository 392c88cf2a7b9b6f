// The proof is given wrong repairs here, so that it is tested apart from the linker, which may not propose them.
import assert from 'node:assert/strict';
import { diffChars } from 'diff';
import { Comparison } from '../diagram/prove/comparison';
import { objectionsTo } from '../diagram/prove/prove';
import { keepsRoutes } from '../diagram/prove/routes';
import { read } from '../drawing/read/reading';
import { findFlaws } from '../drawing/scene/flaws';
import { Scene } from '../drawing/scene/scene';
import { check, format, page } from './helpers';

const sceneOf = (lines) => new Scene(read(lines, false));
const linesOf = (text) => text.trimEnd().split('\n');

function editsBetween(before, after) {
  let at = 0;
  return diffChars(before, after).flatMap(({ added, removed, value }) => {
    const start = at;
    if (!added) at += value.length;
    return added || removed ? { start, end: at, text: added ? value : '' } : [];
  });
}

/** A repair, which is drawn to the right of its input, after the column of `⇒`. */
function changeIn(picture) {
  const lines = linesOf(picture);
  const column = Math.max(...lines.map((line) => line.indexOf('⇒')));
  const before = lines.map((line) => line.slice(0, column).trimEnd());
  const after = lines.map((line) => line.slice(column + 2));
  const edits = before.map((line, row) => editsBetween(line, after[row]));
  return new Comparison(sceneOf(before), sceneOf(after), edits, new Set());
}

function reasonsAgainst(picture) {
  const comparison = changeIn(picture);
  return objectionsTo(comparison, findFlaws(comparison.after)).map(({ reason }) => reason);
}

describe('the proof of a diagram repair', () => {
  it('passes a wall that goes back to its corners, and a box that grows for its text', () => {
    const picture = page`
      ┌───┐ ┌───┐      ⇒ ┌───┐ ┌──────┐
      │ a  │ │ long │    │ a │ │ long │
      └───┘ └───┘        └───┘ └──────┘
    `;
    assert.deepEqual(reasonsAgainst(picture), []);
  });

  const wrong = [
    [
      'misread',
      'bars that are text',
      page`
        red | green    ⇒ red  | green
        blue | black     blue | black
      `,
    ],
    [
      'half-done',
      'one wall of a box moved and the other left',
      page`
        ┌─────┐     ⇒ ┌─────┐
        │ a  │        │ a   │
        │ b     │     │ b     │
        └─────┘       └─────┘
      `,
    ],
    [
      'half-done',
      'a line moved for part of its length',
      page`
        ─┐     ⇒ ─┐
          │       │
           │        │
           ▼        ▼
      `,
    ],
    [
      'half-done',
      'a wall added to a row that has one further on',
      page`
        ┌─────┐        ⇒ ┌─────┐
        │ a      b │     │ a   │  b │
        └─────┘          └─────┘
      `,
    ],
    [
      'no-cause',
      'a stroke added where there is no box',
      page`
        │ a │   ⇒ │ a │
        │ b       │ b │
      `,
    ],
    [
      'no-cause',
      "a wall between a parent's children",
      page`
        ┌───────┐        ⇒ ┌───────┐
        │ ┌─┐ ┌─┐          │ ┌─┐   │ ┌─┐
        │ └─┘ └─┘          │ └─┘   │ └─┘
        └───────┘          └───────┘
      `,
    ],
    [
      'parts',
      'a straight line that is pulled apart',
      page`
        ─┐    ⇒ ─┐
         │       │
         │         │
         ▼         ▼
      `,
    ],
    [
      'parts',
      'a closed box that is opened',
      page`
        ┌───┐   ⇒ ┌───┐
        │ a │     │ a         │
        └───┘     └───┘
      `,
    ],
    [
      'parts',
      'a line that is taken off its box',
      page`
        +---+   ⇒ +---+
        | a |     | a |
        +---+     +---+
          |              |
          v              v
      `,
    ],
    [
      'no-cause',
      'a box that grows although its text fitted',
      page`
        ┌──────┐   ⇒ ┌─────────┐
        │ a     │    │ a       │
        └──────┘     └─────────┘
      `,
    ],
    [
      'parts',
      'an underline that is moved from under its text',
      page`
        list.first()   ⇒ list.first()
        ───┬────         ────┬────
            │                │
            ▼                ▼
      `,
    ],
    [
      'parts',
      'a box that is pushed up against a line',
      page`
        │  ┌───┐   ⇒ │┌────┐
        │ │ ab │     ││ ab │
        │  └───┘     │└────┘
      `,
    ],
    [
      'parts',
      'an arrow that is pushed up against text',
      page`
        ─┐      ⇒ ─┐
          v go     v go
        ─┐        ─┐
        ↓ x        ↓x
      `,
    ],
    [
      'no-cause',
      'a link between two children that is taken for a wall',
      page`
        ┌────────────┐ ⇒ ┌────────────┐
        │ └────────┘ │   │ └────────┘ │
        │  │             │            │
        │ ┌────────┐ │   │ ┌────────┐ │
        └────────────┘   └────────────┘
      `,
    ],
    [
      'misread',
      'a straight line that is moved to mend nothing',
      page`
        ─┐   ⇒ ──┐
         ▼       ▼
      `,
    ],
    [
      'misread',
      'a wall that is made of another stroke than the bar next to it',
      page`
          ┌──────┐  ⇒   ┌──────┐
        ──┼▶│ b  │    ──┼▶│ b  │
            │ c  │      │ c    │
            └────┘      └──────┘
      `,
    ],
    [
      'misread',
      'points of a chart that are lined up',
      page`
        ○    △   ⇒ ○    △
            △           △
      `,
    ],
    [
      'no-cause',
      'a field that changes width',
      page`
         0 1 2 3 4 5 6 7    ⇒  0 1 2 3 4 5 6 7
        ┌───────┬───────┐     ┌────────┬───────┐
        │ length │ kind │     │ length │ kind  │
        └───────┴───────┘     └────────┴───────┘
      `,
    ],
  ];
  it('objects to a line that is led to another box', () => {
    const picture = page`
      ┌───────────┐   ⇒ ┌───────────┐
      │ a         │     │ a         │
      └───────────┘     └───────────┘
        │                        │
        ▼                        ▼
      ┌───┐  ┌───┐      ┌───┐  ┌───┐
      │ b │  │ c │      │ b │  │ c │
      └───┘  └───┘      └───┘  └───┘
    `;
    assert.equal(keepsRoutes(changeIn(picture)), false);
    assert.equal(keepsRoutes(changeIn(picture.replace(/^( +[│▼] +) {7}([│▼])$/gm, '$1$2'))), true);
  });

  for (const [reason, fault, picture] of wrong)
    it(`objects to ${fault}`, () => assert.ok(reasonsAgainst(picture).includes(reason), `${reasonsAgainst(picture)}`));
});

describe('the scene', () => {
  const scene = sceneOf(
    linesOf(page`
      +-----------+
      | +---+     |  ┌───┐
      | | a |------> │ b  │
      | +---+     |  └───┘
      +-------+---+
              |
            label
              |
    `),
  );
  const placeOf = ({ top, left, bottom, right }) => [top, left, bottom, right];

  it('has the closed boxes with their nesting, although a line passes through a wall', () => {
    assert.deepEqual(scene.boxes.map(placeOf), [
      [0, 0, 4, 12],
      [1, 2, 3, 6],
    ]);
    assert.equal(scene.holderOf(2, 4).parent, scene.boxes[0]);
  });

  it('allows no drift', () => assert.deepEqual(scene.openBoxes.map(placeOf), [[1, 15, 3, 19]]));

  it('follows a line under its label', () =>
    assert.deepEqual(
      scene.lineOf(scene.strokes[5][0]).strokes.map(({ row }) => row),
      [4, 5, 7],
    ));
});

describe('what stays crooked', () => {
  const open = '```\n┌──┐\n│ ┌┴┐ │\n└─┬┘─┘\n  │\n```\n';
  const summary = (text) => check(text).map(({ rule, kind, severity }) => [rule, kind, severity]);

  it('is reported, as information', () => {
    assert.equal(format(open), open);
    assert.deepEqual(summary(open), [['diagram-unclear', 'notice', 'information']]);
  });

  it('is reported after the rest of its block is repaired', () => {
    const box = (row) => open.replace(/```\n$/, `\n┌───┐\n${row}\n└───┘\n\`\`\`\n`);
    assert.equal(format(box('│ a  │')), box('│ a │'));
    assert.deepEqual(summary(box('│ a │')), [['diagram-unclear', 'notice', 'information']]);
  });

  it('is a suggestion where hand-drawn ASCII would need more than a wall put back', () => {
    const drawn = (row) => `\`\`\`\n+------+\n${row}--.\n+------+  |___\n\`\`\`\n`;
    assert.equal(format(drawn('| a   |')), drawn('| a    |'));
    assert.deepEqual(summary(drawn('| overflow |')), [['diagram-box', 'suggestion', 'information']]);
  });
});
