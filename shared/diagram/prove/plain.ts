// The common case, which needs no second reading: bars of box-drawing boxes go back to corners that agree.
import { lastOf } from '../../drawing/anchor';
import { type Drawing, type LinkedAnchor, hasHoles, railOf } from '../link/model';
import type { Reading } from '../../drawing/read/reading';
import type { Layout } from '../solve/solve';

/** A wall that is further than this from its corners may belong to another box, so its return has to be proved. */
const FURTHEST_RETURN = 4;

export function onlyReturnsWalls({ anchors: found }: Reading, drawing: Drawing, { columns }: Layout): boolean {
  const isHome = (anchor: LinkedAnchor): boolean => !anchor.missing && anchor.column === columns.get(railOf(anchor));
  const returns = (anchor: LinkedAnchor): boolean =>
    anchor.kind === 'wall' &&
    anchor.glyph !== '|' &&
    anchor.role !== 'connector' &&
    !anchor.missing &&
    [railOf(anchor).anchors[0], lastOf(railOf(anchor).anchors)].every(
      (end) => end.kind === 'junction' && isHome(end),
    ) &&
    Math.abs(anchor.column - (columns.get(railOf(anchor)) as number)) <= FURTHEST_RETURN;
  return (
    !drawing.boxes.some(hasHoles) &&
    drawing.anchors.every(
      (inRow, row) =>
        inRow.every(isHome) ||
        (inRow.length === found[row].length && inRow.every((one) => isHome(one) || returns(one))),
    )
  );
}
