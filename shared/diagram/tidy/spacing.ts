// Padding, equal widths and nested margins, as further constraints for the solver.
import { FILL_CLASS, LEFT_HEADS, RIGHT_HEADS } from '../../drawing/glyphs';
import { sameEdge } from '../../drawing/anchor';
import { type LinkedBox, type Drawing, type LinkedAnchor, type Rail, railOf } from '../link/model';
import type { Constraint, Wishes } from '../solve/solve';

interface Neighbours {
  readonly from: LinkedAnchor;
  readonly to: LinkedAnchor;
  readonly text: string;
}

/** Each two anchors that are next to each other on a row, and that no edge joins. */
export function* neighboursIn({ anchors, rows }: Drawing): Generator<Neighbours> {
  for (const inRow of anchors) {
    for (let at = 1; at < inRow.length; at++) {
      const [from, to] = [inRow[at - 1], inRow[at]];
      if (!sameEdge(from, to)) yield { from, to, text: rows[to.row].grid.slice(from.column + 1, to.column) };
    }
  }
}

const apart = (from: LinkedAnchor, to: LinkedAnchor, distance: number): Constraint => ({
  after: railOf(from),
  rail: railOf(to),
  distance,
});

/** Strokes, arrows and shading are meant to touch a wall. */
const DRAWN = `─-▟${FILL_CLASS}${LEFT_HEADS}${RIGHT_HEADS}_/\\\\|+`;
const TIGHT_LEFT = new RegExp(`^(?:[^ ${DRAWN}]|-{1,2}[ a-zA-Z])`);
const TIGHT_RIGHT = new RegExp(`[^ ${DRAWN}]$`);
const closesCell = ({ role }: LinkedAnchor): boolean => role === 'right' || role === 'divider';

export function padBoxes(drawing: Drawing): Wishes {
  const all = [...neighboursIn(drawing)];
  const opening = all.filter(({ from }) => from.role === 'left' || from.role === 'divider');
  const key = ({ box, rail }: LinkedAnchor): string => `${box?.top} ${(rail as Rail).home}`;
  // One tight row moves the whole cell, so that its rows stay in line with each other.
  const tight = new Set(
    opening.filter(({ from, text }) => from.kind === 'wall' && TIGHT_LEFT.test(text)).map(({ from }) => key(from)),
  );
  const margins = new Map<LinkedAnchor, number>();
  const constraints: Constraint[] = [];
  for (const { from, to, text } of opening) {
    if (!tight.has(key(from))) continue;
    if (text.trim() !== '' && (text.startsWith(' ') || TIGHT_LEFT.test(text))) margins.set(from, 1);
    if (!closesCell(to)) constraints.push(apart(from, to, text.length + 2));
  }
  for (const { from, to, text } of all) {
    if (closesCell(to) && to.kind === 'wall' && TIGHT_RIGHT.test(text))
      constraints.push(apart(from, to, text.length + 2 + (margins.get(from) ?? 0)));
  }
  return { margins, constraints };
}

export function nestedMargins(drawing: Drawing): Wishes {
  const touchesParent = ({ from, to, text }: Neighbours): boolean =>
    text === '' &&
    ((to.role === 'left' && to.box?.parent === from.box && from.role !== 'connector' && from.box !== undefined) ||
      (from.role === 'right' && from.box?.parent === to.box && closesCell(to)));
  return { constraints: [...neighboursIn(drawing)].filter(touchesParent).map(({ from, to }) => apart(from, to, 2)) };
}

const widthOf = ({ topEdge }: LinkedBox): number => topEdge[topEdge.length - 1].column - topEdge[0].column;

export function equalWidths(drawing: Drawing): Wishes {
  const rowsOfBoxes = new Map<LinkedBox | undefined, Map<number, LinkedBox[]>>();
  for (const box of drawing.boxes) {
    const byTop = rowsOfBoxes.get(box.parent) ?? new Map<number, LinkedBox[]>();
    rowsOfBoxes.set(box.parent, byTop.set(box.top, [...(byTop.get(box.top) ?? []), box]));
  }
  const constraints: Constraint[] = [];
  for (const siblings of [...rowsOfBoxes.values()].flatMap((byTop) => [...byTop.values()])) {
    const distance = Math.max(...siblings.map(widthOf));
    for (const box of siblings)
      if (widthOf(box) < distance) constraints.push({ after: box.left, rail: box.right, distance });
  }
  if (constraints.length === 0) return {};
  // The room comes from the right of the row, not from the arrows between its boxes.
  for (const { from, to, text } of neighboursIn(drawing)) {
    if (from.role === 'right' && to.role === 'left') constraints.push(apart(from, to, text.length + 1));
  }
  return { constraints };
}
