// A repair may settle the doubt about another, or put another in doubt. A check has to tell what formatting will do in
// the end, so where one finding may bear on another, it plays the rounds through.
import { RULES_BY_ID } from '../rules/catalog';
import { type Edit, type Span, composeEdits, mapSpans, touches } from '../text/edits';
import { SpanSet } from '../text/span-set';
import { type Checking, playRounds } from './format';
import type { Pausable } from './pausable';
import type { Finding } from './types';

const isOf = (subject: string, { rule }: Finding): boolean => RULES_BY_ID.get(rule)?.subject === subject;

/** The findings that wait for another's repair. Of fences, only the broken ones are mended in the first round. */
function waiting(findings: readonly Finding[], repairs: ReadonlySet<Finding>): Finding[] {
  const isFirst = (one: Finding): boolean => repairs.has(one) && (isOf('tables', one) || one.unsettles !== undefined);
  return ['fences', 'tables'].flatMap((subject) => {
    const own = findings.filter((one) => isOf(subject, one));
    return own.some(isFirst) ? own.filter((one) => !isFirst(one)) : [];
  });
}

/** Where a doubt is marked, and where its fix would change its own block as none of the `named` repairs does. */
function placesOf(doubt: Finding, named: SpanSet): (Span & { doubt: Finding })[] {
  const own = doubt.fixes.at(0)?.edits.filter((edit) => touches(edit, doubt.extent) && !named.touches(edit)) ?? [];
  return [doubt, ...own].map(({ start, end }) => ({ start, end, doubt }));
}

/** `edits` are all that formatting has made once it has mended `later`, which makes sense only after them. */
function asMended(doubt: Finding, { rule, message, kind, severity, fixes }: Finding, edits: readonly Edit[]): Finding {
  const fix = { title: `${fixes[0].title}, after the other repairs`, edits, confidence: fixes[0].confidence };
  return { ...doubt, rule, message, kind, severity, fixes: [fix], suggestOnly: undefined };
}

/** The findings of a text, with each doubt that a later round mends told as a repair, and no repair that none makes. */
export function* foresee(input: string, findings: Finding[], checking: Checking): Pausable<Finding[]> {
  const faults = findings.filter(({ kind }) => kind !== 'layout');
  const repairs = new Set(faults.filter((one) => checking.applies(one)));
  const open = waiting(faults, repairs);
  if (open.length === 0) return findings;

  const fixes = new Set([...repairs].flatMap((one) => (isOf('diagrams', one) ? [] : one.fixes[0])));
  const named = new SpanSet([...fixes].flatMap(({ edits }) => edits));
  const places = open.flatMap((one) => (repairs.has(one) ? [] : placesOf(one, named)));
  const mended = new Map<Finding, Finding[]>();
  let made: readonly Edit[] = [];
  yield* playRounds(input, {}, checking, ({ text, edits, chosen, round = [] }) => {
    const all = (made = composeEdits(edits, text, round));
    if (edits.length === 0) return;
    const changed = new SpanSet([...chosen, ...round]);
    mapSpans(places, edits).forEach((place, at) => {
      const { doubt } = places[at];
      if (mended.has(doubt) || !changed.touches(place)) return;
      const later = chosen.find((one) => touches(one, place)) ?? chosen.find((one) => touches(one.extent, place));
      // What turns out to need only layout was no fault.
      if (later) mended.set(doubt, later.kind === 'layout' ? [] : [asMended(doubt, later, all)]);
    });
  });
  const changed = new SpanSet(made);
  const unmade = new Set(open.filter((one) => repairs.has(one) && !changed.touches(one.extent)));
  return findings.flatMap((one) => (unmade.has(one) ? [] : (mended.get(one) ?? one)));
}
