import type { Lettering } from '../../drawing/columns/strips';
import type { Edit } from '../../text/edits';
import type { RowEdits } from '../write/draft';

/** The edits that take each phrase from where it is drawn to where it belongs. No wall moves. */
export function writePhrases({ rows, strips }: Lettering): RowEdits {
  return strips.map((inRow, row) => {
    const edits: Edit[] = [];
    const resize = (column: number, by: number, fill = ' '): void => {
      if (by !== 0)
        edits.push(rows[row].splice(column + Math.min(0, by), Math.max(0, -by), fill.repeat(Math.max(0, by))));
    };
    for (const { phrases, right } of inRow) {
      let moved = 0;
      for (const { start, at, fill } of phrases) {
        resize(start, at - start - moved, fill);
        moved = at - start;
      }
      if (right) resize(right.column, -moved);
    }
    return edits;
  });
}
