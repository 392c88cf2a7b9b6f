import assert from 'node:assert/strict';
import { applyEdits, resolveOptions } from '../../host';
import { actionsAt, addRow, straightenAt } from '../../editing';
import { check, engineFor, page } from '../helpers';
import { run, unmarked } from './helpers';

const fence = (drawing) => `\`\`\`\n${drawing.trimEnd()}\n\`\`\`\n`;

describe('straightening the rows that several cursors have typed on', () => {
  function straightened(drawing) {
    const source = fence(drawing);
    const cursors = Array.from(source.matchAll(/‸/g), ({ index }, at) => index - at);
    const text = unmarked(source);
    return applyEdits(text, straightenAt(engineFor().parse(text), cursors, resolveOptions()));
  }

  it('keeps a space or dash that was just typed', () => {
    assert.equal(straightened('┌───┐\n│ a ‸ │\n│ b ‸ │\n└───┘'), fence('┌────┐\n│ a  │\n│ b  │\n└────┘'));
    assert.equal(straightened('+------+\n| a |‸    |\n+------+'), fence('+------+\n| a |  |\n+------+'));
  });

  it('does nothing to someone who is moving, resizing or opening a box, or to one that was crooked', () => {
    for (const source of [
      '┌───┐\n ‸│ a │\n└───┘',
      '┌──‸──┐\n│ a │\n└───┘',
      '┌───┐\n│ a ‸\n└───┘',
      '┌────┐\n│ a‸   │\n│ b │\n└────┘',
    ])
      assert.equal(straightened(source), fence(unmarked(source)));
  });
});

describe('adding a row to a box', () => {
  const added = (drawing) =>
    run(fence(drawing), {}, (document, { start }, { options }) => addRow(document, start, options));

  it('moves no text, and works from a rule and from the end of the row', () => {
    assert.equal(added('┌────┐\n│ a‸b │\n└────┘'), fence('┌────┐\n│ ab │\n│ ‸   │\n└────┘'));
    assert.equal(added('┌───┐\n│ a │‸\n└───┘'), fence('┌───┐\n│ a │\n│ ‸  │\n└───┘'));
    assert.equal(added('┌───┐\n│ a │\n├─‸──┤\n│ b │\n└───┘'), fence('┌───┐\n│ a │\n├───┤\n│ ‸  │\n│ b │\n└───┘'));
  });

  it('is not done from an edge, or from outside', () => {
    for (const source of ['┌─‸──┐\n│ a │\n└───┘', '┌───┐\n│ a │\n└─‸──┘', '┌───┐\n‸│ a │\n└───┘'])
      assert.equal(added(source), undefined, source);
  });
});

describe('widening a box to its edge', () => {
  const widen = (drawing) =>
    run(fence(drawing), {}, (...place) => actionsAt(...place).find(({ title }) => title.startsWith('Widen')));

  it('works from either edge, and in the cell that was lengthened', () => {
    for (const source of ['┌──────‸─┐\n│ a │\n└───┘', '┌───┐\n│ ‸a │\n└───────┘'])
      assert.equal(widen(source), fence('┌───────┐\n│ a     │\n└───────┘'));
    assert.equal(widen('+-----‸+---+\n| a | b |\n+---+---+'), fence('+-----+---+\n| a   | b |\n+-----+---+'));
    assert.equal(widen('┌─ T ───‸─┐\n│abcde│\n└─────┘'), fence('┌─ T ────┐\n│abcde   │\n└────────┘'));
  });

  it('draws hyphens that were typed as the edge is drawn, and leaves those of a title', () => {
    for (const edge of ['┌--‸───┐', '┌─--‸──┐', '┌───--‸┐', '┌─-─-‸─┐'])
      assert.equal(widen(`${edge}\n│ a │\n└───┘`), fence('┌─────┐\n│ a   │\n└─────┘'));
    assert.equal(widen('╔═══╗\n║ a ║\n╚═══=-‸╝'), fence('╔═════╗\n║ a   ║\n╚═════╝'));
    assert.equal(widen('┌─ a-b ─--‸┐\n│ a     │\n└───────┘'), fence('┌─ a-b ───┐\n│ a       │\n└─────────┘'));
  });

  it('works from a rule between rows, and before a connector', () => {
    assert.equal(
      widen('+---+---+\n| a | b |\n+-----‸+---+\n| c | d |\n+---+---+'),
      fence('+-----+---+\n| a   | b |\n+-----+---+\n| c   | d |\n+-----+---+'),
    );
    const result = widen('┌───┐\n│ a │\n└───‸┬─┘\n  │\n  ▼');
    assert.match(result, /┌─────┐\n│ a {3}│/);
    assert.deepEqual(check(result), []);
  });

  it('is not misled by a corner that has landed on the next box', () =>
    assert.match(widen('┌─────‸┐ ┌───┐\n│ a │ │ b │\n└───┘ └───┘'), /│ a {3}│ │ b │/));

  it('is not misled by an arrow that lands on the edge', () =>
    assert.match(widen('  ▼\n┌──────‸┐\n│ a │\n└───┘'), /┌─{6}┐\n│ a {4}│\n└─{6}┘/));

  it('makes room beside it and around it', () => {
    const result = widen(page`
      ┌──────────────┐
      │ ┌────────‸┐  ┌───┐ │
      │ │ a │─▶│ b │ │
      │ └───┘  └───┘ │
      └──────────────┘
    `);
    assert.match(result, /│ │ a {6}│─▶│ b │ │/);
    assert.deepEqual(check(result), []);
  });

  it('is not offered for a straight box, a short edge or a long label', () => {
    for (const source of [
      '┌──‸─┐\n│ a │\n└───┘',
      '┌‸─┐\n│ a │\n└───┘',
      '┌───┐\n│ abc‸ │\n└───┘',
      '┌───┐\n│ ‸ │\n└───┘',
    ])
      assert.equal(widen(source), undefined, source);
  });
});
