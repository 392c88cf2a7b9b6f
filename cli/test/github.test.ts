import assert from 'node:assert/strict';
import { CROOKED, RAGGED_TABLE, crooked, onPosix, project } from './helpers';

const annotation = (file) =>
  `::warning file=${file},line=3,endLine=3,col=6,endColumn=7,title=diagram-box::Right wall is 1 column left of its corners\n`;

describe('--reporter github', () => {
  onPosix("gives paths from the workspace's root, or else from the repository's", () => {
    const here = crooked(['repo/docs/a.md'], { 'repo/.git/HEAD': '' });
    const script = 'cd repo/docs && $B -c --reporter github "$PWD/a.md"';
    assert.deepEqual(
      [here.shell(script, { GITHUB_WORKSPACE: here.at('') }).out, here.shell(script).out],
      [annotation('repo/docs/a.md'), annotation('docs/a.md')],
    );
  });

  const many = { 'a.md': `${CROOKED}\n`.repeat(12), 'b.md': RAGGED_TABLE, summary: 'Earlier\n' };

  it('annotates every finding where there is no job summary', () =>
    assert.equal(
      project(many)
        .run('-c --reporter github .')
        .out.match(/^::warning /gm).length,
      12,
    ));

  it('puts what is past ten of a level in the job summary, and in the log', () => {
    const here = project(many, { GITHUB_STEP_SUMMARY: 'summary' });
    const { status, out } = here.run('-c --reporter github .');
    const rest = [63, 69].map(
      (line) => `a.md:${line}:6: warning: Right wall is 1 column left of its corners [diagram-box]\n`,
    );
    assert.deepEqual([status, out.match(/^::warning /gm).length, out.match(/^::notice /gm).length], [1, 10, 1]);
    assert.ok(out.includes(rest.join('')), out);
    assert.match(here.read('summary'), /^Earlier\n\n### Boxwright: 2 more findings\n/);
    assert.ok(here.read('summary').endsWith(`\n\`\`\`text\n${rest.join('')}\`\`\`\n`));
  });

  onPosix('keeps the job summary within the size that GitHub takes', () => {
    const file = `${`${'n'.repeat(200)}/`.repeat(4)}a.md`;
    const here = project({ [file]: `${CROOKED}\n`.repeat(1300) }, { GITHUB_STEP_SUMMARY: 'summary' });
    here.run('-c --reporter github .');
    assert.ok(here.bytes('summary').length < 2 ** 20);
    assert.match(here.read('summary'), /```\n\nAnd \d+ more, in the step's log\.\n$/);
  });
});
