// Finds broken fences for the document as a whole, since one bad fence flips every later one.
import { shiftProblems } from '../../engine/findings';
import { limitProblem } from '../../engine/limit';
import { type DocumentChecker, type Fix, type Problem, STAGE } from '../../engine/types';
import { LIMITS } from '../../limits';
import { type Section, spanOf, blockIndexAt } from '../../markdown/blocks';
import type { Dialect } from '../../markdown/dialect';
import { parseSection } from '../../markdown/parse';
import type { Span } from '../../text/edits';
import { describeStep, editsOf } from '../write/changes';
import type { FenceStep } from '../model';
import { type Detour, Readings } from '../weigh/readings';
import { stepsFrom } from '../weigh/steps';
import { Stretch } from '../read/stretch';
import { isBroken, suspectSpans } from '../read/symptoms';
import { type Verdict, verdictsOn } from '../prove/verdict';
import { withFencesAsText } from './as-text';
import { wrappedFileProblem } from './wrapped';

const CLEAR = 0.9;
const IN_DOUBT = 0.4;
/** Doubts in one chain that get other readings as fixes. Each such fix holds the edits of the whole chain. */
const DOUBTS_WITH_CHOICES = 5;

/** From a step's first line to its closer. */
function extentOf({ lines, fences }: Stretch, { from, code }: FenceStep): Span {
  const { line } = fences[from];
  return { start: lines.start(Math.min(line, code?.start ?? line)), end: lines.end(Math.max(line, code?.end ?? line)) };
}

/** All that some steps take for code, and all that the parser does in their place. */
function doubtOf(stretch: Stretch, steps: readonly FenceStep[]): Span {
  const { lines, section } = stretch;
  const extents = steps.map((step) => extentOf(stretch, step));
  const lastFence = stretch.lineOf(Math.max(...steps.map(({ to }) => to)) - 1);
  const parsed = section.blocks.at(blockIndexAt(section, lastFence))?.end ?? lines.count;
  return {
    start: Math.min(...extents.map(({ start }) => start)),
    end: Math.max(lines.start(parsed), ...extents.map(({ end }) => end)),
  };
}

/** One fix for all the changes of some steps, named after the first change of those that it is about. */
function fixOf(stretch: Stretch, steps: readonly FenceStep[], about: readonly FenceStep[], confidence: number): Fix {
  const { title } = about.flatMap((step) => describeStep(stretch, step))[0];
  const more = steps.filter(({ changes }) => changes.length > 0).length - 1;
  const others = more === 1 ? 'the block that goes with it' : `the ${more} blocks that go with it`;
  return { title: more > 0 ? `${title}, and mend ${others}` : title, edits: editsOf(stretch, steps), confidence };
}

function problemsOf(
  stretch: Stretch,
  { steps, clear, isProved }: Verdict,
  rivals: ReadonlyMap<FenceStep, Detour[]>,
): Problem[] {
  const changes = (step: FenceStep): boolean => step.changes.length > 0;
  const [sure, unsure] = [steps.slice(0, clear), steps.slice(clear)];
  const repair = sure.some(changes) ? [fixOf(stretch, sure, sure, CLEAR)] : [];
  const suggestion = isProved && unsure.some(changes) ? [fixOf(stretch, steps, unsure, IN_DOUBT)] : [];
  const unsettles = doubtOf(stretch, [...steps, ...steps.flatMap((step) => rivals.get(step)?.flat() ?? [])]);
  const withChoices = unsure.filter((step) => rivals.get(step)?.length).slice(0, DOUBTS_WITH_CHOICES);
  const choice = (detour: Detour): Fix[] => {
    const before = steps.filter(({ to }) => to <= detour[0].from);
    const after = steps.filter(({ from }) => from >= detour[detour.length - 1].to);
    return detour.some(changes) ? [fixOf(stretch, [...before, ...detour, ...after], detour, IN_DOUBT)] : [];
  };
  return steps.flatMap((step, at) => {
    const others = rivals.get(step) ?? [];
    const choices = isProved && withChoices.includes(step) ? others.flatMap(choice) : [];
    return describeStep(stretch, step).map(({ rule, start, end, message }) => ({
      rule,
      start,
      end,
      message: others.length === 0 ? message : `${message}, and there is more than one way to read it`,
      extent: extentOf(stretch, step),
      fixes: at < clear ? repair : [...suggestion, ...choices],
      suggestOnly: rule === 'fence-marker',
      unsettles,
    }));
  });
}

/** For a block that is broken, and that no reading mends. */
function noticeOf({ section, lines, fences }: Stretch, { from }: FenceStep): Problem[] {
  const { line, at } = fences[from];
  const block = section.blocks[blockIndexAt(section, line)];
  if (block.start !== line || !isBroken(lines, block)) return [];
  const extent = spanOf(lines, block);
  const message = 'This code block is never closed, and nothing shows where it should end';
  return [
    {
      rule: 'fence-unclosed',
      message,
      start: lines.start(line) + at,
      end: lines.end(line),
      extent,
      fixes: [],
      unsettles: extent,
    },
  ];
}

function problemsIn(text: string, startsDocument: boolean, dialect: Dialect): Problem[] {
  const parse = (some: string): Section => parseSection(some, startsDocument, dialect);
  const stretch = new Stretch(parse(text));
  const whole = { start: 0, end: text.length };
  const { length } = stretch.fences;
  if (length > LIMITS.brokenFences) return [{ ...limitProblem('brokenFences', whole), unsettles: whole }];
  const readings = new Readings(length, (from) => stepsFrom(stretch, from));
  const { verdicts, rivals } = verdictsOn(stretch, readings, parse);
  const judged = new Set(verdicts.flatMap(({ steps }) => steps));
  return [
    ...verdicts.flatMap((verdict) => problemsOf(stretch, verdict, rivals)),
    ...readings.best.filter((step) => !judged.has(step)).flatMap((step) => noticeOf(stretch, step)),
  ];
}

/** So many texts are remembered: a check may go on to read what its repairs would make of the document. */
const REMEMBERED_TEXTS = 4;

/** The suspect stretches of the last texts, so that typing elsewhere does not read them again. */
let remembered: Map<string, Problem[]>[] = [];

export const brokenFenceChecker: DocumentChecker = {
  subject: 'fences',
  stage: STAGE.fences,
  checkDocument(document, { options, language }) {
    const wrapped = wrappedFileProblem(document);
    if (wrapped) return [wrapped];
    const dialect = document.sections[0].section;
    const [earlier, now] = [remembered, new Map<string, Problem[]>()];
    remembered = [now, ...earlier].slice(0, REMEMBERED_TEXTS);
    const spans = suspectSpans(document);
    const broken = spans.flatMap(({ start, end }) => {
      const text = document.text.slice(start, end);
      const startsDocument = start === document.sections[0].offset;
      const key = `${language} ${options.flavor} ${startsDocument} ${text}`;
      const problems = earlier.find((one) => one.has(key))?.get(key) ?? problemsIn(text, startsDocument, dialect);
      now.set(key, problems);
      return shiftProblems(problems, start);
    });
    return withFencesAsText(document, spans, broken);
  },
};
