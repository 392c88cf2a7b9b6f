// What a command may spend, and that an offer spends nothing on repairs.
import assert from 'node:assert/strict';
import { Trail, boxActionsAt, boxCommand, lineActionsAt } from '../../editing';
import { fence, given, move } from './arrange-helpers';
import { run, unmarked } from './helpers';

/** Two boxes with a field of space between them, of which the second is walled in by text. */
function walledIn(rows, columns) {
  const wall = 'x'.repeat(9);
  const second = [wall, 'xx┌───┐xx', 'xx│ b │xx', 'xx└───┘xx', wall].map((row) => ' '.repeat(columns) + row);
  return fence(['┌───┐', '│ ‸a │', '└───┘', ...Array(rows).fill(''), ...second].join('\n'));
}

describe('the work of a command', () => {
  const connect = (source) => given(source, { name: 'connect', to: unmarked(source).indexOf(' b ') + 1 });

  it('stops at a budget, and says so', () => {
    assert.doesNotMatch(connect(walledIn(1, 10)), /limit of work/);
    assert.match(connect(walledIn(150, 200)), /limit of work/);
  });

  it('is counted afresh for each step of a key that is held down', () => {
    const source = fence(`┌───┐\n│ ‸a │\n└───┘${'\n'.repeat(100)}${'x'.repeat(150)}`);
    const steps = move(...Array(60).fill('right'));
    const after = run(source, {}, (document, selection, context) =>
      boxCommand(document, selection, steps, context, new Trail()),
    );
    assert.match(after, /^ {60}│ ‸a │$/m);
  });

  it('is not done for an offer, which is the same in a crooked drawing as in a straight one', () => {
    const chart = (wall) => fence(`┌───┐   ┌───┐\n│ a ├‸──▶│ b │\n└───┘   └───┘\n\n┌───┐\n│ c ${wall}\n│ d │\n└───┘`);
    const titles = (source) =>
      run(source, {}, (...at) => ({ refusal: [...lineActionsAt(...at, true), ...boxActionsAt(...at)] }))
        .map(({ title }) => title)
        .filter((title) => !title.includes('"c"'));
    assert.ok(titles(chart('│')).includes('Connect this box to "b"'));
    assert.deepEqual(titles(chart(' │')), titles(chart('│')));
  });
});
