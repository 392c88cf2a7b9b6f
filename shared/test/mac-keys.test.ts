// On macOS, Ctrl+Option belongs to VoiceOver, so each command needs keys that nothing else has there.
import assert from 'node:assert/strict';
import manifest from '../../package.json';

const MODIFIERS = 'ctrl+cmd+';

/** The keys that are taken with those two modifiers, and no other. */
const TAKEN = {
  // What "Open Default Keyboard Shortcuts (JSON)" lists in VS Code 1.100.3, in a browser that says it runs on macOS.
  'VS Code': '1 9 f i left right up down home end pageup pagedown',
  // Full screen, lock screen, emoji and symbols, look up, and three of Finder's.
  macOS: 'f q space d n t a',
};

const bindings = manifest.contributes.keybindings.filter(({ command }) => /^boxwright\.(?:box|line)\./.test(command));
const onMac = (command) => bindings.filter((one) => one.command === command).map(({ key, mac = key }) => mac);
const commands = [...new Set(bindings.map(({ command }) => command))];

describe('the keys on macOS', () => {
  it('are free, for each command that has keys anywhere', () => {
    assert.ok(commands.length >= 14);
    for (const command of commands) {
      // Menus show the last binding. After the first key of a chord, the editor has the second to itself.
      const [first] = onMac(command).at(-1).split(' ');
      assert.ok(first.startsWith(MODIFIERS) && !first.slice(MODIFIERS.length).includes('+'), `${command}: ${first}`);
      for (const [owner, keys] of Object.entries(TAKEN))
        assert.ok(!keys.split(' ').includes(first.slice(MODIFIERS.length)), `${first} belongs to ${owner}`);
    }
  });

  it('are not shared by two commands', () => {
    const keys = commands.flatMap(onMac);
    assert.equal(new Set(keys).size, keys.length);
  });

  it('still include those that were released, on macOS alone', () => {
    const moves = { moveLeft: 'h', moveDown: 'j', moveUp: 'k', moveRight: 'l' };
    const chords = {
      addLeft: 'left',
      addRight: 'right',
      addAbove: 'up',
      addBelow: 'down',
      connect: 'c',
      fit: 'f',
      delete: 'd',
    };
    for (const [id, key] of [
      ...Object.entries(moves),
      ...Object.entries(chords).map(([id, key]) => [id, `b ${key}`]),
    ]) {
      const old = bindings.find((one) => one.command === `boxwright.box.${id}` && one.key === `ctrl+alt+${key}`);
      assert.match(old?.when ?? '', /^isMac && /, id);
    }
  });
});
