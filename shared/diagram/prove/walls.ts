// The causes for which the walls of a box change.
import { type Anchor, lastOf } from '../../drawing/anchor';
import { LINE_BARS, isBlank, isFill } from '../../drawing/glyphs';
import { FAR, landingAt } from '../../drawing/read/ends';
import { anchorAt } from '../../drawing/read/joints';
import { NEAR_MISS } from '../../drawing/scene/flaws';
import type { DrawnBox } from '../../drawing/scene/drawn-boxes';
import { framingStrokes } from '../../drawing/scene/framing';
import type { Line } from '../../drawing/scene/lines';
import type { Scene } from '../../drawing/scene/scene';
import type { Comparison } from './comparison';

const ENDS_IN_BAR = new RegExp(`[|${LINE_BARS}] +$`);
const LETTER = /[\p{L}\p{N}\ufffc]/u;

/**
 *   ┌──────┐   ┌──────┐   ┌──────┐
 *   │ a     │  │ a │      │ a long text │     A wall is further off than a slip only where what is before it on its
 *   └──────┘   └──────┘   └──────┘            row accounts for that: it was miscounted, not padded, or did not fit.
 */
export function hasDrifted(comparison: Comparison, line: Line, origin: Anchor): boolean {
  const { before, after } = comparison;
  const { row, column } = origin;
  const home = comparison.homeOf(line);
  if (column === home.column) return true;
  const box = after.boxWalledBy(comparison.resultOf(origin) as Anchor);
  const distance = comparison.distanceBetween(origin, home);
  const { grid } = before.rows[row];
  const isBetweenEdges =
    origin.kind === 'wall' && [-1, 1].every((side) => landingAt(before.rows[row + side]?.grid, column) === 'edge');
  if (box?.left === line.column) {
    // A left wall has none of its box's text before it, so the rest of its row has to show that it is one.
    const [width = NaN, usual = NaN] = [origin, home].map((left) => comparison.widthFrom(left, box));
    const isInMargin = grid.search(/\S/) === column;
    if (width === usual || (origin.glyph > '\x7f' && !isInMargin)) return true;
    const isLeg = isBetweenEdges && origin.glyph === '|' && grid.slice(column + 1, column + width).trim() === '';
    const isTier = isInMargin && (column - home.column) * (column + width - home.column - usual) < 0;
    return !isLeg && !isTier && distance <= (isInMargin && origin.kind === 'plus' ? NEAR_MISS : FAR);
  }
  if (distance <= FAR || origin.kind !== 'wall' || column > home.column) return true;
  // A bar that made sense where it stood, as a divider or as a link between two children, is not fetched from afar.
  const isOfChild = (next: number): boolean => !box || !anchorAt(after.strokes[next], box.left)?.edge;
  const isLink = isBetweenEdges && ENDS_IN_BAR.test(grid.slice(0, column)) && [row - 1, row + 1].every(isOfChild);
  return !isLink && !framingStrokes(before, before.lineOf(origin)).has(origin);
}

/**
 *   ┌─────┐   ┌─────┐
 *   │ a       │ a long text     The wall's place is empty, or words of its own box have run over it.
 *   └─────┘   └─────┘           Nothing that was drawn in the box is left outside.
 */
export function isMissing(comparison: Comparison, line: Line, added: Anchor): boolean {
  const { after, before } = comparison;
  const { row, column } = added;
  if (!comparison.framingOf(line).has(added)) return false;
  if (added.edge?.[0] === added) return line.strokes.every((one) => Math.abs(comparison.ownMoveOf(one)) <= NEAR_MISS);
  const box = after.boxWalledBy(added);
  if (box?.left === column || added.edge) return true;
  const isInLine = (one: Anchor): boolean => after.lineOf(one).strokes.length > 1;
  const previous = after.strokes[row].findLast((one) => one.column < column && isInLine(one));
  const start = previous && comparison.originOf(previous);
  if (!start) return box !== undefined;
  const place = comparison.homeOf(line).column + start.column - comparison.homeOf(after.lineOf(previous)).column;
  const next = after.strokes[row].find((one) => one.column > column);
  const beyond = next && comparison.originOf(next);
  const side = Math.max(place, ...(box?.corners.map((corner) => comparison.originOf(corner)?.column ?? 0) ?? []));
  if (box && beyond && beyond.column < side - 1 && after.boxWalledBy(next) !== box.parent) return false;
  const written = after.rows[row].grid.slice(previous.column + 1, column).trimEnd();
  if (written === '' || start.column + written.length < place) return true;
  // What starts beside a child, or is longer than the box is wide, is a note that was written over the wall.
  const left = box && comparison.originOf(box.corners[0]);
  const width = left ? comparison.homeOf(line).column - left.column : 0;
  const reach = after.boxWalledBy(previous)?.right === previous.column ? FAR : width;
  return (
    box !== undefined &&
    start.column + written.length <= place + reach &&
    LETTER.test(before.rows[row].grid.slice(place - 2))
  );
}

/** True when something in a box, or on its edges, comes up to a wall. */
function isTight({ rows, strokes }: Scene, { top, bottom, left, right }: DrawnBox): boolean {
  const comesUpTo = ({ row, column, edge }: Pick<Anchor, 'row' | 'column' | 'edge'>): boolean => {
    const before = [...rows[row].grid.slice(Math.max(0, column - 2), column)];
    return column > left && column <= right && !(before.length === 2 && before.every(edge ? isFill : isBlank));
  };
  return strokes.slice(top, bottom + 1).some(
    (inRow, at) =>
      inRow.some(comesUpTo) ||
      // The tip of an arrow may take the wall's place.
      (!anchorAt(inRow, right) &&
        !isFill(rows[top + at].grid[right]) &&
        comesUpTo({ row: top + at, column: right, edge: undefined })),
  );
}

/** The widths at which the rows of a box of the result were drawn, from the top down. */
const widthsOf = (comparison: Comparison, box: DrawnBox): number[] =>
  comparison.wallOf(box, box.left).flatMap((stroke) => comparison.widthFrom(stroke, box) ?? []);

/** True when what some box holds did not fit. Whatever is lined up with that box may then grow with it. */
function needsRoom(comparison: Comparison): boolean {
  return comparison.after.boxes.some((box) => {
    if (box.corners.every((corner) => comparison.moveOf(corner) === 0)) return false;
    const widths = widthsOf(comparison, box);
    const texts = comparison.after.rows
      .slice(box.top + 1, box.bottom)
      .map(({ grid }) => grid.slice(box.left, box.right));
    const overflowed = texts.some((text) => text.trimEnd().length >= widths[0]) && box.right - box.left > widths[0];
    return overflowed || isTight(comparison.after, box) || Math.max(...widths) > widths[0] + NEAR_MISS;
  });
}

/** True for a corner of a box whose top and bottom both grow, to make room. */
export function growsForCause(comparison: Comparison, corner: Anchor): boolean {
  const box = comparison.after.boxWalledBy(comparison.resultOf(corner) as Anchor);
  const widths = box ? widthsOf(comparison, box) : [];
  return !!box && [widths[0], lastOf(widths)].every((width) => width < box.right - box.left) && needsRoom(comparison);
}

/** The right walls of boxes that end wider than any of their rows was drawn, where nothing needed the room. */
export function grownForNothing(comparison: Comparison): Anchor[] {
  const grown = comparison.after.boxes.filter(
    (box) =>
      box.corners.some((corner) => comparison.moveOf(corner) !== 0) &&
      widthsOf(comparison, box).every((width) => width < box.right - box.left),
  );
  return grown.length === 0 || needsRoom(comparison) ? [] : grown.flatMap((box) => comparison.wallOf(box, box.right));
}
