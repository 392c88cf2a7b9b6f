// Readings in which a block is an example that holds whole blocks of its own.
import { exampleEndings } from './endings';
import { habitsOf, isMarkdown } from './evidence';
import { type FenceLine, carriesLanguage, closes } from './fence-lines';
import { type Change, type Ending, FAULT, type Step } from './model';
import { resumption } from './outline';
import { MISSHAPEN, costAsCloser, costAsOpener, inRepair } from './shape';
import type { Stretch } from './stretch';
import { endsInString } from './strings';

/** Each further block makes it likelier that the example has ended, and most of all one that may be its sibling. */
const INNER = { tagged: 0.1, bare: 0.5, sibling: 2.5 };
/** An example that lacks its closer has two faults, but they come from one mistake: taking an inner closer for its own. */
const ALSO_UNCLOSED = { markdown: 4.5, plain: 5.5, code: 5.5 };
/** With no closer to show how far it goes, each block after its first counts this much against it. */
const OPEN_REACH = 1;
/**
 * A formatter that closes a broken example too early takes the real closer for an opener, and puts a blank line above it.
 * It also adds a stray closer later on, which is paid for there.
 */
const CLOSED_EARLY = { byFormatter: -3, otherwise: 3 };
/** Past this much evidence that the document has resumed inside an example, the reading is a guess. */
const RESUMED = 4;

type Early = Extract<Change, { kind: 'nested' }>['early'];

/** Walks the fence lines that may be in the example, `peers`, and gives a step for each way that it can end by line `limit`. */
export function* examples(stretch: Stretch, from: number, peers: readonly number[], limit: number): Generator<Step> {
  const { lines, fences, outline } = stretch;
  const opener = fences[from];
  if (peers.length === 0) return;
  const habits = habitsOf(opener.info);
  const isString = habits.kind === 'code' && endsInString(lines, opener, fences[peers[0]].line);
  const holdsProse = habits.kind !== 'code' || isString || habits.yaml;
  const example = outline.example(opener.line, fences[peers[0]].line);
  let cost = FAULT.nested[isString ? 'markdown' : holdsProse && habits.kind === 'code' ? 'plain' : habits.kind];
  if (!isString) cost += stretch.costInside(from, peers[0]) * (holdsProse ? 0.25 : 1);
  let resumed = 0;
  let isOdd = false;
  let early: Early;
  /** The longest inner fence, and whether any of them ends the example as it is written. */
  let longest = 0;
  let isCut = false;
  let blocks = 0;
  const open: number[] = [];

  const step = (ending: Ending, end: number, more: number, isGuess: boolean): Step => ({
    from,
    to: stretch.indexAt('closer' in ending ? end + 1 : end),
    cost: cost + resumed + more,
    code: { start: opener.line + 1, end },
    changes: [
      { kind: 'nested', ending, marker: opener.marker[0].repeat(Math.max(longest + 1, opener.marker.length)), early },
    ],
    isGuess: isGuess || isOdd || early !== undefined || resumed >= RESUMED,
  });

  for (const [nth, at] of peers.entries()) {
    const fence = fences[at];
    const [asOpener, asCloser] = [costAsOpener(lines, fence), costAsCloser(lines, fence)];
    const inner = open.length > 0 ? fences[open[open.length - 1]] : undefined;
    const looksLikeCloser = asCloser < asOpener;
    const mayCloseEarly =
      !early &&
      habits.kind === 'markdown' &&
      opener.marker.length > 3 &&
      fence.marker === opener.marker &&
      closes(fence, opener);

    if (inner && endsInner(fence, inner, asOpener - asCloser)) {
      const isUntidy = fence.says === 'language';
      cost +=
        inRepair(asCloser) + stretch.costInside(open.pop() as number, at) + (isUntidy ? FAULT.taggedCloser / 2 : 0);
      isOdd ||= asCloser >= MISSHAPEN;
      if (mayCloseEarly && inner.marker !== fence.marker) {
        early = { fence, marker: inner.marker };
      }
    } else if (inner && !fence.marker.startsWith(inner.marker)) {
      continue;
    } else if (inner && !isMarkdown(inner.info)) {
      return;
    } else if (fence.says !== 'words') {
      const isTagged = carriesLanguage(fence, opener) && looksLikeCloser;
      if (!inner && longest > 0 && !fence.startsItem && (fence.says === 'nothing' || isTagged)) {
        const isSetApart = stretch.isBlank(fence.line - 1) && stretch.isBlank(fence.line + 1);
        const shape =
          early && isSetApart ? CLOSED_EARLY.byFormatter : inRepair(asCloser) + (early ? CLOSED_EARLY.otherwise : 0);
        const more = shape + stretch.costOutside(at) + (isTagged ? FAULT.taggedCloser / 2 : 0);
        if (isCut || !closes(fence, opener)) yield step({ closer: fence }, fence.line, more, asCloser >= MISSHAPEN);
      }
      if (!inner && longest > 0 && mayCloseEarly && looksLikeCloser) {
        early = { fence };
      } else {
        // An example inside the example is as rare as it would be outside.
        if (open.at(-1) === peers[nth - 1] && inner) cost += FAULT.nested.markdown;
        open.push(at);
        blocks++;
        cost +=
          inRepair(asOpener) +
          (fence.says === 'nothing'
            ? INNER.bare
            : fence.info === opener.info || isMarkdown(fence.info)
              ? INNER.sibling
              : INNER.tagged);
        isOdd ||= asOpener >= MISSHAPEN;
      }
    }
    isCut ||= closes(fence, opener);
    if (early?.fence !== fence) longest = Math.max(longest, fence.marker.length);
    if (open.length > 0) continue;

    // The text up to the next fence is the example's own, unless the example ends in it.
    const next = peers.at(nth + 1);
    const end = next === undefined ? limit : fences[next].line;
    if (isCut && holdsProse && !early) {
      for (const { lastLine, cost: place } of exampleEndings(stretch, opener, fence, end, example))
        yield step(
          { lastLine },
          lastLine + 1,
          ALSO_UNCLOSED[habits.kind] + OPEN_REACH * (blocks - 1) + place + stretch.costOutside(at),
          true,
        );
    }
    if (next === undefined) return;
    if (habits.kind === 'markdown') cost += stretch.costOutside(at);
    else if (!holdsProse && end > fence.line + 1) cost += stretch.costInside(at, next, habits);
    if (!isString)
      resumed += outline.between(fence.line, end).reduce((sum, heading) => sum + resumption(heading, example), 0);
  }
}

/** `lean` is how much more the fence looks like a closer than like an opener. */
function endsInner(fence: FenceLine, inner: FenceLine, lean: number): boolean {
  if (fence.startsItem || !fence.marker.startsWith(inner.marker)) return false;
  if (fence.says === 'language') return lean > 0 && carriesLanguage(fence, inner);
  return !isMarkdown(inner.info) || lean > -MISSHAPEN;
}
