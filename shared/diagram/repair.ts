// The repair of one block of drawing, part by part.
import { LIMITS, type LimitName } from '../limits';
import type { Options } from '../options/types';
import { type Draft, withoutTabs } from './write/draft';
import { keepsColumns } from './columns/rule';
import { link } from './link/link';
import type { Drawing } from './link/model';
import { type Candidate, type Setting, type Solved, chooseRepair } from './prove/choose';
import type { Objection } from './prove/objection';
import { DOUBTFUL, confidenceOf } from './prove/confidence';
import { onlyReturnsWalls } from './prove/plain';
import { countStrokes } from '../drawing/read/anchors';
import { withPlusCorners } from '../drawing/read/corners';
import { isDiff, isSketch } from '../drawing/read/exempt';
import { isWhole } from '../drawing/read/joints';
import { type Reading, read } from '../drawing/read/reading';
import { type Fault, asWritten, findFaults } from './report/faults';
import { flawsOf, leftOver } from './report/left-over';
import { hasArrowInAir } from './report/loose-ends';
import { overBudget } from './report/over-budget';
import { type PartOutcome, type PartRepair, unrepaired } from './report/part-repair';
import { Scene } from '../drawing/scene/scene';
import { type Part, partsOf } from './solve/parts';
import { type Layout, solve } from './solve/solve';
import { isCrooked, write } from './write/write';

export { type PartRepair, isCrooked };

/** What to say of a drawing whose plainest repair did not pass, and no other did. */
function withoutRepair(
  draft: Draft,
  scene: Scene,
  { objections, faults, edits, comparison }: Candidate,
): PartOutcome | undefined {
  const areAll = (reason: Objection['reason']): boolean => objections.every((one) => one.reason === reason);
  // A change with no cause is still offered, if the drawing is plainly crooked and would no longer be.
  if (areAll('no-cause') && flawsOf(scene).length > 0 && flawsOf(comparison.after).length === 0)
    return { faults, edits: draft.with(edits).edits, confidence: DOUBTFUL };
  // The strict reading sees a box by its left side. One that is crooked there too, only the linker has seen.
  const fault =
    areAll('half-done') && !isSketch(scene.rows) ? faults.find(({ rule }) => rule === 'diagram-box') : undefined;
  return fault && unrepaired([{ ...fault, rule: 'diagram-unclear' }]);
}

function repairPart(draft: Draft, reading: Reading, setting: Setting, solved?: Solved): PartOutcome | undefined {
  const boxesOnly = setting.options.rules['diagram-connector'] === 'off';
  const scene = new Scene(reading);
  const { passed, first, isTooLarge, isOverBudget } = chooseRepair(
    reading,
    scene,
    setting,
    { boxesOnly },
    boxesOnly ? undefined : solved,
  );
  if (isTooLarge) return { ...unrepaired([]), limit: 'diagramGrowth' };
  const [best, rival] = [passed.at(0), passed.at(1)];
  if (isOverBudget) return overBudget(draft, scene, best);
  if (!best) return first && withoutRepair(draft, scene, first);
  const edits = draft.with(best.edits).edits;
  return rival
    ? { faults: best.faults, edits, rival: draft.with(rival.edits).edits, confidence: DOUBTFUL }
    : { faults: best.faults, edits, confidence: best.confidence };
}

function returnWalls(
  draft: Draft,
  drawing: Drawing,
  layout: Layout,
  parts: readonly Part[],
  { isInComment }: Setting,
): PartRepair[] {
  const { edits } = draft.with(write(drawing, layout));
  const faults = findFaults(drawing, layout);
  const confidence = confidenceOf(drawing, layout, isInComment);
  let next = 0;
  return parts.map(({ start, end }) => {
    const own: Fault[] = [];
    for (; faults[next]?.spots[0].row < end; next++)
      own.push({ ...faults[next], spots: faults[next].spots.map((spot) => ({ ...spot, row: spot.row - start })) });
    return { firstRow: start, rowCount: end - start, faults: own, edits: edits.slice(start, end), confidence };
  });
}

function repairLinked(whole: Draft, reading: Reading, drawing: Drawing, setting: Setting): PartRepair[] {
  const layout = solve(drawing, { keepsColumns: keepsColumns(setting.options) });
  const parts = partsOf(drawing, layout).filter(isCrooked);
  if (layout && onlyReturnsWalls(reading, drawing, layout)) return returnWalls(whole, drawing, layout, parts, setting);
  return parts.flatMap(({ start, end }) => {
    const draft = whole.slice(start, end);
    const outcome =
      draft.lines.length === whole.lines.length
        ? repairPart(draft, reading, setting, { drawing, layout })
        : repairPart(draft, read(draft.lines, setting.options.ambiguousWide), setting);
    return outcome ? { ...outcome, firstRow: start, rowCount: end - start } : [];
  });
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
export function repairParts(lines: readonly string[], options: Options, isInComment = false): PartRepair[] {
  const whole = withoutTabs(withPlusCorners(lines, options.ambiguousWide), options.tabWidth, options.ambiguousWide);
  const reading = read(whole.lines, options.ambiguousWide);
  const isJoined = isWhole(reading.anchors);
  if ((isJoined && !hasArrowInAir(reading)) || isDiff(lines)) return [];
  const drawing = isJoined ? undefined : link(reading);
  const repairs = drawing && isCrooked(drawing) ? repairLinked(whole, reading, drawing, { options, isInComment }) : [];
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
