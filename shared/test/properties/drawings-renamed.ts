// Straight drawings with text in columns, each of which can be drawn again with one of its words replaced.
import fc from 'fast-check';
import { displayWidth } from '../../text/width';

const WORDS = 'ox elk moth heron badger lapwing hedgehog kingfisher 猫 海鳥 白頭鷲 café'.split(' ');
const LONGEST = 10;

const word = fc.constantFrom(...WORDS);
const wordsOf = (count) => fc.array(word, { minLength: count, maxLength: count });
const gridOf = (columns) => fc.array(wordsOf(columns), { minLength: 3, maxLength: 7 });
const pad = (text, width) => text + ' '.repeat(width - displayWidth(text));
/** Words of about one width may be centred as well as flush, so a table needs a short and a long one in each column. */
const showsItsAlignment = ([, ...rows]) =>
  rows[0].every((_, column) =>
    rows.every((left) => {
      const widths = rows.filter((row) => row !== left).map((row) => displayWidth(row[column]));
      return Math.max(...widths) - Math.min(...widths) > 1;
    }),
  );
const spare = fc.integer({ min: 2, max: 5 });

// A drawing is its rows of words, and `draw`, which lays out any such rows with the columns in the same places.

const trees = fc
  .record({
    words: fc.array(wordsOf(2), { minLength: 4, maxLength: 9 }),
    steps: fc.array(fc.integer({ min: -2, max: 1 }), { minLength: 9, maxLength: 9 }),
    twigs: fc.constantFrom(['├── ', '└── ', '│   '], ['├─ ', '└─ ', '│  '], ['|-- ', '`-- ', '|   ']),
    marker: fc.constantFrom('# %', '// %', '← %', '<- %', '- %', '— %', '(%)', '[%]', '%'),
    spare,
  })
  .map(({ words, steps, twigs: [tee, elbow, trunk], marker, spare }) => {
    const depths = [0];
    for (const step of steps.slice(1, words.length)) depths.push(Math.min(2, Math.max(0, depths.at(-1) + step)));
    const goesOn = (row, depth) => depths.slice(row + 1).find((other) => other <= depth) === depth;
    const startOf = (row) =>
      Array.from({ length: depths[row] }, (_, depth) => (goesOn(row, depth) ? trunk : ' '.repeat(trunk.length))).join(
        '',
      ) + (goesOn(row, depths[row]) ? tee : elbow);
    const column = 3 * tee.length + LONGEST + spare;
    const draw = (rows) => [
      'root/',
      ...rows.map(([name, note], row) => pad(startOf(row) + name, column) + marker.replace('%', note)),
    ];
    return { words, draw };
  });

const boxes = fc
  .record({
    words: gridOf(2),
    numbers: fc.option(fc.array(fc.integer({ min: 0, max: 9999 }), { minLength: 7, maxLength: 7 })),
    glyphs: fc.constantFrom('┌┐└┘─│', '╔╗╚╝═║', '++++-|'),
    marker: fc.constantFrom('', '← ', '# '),
    spare,
  })
  .map(({ words, numbers, glyphs: [a, b, c, d, fill, wall], marker, spare }) => {
    const width = LONGEST + spare;
    const edge = fill.repeat(2 * width + 2 + (numbers ? 4 : 0));
    const rowOf = ([one, other], row) =>
      `${wall} ${pad(one, width)}${pad(other, width)}${numbers ? String(numbers[row]).padStart(4) : ''} ${wall}` +
      (marker && `   ${marker}note`);
    return { words, draw: (rows) => [a + edge + b, ...rows.map(rowOf), c + edge + d] };
  });

const tables = fc
  .record({
    words: fc.array(wordsOf(3), { minLength: 4, maxLength: 7 }).filter(showsItsAlignment),
    fill: fc.constantFrom(...'-─='),
    isCut: fc.boolean(),
    spare,
  })
  .map(({ words, fill, isCut, spare }) => {
    const rowOf = (cells) =>
      cells
        .map((cell) => pad(cell, LONGEST + spare))
        .join('')
        .trimEnd();
    const rule = isCut ? rowOf(Array(3).fill(fill.repeat(LONGEST))) : fill.repeat(3 * LONGEST + 2 * spare);
    return { words, draw: ([header, ...rows]) => [rowOf(header), rule, ...rows.map(rowOf)] };
  });

const lifelines = fc
  .record({
    headings: fc.integer({ min: 2, max: 4 }).chain(wordsOf),
    message: word,
    glyphs: fc.constantFrom('│─▶', '|->'),
    spare,
  })
  .map(({ headings, message, glyphs: [bar, fill, head], spare }) => {
    const step = LONGEST + 6 + spare;
    const columns = headings.map((_, at) => 5 + at * step);
    const bars = (first) => `     ${bar}${first}${bar}${(' '.repeat(step - 1) + bar).repeat(headings.length - 2)}`;
    const draw = ([names, [said]]) => [
      names.reduce((row, name, at) => pad(row, columns[at] - (displayWidth(name) >> 1)) + name, ''),
      bars(' '.repeat(step - 1)),
      bars(pad(` ${said}`, step - 1)),
      bars(fill.repeat(step - 2) + head),
      bars(' '.repeat(step - 1)),
    ];
    return { words: [headings, [message]], draw, columns };
  });

/** A drawing as it was, as it is once one word has been typed over, and as its author would have drawn it then. */
const renamed = (drawings) =>
  fc.tuple(drawings, fc.nat(), fc.nat(), word).map(([{ words, draw, ...rest }, row, at, typed]) => {
    const [r, c] = [row % words.length, at % words[row % words.length].length];
    const withWord = (text) => draw(words.with(r, words[r].with(c, text)));
    // A stand-in of the same width shows where the word is, although the drawing may have it elsewhere too.
    const mark = '¤'.repeat(displayWidth(words[r][c]));
    const spoiled = withWord(mark).map((line) => line.replace(mark, typed));
    return { sound: draw(words), spoiled, meant: withWord(typed), ...rest };
  });

export const RENAMED = {
  'a tree with notes': renamed(trees),
  'a box with columns': renamed(boxes),
  'a ruled table': renamed(tables),
};
export const renamedLifelines = renamed(lifelines);
