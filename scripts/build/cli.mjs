import { build } from 'esbuild';
import { COMMON } from './common.mjs';

export async function buildCli() {
  await build({ ...COMMON, entryPoints: { cli: 'cli/main.ts' }, outdir: 'dist', platform: 'node', format: 'cjs' });
}
