// The ways to read on from a fence line that is met outside any block, each with what it would cost to believe.
import type { Section } from '../markdown/blocks';
import { readPrefix } from '../markdown/prefix';
import { Costs, SHAPE, TEXT_CAP } from './costs';
import { habitsOf, isMarkdown } from './evidence';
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
/** Fence lines of its own length that one block may hold. It keeps a file of nothing but fences linear. */
const HORIZON = 80;
/** Only a language may be taken off a closing fence. Anything else there is someone's words. */
const carriesLanguage = ({ info, startsItem }: FenceLine, opener: FenceLine): boolean =>
  !startsItem && (info === opener.info || info.trim() === '' || /^[a-z][a-z\d+#.-]{0,24}$/.test(info));

export class StepFinder {
  readonly fences: readonly FenceLine[];
  private readonly costs: Costs;

  constructor(private readonly section: Section) {
    this.fences = findFenceLines(section);
    this.costs = new Costs(section.lines, this.fences);
  }

  stepsFrom(from: number): Step[] {
    const opener = this.fences[from];
    const steps: Step[] = [];
    const add = (last: number, cost: number, change?: Change): void => {
      steps.push({ from, to: last + 1, cost: cost + this.costs.textAfter(last), change });
    };
    if (opener.optional) add(from, 0);
    else if (opener.info === '' && !opener.startsItem) add(from, this.strayCost(from), { rule: 'fence-stray' });

    const itemIndent = itemIndentOf(this.section.lines, opener);
    const opening = this.costs.shape(opener, 'opens');
    const peers = this.peersOf(from, itemIndent);
    const closes = ({ marker, info, startsItem }: FenceLine): boolean =>
      marker.startsWith(opener.marker) && info === '' && !startsItem;
    const rival = peers.find((peer) => this.fences[peer].marker.startsWith(opener.marker));
    const closer = peers.find((peer) => closes(this.fences[peer]));
    const limit = this.containerEnd(opener, itemIndent, this.costs.lineOf(closer ?? this.fences.length));
    const swallowed = peers.filter(
      (peer) =>
        peer !== closer && this.costs.lineOf(peer) < limit && this.fences[peer].marker.startsWith(opener.marker),
    ).length;
    const block = (last: number): number =>
      opening + this.costs.textInside(opener, this.costs.lineOf(last)) + this.costs.shape(this.fences[last], 'closes');

    if (closer !== undefined && limit >= this.costs.lineOf(closer) + 1) {
      add(closer, block(closer) + BROKEN * swallowed);
    } else {
      if (closer !== undefined && closer === rival && this.sameQuote(opener, this.costs.lineOf(closer))) {
        add(closer, CHANGE + block(closer), { rule: 'fence-indent', closer: this.fences[closer], indent: itemIndent });
      }
      steps.push({
        from,
        to: Math.max(from + 1, this.costs.indexAt(limit)),
        cost: BROKEN * (1 + swallowed) + TEXT_CAP + opening,
      });
    }
    if (
      rival !== undefined &&
      rival !== closer &&
      this.costs.lineOf(rival) < limit &&
      carriesLanguage(this.fences[rival], opener)
    ) {
      const fence = this.fences[rival];
      const odd = (fence.info === opener.info ? 0 : 2) + (fence.line === opener.line + 1 ? TEXT_CAP : 0);
      add(rival, CHANGE + odd + block(rival), { rule: 'fence-tagged-closer', closer: fence });
    }
    // A shorter fence, or one of the other marker, is literal unless nothing else closes the block.
    const misfit = peers.at(0);
    if (
      misfit !== undefined &&
      misfit !== rival &&
      this.fences[misfit].info === '' &&
      this.costs.lineOf(misfit) < limit
    ) {
      const rule = this.fences[misfit].marker[0] === opener.marker[0] ? 'fence-length' : 'fence-marker';
      add(misfit, CHANGE - 2 + block(misfit), { rule, closer: this.fences[misfit] });
    }
    for (const { last, cost, longest } of this.nestings(opener, peers)) {
      add(last, opening + cost, { rule: 'fence-nested', closer: this.fences[last], longest });
    }
    const end = Math.min(limit, this.costs.lineOf(rival ?? this.fences.length));
    for (const { lastLine, cost } of this.costs.endings(opener, end)) {
      steps.push({
        from,
        to: this.costs.indexAt(lastLine + 1),
        cost: CHANGE + opening + cost,
        change: { rule: 'fence-unclosed', lastLine },
      });
    }
    return steps;
  }

  /** The later fence lines that stand where one could close this one. */
  private peersOf(from: number, itemIndent: number): number[] {
    const { quotes, indent, marker } = this.fences[from];
    const peers: number[] = [];
    for (let at = from + 1; at < this.fences.length && peers.length < HORIZON; at++) {
      const fence = this.fences[at];
      // After the first, only a fence that is long enough can bear on where the block ends.
      if (peers.length > 0 && !fence.marker.startsWith(marker)) continue;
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

  private strayCost(index: number): number {
    const { line } = this.fences[index];
    let above = line - 1;
    while (above > line - 3 && this.costs.isBlank(above)) above--;
    const doubled = index > 0 && this.fences[index - 1].line === above && this.fences[index - 1].info === '';
    return doubled ? CHANGE + (above === line - 1 ? 0 : 1) : CHANGE + 3 + (this.costs.isBlank(line + 1) ? 0 : SHAPE);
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
        cost += this.costs.shape(fence, 'closes') + (open.length === 0 ? this.costs.textInside(inner, fence.line) : 0);
        cost += this.costs.textAfter(at) * (proseOddness < 1 ? 1 : 0);
      } else if (inner && !isMarkdown(inner.info)) {
        return;
      } else {
        if (!inner && longest > 0 && fence.info === '')
          yield { last: at, cost: cost + this.costs.shape(fence, 'closes'), longest };
        open.push(fence);
        // Each further block makes it likelier that the example has ended.
        cost += this.costs.shape(fence, 'opens') + (fence.info === '' ? 0.75 : 0.1);
      }
      longest = Math.max(longest, fence.marker.length);
    }
  }
}
