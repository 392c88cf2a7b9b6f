// Read, link, solve, write, verify: the repair of one block of drawing, part by part.
import { LIMITS, type LimitName } from '../limits';
import type { Options } from '../options/types';
import { mapSpan } from '../text/edits';
import { confidenceOf, misreads } from './confidence';
import { type Draft, type RowEdits, withoutTabs } from './draft';
import { isFreehand, isPacketLayout } from './exempt';
import { type Fault, type Spot, findFaults } from './faults';
import { LABEL_ROWS } from './labels';
import { link } from './link/link';
import { type Box, type Drawing, type Rail, lastOf } from './model';
import { countStrokes } from './read/anchors';
import { isWhole } from './read/joints';
import { type Reading, read } from './read/reading';
import { solve } from './solve/solve';
import { keepsContent, survey } from './verify';
import { findStrays, growsTooMuch, write } from './write';

/** Rows that rails tie together, with what is wrong there and what to do about it. */
export interface PartRepair {
  readonly firstRow: number;
  /** Their rows count from `firstRow`, as do those of the edits. */
  readonly faults: readonly Fault[];
  /** Absent where no repair can be trusted. */
  readonly edits: RowEdits | undefined;
  readonly confidence: number;
  /** The limit that a repair would pass. */
  readonly limit?: LimitName;
  /** The rows as they are after the edits, if those leave nothing crooked in them. */
  readonly straight?: readonly string[];
}

/** A repair can bring into reach a stroke that was too far to link. More passes than this mean that it is guessing. */
const PASSES = 3;

const isBent = ({ anchors }: Rail): boolean =>
  anchors.some(({ column, missing }) => missing || column !== anchors[0].column);

export const isCrooked = ({ rails, boxes }: { rails: readonly Rail[]; boxes: readonly Box[] }): boolean =>
  rails.some(isBent) || findStrays(boxes).size > 0;

interface Part {
  start: number;
  end: number;
  readonly rails: Rail[];
  readonly boxes: Box[];
}

/** The stretches of rows that overlapping rails tie together, each with the rows of labels next to it. */
function partsOf({ rails, boxes, rows }: Drawing): Part[] {
  const parts: Part[] = [];
  const partOf = new Map<Rail, Part>();
  for (const rail of [...rails].sort((a, b) => a.anchors[0].row - b.anchors[0].row)) {
    const start = rail.anchors[0].row;
    const end = lastOf(rail.anchors).row + 1;
    if (parts.length === 0 || start >= lastOf(parts).end) parts.push({ start, end, rails: [], boxes: [] });
    const part = lastOf(parts);
    part.end = Math.max(part.end, end);
    part.rails.push(rail);
    partOf.set(rail, part);
  }
  for (const box of boxes) partOf.get(box.left)?.boxes.push(box);
  const isLabel = (row: number): boolean => rows[row].grid.trim() !== '';
  parts.forEach((part, index) => {
    const top = Math.max(part.start - LABEL_ROWS, parts[index - 1]?.end ?? 0);
    const bottom = Math.min(part.end + LABEL_ROWS, parts[index + 1]?.start ?? rows.length);
    while (part.start > top && isLabel(part.start - 1)) part.start--;
    while (part.end < bottom && isLabel(part.end)) part.end++;
  });
  return parts;
}

type Outcome = Omit<PartRepair, 'firstRow'>;

/** Repairs until the drawing is straight, and accepts the result only if it is plainly better. */
function attempt(
  start: Draft,
  first: Reading,
  options: Options,
  boxesOnly: boolean,
  linked?: Drawing,
): Outcome | undefined {
  const before = survey(first.anchors);
  let draft = start;
  let reading = first;
  let confidence = 1;
  let faults: Fault[] | undefined;
  for (let pass = 0; pass <= PASSES; pass++) {
    const whole = pass > 0 && isWhole(reading.anchors);
    const drawing = whole ? undefined : (pass === 0 && linked) || link(reading, { boxesOnly });
    if (whole || (drawing && !isCrooked(drawing))) {
      if (!faults) return undefined;
      const after = survey(reading.anchors);
      const better = after.joints >= before.joints && after.kinks <= before.kinks;
      if (better && start.lines.every((line, row) => keepsContent(line, draft.lines[row])))
        return { faults, edits: draft.edits, confidence, straight: boxesOnly ? undefined : draft.lines };
      break;
    }
    const layout = drawing && solve(drawing);
    if (!drawing || !layout) break;
    if (pass === 0 && before.kinks === 0 && misreads(drawing, layout)) return undefined;
    if (growsTooMuch(drawing, layout)) return { faults: [], edits: undefined, confidence: 0, limit: 'diagramGrowth' };
    faults ??= findFaults(drawing, layout);
    confidence = Math.min(confidence, confidenceOf(drawing, layout));
    draft = draft.with(write(drawing, layout));
    reading = read(draft.lines, options.ambiguousWide);
  }
  return faults && before.kinks > 0 ? { faults, edits: undefined, confidence: 0 } : undefined;
}

/** Moves a spot from a row whose tabs were expanded back to the row as written. */
function asWritten(spot: Spot, { edits }: Draft): Spot {
  if (edits[spot.row].length === 0) return spot;
  let grown = 0;
  const undo = edits[spot.row].map(({ start, end, text }) => {
    const at = start + grown;
    grown += text.length - (end - start);
    return { start: at, end: at + text.length, text: '\t' };
  });
  const { end } = mapSpan(
    { start: spot.end, end: spot.end },
    undo.filter((edit) => edit.end <= spot.start),
  );
  return { ...spot, start: end - (spot.end - spot.start), end };
}

/** The limit that a block of drawing is past, if any. */
export function limitPassed(lines: readonly string[]): LimitName | undefined {
  if (lines.length > LIMITS.diagramRows) return 'diagramRows';
  if (lines.some((line) => line.length > LIMITS.lineLength)) return 'lineLength';
  if (
    lines.length * LIMITS.diagramStrokes <= LIMITS.diagramTotalStrokes &&
    lines.every(({ length }) => length <= LIMITS.diagramStrokes)
  )
    return undefined;
  const strokes = lines.map(countStrokes);
  if (strokes.some((count) => count > LIMITS.diagramStrokes)) return 'diagramStrokes';
  return strokes.reduce((sum, count) => sum + count) > LIMITS.diagramTotalStrokes ? 'diagramTotalStrokes' : undefined;
}

/** True when these repairs leave nothing to find in the block. A part is verified alone, and may meet its neighbours. */
export function leavesStraight(lines: readonly string[], parts: readonly PartRepair[], options: Options): boolean {
  if (parts.some(({ straight }) => !straight)) return false;
  if (parts[0]?.straight?.length === lines.length) return true;
  const result = [...lines];
  for (const { firstRow, straight = [] } of parts) straight.forEach((line, row) => (result[firstRow + row] = line));
  return repairParts(result, options).length === 0;
}

/** Finds the crooked parts of a block of lines. Each is repaired alone, so that one doubt costs one part. */
export function repairParts(lines: readonly string[], options: Options): PartRepair[] {
  const whole = withoutTabs(lines, options.tabWidth, options.ambiguousWide);
  const reading = read(whole.lines, options.ambiguousWide);
  const drawing = isWhole(reading.anchors) ? undefined : link(reading);
  if (!drawing || !isCrooked(drawing) || isPacketLayout(whole.lines)) return [];
  return partsOf(drawing)
    .filter(isCrooked)
    .flatMap(({ start, end }) => {
      const draft = whole.slice(start, end);
      const part = draft.lines.length === lines.length ? reading : read(draft.lines, options.ambiguousWide);
      const boxesOnly = options.rules['diagram-connector'] === 'off' || isFreehand(part.rows);
      let outcome = attempt(draft, part, options, boxesOnly, part === reading && !boxesOnly ? drawing : undefined);
      if (outcome && outcome.confidence < options.minScore && !boxesOnly) {
        const modest = attempt(draft, part, options, true);
        if (modest && modest.confidence > outcome.confidence) outcome = modest;
      }
      if (!outcome) return [];
      const faults = outcome.faults.map(({ rule, spots }) => ({
        rule,
        spots: spots.map((spot) => asWritten(spot, draft)),
      }));
      return { ...outcome, faults, firstRow: start };
    });
}
