// Bundles dist/. Name targets to build only those: `node scripts/build.mjs cli`.
import { buildCli } from './build/cli.mjs';
import { buildEditor } from './build/editor.mjs';
import { buildLibrary } from './build/library.mjs';

const TARGETS = { cli: buildCli, library: buildLibrary, editor: buildEditor };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS);
const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`Unknown target "${unknown}". Choose from: ${Object.keys(TARGETS).join(', ')}`);
  process.exit(2);
}
await Promise.all(names.map((name) => TARGETS[name]()));
