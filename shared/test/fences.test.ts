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
    'attributes-and-literal-lines': [],
  };
  for (const [name, findings] of Object.entries(FINDINGS))
    it(`in ${name} gives ${findings.join(', ') || 'nothing'}`, () =>
      assert.deepEqual(told(fixture(`${name}.input.md`)), findings));

  const UNSURE_ENDS = {
    'output may follow the command':
      '```sh\n./setup\n\nFetching your projects now.\n\nAll of them are ready.\n\n## Next\n',
    'a string is still open': '```\nask(`\nrole: tester\n\n## Goals\n\nFind the **slow** tests.`)\n',
    'front matter starts a longer file': '```yaml\n---\nname: a\n---\n\nCheck the `main` branch first.\n',
    'a command comes after the sentence': '```sh\ncd build\n\nThen **check** the files:\nls -l out\n',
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

describe('blocks that cut a numbered list', () => {
  it('are one hint for each list', () => {
    const list = fixture('list-cut-by-blocks.input.md');
    assert.deepEqual(
      check(`${list}\nAnd on the other machine:\n\n${list}`).map(({ rule, severity }) => [rule, severity]),
      [
        ['fence-indent', 'hint'],
        ['fence-indent', 'hint'],
      ],
    );
  });
});
