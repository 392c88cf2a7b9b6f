// Decides which changes of the best reading are made, which are only suggested, and which have no fix at all.
import { type Section, blockIndexAt } from '../../markdown/blocks';
import { type Chain, type Link, chainsOf } from './chains';
import { OUTSIDE } from '../read/evidence';
import type { FenceChange, FenceStep } from '../model';
import { disproved, linesOfStep } from './proof';
import type { Detour, Readings } from '../weigh/readings';
import type { Stretch } from '../read/stretch';
import { isBroken } from '../read/symptoms';

/** A reading that costs less than this much more than the best is a real alternative. */
const DOUBT = 2;
/** The margin by which a change must beat its rivals grows by 1 for each so many lines of prose that it turns into code. */
const PROSE_LINES = 30;
/** Changes that neither add a fence nor take one away. Only these are made to what is valid as written. */
const GENTLE: readonly FenceChange['kind'][] = ['nested', 'under-tag', 'short-opener', 'text-before-opener'];

export interface Verdict {
  /** The steps of a chain. */
  readonly steps: readonly FenceStep[];
  /** How many of them, from the first, are beyond doubt. */
  readonly clear: number;
  /** False when the parser would not read the mended text as meant. */
  readonly isProved: boolean;
}

const blocksUnder = (stretch: Stretch, start: number, end: number): Section['blocks'] =>
  stretch.section.blocks.slice(blockIndexAt(stretch.section, start), blockIndexAt(stretch.section, end - 1) + 1);

/** The lines of prose that render as prose now, and that a step takes for code. */
function proseTaken(stretch: Stretch, { from, code }: FenceStep): number {
  let taken = 0;
  for (const { start, end, fence } of code ? blocksUnder(stretch, code.start, code.end) : []) {
    for (let line = start; line < end && !fence; line++)
      if (stretch.score(line, stretch.fences[from], OUTSIDE) > 0) taken++;
  }
  return taken;
}

/** True for a block that opens an element, such as `<example>`, whose closing tag comes just after the block. */
function cutsElement({ lines }: Stretch, { code }: FenceStep): boolean {
  if (!code || code.end + 1 >= lines.count) return false;
  const name = /^\s*<\/([\w-]+)>\s*$/.exec(lines.at(code.end + 1))?.[1];
  for (let line = code.end - 1; name && line >= code.start; line--) {
    const [, slash, tag] = /^\s*<(\/?)([\w-]+)/.exec(lines.at(line)) ?? [];
    if (tag === name) return slash === '';
  }
  return false;
}

function isValidAsWritten(stretch: Stretch, link: Link): boolean {
  const [{ start }, { end }] = [linesOfStep(stretch, link[0]), linesOfStep(stretch, link[link.length - 1])];
  return !blocksUnder(stretch, start, end).some((block) => isBroken(stretch.lines, block));
}

export function verdictsOn(
  stretch: Stretch,
  readings: Readings,
  parse: (text: string) => Section,
): { verdicts: Verdict[]; rivals: ReadonlyMap<FenceStep, Detour[]> } {
  const chains = chainsOf(stretch, readings.best);
  const changing = readings.best.filter(({ changes }) => changes.length > 0);
  const rivals = readings.rivals(
    new Map(changing.map((step) => [step, DOUBT + proseTaken(stretch, step) / PROSE_LINES])),
  );
  const failed = chains.length > 0 ? disproved(stretch, chains.flat(2), parse) : new Set<FenceStep>();

  const isGentle = (step: FenceStep): boolean =>
    stretch.fences[step.from].flaw !== undefined ||
    step.changes.every((change) => GENTLE.includes(change.kind) || ('closer' in change && change.closer.flaw));
  const isClear = (link: Link): boolean =>
    link.every(
      (step) => !step.isGuess && !failed.has(step) && !rivals.get(step)?.length && !cutsElement(stretch, step),
    ) &&
    (link.every(isGentle) || !isValidAsWritten(stretch, link));
  // Below a fence that is in doubt, no stray closer is removed: that fence may be an opener, and this closer its own.
  let firstDoubt = readings.best.find(({ isUnmended }) => isUnmended)?.from ?? Infinity;
  const takesCloser = ({ from, changes }: FenceStep): boolean =>
    from > firstDoubt && changes.some(({ kind }) => kind === 'stray');
  const verdictOn = (chain: Chain): Verdict[] => {
    const doubt = chain.findIndex((link) => !isClear(link) || link.some(takesCloser));
    const steps = chain.flat();
    const clear = doubt < 0 ? steps.length : chain.slice(0, doubt).flat().length;
    const isProved = !steps.some((step) => failed.has(step));
    // If the repair fails its proof and every block is closed as written, our reading is probably what is wrong.
    if (!isProved && isValidAsWritten(stretch, steps)) return [];
    firstDoubt = Math.min(firstDoubt, steps.at(clear)?.from ?? Infinity);
    return [{ steps, clear, isProved }];
  };
  return { verdicts: chains.flatMap(verdictOn), rivals };
}
