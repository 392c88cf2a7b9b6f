// The repair of one block of drawing, part by part.
import { LIMITS, type LimitName } from '../limits';
import type { Options } from '../options/types';
import { type Edit, mapSpan } from '../text/edits';
import { chooseRepair } from './prove/choose';
import { DOUBTFUL, LIKELY, confidenceOf } from './prove/confidence';
import { type Draft, type RowEdits, withoutTabs } from './draft';
import { isDiff, isFreehand } from './read/exempt';
import { type Fault, type Spot, describeFlaw, findFaults } from './report/faults';
import { link } from './link/link';
import type { Drawing } from './model';
import { type Part, partsOf } from './solve/parts';
import { countStrokes } from './read/anchors';
import { isWhole } from './read/joints';
import { type Reading, read } from './read/reading';
import { type Flaw, findFlaws, isDoubled } from './scene/flaws';
import { Scene } from './scene/scene';
import type { Objection } from './prove/objection';
import { onlyReturnsWalls } from './prove/plain';
import { type Layout, solve } from './solve/solve';
import { isCrooked, write } from './write/write';

export { isCrooked };

/** Rows that rails tie together, with what is wrong there and what to do about it. */
export interface PartRepair {
  readonly firstRow: number;
  readonly rowCount: number;
  /** Their rows count from `firstRow`, as do those of the edits. */
  readonly faults: readonly Fault[];
  /** Absent where no repair can be trusted. */
  readonly edits: RowEdits | undefined;
  /** The edits of another reading that is about as likely. */
  readonly rival?: RowEdits;
  readonly confidence: number;
  /** The limit that a repair would pass. */
  readonly limit?: LimitName;
}

/** The objections to a repair that do not deny that a box is crooked. The others say that it was misread. */
const LEAVES_CROOKED: readonly Objection['reason'][] = [
  'open',
  'kink',
  'second-wall',
  'idle-wall',
  'shuts-out',
  'grows',
];

type Outcome = Omit<PartRepair, 'firstRow' | 'rowCount'>;

const unrepaired = (faults: readonly Fault[]): Outcome => ({ faults, edits: undefined, confidence: 0 });

function repairPart(draft: Draft, reading: Reading, options: Options, linked?: Drawing): Outcome | undefined {
  const boxesOnly = options.rules['diagram-connector'] === 'off' || isFreehand(reading.rows);
  const scene = new Scene(reading);
  const { passed, first, isTooLarge } = chooseRepair(
    reading,
    scene,
    options,
    { boxesOnly },
    boxesOnly ? undefined : linked,
  );
  if (isTooLarge) return { ...unrepaired([]), limit: 'diagramGrowth' };
  const [best, rival] = [passed.at(0), passed.at(1)];
  if (!best) {
    // The strict reading sees a box by its left side. One that is crooked there too, only the linker has seen.
    const isReal = first?.objections.every(({ reason }) => LEAVES_CROOKED.includes(reason));
    const fault = isReal ? first?.faults.find(({ rule }) => rule === 'diagram-box') : undefined;
    return fault && unrepaired([{ ...fault, rule: 'diagram-unclear' }]);
  }
  const edits = draft.with(best.edits).edits;
  return rival
    ? { faults: best.faults, edits, rival: draft.with(rival.edits).edits, confidence: DOUBTFUL }
    : { faults: best.faults, edits, confidence: best.confidence };
}

function returnWalls(draft: Draft, drawing: Drawing, layout: Layout, parts: readonly Part[]): PartRepair[] {
  const { edits } = draft.with(write(drawing, layout));
  const faults = findFaults(drawing, layout);
  const confidence = confidenceOf(drawing, layout);
  let next = 0;
  return parts.map(({ start, end }) => {
    const own: Fault[] = [];
    for (; faults[next]?.spots[0].row < end; next++)
      own.push({ ...faults[next], spots: faults[next].spots.map((spot) => ({ ...spot, row: spot.row - start })) });
    return { firstRow: start, rowCount: end - start, faults: own, edits: edits.slice(start, end), confidence };
  });
}

/** Takes away each right wall that was typed twice. Nothing else takes a stroke away. */
function undouble(draft: Draft, scene: Scene, doubles: readonly Flaw[]): PartRepair {
  const byRow = new Map(doubles.map(({ at }) => [at.row, at]));
  const edits = scene.rows.map((row, index) => {
    const bar = byRow.get(index);
    return bar ? [row.splice(bar.column, 1, '')] : [];
  });
  const faults = [{ rule: 'diagram-box', spots: doubles.map((flaw) => describeFlaw(scene, flaw)) }];
  return { firstRow: 0, rowCount: scene.rows.length, faults, edits: draft.with(edits).edits, confidence: LIKELY };
}

/** What is crooked on the rows that no repair covers, so that silence means straight. */
function leftOver(draft: Draft, scene: Scene, isCovered: readonly boolean[]): PartRepair[] {
  // In a freehand drawing a stroke may end anywhere.
  const isLoose = isFreehand(scene.rows);
  const flaws = findFlaws(scene).filter(({ kind, at }) => !isCovered[at.row] && !(isLoose && kind === 'kink'));
  if (flaws.length === 0) return [];
  if (!isCovered.includes(true) && flaws.every((flaw) => isDoubled(scene, flaw)))
    return [undouble(draft, scene, flaws)];
  const spots = flaws.map((flaw) => describeFlaw(scene, flaw));
  return [{ ...unrepaired([{ rule: 'diagram-unclear', spots }]), firstRow: 0, rowCount: scene.rows.length }];
}

/** Moves a spot from a row whose tabs were expanded back to the row as written. */
function asWritten(spot: Spot, tabs: readonly Edit[]): Spot {
  if (tabs.length === 0) return spot;
  let grown = 0;
  const undo = tabs.map(({ start, end, text }) => {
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

/** Finds the crooked parts of a block of lines, in order. */
export function repairParts(lines: readonly string[], options: Options): PartRepair[] {
  const whole = withoutTabs(lines, options.tabWidth, options.ambiguousWide);
  const reading = read(whole.lines, options.ambiguousWide);
  if (isWhole(reading.anchors) || isDiff(lines)) return [];
  const drawing = link(reading);
  const layout = drawing && isCrooked(drawing) ? solve(drawing) : undefined;
  const parts = drawing && isCrooked(drawing) ? partsOf(drawing, layout).filter(isCrooked) : [];
  const repairs: PartRepair[] =
    drawing && layout && onlyReturnsWalls(reading, drawing, layout)
      ? returnWalls(whole, drawing, layout, parts)
      : parts.flatMap(({ start, end }) => {
          const draft = whole.slice(start, end);
          const outcome =
            draft.lines.length === lines.length
              ? repairPart(draft, reading, options, drawing)
              : repairPart(draft, read(draft.lines, options.ambiguousWide), options);
          return outcome ? { ...outcome, firstRow: start, rowCount: end - start } : [];
        });
  const isCovered = lines.map(() => false);
  for (const { firstRow, rowCount } of repairs) isCovered.fill(true, firstRow, firstRow + rowCount);
  if (isCovered.includes(false)) repairs.push(...leftOver(whole, new Scene(reading), isCovered));
  return repairs.map((repair) => ({
    ...repair,
    faults: repair.faults.map(({ rule, spots }) => ({
      rule,
      spots: spots.map((spot) => asWritten(spot, whole.edits[repair.firstRow + spot.row])),
    })),
  }));
}
