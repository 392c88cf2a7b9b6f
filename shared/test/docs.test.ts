import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { RULES } from '../host';
import { parseSection } from '../markdown/parse';
import { format, rulesIn } from './helpers';

const ROOT = path.join(__dirname, '../..');

/** The examples under each rule's heading, and the options that the text before them names. */
function readRules() {
  const { lines, blocks } = parseSection(fs.readFileSync(path.join(ROOT, 'docs/rules.md'), 'utf8'));
  const sections = new Map();
  let section;
  for (const { type, start, end } of blocks) {
    const text = lines.text.slice(lines.start(start), lines.start(end));
    if (type === 'heading') sections.set(text.replace(/^#+ /, '').trim(), (section = { examples: [], options: {} }));
    else if (type === 'fence') section.examples.push(lines.text.slice(lines.start(start + 1), lines.start(end - 1)));
    else
      for (const [, pair] of text.matchAll(/`("\w+": [^`]+)`/g))
        Object.assign(section.options, JSON.parse(`{${pair}}`));
  }
  return sections;
}

describe('docs/rules.md', () => {
  const sections = readRules();
  for (const { id } of RULES) {
    it(`shows ${id} truly`, () => {
      assert.ok(sections.has(id), 'it has a section');
      if (id === 'limit') return;
      const { examples, options } = sections.get(id);
      const [before, after = before] = examples;
      assert.ok(rulesIn(before, options).includes(id), `its example gives ${rulesIn(before, options)}`);
      assert.equal(format(before, options), after);
    });
  }
});

describe('the settings, the schema and the tables of options and flags', () => {
  it('follow the declaration', () => {
    assert.equal(
      execFileSync(process.execPath, ['scripts/generate.mjs', '--check'], { cwd: ROOT, encoding: 'utf8' }),
      '',
    );
  });
});
