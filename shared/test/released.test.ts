// What each release offered keeps working. It wrote its own fixtures: add a folder for a new one, and edit none.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { FLAGS } from '../../cli/args/flags';
import { project } from '../../cli/test/helpers';
import manifest from '../../package.json';
import { RULES } from '../host';
import * as library from '../index';

const read = (name) => fs.readFileSync(path.join(__dirname, '../..', name), 'utf8');

const assertNoneMissing = (names, isThere) =>
  assert.deepEqual(
    names.filter((name) => !isThere(name)),
    [],
  );

function describeRelease(fixture, released) {
  it('is still exported', () => {
    assertNoneMissing(released.exports, (name) => typeof library[name] === 'function');
    assertNoneMissing(released.types, (name) =>
      new RegExp(`export (?:interface|type) ${name}\\b| as ${name}\\b`).test(read('dist/index.d.ts')),
    );
  });

  it('is still a flag, with its short name and its choices', () => {
    assertNoneMissing(released.flags, (usage) => {
      const [, short, name, value] = /^(?:-(\w) )?--(\S+)(?: (.+))?$/.exec(usage);
      const flag = FLAGS.get(name);
      const choices = value?.includes('|') ? value.split('|') : [];
      return (
        flag &&
        (!short || flag.short === short) &&
        !flag.value === !value &&
        choices.every((choice) => flag.value.split('|').includes(choice))
      );
    });
  });

  it('is still a setting, with its default', () => {
    const settings = Object.assign({}, ...manifest.contributes.configuration.map(({ properties }) => properties));
    assertNoneMissing(Object.entries(released.settings), ([name, was]) =>
      Array.isArray(was)
        ? was.every((entry) => settings[name]?.default.includes(entry))
        : JSON.stringify(settings[name]?.default) === JSON.stringify(was),
    );
  });

  it('is still a command, a rule or a pre-commit hook', () => {
    assertNoneMissing(released.commands, (id) => manifest.contributes.commands.some(({ command }) => command === id));
    assertNoneMissing(released.rules, (id) => RULES.some((rule) => rule.id === id));
    assertNoneMissing(released.hooks, (id) => read('.pre-commit-hooks.yaml').includes(`- id: ${id}\n`));
  });

  it('is still bound to its keys, also on macOS', () => {
    const isBound = (command, key, keyOf) =>
      manifest.contributes.keybindings.some((one) => one.command === command && keyOf(one) === key);
    const onMac = ({ key, mac = key }) => mac;
    const elsewhere = ({ key, when }) => (/(?<!!)\bisMac\b/.test(when) ? undefined : key);
    assertNoneMissing(
      released.keys ?? [],
      (was) => (!was.key || isBound(was.command, was.key, elsewhere)) && isBound(was.command, onMac(was), onMac),
    );
  });

  it('is still a way in: an entry point, a language of the library or an input of the action', () => {
    const { entryPoints = ['.'], languages = ['markdown'], actionInputs = [] } = released;
    assertNoneMissing(entryPoints, (name) => name in manifest.exports);
    assertNoneMissing(languages, (language) => library.format('a\n', { language }) === 'a\n');
    assertNoneMissing(actionInputs, (name) => read('action.yml').includes(`\n  ${name}:\n`));
  });

  it('means the same in a config file and in markers', () => {
    const marked = fixture('marked.md');
    const here = project({
      '.boxwright.json': fixture('config.jsonc'),
      'a.md': marked,
      'NOTES.md': marked,
      'vendor/b.md': marked,
    });
    const { status, err } = here.run('-i .');
    assert.equal(status, 0, err);
    assert.deepEqual(['a.md', 'NOTES.md', 'vendor/b.md'].map(here.read), [
      fixture('marked.formatted.md'),
      marked,
      marked,
    ]);
  });
}

for (const folder of fs.readdirSync(path.join(__dirname, '../../test-fixtures/released'))) {
  const fixture = (name) => read(`test-fixtures/released/${folder}/${name}`);
  const released = JSON.parse(fixture('surface.json'));
  describe(`what ${released.version} released`, () => describeRelease(fixture, released));
}
