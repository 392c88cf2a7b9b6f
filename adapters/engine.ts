// The engine as .boxwright.json sets it up for a file. It never waits, since the tools that call it may not.
import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import * as jsonc from 'jsonc-parser';
import { ALL_CHECKERS } from '../shared/checkers/all';
import {
  CONFIG_FILE,
  type Config,
  Engine,
  type Language,
  decodeConfig,
  excludeTestWith,
  parseConfigWith,
  resolveOptions,
} from '../shared/host';

/** It is read afresh each time: in an editor, these tools run for days. */
function nearestConfig(folder: string): { folder: string; config: Config } | undefined {
  const file = path.join(folder, CONFIG_FILE);
  if (!fs.existsSync(file)) return folder === path.dirname(folder) ? undefined : nearestConfig(path.dirname(folder));
  return { folder, config: parseConfigWith(jsonc, decodeConfig(fs.readFileSync(file)), path.relative('', file)) };
}

/** Gives nothing for a file that is excluded. A text with no name is taken to be in the working folder. */
export function engineFor(file: string | undefined, language: Language): Engine | undefined {
  const found = nearestConfig(path.resolve(path.dirname(file ?? '')));
  if (found && file) {
    const relative = path.relative(found.folder, file).replaceAll(path.sep, '/');
    if (excludeTestWith(ignore, found.config)(relative)) return undefined;
  }
  return new Engine({ checkers: ALL_CHECKERS, options: resolveOptions(found?.config.options ?? {}), language });
}
