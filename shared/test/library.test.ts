import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { hyphenateSync } from 'hyphen/en';

const BUNDLE = path.join(__dirname, '../../dist/index.js');

/** The built library, run where there is no Node: no `require`, `process` or `Buffer`. */
const sandbox = { module: {} };
vm.runInNewContext(fs.readFileSync(BUNDLE, 'utf8'), Object.assign(sandbox, { atob }));
const library = sandbox.module.exports;
const {
  check,
  format,
  repairDiagram,
  displayWidth,
  dedent,
  indent,
  wrap,
  wrapColumns,
  fencedCodeRanges,
  replaceOutsideCode,
  stripCode,
  stripFencedCode,
} = library;
const plain = (value) => JSON.parse(JSON.stringify(value));

describe('the library', () => {
  it('exports these and no more, since each is a promise to keep', () => {
    assert.deepEqual(Object.keys(library).sort(), [
      'check',
      'dedent',
      'displayWidth',
      'fencedCodeRanges',
      'format',
      'indent',
      'repairDiagram',
      'replaceOutsideCode',
      'stripCode',
      'stripFencedCode',
      'toMermaid',
      'wrap',
      'wrapColumns',
    ]);
  });

  it('checks, with positions from 1 and fixes as plain data', () => {
    assert.deepEqual(plain(check('# A\n\n# B\n```\n+----+\n| a |\n+----+\n```\n')), [
      {
        rule: 'diagram-box',
        kind: 'repair',
        severity: 'warning',
        message: 'Right wall is 1 column left of its corners',
        ...{ line: 6, column: 5, endLine: 6, endColumn: 6, related: [] },
        fixes: [{ title: 'Repair this diagram', confidence: 0.95, edits: [{ start: 24, end: 24, text: ' ' }] }],
      },
    ]);
  });

  it('formats, with options and a language', () => {
    assert.equal(
      format('a|b\n-|-\nWait...|👩‍💻\n', { tableStyle: 'compact', ellipsis: true }),
      '| a | b |\n| --- | --- |\n| Wait… | 👩‍💻 |\n',
    );
    assert.equal(format('a|b\n-|-\nlong|x\n', { language: 'text' }), 'a|b\n-|-\nlong|x\n');
  });

  it('names what is wrong with its arguments', () => {
    assert.throws(() => format(null), /The text must be a string, not null/);
    assert.throws(
      () => format('', { tableStyle: 'wide' }),
      /"tableStyle" must be one of "aligned", "consistent", "compact", "preserve", not "wide"/,
    );
    assert.throws(() => check('', { rules: { nope: 'off' } }), /Unknown key "rules.nope". Allowed: diagram-box/);
    assert.throws(() => wrap('a', { width: 0 }), /"width" must be a whole number of 1 or more, not 0/);
  });

  it('repairs a bare diagram, whatever Markdown would make of it', () =>
    assert.equal(repairDiagram('# +----+\r\n# | a |\r\n# +----+'), '# +----+\r\n# | a  |\r\n# +----+'));

  it('measures the widest line', () =>
    assert.deepEqual(
      [displayWidth('漢字\na'), displayWidth('a\tb', { tabWidth: 8 }), displayWidth('→', { ambiguousWide: true })],
      [4, 9, 2],
    ));
});

describe('the code helpers', () => {
  const text = 'a `a` a\n\n> ~~~\n> a\n> ~~~\n\n    a\n\n``a ` a`` \\`a\\`\n';

  it('find fenced code', () =>
    assert.deepEqual(
      plain(fencedCodeRanges(text)).map(({ start, end }) => text.slice(start, end)),
      ['~~~\n> a\n> ~~~'],
    ));

  it('replace outside code', () => {
    assert.equal(replaceOutsideCode(text, 'a', 'b'), 'b `a` b\n\n> ~~~\n> a\n> ~~~\n\n    a\n\n``a ` a`` \\`b\\`\n');
    assert.equal(
      replaceOutsideCode('`a` a `a` a', /a/, (match) => match.toUpperCase()),
      '`a` A `a` a',
    );
  });

  it('give each stretch outside code to a function', () =>
    assert.equal(
      replaceOutsideCode('a `b` c\n\n```\nd\n```\n', (prose) => prose.toUpperCase()),
      'A `b` C\n\n```\nd\n```\n',
    ));

  it('refuse a replacement that would write "undefined"', () => {
    assert.throws(() => replaceOutsideCode('a', () => {}), /must return a string, not undefined/);
    assert.throws(() => replaceOutsideCode('a', 'a'), /Give a function, or a pattern and its replacement/);
  });

  it('strip all code, or fenced code only', () => {
    assert.equal(stripCode(text), 'a  a\n\n> \n\n\n\n \\`a\\`\n');
    assert.equal(stripFencedCode(text), 'a `a` a\n\n> \n\n    a\n\n``a ` a`` \\`a\\`\n');
  });
});

describe('the wrapper', () => {
  const cases = [
    ['fills lines by display width', '漢字 漢字 abc de', { width: 9 }, '漢字 漢字\nabc de'],
    [
      'indents the first and later lines',
      'one two three four',
      { width: 10, firstIndent: '* ', indent: '  ' },
      '* one two\n  three\n  four',
    ],
    ['breaks a long word', 'a abcdefghij', { width: 4 }, 'a\nabcd\nefgh\nij'],
    ['keeps a long word whole on request', 'a abcdefghij', { width: 4, breakWords: false }, 'a\nabcdefghij'],
    [
      'breaks at hyphens on request',
      'a well-known --flag',
      { width: 8, breakAtHyphens: true },
      'a well-\nknown\n--flag',
    ],
    [
      'evens lines out with optimal fit',
      'aaa bb cc ddddd',
      { width: 6, algorithm: 'optimal-fit' },
      'aaa\nbb cc\nddddd',
    ],
    ['keeps line breaks and their kind', 'a b\r\n\r\nc\r\n', { width: 2 }, 'a\r\nb\r\n\r\nc\r\n'],
    [
      'refills, keeping prefixes',
      '> one\n> two three\n\n- four\n  five six\n- x\n',
      { width: 11, refill: true },
      '> one two\n> three\n\n- four five\n  six\n- x\n',
    ],
  ];
  for (const [title, text, options, expected] of cases) it(title, () => assert.equal(wrap(text, options), expected));
});

describe('splitting words', () => {
  const splitWord = (word) => hyphenateSync(word).split('\u00ad');

  it('adds a hyphen only where a line ends in a word', () =>
    assert.equal(wrap('An extraordinary hyphenation', { width: 12, splitWord }), 'An extraor-\ndinary hy-\nphenation'));

  for (const algorithm of ['first-fit', 'optimal-fit'])
    it(`leaves room for the hyphen, and loses nothing, with ${algorithm}`, () => {
      const text = 'Considerable typographical improvements accompany automatic hyphenation everywhere';
      for (let width = 8; width < 40; width++) {
        const wrapped = wrap(text, { width, splitWord, algorithm });
        assert.ok(displayWidth(wrapped) <= width, wrapped);
        assert.equal(wrapped.replaceAll('-\n', '').replaceAll('\n', ' '), text);
      }
    });

  it('adds no second hyphen', () =>
    assert.equal(wrap('well-known', { width: 6, splitWord: (word) => word.split(/(?<=-)/) }), 'well-\nknown'));

  it('refuses parts that are not the word', () => {
    assert.throws(() => wrap('word', { splitWord: () => ['wo'] }), /must give strings that add up to "word"/);
    assert.throws(() => wrap('word', { splitWord: true }), /"splitWord" must be a function, not boolean/);
  });
});

describe('columns', () => {
  const ruled = { leftGap: '| ', middleGap: ' | ', rightGap: ' |' };

  it('are filled downwards, and the last takes up what is left of the width', () => {
    assert.equal(
      wrapColumns('one two three four five six', 2, { ...ruled, width: 22 }),
      '| one two | five     |\n| three   | six      |\n| four    |          |',
    );
    assert.equal(wrapColumns('a b c d', 3, { width: 7 }), 'a  c   \nb  d   ');
  });

  it('line up by display width, and keep the line endings', () =>
    assert.equal(
      wrapColumns('漢字漢字漢\r\n\r\na\tb\r\n', 2, { width: 12, middleGap: '｜' }),
      '漢字 ｜     \r\n漢字 ｜a b  \r\n漢   ｜     \r\n',
    ));

  it("take the wrapper's options", () => {
    assert.equal(wrapColumns('abcdef g', 2, { width: 10, breakWords: false }), 'abcdef  g   ');
    assert.equal(wrapColumns('a\nb\nc', 2, { width: 8, refill: true }), 'a b  c  ');
  });

  it('name what is wrong with a call', () => {
    assert.throws(() => wrapColumns('a', 0), /"columns" must be a whole number of 1 or more/);
    assert.throws(() => wrapColumns('a', 3, { ...ruled, width: 12 }), /"width" must be 13 or more/);
    assert.throws(() => wrapColumns('a', 2, { middleGap: '\n' }), /"middleGap" must be a string with no tab/);
    assert.throws(() => wrapColumns('a', 2, { gap: ' ' }), /Unknown key "gap"/);
    assert.throws(() => wrapColumns(null, 2), /"text" must be a string/);
  });
});

describe('dedent and indent', () => {
  it('remove the common margin, whatever blank lines hold', () =>
    assert.equal(dedent('\ufeff    a\r\n \r\n      b\r\n'), '\ufeffa\r\n\r\n  b\r\n'));

  it('do not take a tab for spaces', () => assert.equal(dedent(' \ta\n  b'), '\ta\n b'));

  it('add a prefix, with no trailing space on blank lines', () =>
    assert.equal(indent('a\r\n\r\nb\r\n', '> '), '> a\r\n>\r\n> b\r\n'));

  it('name a wrong argument', () => assert.throws(() => indent('a', 2), /"prefix" must be a string, not 2/));
});
