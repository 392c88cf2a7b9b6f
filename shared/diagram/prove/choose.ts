// Tries a few readings of a crooked drawing, and chooses among those whose repairs pass the proof.
//
//   ┌─────────┐
//   │ a | b       The `|` may be the right wall, far out of place. Or it may be text, and the wall is missing.
//   └─────────┘
//
// The plainest reading comes first, and is mostly the only one. If the proof objects to it, other ways to link the
// drawing are tried. Each is also tried without the strokes that were objected to, so that the rest can be repaired.
import { Budget, DIAGRAM_STEPS } from '../../limits';
import type { Options } from '../../options/types';
import { DOUBTFUL, confidenceOf } from './confidence';
import { isGuesswork, joinsLooseStrokes } from './hand-made';
import { Draft, type RowEdits, changesAnything } from '../write/draft';
import { type Fault, findFaults } from '../report/faults';
import { type LinkOptions, link } from '../link/link';
import type { Anchor } from '../../drawing/anchor';
import type { Drawing } from '../link/model';
import { alignColumns, letteringOf } from '../../drawing/columns/columns';
import { keepsColumns } from '../columns/rule';
import { Comparison } from './comparison';
import type { Objection } from './objection';
import { objectionsTo } from './prove';
import { findGrids } from '../../drawing/read/grids';
import { type Reading, read } from '../../drawing/read/reading';
import { type Flaw, findFlaws } from '../../drawing/scene/flaws';
import { Scene } from '../../drawing/scene/scene';
import { doubtAbout } from '../../drawing/scene/vouch';
import { type Layout, solve } from '../solve/solve';
import { keepsContent } from './counts';
import { growsTooMuch, isCrooked, write } from '../write/write';

export interface Setting {
  readonly options: Options;
  readonly isInComment: boolean;
}

/** A linked drawing, and its layout unless two of its rails cross. */
export interface Solved {
  readonly drawing: Drawing;
  readonly layout: Layout | undefined;
}

/** One reading of a drawing, solved and written. */
export interface Candidate {
  readonly faults: readonly Fault[];
  readonly edits: RowEdits;
  readonly comparison: Comparison;
  /** What is still crooked in the result. */
  readonly flaws: readonly Flaw[];
  readonly objections: readonly Objection[];
  readonly confidence: number;
  readonly cost: number;
}

export interface Choice {
  /** The repairs that pass, the best first. There is more than one only where the call is close. */
  readonly passed: readonly Candidate[];
  /** The repair of the plainest reading, whether it passes or not. */
  readonly first: Candidate | undefined;
  readonly isTooLarge: boolean;
  /** True if the budget ran out while there were readings left to try. One of those might have been better. */
  readonly isOverBudget: boolean;
}

/** How often one reading is tried again without the strokes that the proof objected to. */
const RETREATS = 3;
/** The steps that one stroke costs: to be linked, and then to be solved, written and proved. */
const STEPS_TO = { link: 1, prove: 3 };
/** Doubtful strokes that are tried as text, one at a time. */
const SUSPECTS = 2;
/** In columns moved: a stroke that nobody drew is a bolder claim than a miscount. */
const COST_OF_ADDING = 4;
/** A rival that costs less than this many times the best is as likely. */
const CLOSE_CALL = 1.25;

function costOf(comparison: Comparison): number {
  let cost = 0;
  for (const { strokes } of comparison.touched)
    for (const stroke of strokes)
      cost += comparison.originOf(stroke) ? Math.abs(comparison.ownMoveOf(stroke)) : COST_OF_ADDING;
  return cost;
}

/** True when two repairs change the same row in different ways. Otherwise one only repairs more than the other. */
const conflict = (a: Candidate, b: Candidate): boolean =>
  a.comparison.after.rows.some(
    ({ text }, row) => a.edits[row].length > 0 && b.edits[row].length > 0 && text !== b.comparison.after.rows[row].text,
  );

/** Equal for two readings that make the same rails and boxes of the same strokes, and so lead to the same repair. */
const keyOf = ({ rails }: Drawing): string =>
  rails.map(({ anchors }) => anchors.map(({ row, column, role, box }) => [row, column, role, box?.top])).join(';');

/** Objections that say that a stroke is text, or is where it was meant to be. Leaving it alone leaves nothing crooked. */
const isAboutSoundStrokes = ({ reason }: Objection): boolean => reason === 'misread' || reason === 'no-cause';

class RepairSearch {
  isTooLarge = false;
  readonly budget: Budget;
  private readonly inGrid: ReadonlySet<Anchor>;
  private readonly strokeCount: number;
  private readonly tried = new Map<string, Candidate | undefined>();

  constructor(
    private readonly reading: Reading,
    private readonly scene: Scene,
    private readonly setting: Setting,
  ) {
    this.strokeCount = scene.strokes.reduce((sum, { length }) => sum + length, 0);
    this.budget = new Budget(DIAGRAM_STEPS.base + DIAGRAM_STEPS.perStroke * this.strokeCount);
    this.inGrid = new Set(findGrids(reading).flat(2));
  }

  /**
   * The repair of the drawing as `way` reads it. Nothing if it is then straight or a tangle, if the same repair has
   * failed already, or if the budget is spent. `leavesFaults` says that `way` leaves alone something that is crooked.
   */
  try(way: LinkOptions, solved?: Solved, leavesFaults = false): Candidate | undefined {
    if (!this.budget.spend(STEPS_TO.link * this.strokeCount)) return undefined;
    const drawing = solved?.drawing ?? link(this.reading, way);
    if (!drawing || !isCrooked(drawing)) return undefined;
    const key = keyOf(drawing);
    if (this.tried.get(key)?.objections.length) return undefined;
    if (!this.tried.has(key) && this.budget.spend(STEPS_TO.prove * this.strokeCount))
      this.tried.set(key, this.prove(drawing, solved));
    const candidate = this.tried.get(key);
    if (!candidate || candidate.objections.length > 0) return candidate;
    const { comparison, flaws } = candidate;
    // If enough ways to join loose `|` are tried, one passes by luck. A box or a grid does not come about by luck.
    const isLucky = (way.leave ?? way.asText) !== undefined && joinsLooseStrokes(comparison);
    const isGuess = isLucky || isGuesswork(comparison, flaws.length === 0 && !leavesFaults, this.setting.isInComment);
    return isGuess ? { ...candidate, confidence: DOUBTFUL } : candidate;
  }

  private prove(drawing: Drawing, solved?: Solved): Candidate | undefined {
    const layout = solved ? solved.layout : solve(drawing, { keepsColumns: keepsColumns(this.setting.options) });
    if (!layout) return undefined;
    if (growsTooMuch(drawing, layout)) return void (this.isTooLarge = true);
    const edits = write(drawing, layout);
    const before = this.reading.rows.map(({ text }) => text);
    const { lines } = new Draft(before).with(edits);
    if (!changesAnything(edits) || before.some((line, row) => !keepsContent(line, lines[row]))) return undefined;
    const after = new Scene(read(lines, this.setting.options.ambiguousWide));
    const comparison = new Comparison(this.scene, after, edits, this.inGrid);
    const flaws = findFlaws(after);
    return {
      faults: findFaults(drawing, layout),
      edits,
      comparison,
      flaws,
      objections: objectionsTo(comparison, flaws),
      confidence: confidenceOf(drawing, layout, this.setting.isInComment),
      cost: costOf(comparison),
    };
  }

  /**
   * Tries `way` again, without the strokes that the proof objected to in `from`, until the rest passes. It stops when
   * the objections multiply: then the strokes that were left alone held up the others.
   */
  retreat(way: LinkOptions, from: Candidate | undefined): Candidate | undefined {
    const leave = new Set<Anchor>();
    let candidate = from;
    let leavesFaults = false;
    for (let step = 0; candidate?.objections.length && step < RETREATS; step++) {
      const { objections } = candidate;
      const { size } = leave;
      for (const { strokes } of objections) for (const stroke of strokes) leave.add(stroke);
      if (leave.size === size) break;
      leavesFaults ||= !objections.every(isAboutSoundStrokes);
      candidate = this.try({ ...way, leave }, undefined, leavesFaults);
      if (candidate && candidate.objections.length > objections.length) break;
    }
    return candidate?.objections.length === 0 ? candidate : undefined;
  }

  /** The `|` that might be text: those that the proof suspects, and lone ones among words that were moved into a line. */
  suspectsOf({ comparison, objections }: Candidate): Anchor[] {
    const mended = [...comparison.touched].flatMap((line) => {
      const pieces = comparison.piecesOf(line);
      return pieces.length > 1 ? pieces.filter(({ length }) => length === 1).flat() : [];
    });
    const suspects = [
      ...objections.flatMap(({ suspect }) => suspect ?? []),
      ...mended.filter((stroke) => stroke.glyph === '|' && doubtAbout(this.scene.rows, stroke) === 'text'),
    ];
    return [...new Set(suspects)].filter(({ kind, edge }) => kind === 'wall' && !edge);
  }
}

/** The best of the repairs that passed, and after it one that differs from it and is about as cheap, if there is one. */
function bestOf(passed: readonly Candidate[], options: Options): Candidate[] {
  if (passed.length === 0) return [];
  const isSure = ({ confidence }: Candidate): number => Number(confidence >= options.minScore);
  const [best, ...others] = passed.toSorted((a, b) => isSure(b) - isSure(a) || a.flaws.length - b.flaws.length);
  const rivals = others.filter(
    (other) => isSure(other) === isSure(best) && other.flaws.length === best.flaws.length && conflict(best, other),
  );
  // Text votes too: each phrase that a repair leaves out of its column costs as much as a stroke that moves by one.
  const withText = (candidate: Candidate): Candidate => {
    const { rows, strokes } = candidate.comparison.after;
    return { ...candidate, cost: candidate.cost + alignColumns(letteringOf({ rows, anchors: strokes })).length };
  };
  const weighed = rivals.length > 0 && keepsColumns(options) ? [best, ...rivals].map(withText) : [best, ...rivals];
  const [cheapest, ...rest] = weighed.sort((a, b) => a.cost - b.cost);
  const close = rest.find((other) => conflict(cheapest, other) && other.cost < CLOSE_CALL * cheapest.cost);
  return close ? [cheapest, close] : [cheapest];
}

/** `solved` is the drawing as `way` reads it, if the caller has that already. */
export function chooseRepair(
  reading: Reading,
  scene: Scene,
  setting: Setting,
  way: LinkOptions,
  solved?: Solved,
): Choice {
  const search = new RepairSearch(reading, scene, setting);
  const first = search.try(way, solved);
  const plainly = { first, isTooLarge: search.isTooLarge, isOverBudget: false };
  if (!first) return { ...plainly, passed: [] };
  const isClean = first.objections.length + first.flaws.length === 0;
  if (isClean && first.confidence >= setting.options.minScore) return { ...plainly, passed: [first] };

  const suspects = search.suspectsOf(first);
  const asText = [
    ...suspects.slice(0, SUSPECTS).map((suspect) => [suspect]),
    ...(suspects.length > 1 ? [suspects] : []),
  ];
  const ways: LinkOptions[] = [
    ...asText.map((strokes) => ({ ...way, asText: new Set(strokes) })),
    { ...way, holdsAll: true },
    ...(way.boxesOnly ? [] : [{ boxesOnly: true }]),
  ];
  const passed = [search.retreat(way, first), ...ways.map((other) => search.retreat(other, search.try(other)))].filter(
    (candidate) => candidate !== undefined,
  );
  return { ...plainly, passed: bestOf(passed, setting.options), isOverBudget: search.budget.isSpent };
}
