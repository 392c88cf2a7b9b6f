// A name means one thing across the project. docs/architecture.md has the glossary.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../text/groups';

const ROOT = path.join(__dirname, '../..');
const DECLARATION = /^(?:(?:export )?(?:interface|type|class)|export (?:async )?(?:const|function\*?)) (\w+)/gm;

/** Each of these is one thing in two forms. */
const TWINS = [
  // The public library's, and the engine's own.
  ...['Finding', 'Options', 'displayWidth'],
  // For Node, and for the browser.
  ...['activate', 'deactivate'],
  // With VS Code's ranges, and with LSP's.
  ...['toRange', 'toSpan'],
];

it('no type and no export has the name of another', () => {
  const sources = ['shared', 'cli', 'server', 'client', 'adapters']
    .flatMap((layer) =>
      fs.readdirSync(path.join(ROOT, layer), { recursive: true }).map((name) => path.join(layer, name)),
    )
    .filter((file) => file.endsWith('.ts') && !file.split(path.sep).includes('test'));
  const declared = sources.flatMap((file) => {
    const names = Array.from(fs.readFileSync(path.join(ROOT, file), 'utf8').matchAll(DECLARATION), ([, name]) => name);
    return [...new Set(names)];
  });
  const repeated = [...groupBy(declared, (name) => name)].flatMap(([name, all]) => (all.length > 1 ? name : []));
  assert.deepEqual(repeated.sort(), TWINS.toSorted());
});
