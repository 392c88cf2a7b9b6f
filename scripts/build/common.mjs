import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The esbuild options that every bundle shares. */
export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
  // jsonc-parser's `main` is a UMD file whose requires cannot be bundled.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  // V8 expands the Unicode classes of a regex literal as it parses the file. As `new RegExp` calls they wait until used.
  supported: { 'regexp-set-notation': false, 'regexp-unicode-property-escapes': false },
};
