// What stands in a drawing's block without being drawn: names in brackets, and paragraphs of text.
import { BOX_CLASS, LINE_FILLS, RIGHT, UPRIGHT_STROKES, headsTo } from '../glyphs';
import { LEVEL, type Sheet, UPRIGHT } from './sheet';

/** A name in brackets. An index, as in `list[0]`, is none. */
export const NAME = new RegExp(`(?<![\\w\\]])\\[(?:(?!--|==)[^[\\]\\n${BOX_CLASS}])+\\](?![\\w(])`, 'g');

const VERTICAL = new RegExp(
  `[${UPRIGHT_STROKES}${headsTo(UPRIGHT, ['triangle'])}]|(?:^| )[|v^${headsTo(UPRIGHT, ['arrow'])}](?: |$)|\\+(?:-|==|~~)|-\\+`,
);
const JOINED_NAME = new RegExp(
  `${NAME.source} *[-=<${LINE_FILLS}${headsTo(LEVEL)}]{1,2}[^\\w]|[-=>${LINE_FILLS}${headsTo(RIGHT)}] *${NAME.source}`,
);
const RULE = new RegExp(`^ *[-=${LINE_FILLS}]{3,} *$`);

/** For each row, whether it is in a paragraph that has no box, no vertical line and no joined name. */
export function proseRows({ grids }: Sheet): boolean[] {
  const isProse = grids.map(() => false);
  for (let start = 0, end = 0; start < grids.length; start = ++end) {
    while (end < grids.length && grids[end].trim() !== '') end++;
    if (grids.slice(start, end).some((grid) => VERTICAL.test(grid) || JOINED_NAME.test(grid))) continue;
    for (let row = start; row < end; row++) isProse[row] = !RULE.test(grids[row]);
  }
  return isProse;
}
