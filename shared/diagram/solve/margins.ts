// A wall that slipped sideways took the space from one side of it and left it on the other:
//
//   │ a    │ b │
//   │ c   │  d │   The text after the wall is already where it belongs, and must not move with the wall.
import { addTo } from '../../text/groups';
import { type LinkedBox, type Drawing, type LinkedAnchor, type Rail, railOf, wallOf } from '../link/model';
import { type Columns, errorOf } from './targets';

/** The spaces after an anchor, or nothing if no text follows it before the next. */
export function marginAfter({ rows, anchors }: Drawing, anchor: LinkedAnchor): number | undefined {
  const inRow = anchors[anchor.row];
  const text = rows[anchor.row].grid.slice(anchor.column + anchor.width, inRow[inRow.indexOf(anchor) + 1]?.column);
  return text.trim() === '' ? undefined : text.length - text.trimStart().length;
}

/** For each margin that text keeps from a rail, the errors of the rows that have it. */
function marginsOf(drawing: Drawing, targets: Columns, { anchors }: Rail): Map<number | undefined, number[]> {
  const errors = new Map<number | undefined, number[]>();
  for (const anchor of anchors) addTo(errors, marginAfter(drawing, anchor), errorOf(targets, anchor));
  return errors;
}

/**
 *   ┌─────────┐
 *   │  title  │     The other rows are in the middle of the box, and this one would fit there too.
 *   │   (a, bc)│    It has too many spaces before it, and the box is not too narrow.
 *   └─────────┘
 */
function recentre({ rows, anchors }: Drawing, targets: Columns, box: LinkedBox): [LinkedAnchor, number][] {
  const width = (targets.get(box.right) as number) - (targets.get(box.left) as number) - 1;
  const walls = wallOf(box, 'left').filter(({ edge }) => !edge);
  const cells = walls.flatMap((wall) => {
    const next = anchors[wall.row][anchors[wall.row].indexOf(wall) + 1] as LinkedAnchor | undefined;
    const text = rows[wall.row].grid.slice(wall.column + 1, next?.column);
    const lead = text.length - text.trimStart().length;
    const spare = next?.rail === box.right ? width - text.trim().length : NaN;
    return text.trim() === '' && next?.rail === box.right ? [] : { wall, lead, spare };
  });
  const centred = cells.filter(({ lead, spare }) => lead > 1 && lead < spare && Math.abs(2 * lead - spare) <= 1);
  // Text that starts in line with other text is meant to start there.
  const leads = new Set(centred.map(({ lead }) => lead));
  const tooLong = cells.filter(({ lead, spare }) => lead > spare && spare >= 2 && !leads.has(lead));
  const isMeantCentred = centred.length > 0 && centred.length + tooLong.length === cells.length;
  return isMeantCentred ? tooLong.map(({ wall, lead, spare }) => [wall, (spare >> 1) - lead]) : [];
}

/** For each anchor that slipped, the spaces to add after it; negative for spaces to remove. */
export function findSlips(drawing: Drawing, targets: Columns): Map<LinkedAnchor, number> {
  const slips = new Map(drawing.boxes.flatMap((box) => recentre(drawing, targets, box)));
  const usual = new Map<Rail, Map<number | undefined, number[]>>();
  for (const inRow of drawing.anchors) {
    inRow.forEach((anchor, at) => {
      const before = errorOf(targets, inRow[at - 1]);
      const next = inRow.at(at + 1);
      const slip = errorOf(targets, anchor) - before;
      if (
        slip === 0 ||
        anchor.role === 'left' ||
        anchor.role === 'right' ||
        anchor.missing ||
        (next && errorOf(targets, next) !== before)
      )
        return;
      const margin = marginAfter(drawing, anchor);
      if (margin === undefined || margin === 0 || margin - slip < 1) return;
      const rail = railOf(anchor);
      if (!usual.has(rail)) usual.set(rail, marginsOf(drawing, targets, rail));
      const [asItIs, asItWas] = [margin, margin - slip].map((one) => usual.get(rail)?.get(one) ?? []);
      // The other rows tell which margin is meant. With none to go by, a small slip before a straight rail is likeliest.
      const isSlip = asItWas.includes(0)
        ? asItWas.length >= asItIs.length
        : asItIs.length === 1 && next !== undefined && Math.abs(slip) === 1;
      if (isSlip) slips.set(anchor, -slip);
    });
  }
  return slips;
}
