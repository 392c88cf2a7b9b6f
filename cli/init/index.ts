// --init: a config file that fits the working folder, with what other tools' files there have to give.
import fs from 'node:fs';
import { TomlError, parse } from 'smol-toml';
import { CONFIG_FILE, CONFIG_SCHEMA, OptionError, decodeConfig, validate } from '../../shared/host';
import { UserError, doing } from '../errors';
import { statOrNothing } from '../files/paths';
import { writeOutput } from '../files/write';
import { printable, stdout } from '../report/terminal';
import { OTHER_TOOLS, type OtherTool, type Settings } from './other-tools';
import { fitTo, nextSteps } from './survey';

/** VS Code gets the schema from the extension. Other editors find it here, where the package is installed. */
const SCHEMA = './node_modules/boxwright/boxwright.schema.json';

const isTable = (value: unknown): value is Settings =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

const dotted = (table: Settings, prefix = ''): [string, unknown][] =>
  Object.entries(table).flatMap(([key, value]) =>
    isTable(value) ? dotted(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );

async function readToml(file: string): Promise<Map<string, unknown>> {
  const text = decodeConfig(await doing(`read ${file}`, () => fs.readFileSync(file)));
  try {
    return new Map(dotted(parse(text)));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new UserError(`${file}:${error.line}:${error.column}: ${error.message.split('\n')[0]}`);
  }
}

/** The settings, or what is wrong with them. */
function checked(settings: Settings | string): Settings | string {
  try {
    if (typeof settings !== 'string') validate(settings, CONFIG_SCHEMA);
    return settings;
  } catch (error) {
    if (error instanceof OptionError) return error.message;
    throw error;
  }
}

/** Adds a tool's settings to the config, and gives a line on each of its keys. */
async function carryOver({ files, keys }: OtherTool, config: Record<string, unknown>): Promise<string[]> {
  const file = files.find((name) => statOrNothing(name)?.isFile());
  if (file === undefined) return [];
  const values = await readToml(file);
  const names = [...new Set([...keys.keys(), ...values.keys()])].filter((name) => values.has(name));
  return names.map((name) => {
    const settings = checked(keys.get(name)?.(values.get(name)) ?? 'there is no such setting');
    if (typeof settings === 'string') return `${file}: ${name} is not carried over: ${settings}`;
    for (const [key, value] of Object.entries(settings)) {
      const present = config[key];
      config[key] = Array.isArray(present) ? present.concat(value) : value;
    }
    return `${file}: ${name} is now ${Object.keys(settings).join(', ')}`;
  });
}

const print = (lines: readonly string[]): void => stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));

export async function init(): Promise<void> {
  if (fs.lstatSync(CONFIG_FILE, { throwIfNoEntry: false }))
    throw new UserError(`${CONFIG_FILE} exists already, and was left as it is`);
  const config: Record<string, unknown> = { ...(fs.existsSync(SCHEMA) && { $schema: SCHEMA }), exclude: [], rules: {} };
  const lines = [`Wrote ${CONFIG_FILE}`];
  for (const tool of OTHER_TOOLS) lines.push(...(await carryOver(tool, config)));
  const { settings, reasons } = await fitTo(config);
  await doing(`write ${CONFIG_FILE}`, () =>
    writeOutput(CONFIG_FILE, Buffer.from(`${JSON.stringify({ ...config, ...settings }, null, 2)}\n`)),
  );
  print([...lines, ...reasons]);
  print(await nextSteps());
}
