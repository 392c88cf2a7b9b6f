// Readings in which a fence line opens a block. They differ in what ends it.
import { codeEndings, endsInCloser } from './endings';
import { type Habits, habitsOf } from '../read/evidence';
import { exampleEndings } from './example-endings';
import { examples } from './examples';
import { type FenceLine, carriesLanguage, closes, itemIndentOf } from '../read/fence-lines';
import { type FenceChange, FAULT, type FenceStep, costAsText } from '../model';
import { MISSHAPEN, inRepair, textAt } from '../read/shape';
import { strayedLines } from '../read/strayed';
import { type Stretch, TEXT_CAP } from '../read/stretch';
import { endsInString } from '../read/strings';
import { holdsCrossedFences, swallowedAmong } from '../read/symptoms';

/** The most fence lines that one block may hold. Without a bound, a file of nothing but fences would take quadratic time. */
const HORIZON = 100;
/** Added to the cost of a block whose closer names another language, that ends inside a string, or whose inner fences cross. */
const ODD = { otherLanguageOnCloser: 1, openString: 4, crossedFences: 8 };
/** What a block with no closer is charged for each fence line that it takes in, by the kind of its language. */
const HELD = { markdown: 0.5, plain: 1.5, code: 1.5 };
/** How text after a closer starts when it is surely prose. A quote or a closing bracket there may be the end of the code. */
const PROSE_START = /^(?:<!--|[\p{L}\p{N}([*])/u;

/** An opener, and the later fence lines that stand where one could close it. */
class Opening {
  /** The opener, with three backticks where only two were typed. */
  private readonly opener: FenceLine;
  private readonly habits: Habits;
  /** The first line that is outside its quote or list item. */
  private readonly limit: number;
  /** The indexes of the fence lines above `limit` that are in the same quote, and not indented too far to close it. */
  private readonly peers: readonly number[];
  /** The first such fence line whose marker is long enough to close it, whatever follows the marker. */
  private readonly rival: number | undefined;
  /** The first that also has nothing after its marker. Like `rival`, it may lie past `limit`. */
  private readonly closer: number | undefined;

  constructor(
    private readonly stretch: Stretch,
    private readonly from: number,
    private readonly itemIndent: number,
  ) {
    const { fences, lines } = stretch;
    const written = fences[from];
    const opener = (this.opener = written.flaw === 'short' ? { ...written, marker: '```' } : written);
    this.habits = habitsOf(opener.info);
    const level: number[] = [];
    for (let at = from + 1, long = 0; at < fences.length && long < HORIZON; at++) {
      const { quotes, indent, marker, flaw } = fences[at];
      if (quotes !== opener.quotes || (flaw !== 'after-text' && indent > Math.max(opener.indent, itemIndent + 3)))
        continue;
      level.push(at);
      if (marker.startsWith(opener.marker) && !flaw) long++;
    }
    const isCutOff = level.length >= HORIZON && level[level.length - 1] < fences.length - 1;
    const reach = isCutOff ? fences[level[level.length - 1]].line + 1 : lines.count;
    this.limit = Math.min(stretch.containerEnd(opener, itemIndent), reach);
    this.peers = level.filter((at) => fences[at].line < this.limit);
    this.rival = level.find((at) => fences[at].marker.startsWith(opener.marker) && !fences[at].flaw);
    this.closer = level.find((at) => closes(fences[at], opener));
  }

  *steps(): Generator<FenceStep> {
    const { stretch, from, opener, limit } = this;
    yield* this.asWritten();
    yield* this.withMisfitCloser();
    if (opener.flaw) return;
    yield* this.withCloserMended();
    const inner = this.peers.filter((at) => {
      const { marker, flaw } = stretch.fences[at];
      return marker[0] === opener.marker[0] && flaw !== 'short';
    });
    yield* examples(
      stretch,
      from,
      inner.slice(0, HORIZON),
      inner.length > HORIZON ? stretch.lineOf(inner[HORIZON]) : limit,
    );
    yield* this.withCloserAdded();
  }

  private isInside(at: number | undefined): at is number {
    return at !== undefined && this.stretch.lineOf(at) < this.limit;
  }

  private isInString(end: number): boolean {
    return this.habits.kind === 'code' && endsInString(this.stretch.lines, this.opener, end);
  }

  /**
   * The charge for the fence lines that an unclosed block takes in, up to line `end`. Without it, one long block would
   * be the cheapest way to explain every fault below its opener.
   */
  private costOfHolding(end: number): number {
    const { stretch, from } = this;
    return Math.max(0, stretch.indexAt(end) - from - 1) * HELD[this.habits.kind];
  }

  private closedAt(last: number, cost: number, change?: FenceChange, isGuess = false): FenceStep {
    const { stretch, from } = this;
    // Text after the closer is about to become the line below it, so the line that is below it now says nothing.
    const shape = change?.kind === 'text-after-closer' ? 0 : stretch.shapeOf(last).asCloser;
    return {
      from,
      to: last + 1,
      cost: cost + stretch.costInside(from, last) + (change ? inRepair(shape) : shape) + stretch.costOutside(last),
      code: { start: this.opener.line + 1, end: stretch.lineOf(last) },
      changes: change ? [change] : [],
      isGuess: isGuess || shape >= MISSHAPEN,
    };
  }

  private *asWritten(): Generator<FenceStep> {
    const { stretch, from, opener, closer, limit } = this;
    const held = this.peers.filter((at) => at < (closer ?? Infinity)).map((at) => stretch.fences[at]);
    const end = this.isInside(closer) ? stretch.lineOf(closer) : limit;
    const swallowed = swallowedAmong(stretch.lines, opener, held, end);
    if (this.isInside(closer)) {
      const flawed = this.habits.kind === 'markdown' ? [] : held.filter(({ flaw }) => flaw).slice(0, 2);
      const cost =
        FAULT.unmended * swallowed +
        flawed.reduce((sum, fence) => sum + costAsText(fence), 0) +
        (holdsCrossedFences(stretch.lines, opener, held) ? ODD.crossedFences : 0) +
        (swallowed === 0 && this.isInString(end) ? ODD.openString : 0);
      yield { ...this.closedAt(closer, cost, undefined, swallowed > 0), isUnmended: swallowed > 0 };
    } else if (!opener.flaw) {
      const to = Math.max(from + 1, stretch.indexAt(limit));
      const cost = FAULT.unmended * (1 + swallowed) + TEXT_CAP + this.costOfHolding(end);
      yield { from, to, cost, code: { start: opener.line + 1, end }, changes: [], isGuess: true, isUnmended: true };
    }
  }

  /** A shorter fence, or one of the other marker, is literal unless nothing else closes the block. */
  private *withMisfitCloser(): Generator<FenceStep> {
    const { fences } = this.stretch;
    const first = this.peers.find((at) => fences[at].flaw !== 'after-text');
    if (first === undefined || first === this.rival) return;
    const closer = fences[first];
    if (closer.says !== 'nothing' || closer.startsItem) return;
    const cost = closer.marker === fences[this.from].marker ? 0 : FAULT.misfitCloser;
    yield this.closedAt(first, cost, { kind: 'misfit-closer', closer }, closer.marker[0] !== this.opener.marker[0]);
  }

  /** The first fence that is long enough would close the block, but for its place or for what follows it. */
  private *withCloserMended(): Generator<FenceStep> {
    const { stretch, from, opener, rival, limit } = this;
    if (rival === undefined) return;
    const closer = stretch.fences[rival];
    if (closer.line >= limit) {
      if (rival !== this.closer || stretch.containerEnd(opener, 0) <= closer.line) return;
      // Where the lines that left the item are in a string of many lines, refund the charge for their looking like prose.
      const prose =
        this.isInString(limit) && !this.isInString(closer.line) ? stretch.costInside(from, rival) + ODD.openString : 0;
      const { itemIndent } = this;
      const { moved, isGuess } = strayedLines(stretch.lines, opener, closer.line, itemIndent);
      yield this.closedAt(rival, FAULT.indent - prose, { kind: 'indent', closer, itemIndent, moved }, isGuess);
    } else if (carriesLanguage(closer, opener)) {
      const odd = closer.info === opener.info ? 0 : ODD.otherLanguageOnCloser;
      // With code after it, it may be the next opener after all.
      const isGuess = stretch.isCodeBelow(closer.line, opener);
      yield this.closedAt(rival, FAULT.taggedCloser + odd, { kind: 'tagged-closer', closer }, isGuess);
    } else if (closer.says === 'words' && !closer.startsItem) {
      const odd = stretch.isBlank(closer.line - 1) ? MISSHAPEN : 0;
      const dropsLanguage = opener.info !== '' && closer.info.startsWith(opener.info);
      const isGuess = odd > 0 || dropsLanguage || !PROSE_START.test(closer.info);
      yield this.closedAt(rival, FAULT.textBesideFence + odd, { kind: 'text-after-closer', closer }, isGuess);
    }
  }

  private *withCloserAdded(): Generator<FenceStep> {
    const { stretch, from, opener, rival } = this;
    const end = this.isInside(rival) ? stretch.lineOf(rival) : this.limit;
    const places =
      this.habits.kind === 'markdown'
        ? exampleEndings(stretch, opener, opener, end, stretch.outline.example(opener.line, end))
        : codeEndings(stretch, opener, end);
    for (const { lastLine, cost, isGuess } of places) {
      // Right above a fence that closes it, or would but for its indentation, a block needs no other closer.
      if (this.closer !== undefined && stretch.lineOf(this.closer) === lastLine + 1) continue;
      const isThere = lastLine > opener.line && endsInCloser(stretch.lines.at(lastLine), opener);
      const isCloser = isThere && textAt(stretch.lines, lastLine) === opener.marker;
      yield {
        from,
        to: stretch.indexAt(lastLine + 1),
        cost: (isThere ? FAULT.closerOutOfPlace : FAULT.unclosed) + cost + this.costOfHolding(lastLine),
        code: { start: opener.line + 1, end: isCloser ? lastLine : lastLine + 1 },
        changes: [{ kind: 'unclosed', lastLine }],
        isGuess,
      };
    }
  }
}

/** The steps in which fence line `from` opens a block. The caller adds the cost of taking that line for an opener. */
export function blocksFrom(stretch: Stretch, from: number): Iterable<FenceStep> {
  const opener = stretch.fences[from];
  const itemIndent = itemIndentOf(stretch.lines, opener);
  // Four columns past its item's text, a fence is indented code or part of a paragraph, and opens nothing.
  if (opener.optional && opener.indent >= itemIndent + 4) return [];
  return new Opening(stretch, from, itemIndent).steps();
}
