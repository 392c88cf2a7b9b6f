// The config file, for every host. Hosts do the reading; this decides what is read and what it means.
import { OPTIONS } from '../options/declarations';
import { OptionError, validate } from '../options/resolve';
import type { Options, ValueSchema } from '../options/types';
import { Lines } from '../text/lines';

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
  readonly exclude: readonly string[];
}

/** A config file that cannot be used. The message names the file and the cause. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

type Jsonc = typeof import('jsonc-parser');

function parseJson(jsonc: Jsonc, text: string, file: string): unknown {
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

/** Reads the text of a config file. `file` is its name in messages. */
export const parseConfig = async (text: string, file: string): Promise<Config> =>
  parseConfigWith(await import('jsonc-parser'), text, file);

/** `parseConfig` for a host that cannot wait, and so brings the parser. */
export function parseConfigWith(jsonc: Jsonc, text: string, file: string): Config {
  const data = parseJson(jsonc, text, file);
  try {
    validate(data, CONFIG_SCHEMA);
  } catch (error) {
    throw error instanceof OptionError ? new ConfigError(`${file}: ${error.message}`) : error;
  }
  const { exclude = [], ...options } = data as Partial<Options> & { exclude?: string[]; $schema?: string };
  delete options.$schema;
  return { options, exclude };
}

/** How a host walks its folders, whether they are paths or URIs. */
export interface ConfigFolders<Folder> {
  /** The folder above, or nothing at the root. */
  parent(folder: Folder): Folder | undefined;
  /** The folder's config file, or nothing if it has none. */
  read(folder: Folder): Promise<{ text: string; file: string } | undefined>;
}

/** The nearest config file at or above a folder. Files further up are not merged in. */
export async function findConfig<Folder>(
  start: Folder,
  folders: ConfigFolders<Folder>,
): Promise<{ folder: Folder; config: Config } | undefined> {
  for (let folder: Folder | undefined = start; folder !== undefined; folder = folders.parent(folder)) {
    const found = await folders.read(folder);
    if (found) return { folder, config: await parseConfig(found.text, found.file) };
  }
  return undefined;
}

/** A test of a path, written with `/` and relative to the config's folder, against the config's excludes. */
export const excludeTest = async (config: Config): Promise<(path: string) => boolean> =>
  config.exclude.length === 0 ? () => false : excludeTestWith((await import('ignore')).default, config);

/** `excludeTest` for a host that cannot wait, and so brings the matcher. */
export function excludeTestWith(ignore: typeof import('ignore'), { exclude }: Config): (path: string) => boolean {
  const patterns = ignore({ ignorecase: false }).add(exclude.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (path) => ignore.isPathValid(path) && patterns.ignores(path);
}
