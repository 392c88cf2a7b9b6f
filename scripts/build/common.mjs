import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The esbuild options that every bundle shares. */
export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  metafile: true,
  target: 'es2022',
  logLevel: 'warning',
  // jsonc-parser's `main` is a UMD file whose requires cannot be bundled.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  // V8 expands the Unicode classes of a regex literal as it parses the file. As `new RegExp` calls they wait until used.
  supported: { 'regexp-set-notation': false, 'regexp-unicode-property-escapes': false },
};

/** Builds one entry into one file, and gives esbuild's account of what went in. */
export async function bundle(entry, outfile, options) {
  return (await build({ ...COMMON, entryPoints: [entry], outfile, ...options })).metafile;
}
