// Finds broken fences for the document as a whole, since one bad fence flips every later one.
import { shiftProblems } from '../engine/findings';
import { limitProblem } from '../engine/limit';
import { type DocumentChecker, type Fix, type Problem, STAGE } from '../engine/types';
import { LIMITS } from '../limits';
import { parseSection } from '../markdown/parse';
import { describe } from './changes';
import { decide } from './readings';
import { type Step, StepFinder } from './steps';
import { isBroken, suspectSpans } from './symptoms';
import { wrappedFileProblem } from './wrapped';

const CLEAR = 0.9;
const IN_DOUBT = 0.4;

function problemsIn(text: string, startsDocument: boolean): Problem[] {
  const section = parseSection(text, startsDocument);
  const { lines, blocks } = section;
  const finder = new StepFinder(section);
  const whole = { start: 0, end: text.length };
  if (finder.fences.length > LIMITS.brokenFences) return [{ ...limitProblem('brokenFences', whole), unsettles: whole }];
  const soundOpeners = new Set(
    blocks.filter((block, index) => block.fence && !isBroken(section, index)).map(({ start }) => start),
  );
  const blockEnds = new Map<number, number>();
  for (const { start, end, fence } of blocks)
    for (let line = start; fence && line < end; line++) blockEnds.set(line, end);
  const offsetOf = (node: number): number => lines.start(finder.fences.at(node)?.line ?? lines.count);
  /** Past the last fence line before a node, and past the block that the parser takes that line to be in. */
  const endOfDoubt = (node: number): number => {
    const { line } = finder.fences[node - 1];
    return lines.start(Math.max(line + 1, blockEnds.get(line) ?? 0));
  };
  const described = ({ from, change }: Step): ReturnType<typeof describe> =>
    describe(lines, finder.fences[from], change as NonNullable<Step['change']>);

  return decide(finder).map(({ best, others, onward }) => {
    const { start, end, message } = described(best);
    const confidence = others.length === 0 ? CLEAR : IN_DOUBT;
    const fixes = [[best], ...others.filter((steps) => steps.length > 0)].map((steps): Fix => ({
      title: described(steps[0]).title,
      edits: steps.flatMap((step) => described(step).edits),
      confidence,
    }));
    // The parser is wrong about everything up to the next block on which it agrees with this reading.
    let last = best;
    for (
      let next = onward(last);
      next && !next.change && !soundOpeners.has(finder.fences[next.from].line);
      next = onward(last)
    )
      last = next;
    const steps = [best, last, ...others.flat()];
    const unsettles = {
      start: offsetOf(Math.min(...steps.map(({ from }) => from))),
      end: endOfDoubt(Math.max(...steps.map(({ to }) => to))),
    };
    const edits = fixes[0].edits;
    return {
      rule: best.change?.rule as string,
      start,
      end,
      message: others.length === 0 ? message : `${message}, and there is more than one way to read it`,
      extent: { start: offsetOf(best.from), end: Math.max(end, edits.at(-1)?.end ?? end) },
      fixes,
      suggestOnly: best.change?.rule === 'fence-marker',
      unsettles,
    };
  });
}

/** The last document's suspect stretches, so that typing elsewhere does not read them again. */
let remembered = new Map<string, Problem[]>();

export const brokenFenceChecker: DocumentChecker = {
  subject: 'fences',
  stage: STAGE.fences,
  // Around a symptom, every line is evidence.
  isSensitive: (document) => suspectSpans(document).length > 0,
  checkDocument(document) {
    const spans = suspectSpans(document);
    const wrapped = wrappedFileProblem(document, spans.length > 0);
    if (wrapped) return [wrapped];
    const earlier = remembered;
    remembered = new Map();
    return spans.flatMap(({ start, end }) => {
      const text = document.text.slice(start, end);
      const problems = earlier.get(text) ?? problemsIn(text, start === document.sections[0].offset);
      remembered.set(text, problems);
      return shiftProblems(problems, start);
    });
  },
};
