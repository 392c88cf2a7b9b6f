// Draws a box around words that stand in a drawing, where they are.
import type { Document } from '../../markdown/document';
import type { Options } from '../../options/types';
import type { Edit, Span } from '../../text/edits';
import { displayWidth } from '../../text/width';
import { STYLES } from '../styles';
import { Board, TEXT, boxRows, penOfBox } from './board';
import { orRefusal } from './model';
import { Mount } from './page/mount';
import { Plan, cornerOf } from './plan';
import { boxFact, boxName, prove } from './proof';

/** Nothing unless the selection is text on one row, with room on every side of it. */
export function boxWords(document: Document, selection: Span, options: Options): Edit[] | undefined {
  const selected = document.text.slice(selection.start, selection.end);
  const [words, start] = [selected.trim(), selection.start + selected.search(/\S/)];
  const mount = words !== '' && !/[\n\r]/.test(words) && Mount.at(document, start, options);
  if (!mount || mount.rows.some((row) => row.includes('\t'))) return undefined;
  const spot = mount.spotAt(start);
  const plan = new Plan(spot.row === 0 ? ['', ...mount.rows] : mount.rows, options);
  const [row, width] = [Math.max(1, spot.row), displayWidth(words, options.ambiguousWide)];
  const rect = { top: row - 1, bottom: row + 1, left: spot.column - 2, right: spot.column + width + 1 };
  const board = new Board(plan);
  const marks = board.lift(plan.sheet.cellsOf([{ row, start: Math.max(0, spot.column), end: spot.column + width }]));
  if (marks.some(({ kind }) => kind !== TEXT) || !board.isClear(rect)) return undefined;
  board.putRows(rect, boxRows(plan.boxes.length > 0 ? penOfBox(plan, plan.boxes[0]) : STYLES.single, [words], width));
  const parent = plan.boxAt(cornerOf(rect));
  const gained = [boxFact(boxName(cornerOf(rect)), parent && boxName(cornerOf(parent)))];
  const proven = prove(plan, board.lines(), { gained });
  const written = proven && orRefusal(() => mount.write(proven.lines));
  return written && 'edits' in written ? written.edits : undefined;
}
