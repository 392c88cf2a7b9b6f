import assert from 'node:assert/strict';
import { ALL_CHECKERS } from '../checkers/all';
import { STAGE } from '../engine/types';
import { Engine, applyEdits, loadCheckers, resolveOptions } from '../host';
import { check, format, page, rulesIn } from './helpers';

const fenced = (drawing, language = '') => `\`\`\`${language}\n${drawing}\`\`\`\n`;
const BOX = '┌─────┐\n│ a  │\n└─────┘\n';
const TABLE = '| a | b |\n|-|-|\n| 1 | 2 |\n';

describe('a crooked diagram', () => {
  const cases = {
    'Right wall is 2 columns left of its corners': ['┌──────┐\n│ a  │\n└──────┘\n', '│'],
    'Left wall is 1 column right of its corners': ['┌──────┐\n │ a   │\n└──────┘\n', '│'],
    'Inner wall is 1 column right of its junctions': ['┌───┬───┐\n│ a  │ b │\n└───┴───┘\n', '│'],
    'Top edge is 1 column too long': ['┌────┐\n│ a │\n└───┘\n', '┐'],
    'Bottom edge is 1 column too short': ['+---+\n| a |\n+--+\n', '+'],
    'Row is indented 1 column too far': ['┌───┐\n │ a │\n└───┘\n', '│'],
    'Text overflows its box by 2 columns': ['┌───┐\n│ 😀b │\n└───┘\n', '│'],
    'Right wall is missing': ['┌───┐\n│ a\n└───┘\n', 'a'],
    'Bottom right corner is missing': ['┌────┐\n│ a  │\n└────\n', '─'],
    'Right wall is an ASCII "|" in a box drawn with "│"': ['┌───┐\n│ a |\n└───┘\n', '|'],
    'Arrowhead is 1 column right of the line that it joins': ['──┐\n  │\n   ▼\n', '▼'],
    'Right wall is 1 column right of its corners': ['┌──────┐\n│\tab\t│\n└──────┘\n', '│'],
  };
  for (const [message, [drawing, glyph]] of Object.entries(cases)) {
    it(`is told: ${message}`, () => {
      const text = fenced(drawing);
      assert.deepEqual(
        check(text).map((finding) => [finding.message, text.slice(finding.start, finding.end)]),
        [[message, glyph]],
      );
    });
  }

  it('has one finding for each box, all with one fix', () => {
    const findings = check(fenced('┌───┐ ┌───┐\n│ a  │ │ b  │\n│ c  │ │ d │\n└───┘ └───┘\n'));
    assert.deepEqual(
      findings.map(({ related }) => related.length),
      [1, 0],
    );
    assert.equal(findings[0].fixes[0], findings[1].fixes[0]);
  });

  it('is a suggestion in code of another language, or below the threshold', () => {
    const kinds = (text, options) => check(text, options).map(({ kind }) => kind);
    assert.deepEqual(kinds(fenced(`show();\n${BOX}`, 'js'), { minScore: 0 }), ['suggestion']);
    assert.deepEqual(kinds(fenced(`show();\n${BOX}`, 'js'), { diagramLanguages: ['JS'] }), ['repair']);
    assert.deepEqual(kinds(fenced(BOX), { minScore: 0.99 }), ['suggestion']);
  });

  it('is only a suggestion where the width of an emoji decides whether a connector is crooked', () => {
    assert.deepEqual(
      check(fenced('       │\n⚠️ ab ──┘\n')).map(({ kind }) => kind),
      ['suggestion'],
    );
  });

  it('has its sure part repaired when another part is in doubt', () => {
    const doubtful = '\n\n\n\n       │\n⚠️ ab ──┘\n';
    assert.equal(format(fenced(BOX + doubtful)), fenced(BOX.replace('a  ', 'a   ') + doubtful));
  });

  it('gets a hint about emoji only on request', () => {
    const text = fenced('┌───────┐\n│ ✅ ⚠️ │\n└───────┘\n✅\n');
    assert.deepEqual(rulesIn(text), []);
    assert.deepEqual(
      check(text, { glyphHints: true }).map(({ rule, severity }) => [rule, severity]),
      [['diagram-glyph-width', 'hint']],
    );
  });
});

describe('a fence with several readings', () => {
  const text = page`
    ~~~
    Total: 3 files

    Checked everything

    Done.

    | a | b |
    |-|-|

    ~~~sh
    ls
    ~~~

    # Later

    | c | d |
    |-|-|
  `.replace('Done.', '- one more\n\nplain');

  it('is a warning at the fence at fault, with a fix for each reading', () => {
    const [{ rule, kind, severity, start, fixes }] = check(text);
    assert.deepEqual([rule, kind, severity, start], ['fence-unclosed', 'suggestion', 'warning', 0]);
    assert.ok(new Set(fixes.map(({ edits }) => applyEdits(text, edits))).size > 1);
  });

  it('holds up what depends on it, and nothing else', () => {
    assert.equal(format(text), text.replace('| c | d |\n|-|-|', '| c   | d   |\n| --- | --- |'));
    assert.equal(format(text, { unsafe: true }).split('~~~').length, text.split('~~~').length + 1);
  });

  it('keeps a flipped block of code from being taken for prose, even when fences are not being repaired', () => {
    const flipped = `\`\`\`sh\nls\n\`\`\`\n\`\`\`\n\nSome prose stands here.\n\n\`\`\`\n${TABLE}\`\`\`\n`;
    assert.equal(format(flipped, { only: ['tables'] }), flipped);
  });
});

describe('a long example in a longer fence', () => {
  it('stays literal when a fence near it is broken', () => {
    const example = `\`\`\`\`markdown\n${'Run this:\n\n```sh\nls\n```\n\n'.repeat(60)}\`\`\`\`\n\n`;
    assert.equal(format(`${example}\`\`\`js\nrun();\n`), `${example}\`\`\`js\nrun();\n\`\`\`\n`);
  });
});

describe('the engine', () => {
  it('formats only the blocks that a range touches', () => {
    const text = [fenced(BOX), TABLE, fenced(BOX)].join('\n');
    const at = text.lastIndexOf('a  ');
    assert.equal(
      format(text, {}, { ranges: [{ start: at, end: at }] }),
      `${text.slice(0, at)}a   ${text.slice(at + 3)}`,
    );
  });

  it('leaves layout and suggestions out of a repairs-only run, even with unsafe on', () => {
    const text = [TABLE, fenced(`show();\n${BOX}`, 'js')].join('\n');
    assert.equal(format(text, { unsafe: true }, { repairsOnly: true }), text);
  });

  it('neither reports nor applies a rule that is off', () => {
    const options = { rules: { 'diagram-box': 'off', 'table-align': 'error' } };
    assert.deepEqual(
      check(`${fenced(BOX)}\n${TABLE}`, options).map(({ rule, severity }) => [rule, severity]),
      [['table-align', 'error']],
    );
    assert.equal(format(fenced(BOX), options), fenced(BOX));
  });

  it('reports surplus cells with no fix', () => {
    assert.deepEqual(
      check(`${TABLE}| 1 | 2 | 3 |\n`).map(({ rule, kind }) => [rule, kind]),
      [['table-surplus-cells', 'notice']],
    );
  });

  it('logs a checker that throws, and still does the other blocks', () => {
    const failures = [];
    const broken = { stage: STAGE.spacing, blocks: ['table'], check: () => assert.fail('bug') };
    const engine = new Engine({
      checkers: [broken, ...ALL_CHECKERS],
      options: resolveOptions(),
      onError: (error, offset) => failures.push([error.message, offset]),
    });
    assert.deepEqual(
      engine.check(`${fenced(BOX)}\n${TABLE}`).map(({ rule }) => rule),
      ['diagram-box', 'table-align'],
    );
    assert.deepEqual(failures, [['bug', fenced(BOX).length + 1]]);
  });

  it('loads a checker whenever an option turns it on, and runs no opt-in checker by default', async () => {
    const active = (checkers, options) => checkers.filter(({ enabled }) => enabled?.(options) ?? true);
    const defaults = resolveOptions();
    assert.deepEqual(active(ALL_CHECKERS, defaults), await loadCheckers(defaults));
    for (const key of Object.keys(defaults).filter((name) => defaults[name] === false)) {
      const options = resolveOptions({ [key]: true });
      assert.equal(active(await loadCheckers(options), options).length, active(ALL_CHECKERS, options).length, key);
    }
  });
});
