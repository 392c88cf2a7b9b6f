import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check, format } from '../helpers';
import { pictures, render, spoil, spoils } from './drawings';
import { lookAlikes, mendables } from './drawings-around';
import { drawLengthened, flows, measure } from './drawings-growing';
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

describe('a drawing whose label is lengthened', function () {
  this.timeout(0);

  const grown = (rows) =>
    format(fenced(rows.join('\n')))
      .split('\n')
      .slice(1, -2);

  it('keeps its centring, margins, padding and equal arrows', () =>
    holds(
      fc.property(flows, (flow) => {
        const rows = grown(drawLengthened(flow).rows);
        const shown = rows.join('\n');
        assert.deepEqual(check(fenced(shown)), [], shown);
        const { arrows, paddings, lineOffsets, margins, titleOffset } = measure(rows, flow);
        assert.deepEqual(arrows, flow.lengths.slice(1).fill(Math.max(arrows[0], flow.arrow)), shown);
        assert.deepEqual(paddings, new Array(2 * flow.lengths.length + 2).fill(flow.padding), shown);
        // Growth by an odd number, round a middle, leaves one column over.
        if (flow.isOnBox) assert.ok(margins[0] === flow.margin && [0, 1].includes(margins[1] - flow.margin), shown);
        assert.equal(lineOffsets.filter((offset) => Math.abs(offset) <= 2).length, 2, shown);
        assert.ok(Math.abs(titleOffset) <= 4, shown);
      }),
      100,
    ));

  it('leaves that label where it was typed', () =>
    holds(
      fc.property(flows, (flow) => {
        const { rows, label } = drawLengthened(flow);
        const columnIn = (drawing) => drawing.find((row) => row.includes(label)).indexOf(label);
        assert.equal(columnIn(grown(rows)), columnIn(rows), grown(rows).join('\n'));
      }),
      100,
    ));
});

describe('blank rows round nested boxes', function () {
  this.timeout(0);

  it('are all made, lose no word, and leave the drawing straight', () =>
    holds(
      fc.property(pictures, (picture) => {
        const text = fenced(render(picture));
        const spaced = format(text, { nestedRows: true });
        const words = (drawing) => drawing.match(/[^\s|+─-╿-]+/g).sort();
        assert.deepEqual(words(spaced), words(text));
        assert.deepEqual(check(spaced, { nestedRows: true }), []);
        const rows = spaced.split('\n');
        const touches = (upper, lower) => rows.some((row, at) => upper.test(row) && lower.test(rows[at + 1]));
        assert.ok(!touches(/^[┌╔┏╭]/, /^[│║┃] +[┌╔┏╭]/) && !touches(/^[│║┃] +[└╚┗╰]/, /^[└╚┗╰]/), spaced);
      }),
      15,
    ));
});
