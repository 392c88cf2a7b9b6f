// What `npm start` needs first. On a fresh clone it is slow, so it says what it is doing. It uses no package.
import { fileURLToPath } from 'node:url';
import { step } from './vscode/step.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
await step('Installing any dependencies that are missing', 'node scripts/setup.mjs', root);
await step('Building the extension', 'node scripts/build.mjs cli editor', root);
