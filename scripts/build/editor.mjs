import { bundle } from './common.mjs';

/** The server for Node is built with the command line, which shares it. */
export function buildEditor() {
  const external = ['vscode'];
  return Promise.all([
    bundle('client/node.ts', 'dist/extension.js', { platform: 'node', format: 'cjs', external }),
    bundle('client/browser.ts', 'dist/web/extension.js', { platform: 'browser', format: 'cjs', external }),
    bundle('server/browser.ts', 'dist/web/server.js', { platform: 'browser', format: 'iife' }),
  ]);
}
