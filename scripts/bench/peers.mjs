// dprint and rumdl, the fastest native peers. They are installed into .cache when first needed.
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder, installOnce } from '../on-demand.mjs';

const VERSIONS = { dprint: '0.65.0', '@dprint/markdown': '0.28.1', rumdl: '0.2.75' };
const FOLDER = cacheFolder('peers');
const MODULES = path.join(FOLDER, 'node_modules');

const install = () => installOnce(FOLDER, VERSIONS);

/** The executable itself, from the package for this platform. Its npm launcher would add the start of Node. */
function executable(name) {
  const scope = path.join(MODULES, `@${name}`);
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const found = fs
    .readdirSync(scope)
    .sort()
    .map((folder) => path.join(scope, folder, file))
    .find(fs.existsSync);
  if (!found) throw new Error(`${name} has no executable for this platform`);
  return found;
}

/** It would skip the files that it has seen before, so its incremental mode is off. Its plugin is compiled once. */
export function dprint() {
  install();
  const plugins = [path.join(MODULES, '@dprint/markdown/plugin.wasm')];
  return {
    command: [executable('dprint'), 'fmt', '--incremental=false', '--log-level=error'],
    env: { DPRINT_CACHE_DIR: path.join(FOLDER, 'dprint') },
    config: { 'dprint.json': JSON.stringify({ plugins }) },
    everyFile: '**/*.md',
  };
}

/** With only its rule that aligns tables. */
export function rumdl() {
  install();
  return {
    command: [executable('rumdl'), 'fmt', '--no-cache', '--silent', '--enable', 'MD060'],
    config: { '.rumdl.toml': '[MD060]\nenabled = true\nstyle = "aligned"\n' },
  };
}
