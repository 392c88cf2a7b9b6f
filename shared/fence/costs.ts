// What the text around fence lines says against reading them one way or another.
import { readPrefix } from '../markdown/prefix';
import type { Lines } from '../text/lines';
import { firstWhere } from '../text/sorted';
import { type Habits, habitsOf, prosiness } from './evidence';
import type { FenceLine } from './fence-lines';

/** The most that the text between two fences can count. */
export const TEXT_CAP = 4;
/** For a fence with blank lines on the wrong side: openers have one before them, and closers one after. */
export const SHAPE = 1.5;
/** Places to close an open block that are kept as readings of their own. */
const ENDINGS = 3;

const OUTSIDE = habitsOf('');
const saturate = (evidence: number): number => (TEXT_CAP * evidence) / (evidence + 2);

export class Costs {
  private readonly outsideCosts: number[] = [];

  constructor(
    private readonly lines: Lines,
    private readonly fences: readonly FenceLine[],
  ) {}

  lineOf(index: number): number {
    return this.fences.at(index)?.line ?? this.lines.count;
  }

  /** The index of the first fence line at or after a line. */
  indexAt(line: number): number {
    return firstWhere(this.fences.length, (index) => this.fences[index].line >= line);
  }

  isBlank(line: number): boolean {
    const { lines } = this;
    return line < 0 || line >= lines.count || readPrefix(lines.at(line)).text === '';
  }

  shape({ line, info }: FenceLine, use: 'opens' | 'closes'): number {
    const before = this.isBlank(line - 1);
    const after = this.isBlank(line + 1);
    if (use === 'opens') return after ? (before || info ? SHAPE / 2 : 2 * SHAPE) : 0;
    const introduced = !before && /[:：]\**$/.test(this.lines.at(line - 1).trimEnd());
    const fenceFollows = this.lineOf(this.indexAt(line + 1)) === line + 1;
    return (before || introduced ? SHAPE : 0) + (after || fenceFollows ? 0 : SHAPE / (before || introduced ? 1 : 2));
  }

  private score(line: number, { quotes, indent }: Pick<FenceLine, 'quotes' | 'indent'>, habits: Habits): number {
    const prefixed = readPrefix(this.lines.at(line), quotes);
    return prosiness(prefixed.text, prefixed.indent - indent, habits);
  }

  /** How much the lines of a block look like prose. */
  textInside(opener: FenceLine, end: number): number {
    const habits = habitsOf(opener.info);
    let prose = 0;
    let filled = false;
    for (let line = opener.line + 1; line < end; line++) {
      prose += Math.max(0, this.score(line, opener, habits));
      filled ||= !this.isBlank(line);
    }
    return filled ? saturate(prose) * habits.proseOddness : TEXT_CAP;
  }

  /** How much the text between a fence line and the next looks like code. */
  textAfter(index: number): number {
    if (this.outsideCosts[index] === undefined) {
      let code = 0;
      let prose = 0;
      for (let line = this.lineOf(index) + 1; line < this.lineOf(index + 1); line++) {
        const score = this.score(line, this.fences[index], OUTSIDE);
        if (score < 0) code -= score;
        else prose += score;
      }
      this.outsideCosts[index] = saturate(Math.max(0, code - prose / 2));
    }
    return this.outsideCosts[index];
  }

  /** The likeliest places for a missing closer: where the lines above are code, and those below, up to `end`, prose. */
  endings(opener: FenceLine, end: number): { lastLine: number; cost: number }[] {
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
        const text = this.lines.at(lastLine).trimEnd();
        const hasCloser =
          text.indexOf(opener.marker) === text.length - opener.marker.length && text.length > opener.marker.length;
        if (hasCloser) return void places.push({ lastLine, misfit: misfit - TEXT_CAP });
      }
      if (!reachesEnd && (scores[next] <= 0 || (next === at + 1 && (scores[next] < 1.5 || score > 0)))) return;
      // Code seldom runs right up to the next block, and prose seldom follows code without a blank line.
      const runsOn = reachesEnd && end < this.lines.count && places.length > 0;
      const odd = runsOn ? 1.5 : Number(!reachesEnd && next === at + 1);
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
