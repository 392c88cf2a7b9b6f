import { type Anchor, type Box, type Drawing, type Rail, hasHoles, lastOf, wallOf } from '../model';
import { findGrids } from '../read/grids';
import type { Reading } from '../read/reading';
import type { Sheet } from './fit';
import { addMissingWalls } from './missing';
import { possibleSlips, withoutSlip } from './slip';
import { type Failure, Sweep, type SweepOptions } from './sweep';

/** Sweeps in which false boxes are dropped one nest at a time, and the most sweeps in all. */
const CAREFUL_SWEEPS = 4;
const SWEEPS = 10;

/** A false box takes glyphs from the true ones around it, so a box that holds another failure gets a second chance. */
function innermost(failures: readonly Failure[]): readonly Failure[] {
  const holders = new Set<Box>();
  for (const { box } of failures) {
    for (let outer = box.parent; outer; outer = outer.parent) holders.add(outer);
  }
  return failures.filter(({ box }) => !holders.has(box));
}

function findBoxes({ rows, anchors }: Sheet, way: SweepOptions): Sweep | undefined {
  const lastRows = new Map<Anchor, number>();
  for (let attempt = 0; attempt < SWEEPS; attempt++) {
    const sweep = new Sweep(rows, anchors, way, lastRows);
    if (sweep.failures.length === 0) return sweep;
    for (const { box, bottom } of attempt < CAREFUL_SWEEPS ? innermost(sweep.failures) : sweep.failures) {
      lastRows.set(box.topEdge[0], bottom);
    }
  }
  return undefined;
}

/** The boxes of a drawing in which one slip of a box's wall is all that is wrong. */
function findBoxesPastSlip(reading: Sheet): Sweep | undefined {
  for (const slip of possibleSlips(reading)) {
    const sweep = withoutSlip(reading, slip, (meant) => findBoxes(meant, {}));
    const { rail, role } = slip.lostWall ?? reading.anchors[slip.row][slip.first];
    // A connector between two boxes would meet their corners too, and make them one box with a wall missing.
    if (!sweep || !rail || role === 'connector' || sweep.boxes.some(hasHoles)) continue;
    rail.anchors = rail.anchors.filter((anchor) => anchor !== slip.lostWall);
    return sweep;
  }
  return undefined;
}

/** Cuts a rail wherever it is not straight already, or only before the anchors named. */
function cut(rail: Rail, at?: ReadonlySet<Anchor>): Rail[] {
  const pieces: Rail[] = [];
  rail.anchors.forEach((anchor, index) => {
    const previous = rail.anchors[index - 1] as Anchor | undefined;
    if (!previous || (anchor.column !== previous.column && (!at || (at.has(anchor) && at.has(previous)))))
      pieces.push({ anchors: [], home: anchor.column });
    (anchor.rail = lastOf(pieces)).anchors.push(anchor);
  });
  return pieces;
}

const isBent = ({ anchors }: Rail): boolean => anchors.some(({ column }) => column !== anchors[0].column);

/** Leaves some anchors' rails as they are drawn. A box that has such a wall is no box. */
function release({ rails, boxes }: Sweep, leave: ReadonlySet<Anchor>): Pick<Drawing, 'rails' | 'boxes'> {
  const isLeft = ({ anchors }: Rail): boolean => anchors.some((anchor) => leave.has(anchor));
  const dropped = new Set(
    boxes.filter((box) =>
      (['left', 'right'] as const).some(
        (side) => wallOf(box, side).some((anchor) => leave.has(anchor)) && (isBent(box[side]) || hasHoles(box)),
      ),
    ),
  );
  // Boxes that share a wall stand or fall together.
  const loose = new Set([...dropped].flatMap(({ left, right }) => [left, right]));
  for (const box of boxes) if (loose.has(box.left) || loose.has(box.right)) dropped.add(box);
  const standing = (box: Box | undefined): Box | undefined => (box && dropped.has(box) ? standing(box.parent) : box);
  const kept = boxes.filter((box) => !dropped.has(box));
  const walls = new Set(kept.flatMap(({ left, right }) => [left, right]));
  for (const box of kept) box.parent = standing(box.parent);
  const pieces = rails.flatMap((rail) => {
    const isOfDropped = rail.anchors.some(({ box, role }) => role !== 'connector' && dropped.has(box as Box));
    for (const anchor of rail.anchors) {
      if (anchor.box && dropped.has(anchor.box)) [anchor.role, anchor.box] = ['connector', standing(anchor.box)];
    }
    if (isOfDropped) rail.anchors = rail.anchors.filter((anchor) => !anchor.missing || void (anchor.rail = undefined));
    if (walls.has(rail) || !(isOfDropped || isLeft(rail))) return [rail];
    return cut(rail, isOfDropped ? undefined : leave);
  });
  return { rails: pieces, boxes: kept };
}

const isOnRail = ({ rail }: Anchor): boolean => rail !== undefined;

export interface LinkOptions extends Pick<SweepOptions, 'boxesOnly' | 'holdsAll'> {
  /** Lets an anchor that meets no other be a rail of its own. Otherwise it is carried along like text. */
  readonly keepAlone?: (anchor: Anchor) => boolean;
  /** Anchors that are to be read as text. */
  readonly asText?: ReadonlySet<Anchor>;
  /** Anchors whose rails are not to be straightened. */
  readonly leave?: ReadonlySet<Anchor>;
}

/** Chains anchors into rails and boxes. Gives nothing for a tangle in which no reading holds. */
export function link(reading: Reading, way: LinkOptions = {}): Drawing | undefined {
  const { rows } = reading;
  const grids = findGrids(reading);
  const { asText, leave, keepAlone } = way;
  const found = asText ? reading.anchors.map((inRow) => inRow.filter((one) => !asText.has(one))) : reading.anchors;
  const under = new Map(
    grids.flatMap((grid) =>
      grid.slice(1).flatMap((inRow, above) => inRow.map((bar, at) => [bar, grid[above][at]] as const)),
    ),
  );
  const pastSlip = way.boxesOnly ? undefined : findBoxesPastSlip({ rows, anchors: found });
  const sweep = pastSlip ?? findBoxes({ rows, anchors: found }, { ...way, under });
  if (!sweep) return undefined;
  const inGrid = new Set(grids.flat(2));
  for (const { anchors } of sweep.rails) {
    const isColumn =
      anchors.length > 2 &&
      anchors.every((one) => one.role === 'connector' && (inGrid.has(one) || one.kind === 'wall')) &&
      anchors.some((one) => inGrid.has(one));
    if (isColumn) for (const bar of anchors) bar.role = 'divider';
  }
  const { rails: swept, boxes } = leave ? release(sweep, leave) : sweep;
  const rails: Rail[] = [];
  for (const rail of swept) {
    if (rail.anchors.length > 1 || (rail.anchors.length > 0 && keepAlone?.(rail.anchors[0]))) rails.push(rail);
    else if (rail.anchors.length > 0) rail.anchors[0].rail = undefined;
  }
  const anchors = found.map((inRow) => inRow.filter(isOnRail));
  addMissingWalls(rows, anchors, boxes, rails);
  return { rows, anchors, rails, boxes };
}
