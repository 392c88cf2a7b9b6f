import type { Anchor } from '../../drawing/anchor';
import { type LinkedBox, type Drawing, type LinkedAnchor, type Rail, hasHoles, unlinkedRow } from './model';
import { type GridRows, findGrids } from '../../drawing/read/grids';
import type { Reading } from '../../drawing/read/reading';
import type { AnchoredRows } from './fit';
import { addMissingWalls } from './missing';
import { release } from './release';
import { possibleSlips, withoutSlip } from './slip';
import { type Failure, Sweep, type SweepOptions } from './sweep';

/** A sweep that has taken something for a box wrongly is made again. In the first few, only the innermost such boxes are dropped. */
const CAREFUL_SWEEPS = 4;
const SWEEPS = 10;

/** The failed boxes that hold no other failed box. An outer one may have failed only because an inner one took its wall. */
function innermost(failures: readonly Failure[]): readonly Failure[] {
  const holders = new Set<LinkedBox>();
  for (const { box } of failures) {
    for (let outer = box.parent; outer; outer = outer.parent) holders.add(outer);
  }
  return failures.filter(({ box }) => !holders.has(box));
}

function findBoxes({ rows, anchors }: AnchoredRows, way: SweepOptions): Sweep | undefined {
  const lastRows = new Map<LinkedAnchor, number>();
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
function findBoxesPastSlip(reading: AnchoredRows): Sweep | undefined {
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

const barsAbove = (grids: readonly GridRows<LinkedAnchor>[]): Map<LinkedAnchor, LinkedAnchor> =>
  new Map(
    grids.flatMap((grid) =>
      grid.slice(1).flatMap((inRow, above) => inRow.map((bar, at) => [bar, grid[above][at]] as const)),
    ),
  );

/** The columns of a grid hang from no box, but the text between them is in cells all the same. */
function markDividers(rails: readonly Rail[], inGrid: ReadonlySet<LinkedAnchor>): void {
  for (const { anchors } of rails) {
    const isColumn =
      anchors.length > 2 &&
      anchors.some((one) => inGrid.has(one)) &&
      anchors.every((one) => one.role === 'connector' && (inGrid.has(one) || one.kind === 'wall'));
    if (isColumn) for (const bar of anchors) bar.role = 'divider';
  }
}

const isOnRail = ({ rail }: LinkedAnchor): boolean => rail !== undefined;

export interface LinkOptions extends Pick<SweepOptions, 'boxesOnly' | 'holdsAll'> {
  /** Lets an anchor that meets no other be a rail of its own. Otherwise it is carried along like text. */
  readonly keepAlone?: (anchor: Anchor) => boolean;
  /** Anchors that are to be read as text. */
  readonly asText?: ReadonlySet<Anchor>;
  /** Anchors whose rails are not to be straightened. */
  readonly leave?: ReadonlySet<Anchor>;
}

/** Chains anchors into rails and boxes. Gives nothing for a tangle in which no reading holds. `reading` is not changed. */
export function link(reading: Reading, way: LinkOptions = {}): Drawing | undefined {
  const { rows } = reading;
  const { asText, leave, keepAlone } = way;
  const copies = reading.anchors.map(unlinkedRow);
  const grids = findGrids({ rows, anchors: copies });
  const copiesOf = (some: ReadonlySet<Anchor>): Set<LinkedAnchor> =>
    new Set(copies.flatMap((inRow, row) => inRow.filter((_, at) => some.has(reading.anchors[row][at]))));
  const text = asText && copiesOf(asText);
  const found = text ? copies.map((inRow) => inRow.filter((one) => !text.has(one))) : copies;
  const pastSlip = way.boxesOnly ? undefined : findBoxesPastSlip({ rows, anchors: found });
  const sweep = pastSlip ?? findBoxes({ rows, anchors: found }, { ...way, under: barsAbove(grids) });
  if (!sweep) return undefined;
  if (grids.length > 0) markDividers(sweep.rails, new Set(grids.flat(2)));
  const { rails: swept, boxes } = leave ? release(sweep, copiesOf(leave)) : sweep;
  const rails: Rail[] = [];
  for (const rail of swept) {
    if (rail.anchors.length > 1 || (rail.anchors.length > 0 && keepAlone?.(rail.anchors[0]))) rails.push(rail);
    else if (rail.anchors.length > 0) rail.anchors[0].rail = undefined;
  }
  const anchors = found.map((inRow) => inRow.filter(isOnRail));
  addMissingWalls(rows, anchors, boxes, rails);
  return { rows, anchors, rails, boxes };
}
