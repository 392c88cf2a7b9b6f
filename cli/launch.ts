#!/usr/bin/env node
// Starts the command. Compiling it takes longer than repairing a page, so the build saves what V8 compiled.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const MAIN = join(__dirname, 'cli/main.js');
/** Compiled code is safe only in the very Node that made it. Any other finds no file, and compiles for itself. */
const COMPILED = join(__dirname, `cli/main-${process.version}-${process.platform}-${process.arch}.cache`);

const script = new Script(readFileSync(MAIN, 'latin1'), {
  filename: 'boxwright',
  cachedData: existsSync(COMPILED) ? readFileSync(COMPILED) : undefined,
});
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);

/** For the build, which calls it at the end of a typical run. */
export const saveCompiled = (): void => writeFileSync(COMPILED, script.createCachedData());
