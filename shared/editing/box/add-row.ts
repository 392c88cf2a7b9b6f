// Adds an empty row to the box at the cursor, and moves no text: the lightbulb's action, and Enter from outside the text.
import type { Document } from '../../markdown/document';
import type { Options } from '../../options/types';
import { orRefusal } from '../arrange/model';
import { type Change, caretAt } from '../change';
import { sceneOf } from './canvas';
import { heldMountAt } from './box-text';
import { withRowUnder } from './rows';
import { boxAround, slotsAt } from './slots';

/** Nothing outside a closed box, on its top or bottom edge, and where there is code beside the drawing. */
export function addRow(document: Document, cursor: number, options: Options): Change | undefined {
  const mount = heldMountAt(document, cursor, options);
  if (!mount) return undefined;
  const scene = sceneOf(mount.rows, options);
  const { row, column: own } = mount.spotAt(cursor);
  // At the end of the row, the cursor counts as being before the last wall.
  const column = Math.min(own, (scene.rows[row]?.grid.trimEnd().length ?? 0) - 1);
  const box = boxAround(scene, { row, column });
  const rows = box && box.top < row && row < box.bottom ? withRowUnder(mount.rows, row, options) : undefined;
  const slots = rows && slotsAt(sceneOf(rows, options), { row: row + 1, column })?.slots;
  const slot = slots?.find((one) => one.row === row + 1);
  if (!rows || !slot) return undefined;
  const written = orRefusal(() => mount.write(rows));
  if ('refusal' in written) return undefined;
  return { edits: written.edits, selection: caretAt(written.offsetOf({ row: slot.row, column: slot.start })) };
}
