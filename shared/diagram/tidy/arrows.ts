// Vertical arrows go to the centre of their box, and horizontal ones reach from wall to wall.
import type { Edit } from '../../text/edits';
import type { RowEdits } from '../write/draft';
import { FILL_CLASS, LEFT_HEADS, RIGHT_HEADS, glyphInfo, isAsciiFill } from '../../drawing/glyphs';
import { lastOf } from '../../drawing/anchor';
import { type LinkedBox, type Drawing, type LinkedAnchor, type Rail, isWall, railOf } from '../link/model';
import { Gap } from '../solve/gaps';
import type { Wishes } from '../solve/solve';
import type { Columns } from '../solve/targets';
import { neighboursIn } from './spacing';

const sidesOf = ({ topEdge }: LinkedBox): [number, number] => [topEdge[0].column, lastOf(topEdge).column];

function isBetweenWalls(box: LinkedBox, column: number): boolean {
  const [left, right] = sidesOf(box);
  return column > left && column < right;
}

function groupBy<K, T>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** True when a rail can stand in a column without pushing anything else. */
function hasRoom({ anchors, rows }: Drawing, rail: Rail, column: number): boolean {
  return rail.anchors.every((anchor) => {
    const inRow = anchors[anchor.row];
    const at = inRow.indexOf(anchor);
    const fits = (from: LinkedAnchor | undefined, to: LinkedAnchor, length: number): boolean => {
      const gap = new Gap(rows[anchor.row].grid, from, to, () => 'free', 0);
      return length >= Math.max(gap.text.length - gap.slack(), Math.min(from ? 2 : 0, gap.text.length));
    };
    const [before, after] = [inRow[at - 1] as LinkedAnchor | undefined, inRow.at(at + 1)];
    return (
      fits(before, anchor, column - (before ? before.column + 1 : 0)) &&
      (!after || fits(anchor, after, after.column - column - 1))
    );
  });
}

export function centreArrows(drawing: Drawing): Wishes {
  const [byTop, byBottom] = [groupBy(drawing.boxes, ({ top }) => top), groupBy(drawing.boxes, ({ bottom }) => bottom)];
  const touching = (
    boxes: Map<number, LinkedBox[]>,
    { row, column }: LinkedAnchor,
    step: number,
  ): LinkedBox | undefined =>
    [...(boxes.get(row) ?? []), ...(boxes.get(row + step) ?? [])].find((box) => isBetweenWalls(box, column));
  const arrows = drawing.rails
    .filter(({ anchors }) => !anchors.some((anchor) => isWall(anchor) || anchor.role === 'divider'))
    .map((rail) => ({
      rail,
      above: touching(byBottom, rail.anchors[0], -1),
      below: touching(byTop, lastOf(rail.anchors), 1),
    }));
  const [leaving, arriving] = [groupBy(arrows, ({ above }) => above), groupBy(arrows, ({ below }) => below)];
  const columns: Columns = new Map();
  for (const { rail, above, below } of arrows) {
    const ends = [above, below].filter((box) => box !== undefined);
    // A box with several arrows on one side has no centre to give them.
    const centres = [
      above && leaving.get(above)?.length === 1 ? above : undefined,
      below && arriving.get(below)?.length === 1 ? below : undefined,
    ]
      .flatMap((box) => (box ? (sidesOf(box)[0] + sidesOf(box)[1]) / 2 : []))
      .filter((centre) => ends.every((box) => isBetweenWalls(box, Math.floor(centre))));
    if (centres.some((centre) => Math.abs(centre - rail.anchors[0].column) < 1)) continue;
    const column = centres.map(Math.floor).find((centre) => hasRoom(drawing, rail, centre));
    if (column !== undefined) columns.set(railOf(rail.anchors[0]), column);
  }
  return { columns };
}

const LONE_ARROW = new RegExp(`^( *)([${LEFT_HEADS}]?)([${FILL_CLASS}]*)([${RIGHT_HEADS}]?)( *)$`);

/** Turns the spaces around an arrow between two boxes into shaft. No rail moves, so it needs no solving. */
export function stretchArrows(drawing: Drawing): RowEdits {
  const edits = drawing.rows.map((): Edit[] => []);
  for (const { from, to, text } of neighboursIn(drawing)) {
    const [, lead, back, shaft, head, trail] =
      (from.role === 'right' && to.role === 'left' && LONE_ARROW.exec(text)) || [];
    if (!(back || head) || !(lead || trail) || from.kind !== 'wall' || to.kind !== 'wall') continue;
    // `>` and `->` may be operators.
    if (/[<>]/.test(text) && shaft.length < (shaft === '' || isAsciiFill(shaft[0]) ? 2 : 1)) continue;
    const row = drawing.rows[to.row];
    const fill = shaft[0] ?? ([...text].some((glyph) => glyphInfo(glyph)?.level === 'double') ? '═' : '─');
    const arrow = back + fill.repeat(lead.length + shaft.length + trail.length) + head;
    edits[to.row].push(row.splice(from.column + 1, text.length, arrow));
  }
  return edits;
}
