// What stands in a drawing's block without being drawn: paragraphs of text, and the rules that set them off.
import { LEVEL, type Sheet } from '../sheet';
import type { Net } from './nets';
import { NAME } from './strokes';
import type { Wiring } from './wiring';

const VERTICAL = /[│┃┆┇┊-╋╎╏║-╰▼▲]|(?:^| )[|v^↓↑](?: |$)|\+-|-\+/;
const JOINED_NAME = new RegExp(`${NAME.source} *[-=─<←◀◄→▶►]{1,2}[^\\w]|[-=─>→▶►] *${NAME.source}`);
const RULE = /^ *[-=─━═]{3,} *$/;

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

/** The nets that are underlines or rules: straight, with no head, meeting nothing and crossing nothing. */
export function rulesIn({ strokes }: Wiring, nets: readonly Net[]): Set<Net> {
  const isPlain = ({ cell }: { cell: number }): boolean => strokes.ports[cell] === LEVEL && !strokes.heads[cell];
  return new Set(nets.filter(({ ends, knots }) => ends.length === 0 && knots.every(isPlain)));
}
