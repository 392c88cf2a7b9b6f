// Writes what follows from the declaration of the options: VS Code's settings, the JSON schema, and the tables of
// options and flags in the docs. With --check it writes nothing, and fails if any of them is out of date.
import fs from 'node:fs';
import path from 'node:path';
import { require as requireTs } from 'tsx/cjs/api';
import { ROOT } from './build/common.mjs';

const { CONFIG_SCHEMA, OPTIONS, SOURCE_LANGUAGE_IDS, describeAllowed } = requireTs(
  '../shared/host.ts',
  import.meta.url,
);
const { FLAGS } = requireTs('../cli/args/flags.ts', import.meta.url);
const { format } = requireTs('../shared/index.ts', import.meta.url);

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const table = (...rows) =>
  format([rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n'));

/** The options are declared subject by subject. These are the first of each, with its title among the settings. */
const GROUPS = {
  only: 'All Subjects',
  diagramLanguages: 'Diagrams',
  tableStyle: 'Tables',
  normalizeFences: 'Fences',
  wrap: 'Prose',
};

/** The first group of settings is the editor's own, and is written by hand. */
function settings([editors]) {
  const groups = [editors];
  const lost = Object.keys(GROUPS).find((key) => !Object.hasOwn(OPTIONS, key));
  if (lost) throw new Error(`The group "${GROUPS[lost]}" starts at "${lost}", which is not an option`);
  Object.entries(OPTIONS).forEach(([key, { description, ...schema }], order) => {
    if (GROUPS[key]) groups.push({ title: GROUPS[key], order: groups.length, properties: {} });
    groups.at(-1).properties[`boxwright.${key}`] = {
      ...schema,
      markdownDescription: description,
      scope: 'resource',
      order,
    };
  });
  return groups;
}

/** The languages up to `plaintext` are written by hand. Those of source code follow. */
function activationEvents(events) {
  const byHand = events.slice(0, events.indexOf('onLanguage:plaintext') + 1);
  return [...byHand, ...SOURCE_LANGUAGE_IDS.map((id) => `onLanguage:${id}`)];
}

function withDeclarations(text) {
  const manifest = JSON.parse(text);
  manifest.contributes.configuration = settings(manifest.contributes.configuration);
  manifest.activationEvents = activationEvents(manifest.activationEvents);
  return json(manifest);
}

const schema = () =>
  json({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Boxwright configuration',
    allowComments: true,
    allowTrailingCommas: true,
    ...CONFIG_SCHEMA,
  });

function optionTable() {
  const shown = (value) =>
    typeof value === 'string' && value.length > 20
      ? `${value.length} of ${code(value[0])}`
      : Array.isArray(value)
        ? value.map(code).join(', ')
        : code(JSON.stringify(value));
  const allowed = (option) =>
    option.type === 'boolean' || option.type === 'object'
      ? ''
      : ` Takes ${describeAllowed(option).replaceAll('"', '`')}.`;
  return table(
    ['Option', 'Default', 'Meaning'],
    ...Object.entries(OPTIONS).map(([key, option]) => [
      code(key),
      shown(option.default),
      option.description + allowed(option),
    ]),
  );
}

function flagTable() {
  const flags = [...FLAGS].filter(([, { option }]) => !option);
  return table(
    ['Flag', 'Meaning'],
    ...flags.map(([name, { short, value, description }]) => [
      code(`${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`),
      description,
    ]),
  );
}

const between = (make) => (text) =>
  text.replace(
    /(<!-- generated -->\n)[^]*?(<!-- \/generated -->)/,
    (_, open, close) => `${open}\n${make()}\n\n${close}`,
  );

const FILES = {
  'package.json': withDeclarations,
  'boxwright.schema.json': schema,
  'docs/configuration.md': between(optionTable),
  'docs/cli.md': between(flagTable),
};

for (const [name, make] of Object.entries(FILES)) {
  const file = path.join(ROOT, name);
  const before = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  const after = make(before);
  if (after === before) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  } else fs.writeFileSync(file, after);
}
