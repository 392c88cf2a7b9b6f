// What held between the boxes and lines of a drawing.
//
//   ┌───┐  ┌───┐  ┌───┐     Gaps that were equal,
//   └─┬─┘  └───┘  └───┘     a line in the middle of an edge, or one that lands on it,
//   ┌─┴─┐                   and walls and lines that stood in one column.
import { addTo } from '../../../text/groups';
import { lastOf } from '../../../drawing/anchor';
import type { LinkedBox, Drawing, LinkedAnchor } from '../../link/model';
import { NEARLY, PADDING, closesCell } from '../labels';
import { edgeAt } from '../targets';
import { type Held, type Sides, asWide, centredOn, follows, keepsUp, offCentre, together } from './held';

/** Things with more rows between them than an arrow, its label and a heading take are separate drawings. */
const FURTHEST = 8;
/** Boxes narrower than this may share their columns by chance. */
const WIDTH_OF_A_PANEL = 24;

/**
 * Whether things on two rows belong to one drawing. They do not if they are far apart, or if a blank line and then a
 * caption come between them. Wide boxes are panels, which belong together in spite of captions.
 */
export function isOneDrawing(
  { rows, anchors }: Drawing,
  above: number,
  below: number,
  box?: LinkedBox,
  furthest = FURTHEST,
): boolean {
  if (below - above > furthest + 1) return false;
  if (box && box.right.home - box.left.home >= WIDTH_OF_A_PANEL) return true;
  const between = rows.slice(above + 1, below).map(({ grid }) => grid);
  const blank = between.findIndex((grid) => grid.trim() === '');
  const isCaption = (grid: string, at: number): boolean =>
    anchors[above + 1 + at].length === 0 && /[\w\ufffc]/.test(grid);
  return blank < 0 || !between.some((grid, at) => at > blank && isCaption(grid, at));
}

export function readRails(drawing: Drawing, held: Held): void {
  const latest = new Map<string, LinkedAnchor>();
  // Two right walls may stand in one column by chance. It is meant if the box of one starts in the same column as the
  // box of the other, or as a neighbour of that box.
  const startsWith = ({ box }: LinkedAnchor, other: LinkedAnchor): boolean =>
    drawing.anchors[other.row].some(
      (one) =>
        one.role === 'left' &&
        one.box?.parent === other.box?.parent &&
        held.at(one).home === held.at(box?.left ?? one).home,
    );
  // Two boxes of different widths may have their left walls in line, and also a line through the middle of both.
  // They are then kept centred on that line, and not flush.
  const sharesLine = (upper: LinkedAnchor, lower: LinkedAnchor): boolean => {
    if (upper.role !== 'left' || !upper.box || !lower.box) return false;
    const [a, b] = [upper.box, lower.box].map(({ left, right }) => held.sidesOf([left, right]));
    const isCentral = (line: LinkedAnchor): boolean =>
      line.role === 'connector' && [a, b].every((sides) => Math.abs(offCentre(held.sidesOf([line]), sides)) <= NEARLY);
    return a[1].home !== b[1].home && drawing.anchors[lower.row - 1]?.some(isCentral);
  };
  for (const { anchors } of [...drawing.rails].sort((a, b) => a.anchors[0].row - b.anchors[0].row)) {
    const [first, last] = [anchors[0], lastOf(anchors)];
    const place = held.at(first);
    const above = latest.get(`${first.role} ${place.home}`);
    latest.set(`${last.role} ${place.home}`, last);
    const isMeant = above && (!closesCell(first) || !first.box || startsWith(first, above) || startsWith(above, first));
    if (
      isMeant &&
      !sharesLine(above, first) &&
      isOneDrawing(drawing, above.row, first.row, first.role === 'connector' ? undefined : first.box)
    )
      held.inLine.push(together(held.at(above), place));
    for (const anchor of anchors.filter(({ role }) => role === 'connector')) {
      const step = anchor === first ? -1 : anchor === last ? 1 : 0;
      const edge = anchor.edge ?? edgeAt(drawing, anchor.row + step, anchor.column);
      const sides = edge && held.sidesOf(edge);
      if (!sides || sides.includes(place) || sides[0] === sides[1]) continue;
      const [left, right] = sides;
      if (!anchor.edge)
        held.attached.push([
          follows(place, left),
          { move: left, plus: right, minus: [place, left], least: Math.min(0, place.home + 1 - right.home) },
        ]);
      held.centred.push(...centredOn([place, place], sides));
    }
  }
}

export function holdBoxes(drawing: Drawing, held: Held): void {
  const sidesOf = ({ left, right }: LinkedBox): Sides => held.sidesOf([left, right]);
  const rows = new Map<number, LinkedBox[]>();
  for (const box of [...drawing.boxes].sort((a, b) => a.top - b.top || a.left.home - b.left.home))
    addTo(rows, box.top, box);
  const withRows = new Set(
    [...rows.values()].flatMap((inRow) =>
      inRow.filter(({ parent }, at) => parent === inRow[at + 1]?.parent).map(({ parent }) => parent),
    ),
  );
  const latest = new Map<number, LinkedBox>();
  for (const inRow of rows.values()) {
    inRow.forEach((box, at) => {
      const sides = sidesOf(box);
      const middle = sides[0].home + sides[1].home;
      for (const above of [-1, 0, 1].flatMap((off) => latest.get(middle + off) ?? []))
        if (above.parent === box.parent && isOneDrawing(drawing, above.bottom, box.top))
          held.centred.push(...centredOn(sides, sidesOf(above)));
      latest.set(middle, box);
      if (at > 1) {
        const [a, b] = [at - 1, at].map((one): Sides => [sidesOf(inRow[one - 1])[1], sidesOf(inRow[one])[0]]);
        if (a[1].home - a[0].home === b[1].home - b[0].home) held.equal.push([asWide(a, b), asWide(b, a)]);
      }
      const outer = box.parent && sidesOf(box.parent);
      if (!outer || Math.abs(offCentre(sides, outer)) > NEARLY) return;

      // A child that filled its parent grows with it. A narrower one stays in the middle, unless the parent has a row of
      // children: they may be in line with it, and would all be dragged along.
      if (sides[0].home - outer[0].home <= 2 * PADDING) held.equal.push([asWide(sides, outer)]);
      else if (!withRows.has(box.parent)) held.centred.push([keepsUp(sides, outer)]);
    });
  }
}
