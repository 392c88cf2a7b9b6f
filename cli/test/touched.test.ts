// Which blocks --since takes, given the old text and the new. since.test.ts has what depends on git.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { resolveOptions } from '../../shared/host';
import { holds } from '../../shared/test/properties/settings';
import { parseArguments } from '../args/parse';
import { planOf } from '../args/plan';
import { repair } from '../repair';

const PLAN = planOf(parseArguments(['--json', '.']));

const since = (committed, text, language = 'markdown', options = {}) =>
  repair({ text, committed, language, options: resolveOptions(options), doubt: undefined }, PLAN);

const box = (width, ...words) =>
  `\`\`\`\n+-------+\n${words.map((word) => `| ${word.padEnd(width)}|\n`).join('')}+-------+\n\`\`\`\n`;
const crooked = (...words) => box(5, ...words);
const straight = (...words) => box(6, ...words);
const table = (...rows) => `| a | b |\n|-|-|\n${rows.map((row) => `| ${row} | 2 |\n`).join('')}`;
const aligned = (...rows) => `| a    | b   |\n| ---- | --- |\n${rows.map((row) => `| ${row} | 2   |\n`).join('')}`;
const comment = (drawing) => drawing.replaceAll('```\n', '').replace(/^(?=.)/gm, '// ');

describe('the blocks that differ from a revision', () => {
  const [a, b] = [crooked('a'), crooked('b')];
  /** The old text, the new one, and the result where that is not the new text. */
  const cases = {
    'a changed word repairs its whole block': [
      a + crooked('x', 'y') + b,
      a + crooked('x', 'z') + b,
      a + straight('x', 'z') + b,
    ],
    'a deleted row touches its drawing': [a + crooked('x', 'y') + b, a + crooked('x') + b, a + straight('x') + b],
    'a deleted last row touches its table': [
      `${table('long', 'gone')}\n${a}`,
      `${table('long')}\n${a}`,
      `${aligned('long')}\n${a}`,
    ],
    'a deleted closing fence is put back': [
      `\`\`\`sh\nls\n\`\`\`\n\nNow read the **next** part.\n\n\`\`\`sh\npwd\n\`\`\`\n\n${a}`,
      `\`\`\`sh\nls\n\nNow read the **next** part.\n\n\`\`\`sh\npwd\n\`\`\`\n\n${a}`,
      `\`\`\`sh\nls\n\`\`\`\n\nNow read the **next** part.\n\n\`\`\`sh\npwd\n\`\`\`\n\n${a}`,
    ],
    'a new block that starts as the old one below it': [a, `${b}\n${a}`, `${straight('b')}\n${a}`],
    'a new block that ends as the old one above it': [a, a + b, a + straight('b')],
    'a copy of an old block is new': [`# A\n${a}`, `# N\n${a}\n# A\n${a}`, `# N\n${straight('a')}\n# A\n${a}`],
    'a deleted block touches no neighbour': [a + crooked('x') + b, a + b],
    'a changed line just above and below a block': [`One\n${a}Two\n`, `1\n${a}2\n`],
    'a deleted line just above and below a block': [`One\n${a}Two\n`, a],
    'a blank line added after a table': [table('long'), `${table('long')}\nMore.\n`],
    'blocks that change places': [`${a}\n${table('long')}`, `${table('long')}\n${a}`],
    'other line endings, a BOM and no final newline': [
      `${a}\n${b}`,
      `\ufeff${a}\n${b}`.trimEnd().replaceAll('\n', '\r\n'),
    ],
    'a removed ignore marker brings its block in': [`<!-- boxwright-ignore -->\n${a}${b}`, a + b, straight('a') + b],
  };
  for (const [name, [old, text, expected = text]] of Object.entries(cases)) {
    it(name, async () => {
      const result = await since(old, text);
      assert.deepEqual([result.text, result.findings.length > 0], [expected, expected !== text]);
    });
  }

  it('include a closing fence far below an opening one that was deleted', async () => {
    const old = `${a}\nRun it:\n\n\`\`\`\nFirst this.\n\nThen that.\n\nAnd so on.\n\`\`\`\n\n# End\n\nThat is **all**.\n`;
    const { findings } = await since(old, old.replace('```\nFirst', 'First'));
    assert.deepEqual(
      findings.map(({ rule }) => rule.split('-')[0]),
      ['fence'],
    );
  });

  it('include a block whose fence is mended by the same fix, so that a second run finds nothing', async () => {
    const old = `\`\`\`js\nlet a;\n\`\`\`js\n\nThat is **all** of it.\n\n${a.replace('```', '```text').trimEnd()}js\n\nThe **end** of it.\n`;
    const { text, findings } = await since(old, old.replace('let a', 'let b'));
    assert.deepEqual([findings.map(({ line }) => line), (await since(old, text)).findings], [[3, 11], []]);
  });

  it('are single drawings in source code', async () => {
    const [old, added, mended] = [a, b, straight('b')].map(comment);
    const { text } = await since(`let a;\n${old}let b;\n`, `${added}\n${old}`, 'javascript');
    assert.equal(text, `${mended}\n${old}`);
  });

  it('are those that were edited or added, and a second run finds nothing', async () => {
    const kinds = {
      drawing: (words) => [crooked(...words), straight(...words)],
      table: (words) => [table(...words), aligned(...words)],
      heading: (words) => Array(2).fill(`# ${words.join(' ')}\n`),
    };
    const block = fc.tuple(
      fc.constantFrom(...Object.keys(kinds)),
      fc.constantFrom('keep', 'keep', 'add', 'delete', 'reword', 'shorten', 'lengthen'),
    );
    const property = fc.asyncProperty(fc.array(block, { maxLength: 8 }), async (blocks) => {
      const versions = blocks.map(([kind, act], at) => {
        const words = [`own${at}`, 'same'];
        const [old] = kinds[kind](words);
        const edited = { reword: [words[0], 'word'], shorten: [words[0]], lengthen: [...words, 'more'] }[act];
        const [now, mended] = kinds[kind](edited ?? words);
        return { keep: [old, old, old], add: [undefined, now, mended], delete: [old] }[act] ?? [old, now, mended];
      });
      const [old, text, expected] = [0, 1, 2].map((at) => versions.flatMap((one) => one[at] ?? []).join('\n'));
      assert.equal((await since(old, text)).text, expected);
      assert.deepEqual((await since(old, expected)).findings, []);
    });
    await holds(property, 100);
  });
});
