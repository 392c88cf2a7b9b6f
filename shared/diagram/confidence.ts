// How sure a repair is. A drawing that reads cleanly and needs small moves is sure; anything odd counts against it.
import { DOWN, UP, isOneOf, portsOf } from './glyphs';
import { type Anchor, type Box, type Drawing, type Rail, hasHoles, isWall, railOf } from './model';
import type { Layout } from './solve/solve';
import { errorOf } from './solve/targets';

const SURE = 0.95;
/** Something is added, or moves a long way, in a drawing that otherwise reads cleanly. */
const LIKELY = 0.75;
/** Below the default threshold. */
const DOUBTFUL = 0.35;

/** A move of up to this many columns is the kind that miscounting causes. */
const MISCOUNT = 3;

/** An anchor that is out of place by more than its row's drift explains. */
interface Culprit {
  readonly anchor: Anchor;
  readonly distance: number;
}

const railsOf = (culprits: readonly Culprit[]): Rail[] => [...new Set(culprits.map(({ anchor }) => railOf(anchor)))];

function findCulprits({ anchors }: Drawing, layout: Layout): Culprit[] {
  const culprits: Culprit[] = [];
  for (const inRow of anchors) {
    let drift = 0;
    for (const anchor of inRow) {
      const error = anchor.missing ? drift : errorOf(layout.targets, anchor);
      const distance = Math.min(Math.abs(error - drift), Math.abs(error));
      if (distance > 0 || anchor.missing) culprits.push({ anchor, distance });
      drift = error;
    }
  }
  return culprits;
}

/** True when a stretch of an ASCII rail, with a corner in it, is straight in a column of its own. */
function holdsOwnLine(layout: Layout, { anchors }: Rail): boolean {
  let length = 0;
  let corners = 0;
  return anchors.some((anchor, at) => {
    if (anchor.column !== anchors[at - 1]?.column) length = corners = 0;
    length++;
    if (anchor.kind === 'plus') corners++;
    return (
      length >= 3 && corners > 0 && Math.abs(errorOf(layout.targets, anchor)) > (anchor.role === 'left' ? 1 : MISCOUNT)
    );
  });
}

/** The ticks of a ruler look like dividers: `+--+--+--+` over `| a   |b|`. Most of them lead nowhere. */
function isAmongTicks({ row, box, rail }: Anchor, { anchors }: Drawing): boolean {
  const dividers = anchors[row].filter((other) => other.box === box && other.role === 'divider').length;
  const first = (rail as Rail).anchors[0];
  return first.kind === 'plus' && (first.edge?.length ?? 0) - 2 > 2 * dividers;
}

/** Some fonts give one column to an emoji made with a variation selector, and some give two. */
const followsUnsteadyEmoji = ({ rows }: Drawing, { row, column }: Anchor): boolean =>
  rows[row].text.slice(0, rows[row].indexAt(column)).includes('\ufe0f');

function doubtsConnectors(drawing: Drawing, layout: Layout, culprits: readonly Culprit[]): boolean {
  const movesBox = drawing.rails.some(
    (rail) => layout.columns.get(rail) !== layout.targets.get(rail) && rail.anchors.some(isWall),
  );
  return (
    movesBox || railsOf(culprits).every(({ anchors }) => anchors.some((one) => followsUnsteadyEmoji(drawing, one)))
  );
}

/**
 * True when some row made sense as it stood: every stroke that is to move on it already meets one that is to stay.
 * A row that is really crooked has at least one stroke that meets nothing.
 */
export function misreads(drawing: Drawing, layout: Layout): boolean {
  const { anchors, rows, isCertain } = drawing;
  if (isCertain) return false;
  const moves = (anchor: Anchor): boolean => !anchor.missing && errorOf(layout.targets, anchor) !== 0;
  const meets = ({ row, column, ports }: Anchor, step: 1 | -1): boolean => {
    const glyph = rows[row + step]?.grid[column];
    const [own, facing] = step < 0 ? [UP, DOWN] : [DOWN, UP];
    const joins = (ports & own) !== 0 && (isOneOf('|+v^▼▲', glyph) || (portsOf(glyph) & facing) !== 0);
    return joins && !anchors[row + step].some((other) => other.column === column && moves(other));
  };
  return anchors.some((inRow) => {
    const moving = inRow.filter(moves);
    return (
      moving.length > 0 &&
      moving.every(
        (anchor) => (anchor.role !== 'connector' || anchor.kind === 'plus') && (meets(anchor, -1) || meets(anchor, 1)),
      )
    );
  });
}

export function confidenceOf(drawing: Drawing, layout: Layout): number {
  const culprits = findCulprits(drawing, layout);
  const inBoxes = culprits.filter(({ anchor }) => anchor.role !== 'connector');
  if (culprits.length > 0 && inBoxes.length === 0 && doubtsConnectors(drawing, layout, culprits)) return DOUBTFUL;
  const crooked = new Set(inBoxes.map(({ anchor }) => anchor.box as Box));
  const irregular = new Set([...crooked].filter(hasHoles));
  const doubtful =
    misreads(drawing, layout) ||
    railsOf(culprits).some((rail) => holdsOwnLine(layout, rail)) ||
    inBoxes.some(({ anchor, distance }) => distance > MISCOUNT && irregular.has(anchor.box as Box)) ||
    inBoxes.some(({ anchor }) => anchor.role === 'divider' && isAmongTicks(anchor, drawing));
  if (doubtful) return DOUBTFUL;
  return culprits.some(({ anchor, distance }) => anchor.missing || distance > MISCOUNT) ? LIKELY : SURE;
}
