// Bundles dist/. Name targets to build only those: `node scripts/build.mjs cli`.
import { writeLicences } from './build/licences.mjs';

const TARGETS = {
  adapters: async () => (await import('./build/library.mjs')).buildAdapters(),
  cli: async () => (await import('./build/cli.mjs')).buildCli(),
  editor: async () => (await import('./build/editor.mjs')).buildEditor(),
  library: async () => (await import('./build/library.mjs')).buildLibrary(),
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`Unknown target "${unknown}". Choose from: ${Object.keys(TARGETS).join(', ')}`);
  process.exit(2);
}
const metafiles = await Promise.all((named.length > 0 ? named : Object.keys(TARGETS)).map((name) => TARGETS[name]()));
if (named.length === 0) writeLicences(metafiles.flat());
