#!/usr/bin/env node
// Starts the command. Compiling it takes longer than repairing a page, so the build saves what V8 compiled.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const MAIN = join(__dirname, 'cli/main.js');
/** Compiled code is safe only in the very Node that made it. Any other finds no file, and compiles for itself. */
const COMPILED = join(__dirname, `cli/main-${process.version}-${process.platform}-${process.arch}.cache`);

/** Node aborts on damaged code, so the file holds it twice. Comparing the two is far quicker than loading a hash. */
function readCompiled(): Buffer | undefined {
  try {
    const both = readFileSync(COMPILED);
    const code = both.subarray(0, both.length / 2);
    return code.equals(both.subarray(code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(MAIN, 'latin1'), { filename: 'boxwright', cachedData: readCompiled() });
(script.runInThisContext() as (load: NodeJS.Require, program: string) => void)(require, __filename);

/** For the build, which calls it at the end of a typical run. */
export function saveCompiled(): void {
  const code = script.createCachedData();
  writeFileSync(COMPILED, Buffer.concat([code, code]));
}
