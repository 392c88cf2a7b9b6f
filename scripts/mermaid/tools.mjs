// The outside tools of this test, and our own code as it is in the checkout.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../build/common.mjs';
import { scratchFolder } from '../files.mjs';
import { cacheFolder, installOnce } from '../on-demand.mjs';

/** Sites that render Mermaid lag behind it, so the last release of the version before is asked too. */
const PACKAGES = { mermaid: '12.4.1', 'mermaid-11': 'npm:mermaid@11.17.2', 'beautiful-mermaid': '1.1.3' };
const HOME = cacheFolder('mermaid');

export const install = () => installOnce(HOME, PACKAGES);

export const MERMAIDS = ['mermaid', 'mermaid-11'].map((name) => ({
  version: PACKAGES[name].replace(/.*@/, ''),
  script: path.join(HOME, 'node_modules', name, 'dist/mermaid.min.js'),
}));

/** Everything that some TypeScript files export. */
function load(folder, files, amend = (code) => code) {
  const outfile = path.join(scratchFolder(), 'bundle.cjs');
  const contents = files.map((file) => `export * from './${file}';`).join('\n');
  buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, platform: 'node', outfile, logLevel: 'error' });
  fs.writeFileSync(outfile, amend(fs.readFileSync(outfile, 'utf8')));
  return createRequire(import.meta.url)(outfile);
}

/** Where an edge has no route, the renderer searches until memory runs out. This makes it throw sooner. */
function withBoundedSearch(code) {
  const step = 'costSoFar.set(nextKey, newCost);';
  if (!code.includes(step)) throw new Error('The search of beautiful-mermaid has changed');
  return code.replace(step, `if (costSoFar.size > 10000) throw new RangeError('No route'); ${step}`);
}

/** The renderer, with the steps of its layout, which its entry point does not export. */
export const loadRenderer = () =>
  load(
    path.join(HOME, 'node_modules/beautiful-mermaid/src'),
    ['parser.ts', ...['index', 'converter', 'grid', 'draw'].map((name) => `ascii/${name}.ts`)],
    withBoundedSearch,
  );

export function loadConverter() {
  const ours = load(path.join(ROOT, 'shared'), ['mermaid/convert.ts', 'diagram/loose.ts', 'options/resolve.ts']);
  const options = ours.resolveOptions({});
  return {
    toMermaid: (text) => ours.convert(text.split('\n'), options),
    /** The repaired drawing with one character a column, and its closed boxes. */
    sceneOf(text) {
      const { rows, boxes } = ours.sceneWithoutTabs(ours.repaired(text.split('\n'), options), options);
      return { grids: rows.map(({ grid }) => grid), boxes };
    },
  };
}
