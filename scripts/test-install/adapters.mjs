// The adapters, set up as the docs say, in the real Prettier and markdownlint-cli2.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../files.mjs';
import { CROOKED, STRAIGHT, shell } from './common.mjs';

const nest = (fence) => `# Notes\n\n${fence}markdown\n## Use\n\n\`\`\`sh\nls\n\`\`\`\n\nThat is all.\n${fence}\n\nSo`;
const BEFORE = `${nest('```')}...\n\n${CROOKED}`;
const AFTER = `${nest('````')}…\n\n${STRAIGHT}`;

/** Gives a check that the one file is repaired and the excluded one is not. */
function lay(folder, config) {
  const excluded = `# Old\n\n${CROOKED}`;
  writeFiles(folder, {
    ...config,
    '.boxwright.json': '{ "ellipsis": true, "exclude": ["old.md"] }',
    'docs/a.md': BEFORE,
    'docs/old.md': excluded,
  });
  const read = (name) => fs.readFileSync(path.join(folder, 'docs', name), 'utf8');
  return () => assert.deepEqual([read('a.md'), read('old.md')], [AFTER, excluded]);
}

export function tryPrettier(folder) {
  const check = lay(folder, { '.prettierrc': '{ "plugins": ["boxwright/prettier"] }' });
  shell('node_modules/.bin/prettier --write docs && node_modules/.bin/prettier --check docs', folder);
  check();
}

export function tryMarkdownlint(folder) {
  const config = { customRules: ['boxwright/markdownlint'], config: { default: false, boxwright: true } };
  const check = lay(folder, { '.markdownlint-cli2.jsonc': JSON.stringify(config) });
  const lint = 'node_modules/.bin/markdownlint-cli2 "docs/*.md"';
  assert.match(shell(`! ${lint} 2>&1`, folder), /^docs\/a\.md:3\b.* boxwright-fences /m);
  shell(`${lint} --fix && ${lint}`, folder);
  check();
}
