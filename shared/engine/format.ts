// Formatting: the fixes of the earliest stage that has any are made, and the result is checked again.
import { LIMITS, type LimitName } from '../limits';
import type { Options } from '../options/types';
import { LIMIT_RULE } from '../rules/catalog';
import { type Edit, type Span, applyEdits, composeEdits, invertEdits, mapSpans } from '../text/edits';
import { SpanSet } from '../text/span-set';
import { heldBack, judge } from './findings';
import { limitProblem } from './limit';
import type { Pausable } from './pausable';
import { editsOfRound } from './round';
import { type Finding, STAGE } from './types';

export interface FormatRequest {
  /** Leaves out layout and suggestions, whatever the options say. */
  readonly repairsOnly?: boolean;
  /** Changes only the diagrams, tables and blocks that these spans touch. */
  readonly ranges?: readonly Span[];
  /** Changes none of the diagrams, tables and blocks that these spans touch: someone is still typing there. */
  readonly leave?: readonly Span[];
}

export interface Formatted {
  readonly text: string;
  /** The small edits that turn the input into `text`. */
  readonly edits: readonly Edit[];
  /** The places in `text` that were left untouched because they are past a limit. */
  readonly limits: readonly Finding[];
  /** Those of `limits` that a check cannot find, at their places in the input: stretches that do not settle. */
  readonly unsettled: readonly Finding[];
}

/** What formatting needs of the engine. */
export interface Checking {
  readonly options: Options;
  findByStage(text: string): readonly Pausable<readonly Finding[]>[];
  applies(finding: Finding): boolean;
}

/** Real documents settle in two or three rounds. What still changes from this one on is taken never to settle. */
const LATE_ROUND = LIMITS.rounds / 2;

/** A stage that does not settle keeps the later ones from running, so each may need an attempt of its own. */
const ATTEMPTS = Object.keys(STAGE).length + 1;

const limitsAt = (name: LimitName, spans: readonly Span[], { options }: Checking): Finding[] =>
  judge(
    spans.map((span) => limitProblem(name, span)),
    options,
  );

function moved(findings: readonly Finding[], edits: readonly Edit[]): Finding[] {
  const extents = mapSpans(
    findings.map(({ extent }) => extent),
    edits,
  );
  return extents.map((extent, at) => ({ ...findings[at], start: extent.start, end: extent.start + 1, extent }));
}

interface RoundPlan {
  readonly chosen: readonly Finding[];
  /** The edits that mend them. Absent if the text would grow too long. */
  readonly round: readonly Edit[] | undefined;
  /** Complete only where nothing is left to mend. */
  readonly limits: readonly Finding[];
}

function* planRound(text: string, { ranges, leave = [] }: FormatRequest, checking: Checking): Pausable<RoundPlan> {
  const [selection, left] = [ranges && new SpanSet(ranges), new SpanSet(leave)];
  const limits: Finding[] = [];
  for (const stage of checking.findByStage(text)) {
    const findings = yield* stage;
    const isLeft = heldBack(findings, ({ extent }) => left.touches(extent));
    const selected = findings.filter(({ extent }) => selection?.touches(extent) ?? true);
    const chosen = selected.filter((finding) => checking.applies(finding) && !isLeft(finding));
    const round = editsOfRound(chosen, Math.max(0, LIMITS.fileLength - text.length));
    if (round?.length !== 0) return { chosen, round, limits };
    for (const finding of selected) if (finding.rule === LIMIT_RULE.id) limits.push(finding);
  }
  return { chosen: [], round: [], limits };
}

interface Round extends RoundPlan {
  readonly count: number;
  /** The text as the rounds before have left it, and their edits. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/**
 * Plans and makes round after round of fixes, up to the first that has none to make, or up to the limit. `onRound` sees
 * each round before it is made. Gives the last one.
 */
export function* playRounds(
  input: string,
  request: FormatRequest,
  checking: Checking,
  onRound: (round: Round) => void,
): Pausable<Round> {
  let { ranges, leave = [] } = request;
  let text = input;
  let edits: Edit[] = [];
  for (let count = 0; ; count++) {
    const planned: Round = { ...(yield* planRound(text, { ranges, leave }, checking)), count, text, edits };
    onRound(planned);
    const { round } = planned;
    if (!round?.length || count + 1 === LIMITS.rounds) return planned;
    edits = composeEdits(edits, text, round);
    text = applyEdits(text, round);
    ranges &&= mapSpans(ranges, round);
    leave = mapSpans(leave, round);
  }
}

/** Makes all the rounds. If they do not come to an end, gives the places in the input that kept changing. */
function* settle(
  input: string,
  request: FormatRequest,
  checking: Checking,
): Pausable<Omit<Formatted, 'unsettled'> | { restless: Span[] }> {
  let restless: Span[] = [];
  const { round, limits, text, edits } = yield* playRounds(input, request, checking, ({ count, chosen, edits }) => {
    if (count < LATE_ROUND) return;
    const extents = chosen.map(({ extent }) => extent);
    restless = restless.concat(mapSpans(extents, invertEdits(input, edits)));
  });
  if (!round)
    return { text: input, edits: [], limits: limitsAt('fileLength', [{ start: 0, end: input.length }], checking) };
  return round.length === 0 ? { text, edits, limits } : { restless };
}

/** Applies fixes until none is left. A stretch in which they undo each other stays as it was, and is reported. */
export function* formatInRounds(input: string, request: FormatRequest, checking: Checking): Pausable<Formatted> {
  let stretches: Span[] = [];
  for (let attempt = 1; ; attempt++) {
    const result = yield* settle(input, { ...request, leave: stretches.concat(request.leave ?? []) }, checking);
    if ('text' in result) {
      const unsettled = limitsAt('rounds', stretches, checking);
      return { ...result, limits: result.limits.concat(moved(unsettled, result.edits)), unsettled };
    }
    stretches =
      attempt < ATTEMPTS ? new SpanSet(stretches.concat(result.restless)).spans : [{ start: 0, end: input.length }];
  }
}
