import assert from 'node:assert/strict';
import fc from 'fast-check';
import { otherStyles, restyle } from '../../editing/restyle';
import { sceneWithoutTabs } from '../../mermaid/convert';
import { resolveOptions } from '../../options/resolve';
import { applyEdits } from '../../text/edits';
import { page } from '../helpers';
import { holds } from '../properties/settings';

const STYLES = ['ASCII', 'single', 'rounded', 'double', 'heavy'];

function restyled(drawing, wanted, options = {}) {
  const lines = drawing.split('\n');
  const edits = restyle(sceneWithoutTabs(lines, resolveOptions(options)), wanted);
  return lines.map((line, row) => applyEdits(line, edits[row])).join('\n');
}

/** Drawings that stand side by side, parted by `¦`. */
function sideBySide(...parts) {
  const rows = page(...parts).trimEnd().split('\n').map((row) => row.split(/ *¦ ?/)); // prettier-ignore
  return rows[0].map((_, at) => rows.map((row) => row[at]).join('\n'));
}

describe('changing the style of lines', () => {
  it('leaves labels and comments, in a crooked box too', () => {
    const [ascii, single] = sideBySide`
      +-----------+  <!-- note -->  ¦ ┌───────────┐  <!-- note -->
      | v1 --> v2 |                 ¦ │ v1 --> v2 │
      | a | b --- |--> [c]          ¦ │ a | b --- │──▶ [c]
      +-----------+  x --> y        ¦ └───────────┘  x --> y
      +----------+                  ¦ ┌──────────┐
      | v2 --> v3  |                ¦ │ v2 --> v3  │
      +----------+                  ¦ └──────────┘
    `;
    assert.equal(restyled(ascii, 'single'), single);
    assert.equal(restyled(single, 'ASCII'), ascii);
    assert.equal(restyled('┌────────┐\n│ a ─▶ b │\n└────────┘', 'ASCII'), '+--------+\n| a ─▶ b |\n+--------+');
  });

  it('keeps thick, wavy and broken lines apart from plain ones, and a legend in step', () => {
    const [ascii, single, double] = sideBySide`
      +---+            ¦ ┌───┐            ¦ ╔═══╗
      |   |------> a   ¦ │   │──────▶ a   ¦ ║   ║══════▶ a
      |   |======> b   ¦ │   │══════▶ b   ¦ ║   ║━━━━━━▶ b
      |   |~~~~~~> c   ¦ │   │╌╌╌╌╌╌▶ c   ¦ ║   ║╌╌╌╌╌╌▶ c
      |   |- - --> d   ¦ │   │─ ─ ──▶ d   ¦ ║   ║═ ═ ══▶ d
      +---+            ¦ └───┘            ¦ ╚═══╝
                       ¦                  ¦
      ===> in bulk     ¦ ═══▶ in bulk     ¦ ━━━▶ in bulk
    `;
    assert.deepEqual([restyled(ascii, 'single'), restyled(ascii, 'double')], [single, double]);
    assert.deepEqual([restyled(single, 'ASCII'), restyled(double, 'ASCII')], [ascii, ascii]);
  });

  it('keeps dashed outlines and upright lines dashed', () => {
    const [single, ascii, heavy, double] = sideBySide`
      ┌╌╌╌┐ ┌───┐ ¦ +~~~+ +---+ ¦ ┏╍╍╍┓ ┏━━━┓ ¦ ┌╌╌╌┐ ╔═══╗
      ╎ a ╎ │ b │ ¦ : a : | b | ¦ ╏ a ╏ ┃ b ┃ ¦ ╎ a ╎ ║ b ║
      └╌╌╌┘ └───┘ ¦ +~~~+ +---+ ¦ ┗╍╍╍┛ ┗━━━┛ ¦ └╌╌╌┘ ╚═══╝
        │     ╎   ¦   |     :   ¦   ┃     ╏   ¦   ║     ╎
        ▼     ▼   ¦   v     v   ¦   ▼     ▼   ¦   ▼     ▼
    `;
    assert.deepEqual(
      ['ASCII', 'heavy', 'double'].map((style) => restyled(single, style)),
      [ascii, heavy, double],
    );
    assert.equal(restyled(ascii, 'single'), single);
  });

  it('leaves as it is what ASCII cannot tell from the rest', () => {
    const [single, ascii] = sideBySide`
      ┌───────┐        ¦ +-------+
      │ a     │──▷ b   ¦ | a     |--▷ b
      └───────┘ → c    ¦ +-------+ → c
        │   ┃          ¦   |   ┃
        ▼   ▼          ¦   v   v
    `;
    assert.equal(restyled(single, 'ASCII'), ascii);
  });

  it('converts both halves of an arrow with a label', () => {
    const [ascii, single] = sideBySide`
      A               B ¦ A               B
      |  -- ask -->   | ¦ │  ── ask ──▶   │
      |  <-- tell --  | ¦ │  ◀── tell ──  │
    `;
    assert.equal(restyled(ascii, 'single'), single);
  });

  it('is offered for each style but the one in use', () => {
    const offered = (...lines) => otherStyles(sceneWithoutTabs(lines, resolveOptions({}))).join(' ');
    assert.equal(offered('┌───────┐', '│ a | b │', '└───────┘'), 'ASCII rounded double heavy');
    assert.equal(offered('+-+ ╭─╮', '|a| │b│', '+-+ ╰─╯'), STYLES.join(' '));
    assert.equal(offered('|--->|', '|<---|'), 'single rounded double heavy');
    assert.equal(offered('a | b'), '');
  });

  it('moves no column where heads are wide', () => {
    assert.equal(restyled('+-+\n|a|--> b\n+-+', 'single', { ambiguousWide: true }), '┌─┐\n│a│──> b\n└─┘');
  });

  it('keeps every label, column and route, and each difference between lines', () => {
    const LABELS = ['v1 --> v2', '<!-- x -->', 'a | b', '--flag', 'x == y', 'a ──▶ b', 'C++', '~/x ~~~ y', 'a - - - b'];
    const ASCII = ['-------', '=======', '~~~~~~~', '.......', '- - - -'];
    const LINES = ['───────', '━━━━━━━', '═══════', '╌╌╌╌╌╌╌', '┄┄┄┄┄┄┄', '╍╍╍╍╍╍╍', '─ ─ ─ ─'];
    const rowsOf = (shafts) =>
      fc.array(fc.tuple(fc.constantFrom(...LABELS), fc.constantFrom(...shafts)), { minLength: 1, maxLength: 6 });
    const drawings = fc.oneof(
      fc.tuple(fc.constant('-|++++>'), rowsOf(ASCII)),
      fc.tuple(fc.constantFrom('─│┌┐└┘▶', '═║╔╗╚╝▶', '━┃┏┓┗┛►', '╌╎╭╮╰╯▶'), rowsOf(LINES)),
    );
    holds(
      fc.property(drawings, fc.constantFrom(...STYLES), ([[fill, wall, ...rest], rows], style) => {
        const edge = (left, right) => `${left}${fill.repeat(12)}${right}        ${left}${fill.repeat(3)}${right}`;
        const body = rows.map(
          ([label, shaft]) => `${wall} ${label.padEnd(11)}${wall}${shaft}${rest[4]}${wall} b ${wall}`,
        );
        const before = [edge(rest[0], rest[1]), ...body, edge(rest[2], rest[3])];
        const after = restyled(before.join('\n'), style).split('\n');
        const column = (lines, start, end) => lines.slice(1, -1).map((line) => line.slice(start, end));
        const kinds = (lines) => column(lines, 14, 21).map((shaft, _, all) => all.indexOf(shaft));
        const routes = (lines) =>
          sceneWithoutTabs(lines, resolveOptions({})).figure.routes.map(({ from, to, heads, weight }) => [
            from.cell,
            to.cell,
            heads,
            weight === 'dashed',
          ]);
        assert.deepEqual(column(after, 1, 13), column(before, 1, 13));
        assert.deepEqual(kinds(after), kinds(before));
        assert.deepEqual(routes(after), routes(before));
        assert.equal(routes(after).length, rows.length);
        if (style !== 'ASCII') assert.doesNotMatch(column(after, 13).join('') + after[0], /[-=~.+|>]/);
      }),
      150,
    );
  });
});
