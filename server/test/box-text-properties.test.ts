import assert from 'node:assert/strict';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { sceneOf } from '../../shared/editing/box/canvas';
import { resolveOptions } from '../../shared/host';
import { check } from '../../shared/test/helpers';
import { pictures, render } from '../../shared/test/properties/drawings';
import { holds } from '../../shared/test/properties/settings';
import { BACKSPACE, DELETE, ENTER, Typist, WORD_LEFT, WORD_RIGHT, paste, times } from './typist';

const inputs = fc.oneof(
  { arbitrary: fc.constantFrom(...'abv1  |-+>漢', '👩‍💻').map((text) => ({ text })), weight: 5 },
  { arbitrary: fc.constantFrom(BACKSPACE, BACKSPACE, DELETE, WORD_LEFT, WORD_RIGHT, ENTER), weight: 5 },
  fc.constantFrom('two\nlines', 'a line\n', '\n\n', ' a | b ', '+---+\n| x |').map(paste),
);
const bursts = fc.array(fc.array(inputs, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 5 });

const kindOf = (glyph) => (glyph === ' ' || glyph === '\n' ? glyph : /[|+>.-]/.test(glyph) ? 'mark' : 'letter');

/** How many of the characters on one side of the cursor, nearest first, go with a word. */
function wordIn(side) {
  const runFrom = (from) =>
    [...side, undefined].findIndex((one, at) => at > from && (!one || kindOf(one) !== kindOf(side[from])));
  if (side.length === 0 || side[0] === '\n') return 1;
  return side[0] === ' ' && side.length > 1 && side[1].trim() ? runFrom(1) : runFrom(0);
}

const split = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** A plain text field, which shares no code with the engine. Gives its text with the cursor marked. */
function inField(source, all) {
  const [left, right] = source.split('‸').map(split);
  for (const { key, text } of all) {
    if (key === 'deleteLeft') left.pop();
    else if (key === 'deleteRight') right.shift();
    else if (key === 'deleteWordLeft') left.splice(-wordIn(left.toReversed()));
    else if (key !== 'deleteWordRight') left.push(...split(text ?? '\n'));
    // VS Code takes the next line's indentation with the line break.
    else right.splice(0, right[0] === '\n' ? /^\n */.exec(right.join(''))[0].length : wordIn(right));
  }
  return `${left.join('')}‸${right.join('')}`;
}

const STYLES = ['─│┌┐└┘├▶', '═║╔╗╚╝║▶', '─│╭╮╰╯├▶', '-|+++++>', '-|++++|>'];
const padded = (text, width) => text + ' '.repeat(width - stringWidth(text.replace('‸', '')));

/** Some rows in a box, with an arrow from a box on its left and another to one on its right, under an unconnected box. */
function chart(rows, [fill, wall, topLeft, topRight, bottomLeft, bottomRight, tee, head], least, above) {
  const width = Math.max(least, ...rows.map((row) => stringWidth(row.replace('‸', ''))));
  const boxed = (texts, inside) => [
    topLeft + fill.repeat(inside + 2) + topRight,
    ...texts.map((text) => `${wall} ${padded(text, inside)} ${wall}`),
    bottomLeft + fill.repeat(inside + 2) + bottomRight,
  ];
  const named = (name) => boxed([name, ...times(rows.length - 1, '')], name.length);
  const parts = [named('Web'), boxed(rows, width), named('API')];
  const joined = (row) =>
    parts
      .reduce(
        (line, part) => (row === 1 ? line.slice(0, -1) + tee + fill.repeat(3) + head : `${line}    `) + part[row],
        '',
      )
      .slice(row === 1 ? 5 : 4);
  return [...boxed(['up'], above).map((row) => ' '.repeat(11) + row), ...parts[0].map((_, row) => joined(row))];
}

const PLACES = [
  [(rows) => `\`\`\`\n${rows.join('\n')}\n\`\`\`\n`],
  [(rows) => `- item\n\n  > \`\`\`text\r\n${rows.map((row) => `  > ${row}\r\n`).join('')}  > \`\`\`\r\n`],
  [(rows) => `/*\n${rows.map((row) => ` * ${row}\n`).join('')} */\nint a;\n`, 'c'],
  [(rows) => `${rows.map((row) => `    # ${row}\n`).join('')}`, 'python'],
];

describe('random keys in a box that holds its shape', () => {
  const texts = fc
    .tuple(fc.array(fc.constantFrom('Client', 'web store', '数据库', 'a.b'), { minLength: 1, maxLength: 3 }), fc.nat())
    .map(([rows, pick]) => {
      const glyphs = split(rows.join('\n'));
      return glyphs.toSpliced(pick % (glyphs.length + 1), 0, '‸').join('');
    });

  it('give the text that a plain field would hold, in the same chart, at any speed', () =>
    holds(
      fc.property(texts, bursts, fc.constantFrom(...STYLES), fc.constantFrom(...PLACES), (text, keys, style, place) => {
        const [placed, language] = place;
        const least = Math.max(...text.split('\n').map((row) => stringWidth(row.replace('‸', ''))));
        const pageOf = (held) => placed(chart(held.split('\n'), style, least, least));
        const [slow, quick] = [0, 1].map(() => new Typist(pageOf(text), { language }));
        keys.forEach((burst, at) => {
          const expected = pageOf(inField(text, keys.slice(0, at + 1).flat()));
          assert.equal(slow.press(burst).shown, expected);
          assert.equal(quick.burst(burst).shown, expected);
        });
      }),
      40,
    ));
});

describe('in any drawing', () => {
  /** A drawing with the cursor after one of its labels. */
  const labelled = fc.tuple(pictures, fc.nat()).map(([picture, pick]) => {
    const text = `\`\`\`\n${render(picture)}\n\`\`\`\n`;
    const ends = Array.from(text.matchAll(/(?<=[^\s|+^v─-╿▶▼>`-]|C\+\+) +[|│║┃]/g), ({ index }) => index);
    const at = ends[pick % ends.length];
    return `${text.slice(0, at)}‸${text.slice(at)}`;
  });
  const boxCount = (text) => sceneOf(text.split('\n'), resolveOptions()).boxes.length;
  const words = (text) => text.replace(/[\s|+─-╿‸-]/g, '');

  it('typing and new rows keep it straight and lose no word, and deleting gives it back', () =>
    holds(
      fc.property(
        labelled,
        fc.constantFrom('abcde', ' 漢字', 's - 1', '\n', 'ab\nlonger than any label'),
        (source, typed) => {
          const typist = new Typist(source);
          const boxes = boxCount(typist.text);
          typist.press([...typed].map((text) => (text === '\n' ? ENTER : text)));
          assert.deepEqual(check(typist.text), [], typist.shown);
          assert.equal(boxCount(typist.text), boxes, typist.shown);
          assert.deepEqual([...words(typist.text)].sort(), [...words(source + typed)].sort());
          assert.equal(typist.press(times(typed.length, BACKSPACE)).shown, source);
        },
      ),
      40,
    ));
});
