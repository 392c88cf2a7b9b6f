import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../files.mjs';
import { COMMON, ROOT, bundle } from './common.mjs';

const NODE = { platform: 'node', format: 'cjs' };

/** Libraries that most runs never need. Each is a file of its own, and is read only when it is used. */
const OPTIONAL = [
  'diff',
  'iconv-lite',
  'ignore',
  'jsonc-parser',
  'parse5',
  'picomatch',
  'smol-toml',
  'string-width',
  'yaml',
];

/** `--lsp` runs the server's own bundle, and not a second copy of it. */
const separateFiles = {
  name: 'separate-files',
  setup(builder) {
    builder.onResolve({ filter: /\/server\/node$/ }, () => ({ path: './server.js', external: true }));
    builder.onResolve({ filter: new RegExp(`^(?:${OPTIONAL.join('|')})$`) }, ({ path: name }) => ({
      path: `./cli/${name}.js`,
      external: true,
    }));
  },
};

/** esbuild would copy every member of these modules for each file that imports them, at each start. */
const builtInsAsTheyAre = {
  name: 'built-ins-as-they-are',
  setup(builder) {
    builder.onResolve({ filter: /^node:(?:fs|path)$/ }, ({ path: name, namespace }) =>
      namespace === 'file' ? { path: name, namespace: 'built-in' } : undefined,
    );
    builder.onLoad({ filter: /^/, namespace: 'built-in' }, ({ path: name }) => ({
      contents: `export default require('${name}')`,
    }));
  },
};

/** The form that cli/launch.ts expects: one function, in ASCII, which is the quickest to read. */
async function buildMain() {
  const file = path.join(ROOT, 'dist/cli/main.js');
  const supported = { ...COMMON.supported, 'dynamic-import': false };
  const metafile = await bundle('cli/main.ts', file, {
    ...NODE,
    supported,
    plugins: [separateFiles, builtInsAsTheyAre],
  });
  // esbuild has escaped everything but regular expressions.
  const code = fs
    .readFileSync(file, 'utf8')
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  fs.writeFileSync(file, `(function(require,__filename){${code}})`);
  return metafile;
}

/** Repairs copies of some fixtures with the built command, and has it save what V8 compiled on the way. */
function saveCompiledCode() {
  const folder = scratchFolder();
  for (const topic of ['diagrams', 'layout', 'columns', 'tables', 'fences']) {
    const names = fs.readdirSync(path.join(ROOT, 'test-fixtures', topic)).filter((name) => name.endsWith('.input.md'));
    for (const name of names) fs.copyFileSync(path.join(ROOT, 'test-fixtures', topic, name), path.join(folder, name));
  }
  // V8 takes saved code only under the flags that it was saved with, so this run must not tune them.
  const script = `require('v8').setFlagsFromString = () => {}; process.on('exit', require(process.argv[1]).saveCompiled)`;
  execFileSync(process.execPath, ['-e', script, path.join(ROOT, 'dist/cli.js'), '-i', '--quiet', '--no-config', '.'], {
    cwd: folder,
  });
}

export async function buildCli() {
  fs.rmSync(path.join(ROOT, 'dist/cli'), { recursive: true, force: true });
  const metafiles = await Promise.all([
    bundle('cli/launch.ts', 'dist/cli.js', NODE),
    buildMain(),
    ...OPTIONAL.map((name) => bundle(name, `dist/cli/${name}.js`, NODE)),
    bundle('server/node.ts', 'dist/server.js', NODE),
  ]);
  saveCompiledCode();
  return metafiles;
}
