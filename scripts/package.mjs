// Makes boxwright.vsix from what is in dist/. The packager is run as a library so that no network is needed.
import fs from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { ROOT } from './build/common.mjs';

const MOST_BYTES = 1_500_000;

const packagePath = path.join(ROOT, 'boxwright.vsix');
// An extension's page can show only links and images on the web, and the project has no public address. So the page is
// not the README, and has neither.
await createVSIX({
  cwd: ROOT,
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
  readmePath: 'client/page/README.md',
});
const { size } = fs.statSync(packagePath);
if (size >= MOST_BYTES) throw new Error(`boxwright.vsix is ${size} bytes, and must stay under ${MOST_BYTES}`);
