import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check, format } from '../helpers';
import { pictures, render, spoil, spoils } from './drawings';
import { lookAlikes, mendables } from './drawings-around';
import { holds } from './settings';

const fenced = (...parts) => `\`\`\`text\n${parts.join('\n\n')}\n\`\`\`\n`;

describe('what only looks crooked', function () {
  this.timeout(0);

  it('is untouched', () =>
    holds(
      fc.property(lookAlikes, (lines) => {
        const text = fenced(lines.join('\n'));
        assert.equal(format(text), text);
      }),
    ));

  it('is untouched beside a box that is repaired', () =>
    holds(
      fc.property(lookAlikes, pictures, spoils, (lines, rows, fault) => {
        const beside = (picture) => fenced(lines.join('\n'), 'Then:', render(picture));
        assert.equal(format(beside(spoil(rows, fault))), beside(rows));
      }),
      40,
    ));
});

describe('a grid, lifelines, a stack or a box that has lost its side', function () {
  this.timeout(0);

  it('has no findings when it is sound, and is restored after it is spoiled', () =>
    holds(
      fc.property(mendables, ({ sound, spoiled }) => {
        const [right, wrong] = [sound, spoiled].map((lines) => fenced(lines.join('\n')));
        assert.deepEqual(check(right), []);
        assert.equal(format(wrong), right, wrong);
      }),
    ));
});
