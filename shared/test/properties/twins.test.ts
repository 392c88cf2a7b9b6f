// A drawing means the same whichever glyphs of a shape it is drawn with.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toMermaid } from '../../index';
import { sceneWithoutTabs } from '../../mermaid/convert';
import { resolveOptions } from '../../options/resolve';
import { HEAD_FAMILIES, LINE_BARS, LINE_FILLS, STROKE_SETS, glyphInfo } from '../../text/glyphs';
import { format } from '../helpers';
import { casesIn } from '../mermaid-cases';
import { pictures, render, spoil, spoils } from './drawings';
import { holds } from './settings';

const [PLAIN] = STROKE_SETS;
const familiesOf = (form) => HEAD_FAMILIES.filter((heads) => glyphInfo(heads[0]).form === form);

/** A level and an upright stroke that draw one style of line. */
const SHAFTS = [...LINE_FILLS].flatMap((fill) => {
  const styleOf = (glyph) => `${glyphInfo(glyph).level} ${glyphInfo(glyph).isDashed}`;
  return [...LINE_BARS].filter((bar) => styleOf(bar) === styleOf(fill)).map((bar) => fill + bar);
});

/** Functions that redraw a text with other glyphs of the same shapes. */
const swaps = fc
  .tuple(
    ...[SHAFTS, STROKE_SETS, familiesOf('triangle'), familiesOf('arrow')].map((twins) => fc.constantFrom(...twins)),
  )
  .map(([shafts, set, triangles, arrows]) => {
    const [from, to] = [`${PLAIN}▲▼◀▶↑↓←→`, shafts + set.slice(2) + triangles + arrows];
    const swap = (text) => text.replace(/[^\0-\x7f]/g, (glyph) => to[from.indexOf(glyph)] ?? glyph);
    return Object.assign(swap, { toString: () => to });
  });

/** The plainest glyph of each shape in place of its twins. */
const plainly = (text) =>
  text.replace(/[^\0-\x7f]/g, (glyph) => {
    const { form, ports, points } = glyphInfo(glyph) ?? {};
    const plain = { box: PLAIN, triangle: '▲▼◀▶', arrow: '↑↓←→' }[form] ?? '';
    return [...plain].find((one) => glyphInfo(one).ports === ports && glyphInfo(one).points === points) ?? glyph;
  });

/** A conversion without the styles of its lines and corners, which the glyphs do decide. */
function graphOf(drawing) {
  const { mermaid, message, line } = toMermaid(drawing);
  return plainly(mermaid ?? `${line}: ${message}`)
    .replace(/\("(.*)"\)$/gm, '["$1"]')
    .replace(/ (<?)(?:-\.-|==)>/g, ' $1-->')
    .replace(/ (?:-\.-|===)/g, ' ---')
    .replace(/-->>/g, '->>');
}

const fenced = (drawing) => `\`\`\`text\n${drawing}\n\`\`\`\n`;

describe('twin glyphs', () => {
  const drawings = ['flowcharts.txt', 'sequences.txt', 'refusals.txt']
    .flatMap(casesIn)
    .map(([, drawing]) => plainly(drawing))
    .filter((drawing) => /[─│]/.test(drawing));

  it('give the same graph, or the same refusal', () => {
    holds(
      fc.property(fc.constantFrom(...drawings), swaps, (drawing, swap) => {
        assert.equal(graphOf(swap(drawing)), graphOf(drawing));
      }),
      1000,
    );
  });

  it('give the same repair', () => {
    holds(
      fc.property(pictures, spoils, swaps, (picture, fault, swap) => {
        const text = fenced(plainly(render(spoil(picture, fault))));
        assert.equal(plainly(format(swap(text))), format(text));
      }),
      150,
    );
  });

  it('give the same boxes and lines in ASCII', () => {
    const readingOf = (drawing) => {
      const { nodes, routes } = sceneWithoutTabs(drawing.split('\n'), resolveOptions({})).figure;
      const placeOf = ({ top, left, bottom, right }) => [top, left, bottom, right].join();
      return [nodes.map(placeOf), routes.map(({ from, to, heads }) => [placeOf(from.node), placeOf(to.node), heads])];
    };
    holds(
      fc.property(pictures, (picture) => {
        const drawing = plainly(render(picture));
        // In ASCII, the divider of a cell that holds a box could as well be a line to that box.
        fc.pre(!/[├┼]/.test(drawing));
        const ascii = drawing.replace(/[^\0-\x7f]/g, (glyph) => glyphInfo(glyph)?.ascii ?? glyph);
        assert.deepEqual(readingOf(ascii), readingOf(drawing));
      }),
    );
  });

  it('all become ASCII arrowheads', () => {
    const drawing = (heads) =>
      fenced([`  ${heads[0]}`, '┌─┴─┐', `│ a ├──${heads[3]} b ${heads[2]}── c`, '└─┬─┘', `  ${heads[1]}`].join('\n'));
    for (const heads of [...familiesOf('triangle'), ...familiesOf('arrow')])
      assert.equal(format(drawing(heads), { asciiArrows: true }), drawing('^v<>'));
  });
});
