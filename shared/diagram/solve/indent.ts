// Whether the text in a gap may move, where the rail after it does.
import { type Drawing, type LinkedAnchor, type Rail, railOf } from '../link/model';
import { BOX_CLASS, FILL_CLASS, RIGHT_HEADS } from '../../drawing/glyphs';
import { marginAfter } from './margins';
import { type Columns, errorOf } from './targets';

/**
 *   ┌───┐        High│           name   │
 *    a │ b │      Low│           longer name│
 *   slipped        free          fixed
 *
 * A row has `slipped` if it is out as a whole, and moving it back gives it the margin of the rows around it. Text is
 * `free` if it is written up against its rail, with no margin to keep. Otherwise its margin is `fixed`.
 * After a rail, text is `fixed` if the text above or below it has the same margin.
 */
export type Indent = 'slipped' | 'free' | 'fixed';

/** Rows on each side that may share a row's margin. */
const NEARBY = 4;

const WORDS = new RegExp(`[^\\s${BOX_CLASS}${FILL_CLASS}]`);
const ENDS_IN_STROKE = new RegExp(`[${BOX_CLASS}${FILL_CLASS}][${RIGHT_HEADS}]?$`);

export function findIndents(
  drawing: Drawing,
  targets: Columns,
): (from: LinkedAnchor | undefined, to: LinkedAnchor) => Indent {
  const { rows, anchors } = drawing;
  const marginOf = (row: number): number => rows[row]?.grid.search(/\S/) ?? -1;
  const textBefore = ({ row, column }: LinkedAnchor): string =>
    anchors[row][0].column === column ? rows[row].grid.slice(0, column) : '';
  const flush = new Map<Rail, boolean>();
  const isFlush = (rail: Rail): boolean => {
    if (!flush.has(rail))
      flush.set(
        rail,
        rail.anchors
          .map(textBefore)
          .every((text) => !WORDS.test(text) || (!text.endsWith('  ') && !ENDS_IN_STROKE.test(text))),
      );
    return flush.get(rail) as boolean;
  };
  const isInLine = (from: LinkedAnchor, row: number): boolean =>
    anchors[row]?.some((one) => one.rail === from.rail && marginAfter(drawing, one) === marginAfter(drawing, from));
  return (from, { row }) => {
    if (from) return isInLine(from, row - 1) || isInLine(from, row + 1) ? 'fixed' : 'free';
    const inRow = anchors[row];
    const error = errorOf(targets, inRow[0]);
    const margin = marginOf(row);
    if (margin >= inRow[0].column) return 'free';
    const others = new Set<number>();
    for (let at = row - NEARBY; at <= row + NEARBY; at++) if (at !== row) others.add(marginOf(at));
    const isShifted = error !== 0 && inRow.every((anchor) => errorOf(targets, anchor) === error);
    const hasSlack = inRow.length === 1 && error < 0 && textBefore(inRow[0]).endsWith('  ');
    if (isShifted && !hasSlack && margin + error >= 0 && others.has(margin + error) && !others.has(margin))
      return 'slipped';
    return WORDS.test(textBefore(inRow[0])) && isFlush(railOf(inRow[0])) ? 'free' : 'fixed';
  };
}
