#!/usr/bin/env node
// Starts the command. Compiling it takes longer than repairing a page, so the build saves what V8 compiled.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

const MAIN = path.join(__dirname, 'cli/main.js');
/** Compiled code is safe only in the very Node that made it. Any other finds no file, and compiles for itself. */
const COMPILED = path.join(__dirname, `cli/main-${process.version}-${process.platform}-${process.arch}.cache`);

const script = new vm.Script(fs.readFileSync(MAIN, 'latin1'), {
  filename: 'boxwright',
  cachedData: fs.existsSync(COMPILED) ? fs.readFileSync(COMPILED) : undefined,
});
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);

/** For the build, which calls it at the end of a typical run. */
export const saveCompiled = (): void => fs.writeFileSync(COMPILED, script.createCachedData());
