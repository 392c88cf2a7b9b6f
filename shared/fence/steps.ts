// The ways to read on from a fence line that is met outside any block, each with what it would cost to believe.
import type { Section } from '../markdown/blocks';
import { readPrefix } from '../markdown/prefix';
import { type Habits, habitsOf, isMarkdown, prosiness } from './evidence';
import { type FenceLine, findFenceLines, itemIndentOf } from './fence-lines';

export type Change =
  | { readonly rule: 'fence-stray' }
  | { readonly rule: 'fence-unclosed'; readonly lastLine: number }
  | { readonly rule: 'fence-tagged-closer' | 'fence-length' | 'fence-marker'; readonly closer: FenceLine }
  | { readonly rule: 'fence-indent'; readonly closer: FenceLine; readonly indent: number }
  | { readonly rule: 'fence-nested'; readonly closer: FenceLine; readonly longest: number };

/** From fence line `from`, over one block and the text after it, to fence line `to`. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly change?: Change;
}

/** The unit of cost: one change to the document. No evidence from a single block outweighs it. */
const CHANGE = 10;
/** For each opening fence that a block swallows, and for never ending: worse than one change, and better than two. */
const BROKEN = 16;
/** The most that the text between two fences can count. */
const TEXT_CAP = 4;
/** For a fence with blank lines on the wrong side: openers have one before them, and closers one after. */
const SHAPE = 1.5;
/** Fence lines that one block may hold. It keeps a file of nothing but fences linear. */
const HORIZON = 80;
/** Places to close an open block that are kept as readings of their own. */
const ENDINGS = 3;

const OUTSIDE = habitsOf('');
const saturate = (evidence: number): number => (TEXT_CAP * evidence) / (evidence + 2);

/** Only a language may be taken off a closing fence. Anything else there is someone's words. */
const carriesLanguage = ({ info, startsItem }: FenceLine, opener: FenceLine): boolean =>
  !startsItem && (info === opener.info || /^[a-z][a-z\d+#.-]{0,24}$/.test(info));

export class StepFinder {
  readonly fences: readonly FenceLine[];
  private readonly outsideCosts: number[] = [];

  constructor(private readonly section: Section) {
    this.fences = findFenceLines(section);
  }

  stepsFrom(from: number): Step[] {
    const opener = this.fences[from];
    const steps: Step[] = [];
    const add = (last: number, cost: number, change?: Change): void => {
      steps.push({ from, to: last + 1, cost: cost + this.textAfter(last), change });
    };
    if (opener.optional) add(from, 0);
    else if (opener.info === '' && !opener.startsItem) add(from, this.strayCost(from), { rule: 'fence-stray' });

    const itemIndent = itemIndentOf(this.section.lines, opener);
    const opening = this.shape(opener, 'opens');
    const peers = this.peersOf(from, itemIndent);
    const closes = ({ marker, info, startsItem }: FenceLine): boolean =>
      marker.startsWith(opener.marker) && info === '' && !startsItem;
    const rival = peers.find((peer) => this.fences[peer].marker.startsWith(opener.marker));
    const closer = peers.find((peer) => closes(this.fences[peer]));
    const limit = this.containerEnd(opener, itemIndent, this.lineOf(closer ?? from + HORIZON));
    const swallowed = peers.filter(
      (peer) => peer !== closer && this.lineOf(peer) < limit && this.fences[peer].marker.startsWith(opener.marker),
    ).length;
    const block = (last: number): number =>
      opening + this.textInside(opener, this.lineOf(last)) + this.shape(this.fences[last], 'closes');

    if (closer !== undefined && limit >= this.lineOf(closer) + 1) {
      add(closer, block(closer) + BROKEN * swallowed);
    } else {
      if (closer !== undefined && closer === rival && this.sameQuote(opener, this.lineOf(closer))) {
        add(closer, CHANGE + block(closer), { rule: 'fence-indent', closer: this.fences[closer], indent: itemIndent });
      }
      steps.push({
        from,
        to: Math.max(from + 1, this.indexAt(limit)),
        cost: BROKEN * (1 + swallowed) + TEXT_CAP + opening,
      });
    }
    if (
      rival !== undefined &&
      rival !== closer &&
      this.lineOf(rival) < limit &&
      carriesLanguage(this.fences[rival], opener)
    ) {
      const fence = this.fences[rival];
      const odd = (fence.info === opener.info ? 0 : 2) + (fence.line === opener.line + 1 ? TEXT_CAP : 0);
      add(rival, CHANGE + odd + block(rival), { rule: 'fence-tagged-closer', closer: fence });
    }
    // A shorter fence, or one of the other marker, is literal unless nothing else closes the block.
    const misfit = peers.at(0);
    if (misfit !== undefined && misfit !== rival && this.fences[misfit].info === '' && this.lineOf(misfit) < limit) {
      const rule = this.fences[misfit].marker[0] === opener.marker[0] ? 'fence-length' : 'fence-marker';
      add(misfit, CHANGE - 2 + block(misfit), { rule, closer: this.fences[misfit] });
    }
    for (const { last, cost, longest } of this.nestings(opener, peers)) {
      add(last, opening + cost, { rule: 'fence-nested', closer: this.fences[last], longest });
    }
    const end = Math.min(limit, this.lineOf(rival ?? from + HORIZON));
    for (const { lastLine, cost } of this.endings(opener, end)) {
      steps.push({
        from,
        to: this.indexAt(lastLine + 1),
        cost: CHANGE + opening + cost,
        change: { rule: 'fence-unclosed', lastLine },
      });
    }
    return steps;
  }

  private lineOf(index: number): number {
    return this.fences.at(index)?.line ?? this.section.lines.count;
  }

  /** The index of the first fence line at or after a line. */
  private indexAt(line: number): number {
    let [low, high] = [0, this.fences.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.fences[middle].line < line) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The later fence lines that stand where one could close this one. */
  private peersOf(from: number, itemIndent: number): number[] {
    const { quotes, indent } = this.fences[from];
    const peers: number[] = [];
    for (let at = from + 1; at < Math.min(this.fences.length, from + HORIZON); at++) {
      const fence = this.fences[at];
      if (fence.quotes === quotes && fence.indent <= Math.max(indent, itemIndent + 3)) peers.push(at);
    }
    return peers;
  }

  /** The first line, up to and including `last`, that is outside the opener's quote or list item. */
  private containerEnd(opener: FenceLine, itemIndent: number, last: number): number {
    const { lines } = this.section;
    for (let line = opener.line + 1; line <= last && line < lines.count && opener.quotes + itemIndent > 0; line++) {
      const { quotes, indent, text } = readPrefix(lines.at(line), opener.quotes);
      if (quotes < opener.quotes || (text !== '' && indent < itemIndent)) return line;
    }
    return Math.min(last + 1, lines.count);
  }

  private sameQuote(opener: FenceLine, last: number): boolean {
    return this.containerEnd(opener, 0, last) > last;
  }

  private isBlank(line: number): boolean {
    const { lines } = this.section;
    return line < 0 || line >= lines.count || readPrefix(lines.at(line)).text === '';
  }

  private shape({ line, info }: FenceLine, use: 'opens' | 'closes'): number {
    const [before, after] = [this.isBlank(line - 1), this.isBlank(line + 1)];
    if (use === 'opens') return after ? (before || info ? SHAPE / 2 : 2 * SHAPE) : 0;
    const introduced = !before && /[:：]\**$/.test(this.section.lines.at(line - 1).trimEnd());
    const fenceFollows = this.lineOf(this.indexAt(line + 1)) === line + 1;
    return (before || introduced ? SHAPE : 0) + (after || fenceFollows ? 0 : SHAPE / (before || introduced ? 1 : 2));
  }

  private strayCost(index: number): number {
    const { line } = this.fences[index];
    let above = line - 1;
    while (above > line - 3 && this.isBlank(above)) above--;
    const doubled = index > 0 && this.fences[index - 1].line === above && this.fences[index - 1].info === '';
    return doubled ? CHANGE + (above === line - 1 ? 0 : 1) : CHANGE + 3 + (this.isBlank(line + 1) ? 0 : SHAPE);
  }

  private score(line: number, { quotes, indent }: Pick<FenceLine, 'quotes' | 'indent'>, habits: Habits): number {
    const prefixed = readPrefix(this.section.lines.at(line), quotes);
    return prosiness(prefixed.text, prefixed.indent - indent, habits);
  }

  /** How much the lines of a block look like prose, once the code among them is set against it. */
  private textInside(opener: FenceLine, end: number): number {
    const habits = habitsOf(opener.info);
    let [prose, filled] = [0, false];
    for (let line = opener.line + 1; line < end; line++) {
      prose += Math.max(0, this.score(line, opener, habits));
      filled ||= !this.isBlank(line);
    }
    return filled ? saturate(prose) * habits.proseOddness : TEXT_CAP;
  }

  /** How much the text between a fence line and the next looks like code. */
  private textAfter(index: number): number {
    if (this.outsideCosts[index] === undefined) {
      let [code, prose] = [0, 0];
      for (let line = this.lineOf(index) + 1; line < this.lineOf(index + 1); line++) {
        const score = this.score(line, this.fences[index], OUTSIDE);
        if (score < 0) code -= score;
        else prose += score;
      }
      this.outsideCosts[index] = saturate(Math.max(0, code - prose / 2));
    }
    return this.outsideCosts[index];
  }

  /** Readings in which the block is an example that holds whole blocks, and ends at a later fence. */
  private *nestings(
    opener: FenceLine,
    peers: readonly number[],
  ): Generator<{ last: number; cost: number; longest: number }> {
    const { proseOddness } = habitsOf(opener.info);
    let cost = CHANGE + (isMarkdown(opener.info) ? -2 : proseOddness < 1 ? 0.5 : 2);
    let longest = 0;
    const open: FenceLine[] = [];
    for (const at of peers) {
      const fence = this.fences[at];
      if (!fence.marker.startsWith(opener.marker)) continue;
      const inner = open.at(-1);
      if (inner && fence.info === '' && fence.marker.startsWith(inner.marker)) {
        open.pop();
        cost += this.shape(fence, 'closes') + (open.length === 0 ? this.textInside(inner, fence.line) : 0);
        cost += this.textAfter(at) * (proseOddness < 1 ? 1 : 0);
      } else if (inner && !isMarkdown(inner.info)) {
        return;
      } else {
        if (!inner && longest > 0 && fence.info === '')
          yield { last: at, cost: cost + this.shape(fence, 'closes'), longest };
        open.push(fence);
        // Each further block makes it likelier that the example has ended.
        cost += this.shape(fence, 'opens') + (fence.info === '' ? 0.75 : 0.1);
      }
      longest = Math.max(longest, fence.marker.length);
    }
  }

  /** The likeliest places for a missing closer: where the lines above are code, and those below, up to `end`, prose. */
  private endings(opener: FenceLine, end: number): { lastLine: number; cost: number }[] {
    const habits = habitsOf(opener.info);
    const scores: number[] = [];
    for (let line = opener.line + 1; line < end; line++) scores.push(this.score(line, opener, habits));
    let misfit = scores.reduce((sum, score) => sum + Math.max(0, -score), 0);
    const places: { lastLine: number; misfit: number }[] = [];
    let next = 0;
    scores.forEach((score, at) => {
      const lastLine = opener.line + 1 + at;
      misfit += score * (score > 0 ? Math.max(habits.proseOddness, 0.3) : 1);
      if (this.isBlank(lastLine)) return;
      for (next = at + 1; next < scores.length && this.isBlank(opener.line + 1 + next);) next++;
      const reachesEnd = next === scores.length;
      // A closer that is indented too far, or that has run into the code, says where the block was meant to end.
      if (reachesEnd || next > at + 1) {
        const text = this.section.lines.at(lastLine).trimEnd();
        const hasCloser =
          text.indexOf(opener.marker) === text.length - opener.marker.length && text.length > opener.marker.length;
        if (hasCloser) return void places.push({ lastLine, misfit: misfit - TEXT_CAP });
      }
      if (!reachesEnd && (scores[next] <= 0 || (next === at + 1 && (scores[next] < 1.5 || score > 0)))) return;
      // Code seldom runs right up to the next block, and prose seldom follows code without a blank line.
      const odd = reachesEnd
        ? end < this.section.lines.count && places.length > 0
          ? 1.5
          : 0
        : next === at + 1
          ? 1
          : 0;
      places.push({ lastLine, misfit: misfit + odd });
    });
    if (places.length === 0) return [{ lastLine: opener.line, cost: TEXT_CAP }];
    places.sort((a, b) => a.misfit - b.misfit);
    const least = Math.max(0, places[0].misfit);
    return places
      .slice(0, ENDINGS)
      .map(({ lastLine, misfit }) => ({ lastLine, cost: saturate(least) + 2 * (misfit - places[0].misfit) }));
  }
}
