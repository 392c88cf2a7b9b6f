// What is reported about fences. The fixtures in test-fixtures/fences show what is written.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../host';
import { check, format } from './helpers';

const fixture = (name) => fs.readFileSync(path.join(__dirname, `../../test-fixtures/fences/${name}`), 'utf8');
const told = (text, options) => check(text, options).map(({ rule, kind }) => `${rule} ${kind}`);
const example = (title, fence = '```') => `${fence}markdown\n# ${title}\n\n\`\`\`sh\nls\n\`\`\`\n${fence}\n`;

describe('a fence fault that is left as it is', () => {
  const FINDINGS = {
    'example-lacks-closer': ['fence-nested suggestion'],
    'two-examples-lack-closers': ['fence-nested suggestion'],
    'template-to-the-end': ['fence-unclosed suggestion'],
    'closed-early-by-formatter': ['fence-nested suggestion', 'fence-stray suggestion'],
    'run-in-doubtful': ['fence-run-in suggestion'],
    'wrapped-sentence': ['fence-stray suggestion'],
    'crossed-lengths': ['fence-length suggestion'],
    'quoted-closer': ['fence-stray suggestion'],
    'lost-opener': ['fence-stray suggestion'],
    'empty-block': ['fence-unclosed suggestion'],
    'attributes-and-literal-lines': [],
    'list-cut-by-blocks': [],
    'shown-on-purpose': [],
    'disarmed-fences': [],
    'stray-around-prose': ['fence-unclosed suggestion', 'fence-stray suggestion'],
    'bare-drawings-unsafe': [...new Array(4).fill('fence-missing suggestion'), 'fence-missing notice'],
  };
  for (const [name, findings] of Object.entries(FINDINGS))
    it(`in ${name} gives ${findings.join(', ') || 'nothing'}`, () =>
      assert.deepEqual(told(fixture(`${name}.input.md`)), findings));

  const UNSURE_ENDS = {
    'output may follow the command':
      '```sh\n./setup\n\nFetching your projects now.\n\nAll of them are ready.\n\n## Next\n',
    'a string is still open': '```\nask(`\nrole: tester\n\n## Goals\n\nFind the **slow** tests.`)\n',
    'front matter starts a longer file': '```yaml\n---\nname: a\n---\n\nCheck the `main` branch first.\n',
    'a title starts a longer prompt': '```text\n# Release\n\n@bot Cut it.\n\n## Steps\n\nTag the **last** commit.\n',
    'a command comes after the sentence': '```sh\ncd build\n\nThen **check** the files:\nls -l out\n',
    'a prompt speaks of the next fence':
      '```text\nYou are a helper. Begin your answer with\n```json\nand go on.\n```\n',
    'the second opener has code under it': '```sh\n\ngit add -A\n```sh\n\ngit push -u origin main\n',
  };
  for (const [why, text] of Object.entries(UNSURE_ENDS))
    it(`is only a suggestion where ${why}`, () => {
      assert.equal(format(text), text);
      assert.equal(check(text)[0].kind, 'suggestion');
    });

  it('is a suggestion where code is glued to the language', () => {
    for (const [before, after] of [
      ['bashnpm install a', 'bash\nnpm install a'],
      ['html<main>', 'html\n<main>'],
      ['yaml name: a', 'yaml\nname: a'],
    ]) {
      const block = (start) => `\`\`\`${start}\nmore\n\`\`\`\n`;
      assert.deepEqual([format(block(before)), format(block(before), { unsafe: true })], [block(before), block(after)]);
    }
  });

  it('is a notice where a block is inside out, and points at the heading', () => {
    const text = '```\n\n## Costs\n\nIt is **free** of charge.\n```\n';
    const [{ rule, kind, related }] = check(text);
    assert.deepEqual([rule, kind], ['fence-inside-out', 'notice']);
    assert.equal(text.slice(related[0].start, related[0].end), '## Costs');
  });
});

describe('changes to fences that depend on each other', () => {
  const text = `${example('One')}\nAnd then:\n\n${example('Two')}`;

  it('share one fix', () => {
    const [first, second] = check(text);
    assert.equal(first.fixes[0], second.fixes[0]);
    assert.equal(
      applyEdits(text, second.fixes[0].edits),
      `${example('One', '````')}\nAnd then:\n\n${example('Two', '````')}`,
    );
  });

  it('are made together when only the second is selected', () => {
    const start = text.indexOf('# Two');
    assert.equal(format(text, {}, { ranges: [{ start, end: start }] }), format(text));
  });

  it('are not made when the rule of an earlier one is off', () => {
    const doubled = `\`\`\`js\nrun();\n\`\`\`\n\`\`\`\n\n${example('Two')}`;
    assert.notEqual(format(doubled), doubled);
    assert.equal(format(doubled, { rules: { 'fence-stray': 'off' } }), doubled);
  });

  it('stop at the first that is in doubt', () => {
    const rest = `\nStop the timer.\n\n\`\`\`markdown\n# Open\n\n\`\`\`sh\nls\n\`\`\`\n\n## More\n\nText.\n`;
    assert.equal(format(example('One') + rest), example('One', '````') + rest);
    assert.deepEqual(told(example('One') + rest), ['fence-nested repair', 'fence-nested suggestion']);
  });
});

describe('an example whose closer is far below', () => {
  const withProse = (lines) =>
    `Like so:\n\n${example('One').slice(0, -4)}\n${'This is a line of **prose**.\n\n'.repeat(lines)}End.\n\`\`\`\n`;

  it('is repaired while that takes little prose into the block', () =>
    assert.deepEqual(told(withProse(20)), ['fence-nested repair']));

  it('is only suggested when it takes much', () => assert.deepEqual(told(withProse(500)), ['fence-nested suggestion']));
});

describe('a closer that is doubled', () => {
  const doubled = (code) => `\`\`\`js\n${code}\n\`\`\`\n\`\`\`\n\nThat is **all**.\n\n`;

  it('goes, whatever the text under it speaks of', () =>
    assert.deepEqual(told(doubled('mend();').replace('That', 'The garden fence')), ['fence-stray repair']));

  it('stays where the next block shows the same code without it', () =>
    assert.deepEqual(told(`${doubled('run();')}\`\`\`js\nrun();\n\`\`\`\n`), ['fence-stray suggestion']));

  it('stays while a fence above it is in doubt', () =>
    assert.deepEqual(told(`${doubled('});')}${doubled('run();')}`), [
      'fence-stray suggestion',
      'fence-stray suggestion',
    ]));
});

describe('prose between a stray opener and a stray closer', () => {
  const between = (language, lead, code) =>
    `Set it up:\n\n\`\`\`${language}\n${lead}\n\n\`\`\`${language}\n${code}\n\`\`\`\n\nThen ask the team for a key.\n- Say who you are\n\`\`\`\n\n## Next\n`;

  for (const [language, lead, code] of [
    ['python', '### With a token', 'client = Client(token)'],
    ['ts', 'If you have a token, pass it to the client.', 'connect(token);'],
    ['yaml', '**For staging:**', 'host: stage'],
  ]) {
    it(`stays prose, where the opener says ${language}`, () => {
      const text = between(language, lead, code);
      assert.equal(format(text), text);
      assert.equal(format(text, { unsafe: true }), text.replace(/```\w+\n/, '').replace('are\n```', 'are'));
    });
  }

  it('is not made code unasked, though code comes first', () => {
    const text = between('java', 'int a = 1;', 'int b = 2;');
    assert.equal(format(text), text);
    assert.equal(check(text)[0].kind, 'suggestion');
  });
});

describe('a drawing with no fence', () => {
  const grid = 'Prices:\n\n+-----+---+\n| fig | 2 |\n+-----+---+\n';

  it('is no warning', () => assert.equal(check(grid)[0].severity, 'information'));

  it('may be a tree with one branch', () =>
    assert.deepEqual(told('Files:\n\nsrc/\n└── a.ts\n'), ['fence-missing suggestion']));

  it('is not reported where it is a table', () => assert.deepEqual(told(grid, { flavor: 'pandoc' }), []));

  it('is not reported where it is the whole text', () => assert.deepEqual(told('a/\n├── b\n└── c\n'), []));
});

describe('two openers in a row', () => {
  const block = '```toml\nport = 80\n```\n';

  it('become one where they are alike', () => assert.equal(format(`\`\`\`toml\n${block}`), block));

  it('lose the first only on request where they differ', () => {
    assert.deepEqual(told(`\`\`\`js\n${block}`), ['fence-unclosed suggestion']);
    assert.equal(format(`\`\`\`js\n${block}`, { unsafe: true }), block);
  });
});

describe('a line that only looks like a fence', () => {
  const input = fixture('as-text-unsafe.input.md');
  const CAUSES = {
    Escaped: /^Backslashes/,
    Indented: /indented too far/,
    Title: /backtick in its title/,
    Typed: /\\n typed/,
  };

  for (const section of input.split(/^(?=## )/m)) {
    const title = section.slice(3, section.indexOf('\n'));
    it(`is left, and reported once with its cause: ${title}`, () => {
      assert.equal(format(section), section);
      assert.deepEqual(told(section), ['fence-as-text suggestion']);
      assert.match(check(section)[0].message, CAUSES[/\w+/.exec(title)[0]]);
    });
  }

  it('has no fix where nothing closes it', () => assert.deepEqual(told('\\`\\`\\`sh\nls\n'), ['fence-as-text notice']));

  it('is mended at once, however many there are', () => {
    const many = (marker) => `${marker}{note} On \`ls\`\nIt lists.\n${marker}\n\n`.repeat(100);
    assert.equal(format(many('```'), { unsafe: true }), many('~~~'));
  });
});

describe('a block with no language that ends at the closer of a shorter one inside it', () => {
  it('is inside out if it holds headings and prose', () =>
    assert.deepEqual(told('````\n## Costs\n\nIt is **free**.\n\n```sh\npay\n````\n'), ['fence-inside-out notice']));
});
