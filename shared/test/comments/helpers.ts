import { format } from '../helpers';

export const CROOKED = ['+-----+', '| a  |', '+-----+'];
export const STRAIGHT = ['+-----+', '| a   |', '+-----+'];

export const box = (prefix, rows = CROOKED) => rows.map((row) => prefix + row).join('\n');

/**
 * Formats some code in which the line `MEND` stands for a crooked box in a comment, and `KEEP` for one that only looks
 * so. Gives the result, and what it should be.
 */
export function run(language, marker, code, ending = '\n') {
  const fill = (mended) =>
    code
      .replace(/^([ \t]*)(MEND|KEEP)$/gm, (_, indent, word) =>
        box(`${indent}${marker} `, word === 'MEND' ? mended : CROOKED),
      )
      .replaceAll('\n', ending);
  return [format(fill(CROOKED), { language }), fill(STRAIGHT)];
}
