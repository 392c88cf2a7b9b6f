import assert from 'node:assert/strict';
import fc from 'fast-check';
import { displayWidth } from '../../text/width';
import { check, format } from '../helpers';
import { RENAMED, renamedLifelines } from './drawings-renamed';
import { holds } from './settings';

const fenced = (lines) => `\`\`\`text\n${lines.join('\n')}\n\`\`\`\n`;

describe('a straight drawing in which one word is made longer or shorter', function () {
  this.timeout(0);

  for (const [name, drawings] of Object.entries(RENAMED))
    it(`is put back in line, in ${name}`, () =>
      holds(
        fc.property(drawings, ({ sound, spoiled, meant }) => {
          assert.deepEqual(check(fenced(sound)), [], fenced(sound));
          const repaired = format(fenced(spoiled));
          assert.equal(repaired, fenced(meant), fenced(spoiled) + repaired);
        }),
      ));

  it('has each heading over its lifeline again, and its lifelines where they were', () =>
    holds(
      fc.property(renamedLifelines, ({ sound, spoiled, meant, columns }) => {
        assert.deepEqual(check(fenced(sound)), [], fenced(sound));
        const repaired = format(fenced(spoiled));
        const [, headings, ...rest] = repaired.split('\n');
        assert.deepEqual(rest.slice(0, -2), meant.slice(1), fenced(spoiled) + repaired);
        Array.from(headings.matchAll(/\S+/g)).forEach(({ 0: name, index }, at) => {
          const start = displayWidth(headings.slice(0, index));
          assert.ok(start - 1 <= columns[at] && columns[at] <= start + displayWidth(name), fenced(spoiled) + repaired);
        });
      }),
    ));
});
