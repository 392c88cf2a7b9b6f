import assert from 'node:assert/strict';
import { boxCommand } from '../../editing';
import { run } from './helpers';

export const fence = (drawing) => `\`\`\`text\n${drawing.replace(/\n$/, '')}\n\`\`\`\n`;
export const given = (source, command, options = {}) =>
  run(source, options, (document, selection, context) => boxCommand(document, selection, command, context));
export const move = (...steps) => ({ name: 'move', steps });
export const add = (direction) => ({ name: 'add', direction });
export const [DELETE, FIT, INSERT] = ['delete', 'fit', 'insert'].map((name) => ({ name }));

/** A drawing before and after, side by side, with a column of `¦` between them. */
export function shows(command, both, options) {
  const [before, after] = [0, 1].map((side) =>
    fence(
      both
        .split('\n')
        .map((row) => (row.split(/¦ ?/)[side] ?? '').trimEnd())
        .join('\n')
        .trimEnd(),
    ),
  );
  const to = before.replaceAll('‸', '').indexOf(command.to);
  assert.equal(given(before, command.to ? { ...command, to } : command, options), after);
}

export const label = (text) => ({ name: 'labelLine', text });
export const deleteLine = (labels) => ({ name: 'deleteLine', labels });
export const REVERSE = { name: 'reverseLine' };
