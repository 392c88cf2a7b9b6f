// Random documents made of whole lines. Random characters seldom put a fence under a tag, or six fences in a row.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { applyEdits } from '../../host';
import { check, engineFor, format } from '../helpers';
import { holds } from './settings';

const FENCES = ['```', '```', '```', '```sh', '```yaml', '```markdown', '````', '````markdown', '~~~', '``', '``js'];
const RUN_IN = ['``` Then go on.', 'Run it: ```sh', 'make all```', '```json{"a": [', '- ```sh', '```"""'];
const TAGS = ['<example>', '</example>', '<details>', '<pre>', '</pre>', '<!--', '-->'];
const TEXT = [
  '## Step 1',
  '## Step 2',
  '---',
  'Like so:',
  'This is **plain** prose.',
  '1. An item',
  'run();',
  'a = """',
];

/** Runs of lines that chance would seldom make: the fences of these are not where the parser takes them to be. */
const RUNS = ['<example>\n```\n- An item\n\nrun();\n```', '```yaml\n```', '```\n</example>', '```sh\nrun();\n```'];

const anyLine = fc.oneof(
  { arbitrary: fc.constantFrom(...RUNS), weight: 4 },
  { arbitrary: fc.constantFrom(...FENCES), weight: 6 },
  { arbitrary: fc.constantFrom(...TEXT), weight: 5 },
  { arbitrary: fc.constant(''), weight: 4 },
  { arbitrary: fc.constantFrom(...TAGS), weight: 2 },
  { arbitrary: fc.constantFrom(...RUN_IN), weight: 1 },
);
const prefix = fc.oneof(
  { arbitrary: fc.constant(''), weight: 12 },
  { arbitrary: fc.constantFrom('  ', '   ', '    ', '> ', '\t'), weight: 1 },
);
const jumbles = fc
  .array(fc.tuple(prefix, anyLine), { minLength: 10, maxLength: 40, size: 'max' })
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'));

function settled(text, options) {
  const chosen = { only: ['fences'], ...options };
  assert.deepEqual(engineFor(chosen).format(text).unsettled, []);
  return format(text, chosen);
}

describe('any jumble of fences, tags and text', function () {
  this.timeout(0);

  for (const options of [{}, { unsafe: true }]) {
    it(`settles, with ${JSON.stringify(options)}`, () =>
      holds(fc.property(jumbles, (text) => void settled(text, options))));
  }

  it('keeps its words under every fix that is offered', () =>
    holds(
      fc.property(jumbles, (text) => {
        const words = (some) => some.replace(/sh|yaml|markdown|js(?!on)|[\s>`~]/g, '');
        for (const { fixes } of check(text, { only: ['fences'] }))
          for (const { edits } of fixes) assert.equal(words(applyEdits(text, edits)), words(text));
      }),
    ));
});

/** Each part gives its lines. `@` stands for a mark that makes every line of a document unique. */
const BLOCKS = [
  ['Run step @ like so:', '```sh', 'make target@ --jobs 2', '```'],
  ['```js', 'const a@ = load();', '', 'show(a@);', '```'],
  ['The files of part @ are these:', '', '```', 'src@/', '  main@.c', '```'],
];
const PROSE = [['## Topic @'], ['Paragraph @ says what is **important** here.'], ['- Point @ is in `notes.md`.']];
const parts = fc.array(fc.constantFrom(...BLOCKS, ...PROSE), { minLength: 1, maxLength: 3 });
const joined = (some) => some.flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
const examples = parts.map((inner) => ['Template @:', '', '````markdown', '# Title @', '', ...joined(inner), '````']);
const transcripts = parts.map((inner) => [
  '````',
  'Input: case @',
  '',
  ...joined(inner),
  '',
  'Result: passed @',
  '````',
]);
const wrapped = fc
  .oneof(fc.constantFrom(...BLOCKS), transcripts)
  .map((lines) => ['<example id="@">', '', ...lines, '</example>']);
const soundDocuments = fc
  .array(fc.oneof(fc.constantFrom(...BLOCKS, ...PROSE), examples, wrapped), { minLength: 1, maxLength: 8 })
  .map((some) => joined(some).map((line, at) => line.replaceAll('@', `x${at}x`)));

const shortened = (lines) => lines.map((line) => line.replace('````', '```'));
const tightened = (lines) => lines.filter((_, at) => !lines[at - 1]?.startsWith('<example'));

/** Each takes the lines, and a number that says where. */
const SPOILS = {
  'every example as short as its blocks': shortened,
  'no blank line after any tag': tightened,
  'both of those': (lines) => shortened(tightened(lines)),
  'a closer lost': atCloser(() => []),
  'a closer doubled': atCloser((closer) => [closer, closer]),
  'a closer cut short': atCloser((closer) => [closer.slice(1)]),
};

function atCloser(spoil) {
  return (lines, nth) => {
    const closers = lines.flatMap((line, at) => (/^`+$/.test(line) && !lines[at + 1] ? [at] : []));
    return lines.flatMap((line, at) => (at === closers[nth % closers.length] ? spoil(line) : [line]));
  };
}

const markdown = new MarkdownIt({ html: true });
const marksIn = (text) => text.match(/x\d+x/g) ?? [];
const shownAsCode = (text) =>
  new Set(markdown.parse(text, {}).flatMap(({ type, content }) => (type === 'fence' ? marksIn(content) : [])));

describe('a random sound document', function () {
  this.timeout(0);

  it('has no fence findings', () =>
    holds(fc.property(soundDocuments, (lines) => assert.deepEqual(check(lines.join('\n'), { only: ['fences'] }), []))));

  it('loses no line that still rendered as meant, after it is spoiled and formatted', () =>
    holds(
      fc.property(soundDocuments, fc.constantFrom(...Object.keys(SPOILS)), fc.nat(), (lines, how, nth) => {
        const sound = `${lines.join('\n')}\n`;
        const spoiled = `${SPOILS[how](lines, nth).join('\n')}\n`;
        const [meant, before, after] = [sound, spoiled, settled(spoiled)].map(shownAsCode);
        const harmed = marksIn(sound).filter(
          (mark) => before.has(mark) === meant.has(mark) && after.has(mark) !== meant.has(mark),
        );
        assert.deepEqual(harmed, [], spoiled);
      }),
    ));
});
