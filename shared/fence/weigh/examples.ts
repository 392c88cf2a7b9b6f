// Readings in which a block is an example that holds whole blocks of its own:
//
//     ```markdown     the example's opener
//     # Use
//     ```sh           ─┐ an inner block. As written, its closer
//     ```             ─┘ cuts the example short
//     ```             the example's closer
import { type Habits, habitsOf, isMarkdownInfo } from '../read/evidence';
import { exampleEndings } from './example-endings';
import { type FenceLine, carriesLanguage, closes } from '../read/fence-lines';
import { type FenceChange, type Ending, FAULT, type FenceStep } from '../model';
import { type Example, resumption } from '../read/outline';
import { MISSHAPEN, inRepair } from '../read/shape';
import type { Stretch } from '../read/stretch';
import { endsInString } from '../read/strings';

/**
 * The charge for each inner block. A sibling is one in the example's own language, or in Markdown: it costs most, since
 * it is more likely the next example than a part of this one.
 */
const INNER = { tagged: 0.1, bare: 0.5, sibling: 2.5 };
/** Only this many siblings are charged as such. An example that holds more is evidently about examples. */
const TELLING_SIBLINGS = 2;
/** For a language on a closer. It is half the usual, since a writer who nests fences wrongly is apt to do this too. */
const TAGGED_CLOSER = FAULT.taggedCloser / 2;
/** For an inner closer that has run into its code. If it were free, one long example would explain away many of them. */
const RUN_IN_CLOSER = FAULT.closerOutOfPlace / 2;
/** An example that lacks its closer has two faults, but they come from one mistake: taking an inner closer for its own. */
const ALSO_UNCLOSED = { markdown: 4.5, plain: 5.5, code: 5.5 };
/**
 * An example with no closer pays `cost` for each inner block after the first, and holds at most `blocks`. Otherwise it
 * could take in the rest of the page, and hide every fault there.
 */
const OPEN_REACH = { cost: 1, blocks: 8 };
/**
 * A formatter that closes a broken example too early takes the real closer for an opener, and puts a blank line above it.
 * It also adds a stray closer later on, which is paid for there.
 */
const CLOSED_EARLY = { byFormatter: -3, otherwise: 3 };
/** The share of the usual charge for prose above the first inner block, in an example that may hold prose. */
const LEADING_PROSE = 0.25;
/** For an example in a language of code, such as `java`, that starts with prose. Its opener is likelier to be stray. */
const NO_CODE = 6;
/** Past this much evidence that the document has resumed inside an example, the reading is a guess. */
const RESUMED = 4;
/** The walk stops once an example has cost this much, since no such reading could win. */
const HOPELESS = 80;

/** An example, as far as it has been read. */
class Walk {
  cost: number;
  /** The inner blocks that are open, by their fence lines. */
  readonly open: number[] = [];
  private blocks = 0;
  private siblings = 0;
  private longest = 0;
  /** True once an inner fence ends the example as it is written. */
  private isCut = false;
  private isOdd = false;
  private resumed = 0;
  private early: Extract<FenceChange, { kind: 'nested' }>['early'];

  private readonly opener: FenceLine;
  private readonly habits: Habits;
  private readonly isString: boolean;
  private readonly holdsProse: boolean;
  private readonly example: Example;

  /** `first` is the first fence line in the example. */
  constructor(
    private readonly stretch: Stretch,
    private readonly from: number,
    first: number,
  ) {
    const { lines, fences, outline } = stretch;
    this.opener = fences[from];
    this.habits = habitsOf(this.opener.info);
    const { kind, yaml } = this.habits;
    this.isString = kind === 'code' && endsInString(lines, this.opener, fences[first].line);
    const hasNoCode = kind === 'code' && stretch.isProseAlone(from);
    this.holdsProse = kind !== 'code' || this.isString || (yaml && !hasNoCode);
    this.example = outline.example(this.opener.line, fences[first].line);
    this.cost = this.isString
      ? FAULT.nested.markdown
      : FAULT.nested[yaml ? 'plain' : kind] + stretch.costInside(from, first) * (this.holdsProse ? LEADING_PROSE : 1);
    if (hasNoCode) this.cost += NO_CODE;
  }

  /** The reading in which a fence line, met between inner blocks, closes the example. */
  closedBy(at: number): FenceStep | undefined {
    const { stretch, opener, early } = this;
    const fence = stretch.fences[at];
    const { asOpener, asCloser } = stretch.shapeOf(at);
    const isTagged = asCloser < asOpener && carriesLanguage(fence, opener);
    if (this.blocks === 0 || fence.startsItem || fence.flaw || (fence.says !== 'nothing' && !isTagged))
      return undefined;
    if (!this.isCut && closes(fence, opener)) return undefined;
    const isSetApart = stretch.isBlank(fence.line - 1) && stretch.isBlank(fence.line + 1);
    let shape = inRepair(asCloser);
    if (early) shape = isSetApart ? CLOSED_EARLY.byFormatter : shape + CLOSED_EARLY.otherwise;
    const cost = shape + stretch.costOutside(at) + (isTagged ? TAGGED_CLOSER : 0);
    return this.step({ closer: fence }, cost, asCloser >= MISSHAPEN);
  }

  /** Takes a fence line into the example. Gives false where it cannot be there. */
  take(at: number): boolean {
    const { stretch, opener, open } = this;
    const fence = stretch.fences[at];
    const inner = open.length > 0 ? stretch.fences[open[open.length - 1]] : undefined;
    const { asOpener, asCloser } = stretch.shapeOf(at);
    const mayBeEarly = !this.early && this.habits.kind === 'markdown' && opener.marker.length > 3;
    const isEarly = mayBeEarly && fence.marker === opener.marker && closes(fence, opener);

    if (inner && endsInner(fence, inner, asOpener - asCloser)) {
      this.pay(
        asCloser,
        stretch.costInside(open.pop() as number, at) +
          (fence.says === 'language' ? TAGGED_CLOSER : 0) +
          (fence.flaw && !this.isString ? RUN_IN_CLOSER : 0),
      );
      if (isEarly && inner.marker !== fence.marker) this.early = { fence, marker: inner.marker };
    } else if (fence.flaw) {
      // In a language of code, a line such as run();``` ends the block itself, so the example cannot go on past it.
      return inner !== undefined || this.holdsProse || fence.says !== 'nothing';
    } else if (inner && !fence.marker.startsWith(inner.marker)) return true;
    else if (inner && !isMarkdownInfo(inner.info)) return false;
    else if (!inner && this.blocks > 0 && isEarly && asCloser < asOpener) this.early = { fence };
    else if (fence.says !== 'words') this.enter(at);

    this.isCut ||= closes(fence, opener);
    if (this.early?.fence !== fence) this.longest = Math.max(this.longest, fence.marker.length);
    return true;
  }

  /** The readings in which the example has no closer, and ends between a fence line and line `end`. */
  *leftOpen(at: number, end: number): Generator<FenceStep> {
    const { stretch, blocks } = this;
    if (!this.isCut || !this.holdsProse || this.early || blocks > OPEN_REACH.blocks) return;
    const fault = ALSO_UNCLOSED[this.habits.kind] + OPEN_REACH.cost * (blocks - 1) + stretch.costOutside(at);
    for (const { lastLine, cost } of exampleEndings(stretch, this.opener, stretch.fences[at], end, this.example))
      yield this.step({ lastLine }, fault + cost, true);
  }

  /** Takes the text between two inner blocks into the example. */
  takeText(at: number, next: number): void {
    const { stretch } = this;
    const [start, end] = [stretch.lineOf(at), stretch.lineOf(next)];
    if (this.habits.kind === 'markdown') this.cost += stretch.costOutside(at);
    else if (!this.holdsProse && end > start + 1) {
      const prose = stretch.costInside(at, next, this.habits);
      this.cost += prose;
      // This text renders as prose now, and reads as prose. Making it source code is never more than a guess.
      this.isOdd ||= prose > 0 && stretch.filledAbove(end) > start;
    }
    if (this.isString) return;
    for (const heading of stretch.outline.between(start, end)) {
      this.resumed += resumption(heading, this.example);
      this.cost += resumption(heading, this.example);
    }
  }

  private enter(at: number): void {
    const { says, info } = this.stretch.fences[at];
    const isSibling =
      says !== 'nothing' && (info === this.opener.info || isMarkdownInfo(info)) && this.siblings++ < TELLING_SIBLINGS;
    // A block that opens inside an inner block makes that one an example too, which costs what any example does.
    const deeper = this.open.at(-1) === at - 1 ? FAULT.nested.markdown : 0;
    const block = says === 'nothing' ? INNER.bare : isSibling ? INNER.sibling : INNER.tagged;
    this.pay(this.stretch.shapeOf(at).asOpener, deeper + block);
    this.open.push(at);
    this.blocks++;
  }

  private pay(shape: number, more: number): void {
    this.cost += inRepair(shape) + more;
    this.isOdd ||= shape >= MISSHAPEN;
  }

  private step(ending: Ending, cost: number, isGuess: boolean): FenceStep {
    const { opener, early } = this;
    const end = 'closer' in ending ? ending.closer.line : ending.lastLine + 1;
    const marker = opener.marker[0].repeat(Math.max(this.longest + 1, opener.marker.length));
    return {
      from: this.from,
      to: this.stretch.indexAt('closer' in ending ? end + 1 : end),
      cost: this.cost + cost,
      code: { start: opener.line + 1, end },
      changes: [{ kind: 'nested', ending, marker, early }],
      isGuess: isGuess || this.isOdd || early !== undefined || this.resumed >= RESUMED,
    };
  }
}

/** `lean` is how much more the fence looks like a closer than like an opener. */
function endsInner(fence: FenceLine, inner: FenceLine, lean: number): boolean {
  if (fence.startsItem || !fence.marker.startsWith(inner.marker)) return false;
  if (fence.flaw) return fence.says === 'nothing';
  if (fence.says === 'language') return lean > 0 && carriesLanguage(fence, inner);
  return !isMarkdownInfo(inner.info) || lean > -MISSHAPEN;
}

/** Walks the fence lines that may be in an example, and gives a step for each way that it can end by line `limit`. */
export function* examples(
  stretch: Stretch,
  from: number,
  peers: readonly number[],
  limit: number,
): Generator<FenceStep> {
  if (peers.length === 0) return;
  const walk = new Walk(stretch, from, peers[0]);
  for (let nth = 0; nth < peers.length && walk.cost < HOPELESS; nth++) {
    const [at, next] = [peers[nth], peers.at(nth + 1)];
    const closed = walk.open.length === 0 ? walk.closedBy(at) : undefined;
    if (closed) yield closed;
    if (!walk.take(at)) return;
    if (walk.open.length > 0) continue;
    yield* walk.leftOpen(at, next === undefined ? limit : stretch.lineOf(next));
    if (next !== undefined) walk.takeText(at, next);
  }
}
