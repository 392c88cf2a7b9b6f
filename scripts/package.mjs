// Makes boxwright.vsix from what is in dist/. The packager is run as a library so that no network is needed.
import fs from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { ROOT } from './build/common.mjs';

const MOST_BYTES = 1_000_000;

const packagePath = path.join(ROOT, 'boxwright.vsix');
// The project has no public address, so the README's links stay relative.
await createVSIX({
  cwd: ROOT,
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
const { size } = fs.statSync(packagePath);
if (size >= MOST_BYTES) throw new Error(`boxwright.vsix is ${size} bytes, and must stay under ${MOST_BYTES}`);
