import fs from 'node:fs/promises';
import path from 'node:path';
import { build, transform } from 'esbuild';
import { COMMON, ROOT, bundle } from './common.mjs';

/** `--lsp` runs the server's own bundle, and not a second copy of it. */
const sharedServer = {
  name: 'shared-server',
  setup: (builder) => builder.onResolve({ filter: /\/server\/node$/ }, () => ({ path: './server.js', external: true })),
};

/**
 * Optional parts become files of their own, which load only when used. esbuild splits only ES modules, and Node
 * starts those more slowly than CommonJS, so each piece is converted afterwards.
 */
export async function buildCli() {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: { cli: 'cli/main.ts' },
    outdir: 'dist',
    chunkNames: 'cli/[name]-[hash]',
    platform: 'node',
    format: 'esm',
    splitting: true,
    plugins: [sharedServer],
    write: false,
  });
  await fs.rm(path.join(ROOT, 'dist/cli'), { recursive: true, force: true });
  await fs.mkdir(path.join(ROOT, 'dist/cli'), { recursive: true });
  for (const { path: file, text } of outputFiles) {
    const { code } = await transform(text, {
      format: 'cjs',
      minify: true,
      target: COMMON.target,
      supported: { ...COMMON.supported, 'dynamic-import': false },
    });
    await fs.writeFile(file, code, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  return [metafile, await bundle('server/node.ts', 'dist/server.js', { platform: 'node', format: 'cjs' })];
}
