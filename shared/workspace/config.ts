// The config file, for every host. Hosts do the reading; this decides what is read and what it means.
import { OPTIONS } from '../options/declarations';
import { OptionError, validate } from '../options/resolve';
import type { Options, ValueSchema } from '../options/types';
import { Lines } from '../text/lines';

/** The bundler makes each a load on first use, so that a run with no config file pays for neither. */
declare const require: {
  (name: 'jsonc-parser'): typeof import('jsonc-parser');
  (name: 'ignore'): typeof import('ignore');
};

export const CONFIG_FILE = '.boxwright.json';

export const CONFIG_SCHEMA: ValueSchema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string', description: 'The JSON schema of this file, for editors.' },
    exclude: {
      type: 'array',
      items: { type: 'string' },
      description: "Files to leave alone, as .gitignore patterns relative to this file's folder.",
    },
    ...OPTIONS,
  },
};

export interface Config {
  readonly options: Partial<Options>;
  /** For a path that is written with `/`, from the config file's folder. */
  excludes(path: string): boolean;
}

/** A config file that cannot be used. The message names the file and the cause. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

function parseJson(text: string, file: string): unknown {
  const jsonc = require('jsonc-parser');
  const errors: import('jsonc-parser').ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length === 0) return tree ? jsonc.getNodeValue(tree) : {};
  const [{ error, offset }] = errors;
  const lines = new Lines(text);
  const line = lines.lineOf(offset);
  const cause = jsonc.printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  throw new ConfigError(
    `${file}:${line + 1}:${offset - lines.start(line) + 1}: Not valid JSON: ${cause.toLowerCase()}`,
  );
}

/** The text of a config file: UTF-8, or UTF-16 with a BOM, as PowerShell writes it. */
export function decodeConfig(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** A test for paths that match .gitignore patterns. */
export function excludeTest(exclude: readonly string[]): Config['excludes'] {
  if (exclude.length === 0) return () => false;
  const ignore = require('ignore');
  const patterns = ignore({ ignorecase: false }).add(exclude.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (path) => ignore.isPathValid(path) && patterns.ignores(path);
}

/** Reads the text of a config file. `file` is its name in messages. */
export function parseConfig(text: string, file: string): Config {
  const data = parseJson(text, file);
  try {
    validate(data, CONFIG_SCHEMA);
  } catch (error) {
    throw error instanceof OptionError ? new ConfigError(`${file}: ${error.message}`) : error;
  }
  const { exclude = [], ...options } = data as Partial<Options> & { exclude?: string[]; $schema?: string };
  delete options.$schema;
  return { options, excludes: excludeTest(exclude) };
}

/** How a host walks its folders, whether they are paths or URIs. */
interface Folders<Folder, Read> {
  /** The folder above, or nothing at the root. */
  parent(folder: Folder): Folder | undefined;
  /** What the host makes of the folder's config file, or nothing if it has none. */
  read(folder: Folder): Read;
}

/** The nearest config file at or above a folder. Files further up are not merged in. It waits only if `read` does. */
export function findConfig<Folder, Read>(start: Folder, folders: Folders<Folder, Read>): Read {
  const orAbove = (found: unknown): unknown => {
    const parent = found === undefined ? folders.parent(start) : undefined;
    return parent === undefined ? found : findConfig(parent, folders);
  };
  const read = folders.read(start);
  return (read instanceof Promise ? read.then(orAbove) : orAbove(read)) as Read;
}
