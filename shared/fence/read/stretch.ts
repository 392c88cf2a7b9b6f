// A stretch of document as its fence lines and the gaps of text between them, with what each gap looks like.
import type { LineRange, Section } from '../../markdown/blocks';
import { readPrefix } from '../../markdown/prefix';
import type { Lines } from '../../text/lines';
import { firstWhere } from '../../text/sorted';
import { type Habits, OUTSIDE, PLAIN_CODE, habitsOf, prosiness } from './evidence';
import { type FenceLine, findFenceLines } from './fence-lines';
import { Outline } from './outline';
import { costAsCloser, costAsOpener, textAt } from './shape';

/** The most that the text between two fences can count. */
export const TEXT_CAP = 4;

/** Maps any amount of evidence to less than `TEXT_CAP`, so that a long gap cannot outweigh a fault. */
export const saturate = (evidence: number): number => (TEXT_CAP * evidence) / (evidence + 2);

/** How much the lines above and below a fence line speak against its being an opener, and against its being a closer. */
interface Shape {
  readonly asOpener: number;
  readonly asCloser: number;
}

interface Tally {
  prose: number;
  code: number;
  filled: boolean;
}

export class Stretch {
  readonly lines: Lines;
  readonly fences: readonly FenceLine[];
  readonly outline: Outline;
  /** Remembered scores. Each gap has four slots, one for each combination of `hashComments` and `yaml`. */
  private readonly tallies: (Tally | undefined)[] = [];
  private readonly shapes: (Shape | undefined)[] = [];
  /** The last container that was measured, for each depth of quotes and indentation. */
  private readonly containers = new Map<string, LineRange>();

  constructor(readonly section: Section) {
    this.lines = section.lines;
    this.fences = findFenceLines(section);
    this.outline = new Outline(section.lines);
  }

  lineOf(index: number): number {
    return this.fences.at(index)?.line ?? this.lines.count;
  }

  /** The index of the first fence line at or after a line. */
  indexAt(line: number): number {
    return firstWhere(this.fences.length, (index) => this.fences[index].line >= line);
  }

  isBlank(line: number): boolean {
    return textAt(this.lines, line) === '';
  }

  /** The last line above this one that has text. */
  filledAbove(line: number): number {
    do line--;
    while (line > 0 && this.isBlank(line));
    return line;
  }

  /** The `prosiness` of a line that goes with a fence. */
  score(line: number, { quotes, indent }: FenceLine, habits: Habits): number {
    const prefixed = readPrefix(this.lines.at(line), quotes);
    return prosiness(prefixed.text, prefixed.indent - indent, habits);
  }

  /** True when the first paragraph below a line, and above the next fence, has a line of plain code. */
  isCodeBelow(line: number, opener: FenceLine): boolean {
    const end = this.lineOf(this.indexAt(line + 1));
    do line++;
    while (line < end && this.isBlank(line));
    for (; line < end && !this.isBlank(line); line++) {
      // Tags go with prose as often as with code.
      if (this.score(line, opener, OUTSIDE) <= PLAIN_CODE && !textAt(this.lines, line).startsWith('<')) return true;
    }
    return false;
  }

  /** Sums up the gaps from fence line `from` to fence line `to`. */
  private tally(from: number, to: number, habits: Habits): Tally {
    const sum = { prose: 0, code: 0, filled: to > from + 1 };
    for (let index = from; index < to; index++) {
      const slot = 4 * index + 2 * Number(habits.hashComments) + Number(habits.yaml);
      const { prose, code, filled } = (this.tallies[slot] ??= this.tallyGap(index, habits));
      sum.prose += prose;
      sum.code += code;
      sum.filled ||= filled;
    }
    return sum;
  }

  private tallyGap(index: number, habits: Habits): Tally {
    const tally = { prose: 0, code: 0, filled: false };
    for (let line = this.lineOf(index) + 1; line < this.lineOf(index + 1); line++) {
      const score = this.score(line, this.fences[index], habits);
      if (score < 0) tally.code -= score;
      else tally.prose += score;
      tally.filled ||= !this.isBlank(line);
    }
    return tally;
  }

  /** How much the text between two fence lines looks like prose, and so unlike a block of some language. */
  costInside(from: number, to: number, habits = habitsOf(this.fences[from].info)): number {
    const { prose, filled } = this.tally(from, to, habits);
    return filled ? saturate(prose) * habits.proseOddness : TEXT_CAP;
  }

  /** True when the text from a fence line to the next has a sentence or Markdown's markup, and no line like code. */
  isProseAlone(index: number): boolean {
    const { prose, code } = this.tally(index, index + 1, habitsOf(this.fences[index].info));
    return prose > 1 && code === 0;
  }

  /** How much the text between a fence line and the next looks like code. */
  costOutside(index: number): number {
    const { prose, code } = this.tally(index, index + 1, OUTSIDE);
    return saturate(Math.max(0, code - prose / 2));
  }

  shapeOf(index: number): Shape {
    const fence = this.fences[index];
    return (this.shapes[index] ??= {
      asOpener: costAsOpener(this.lines, fence),
      asCloser: costAsCloser(this.lines, fence),
    });
  }

  /** The first line after a fence that is outside its quote or list item. */
  containerEnd({ line: first, quotes: depth }: FenceLine, itemIndent: number): number {
    const { lines } = this;
    if (depth + itemIndent === 0) return lines.count;
    const key = `${depth} ${itemIndent}`;
    const known = this.containers.get(key);
    if (known && known.start <= first && first < known.end) return known.end;
    let end = first + 1;
    for (; end < lines.count; end++) {
      const { quotes, indent, text } = readPrefix(lines.at(end), depth);
      if (quotes < depth || (text !== '' && indent < itemIndent)) break;
    }
    this.containers.set(key, { start: first, end });
    return end;
  }
}
