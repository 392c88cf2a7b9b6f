import { portsOf } from '../glyphs';
import { type Anchor, type Box, type Drawing, type Rail, hasHoles, lastOf } from '../model';
import type { Reading } from '../read/reading';
import type { Sheet } from './fit';
import { addMissingWalls } from './missing';
import { possibleSlips, withoutSlip } from './slip';
import { type Failure, Sweep } from './sweep';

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

function findBoxes({ rows, anchors }: Sheet, boxesOnly: boolean): Sweep | undefined {
  const lastRows = new Map<Anchor, number>();
  for (let attempt = 0; attempt < SWEEPS; attempt++) {
    const sweep = new Sweep(rows, anchors, boxesOnly, lastRows);
    if (sweep.failures.length === 0) return sweep;
    for (const { box, bottom } of attempt < CAREFUL_SWEEPS ? innermost(sweep.failures) : sweep.failures) {
      lastRows.set(box.topEdge[0], bottom);
    }
  }
  return undefined;
}

/** The boxes of a drawing in which one slip of a box's wall is all that is wrong. */
function findBoxesPastSlip(reading: Reading): Sweep | undefined {
  for (const slip of possibleSlips(reading)) {
    const sweep = withoutSlip(reading, slip, (meant) => findBoxes(meant, false));
    const { rail, role } = slip.lostWall ?? reading.anchors[slip.row][slip.first];
    // A connector between two boxes would meet their corners too, and make them one box with a wall missing.
    if (!sweep || !rail || role === 'connector' || sweep.boxes.some(hasHoles)) continue;
    rail.anchors = rail.anchors.filter((anchor) => anchor !== slip.lostWall);
    return sweep;
  }
  return undefined;
}

/** Plain bars with no junction or arrowhead may be text, a Markdown table or a margin: nothing says where they belong. */
function isLoose({ anchors }: Rail): boolean {
  if (anchors.some(({ kind }) => kind !== 'wall')) return false;
  const drawn = anchors.every(({ glyph }) => portsOf(glyph) !== 0);
  return anchors[0].box === undefined ? !drawn || anchors.length < 3 : !drawn && anchors.length < 3;
}

/** Cuts a rail wherever it is not straight already. */
function straightPieces(rail: Rail): Rail[] {
  const pieces: Rail[] = [];
  rail.anchors.forEach((anchor, index) => {
    if (anchor.column !== rail.anchors[index - 1]?.column) pieces.push({ anchors: [], home: anchor.column });
    (anchor.rail = lastOf(pieces)).anchors.push(anchor);
  });
  return pieces;
}

const isOnRail = ({ rail }: Anchor): boolean => rail !== undefined;

export interface LinkOptions {
  /** Link connectors only where they already meet. */
  readonly boxesOnly?: boolean;
  /** Lets an anchor that meets no other be a rail of its own. Otherwise it is carried along like text. */
  readonly keepAlone?: (anchor: Anchor) => boolean;
}

/** Chains anchors into rails and boxes. Gives nothing for a tangle in which no reading holds. */
export function link(reading: Reading, { boxesOnly = false, keepAlone }: LinkOptions = {}): Drawing | undefined {
  const { rows, anchors: found } = reading;
  const pastSlip = boxesOnly ? undefined : findBoxesPastSlip(reading);
  const sweep = pastSlip ?? findBoxes(reading, boxesOnly);
  if (!sweep) return undefined;
  const rails: Rail[] = [];
  for (const swept of sweep.rails) {
    for (const rail of isLoose(swept) ? straightPieces(swept) : [swept]) {
      if (rail.anchors.length > 1 || keepAlone?.(rail.anchors[0])) rails.push(rail);
      else rail.anchors[0].rail = undefined;
    }
  }
  const anchors = found.map((inRow) => (inRow.every(isOnRail) ? inRow.slice() : inRow.filter(isOnRail)));
  addMissingWalls(rows, anchors, sweep.boxes, rails);
  return { rows, anchors, rails, boxes: sweep.boxes, isCertain: pastSlip !== undefined };
}
