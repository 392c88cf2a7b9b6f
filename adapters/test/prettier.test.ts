import assert from 'node:assert/strict';
import path from 'node:path';
import * as prettier from 'prettier';
import { BROKEN_NEST, CROOKED, MENDED_NEST, STRAIGHT, project } from './helpers';

const plugins = [path.join(__dirname, '../../dist/prettier.mjs')];
const formatted = (text, filepath = project().at('a.md'), options = {}) =>
  prettier.format(text, { filepath, plugins, ...options });

describe('the Prettier plugin', () => {
  it('mends a nest of fences that Prettier alone makes permanent', async () => {
    assert.notEqual(await formatted(BROKEN_NEST, 'a.md', { plugins: [] }), MENDED_NEST);
    assert.deepEqual([await formatted(BROKEN_NEST), await formatted(MENDED_NEST)], [MENDED_NEST, MENDED_NEST]);
  });

  it('repairs, and then leaves the style to Prettier, in Markdown and MDX', async () => {
    for (const name of ['a.md', 'a.mdx'])
      assert.equal(await formatted(`* *a*\r\n\r\n${CROOKED}`, project().at(name)), `- _a_\n\n${STRAIGHT}`);
  });

  it('leaves Markdown that is quoted in a fence, or is part of a program', async () => {
    const quoted = `\`\`\`\`md\n~~~js\nlet a;\n~~~js\n\nThat is all of it.\n\`\`\`\`\n`;
    const program = 'const a = markdown`\n~~~\n+-----+\n| a  |\n+-----+\n~~~\n`;\n';
    for (const [text, name] of [
      [quoted, 'a.md'],
      [program, 'a.js'],
    ])
      assert.equal(await formatted(text, name), await formatted(text, name, { plugins: [] }));
  });

  it('obeys the options and excludes of the nearest config, and reports a bad one', async () => {
    const here = project({
      '.boxwright.json': '{ "ellipsis": true, "exclude": ["old/"] }',
      'bad/.boxwright.json': '{ "wat": 1 }',
    });
    assert.equal(await formatted('So...\n', here.at('docs/a.md')), 'So…\n');
    assert.equal(await formatted(CROOKED, here.at('old/a.md')), CROOKED);
    await assert.rejects(formatted(CROOKED, here.at('bad/a.md')), /\.boxwright\.json: Unknown key "wat"/);
  });
});
