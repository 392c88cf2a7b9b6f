// What lies between two rails on a row, and which runs of it may stretch or shrink.
import { FILL_CLASS, LEFT, LEFT_HEADS, RIGHT, RIGHT_HEADS, isAsciiFill } from '../../drawing/glyphs';
import { lastOf, sameEdge } from '../../drawing/anchor';
import type { LinkedAnchor } from '../link/model';
import { DOTTED_SHAFT, hasDottedArrow } from '../../drawing/read/dotted';
import type { Indent } from './indent';

/** A run of spaces or of horizontal stroke, by its place in the gap. It may be empty. */
export interface Filler {
  readonly at: number;
  readonly length: number;
  readonly glyph: string;
}

/** Leave to change a run's length, as far as a bound. */
export interface Give {
  readonly run: Filler;
  readonly to: number;
}

/** Text in a gap that has to move right `by` some columns to be in line, with all that stands after it. */
export interface TextSlip {
  readonly start: number;
  readonly by: number;
}

/** In order of preference. The last way to grow has no bound. */
interface Gives {
  readonly grow: readonly Give[];
  readonly shrink: readonly Give[];
}

const HEADS = `${LEFT_HEADS}${RIGHT_HEADS}`;
const FILL = new RegExp(`[${FILL_CLASS}]`);
const STROKE = new RegExp(`([${FILL_CLASS}])\\1*`, 'g');
const ARROW = new RegExp(`^ *[${HEADS}]?[${FILL_CLASS}]*[${HEADS}]? *$`);
const ARROW_TIP = new RegExp(`^[${HEADS}xo)]{0,2}$`);
const WORD_CHARACTER = /[\w\ufffc]/;

/** Text this near to the lifeline on its left is indented from that one, although it may reach the next. */
export const LIFELINE_INDENT = 4;

const spaces = (at: number, length: number): Filler => ({ at, length, glyph: ' ' });
const freely = (run: Filler): Give => ({ run, to: Infinity });
/** Leave to shrink a run to `least`, if it is longer. */
const downTo = (run: Filler, least: number): Give => ({ run, to: Math.min(run.length, least) });

/** The runs of stroke in a gap, from the right. `a - b`, `--flag` and `x == y` have none. */
export function strokesIn(text: string, onEdge: boolean): Filler[] {
  const runs: Filler[] = [];
  for (let match = STROKE.exec(text); match; match = STROKE.exec(text)) {
    const { 0: found, 1: glyph, index: at } = match;
    const end = at + found.length;
    const atRail = at === 0 || ARROW_TIP.test(text.slice(end));
    const isText =
      found.length < (atRail ? 2 : 3) || (found.length === 2 && WORD_CHARACTER.test(text[end] ?? text[at - 1] ?? ''));
    if (!isAsciiFill(glyph) || (onEdge && atRail) || !isText) runs.unshift({ at, length: found.length, glyph });
  }
  if (runs.length === 0 && hasDottedArrow(text))
    for (const { 0: dots, index: at } of text.matchAll(DOTTED_SHAFT))
      runs.unshift({ at, length: dots.length, glyph: '.' });
  return runs;
}

function wideSpacesIn(text: string): Filler[] {
  return Array.from(text.matchAll(/(?<=[^ ]) {2,}(?=[^ ])/g), (match) =>
    spaces(match.index, match[0].length),
  ).reverse();
}

function edgeGives(text: string, from: LinkedAnchor, to: LinkedAnchor, grid: string): Gives {
  const strokes = strokesIn(text, true);
  const glyph = FILL.exec(grid.slice(from.column))?.[0] ?? (from.kind === 'plus' ? '-' : '─');
  // `├─ name    ┐`: what looks like the title of an edge is a twig, and the corner stands apart.
  const apart = spaces(text.trimEnd().length, text.length - text.trimEnd().length);
  if (apart.length > 1 && WORD_CHARACTER.test(text)) return { grow: [freely(apart)], shrink: [downTo(apart, 1)] };
  const last = strokes.at(0) ?? { at: text.length, length: 0, glyph: text === '' ? glyph : ' ' };
  const plain = last.length === text.length;
  // With one dash beside it, a `v` reads as a flag.
  const least = [from, to].some(({ glyph }) => /\w/.test(glyph)) ? 2 : plain && from.kind !== 'plus' ? 0 : 1;
  return { grow: [freely(last)], shrink: strokes.map((run) => downTo(run, least)) };
}

/** An arrow alone between two rails gives from its shaft, once the spaces at its ends are even. */
function arrowGives(lead: Filler, shaft: Filler, trail: Filler): Gives {
  const spaced = lead.length > 0 || trail.length > 0;
  const apart = trail.length > 1 && trail.length > lead.length + 1;
  return {
    grow: apart ? [freely(trail)] : [{ run: trail, to: lead.length < 3 ? lead.length : 0 }, freely(shaft)],
    shrink: [
      downTo(trail, lead.length),
      downTo(lead, trail.length),
      downTo(shaft, 2),
      ...(spaced ? [downTo(trail, 1), downTo(lead, 1)] : []),
    ],
  };
}

function givesOf(text: string, from: LinkedAnchor | undefined, to: LinkedAnchor, indent: Indent): Gives {
  const body = text.trim().length;
  const lead = spaces(0, body === 0 ? 0 : text.length - text.trimStart().length);
  const trail = spaces(lead.length + body, text.length - lead.length - body);
  if (body === 0) return { grow: [freely(trail)], shrink: [downTo(trail, 0)] };

  const strokes = strokesIn(text, false);
  const inCell = to.role === 'right' || to.role === 'divider';
  // A message may stop a space short of the lifeline that it is for.
  const isMessage = from?.role === 'connector' && !inCell && lead.length === 0 && trail.length === 1;
  const reaches =
    (trail.length === 0 || isMessage) &&
    strokes.length > 0 &&
    ARROW_TIP.test(text.slice(strokes[0].at + strokes[0].length).trimEnd());
  const mayIndent = indent === 'slipped';
  const first: Gives = mayIndent ? { grow: [freely(lead)], shrink: [downTo(lead, 0)] } : { grow: [], shrink: [] };
  const slack = [
    ...(inCell ? [] : wideSpacesIn(text).map((run) => downTo(run, 2))),
    ...((!from || from.role === 'right') && indent !== 'fixed' ? [downTo(lead, from ? 1 : 0)] : []),
  ];

  if (
    from &&
    strokes.length === 1 &&
    ARROW.test(text) &&
    (!inCell || reaches) &&
    !(to.ports & LEFT && to.kind !== 'plus' && lead.length > 1)
  ) {
    const joins = trail.length === 0 && to.kind === 'junction';
    if (!joins && (from.role !== 'left' || lead.length === 0)) return arrowGives(lead, strokes[0], trail);
  }
  if (reaches) {
    return {
      grow: [...first.grow, freely(strokes[0])],
      shrink: [...first.shrink, ...strokes.map((run) => downTo(run, run === strokes[0] ? 1 : 2)), ...slack],
    };
  }
  // A label written up against a connector belongs to it, and moves with it.
  const beside =
    !inCell && trail.length <= 1
      ? (wideSpacesIn(text).at(0) ??
        (lead.length > (from?.role === 'connector' ? LIFELINE_INDENT : 1) ? lead : undefined))
      : undefined;
  const rule = strokes.length === 1 && strokes[0].length === body && (!inCell || body > 3);
  // In a cell, a line with words after it is as long as it was meant to be, but for a miscount.
  const leastOf = ({ length }: Filler): number => (inCell && !rule ? Math.max(2, length - 2) : 2);
  const shafts =
    rule || !inCell || (from !== undefined && (from.ports & RIGHT) !== 0 && from.kind !== 'wall') ? strokes : [];
  return {
    grow: [
      ...first.grow,
      freely(beside && from?.role !== 'left' && (beside !== lead || indent !== 'fixed') ? beside : trail),
    ],
    shrink: [...first.shrink, downTo(trail, 1), ...shafts.map((run) => downTo(run, leastOf(run))), ...slack],
  };
}

export class Gap {
  readonly start: number;
  readonly text: string;
  private known: Gives | undefined;

  /**
   * `from` is absent before the first rail of a row. `skip` is spaces already spoken for.
   */
  constructor(
    readonly grid: string,
    readonly from: LinkedAnchor | undefined,
    readonly to: LinkedAnchor,
    private readonly indentOf: (from: LinkedAnchor | undefined, to: LinkedAnchor) => Indent,
    skip: number,
    readonly slip?: TextSlip,
  ) {
    this.start = from ? from.column + from.width + skip : 0;
    this.text = grid.slice(this.start, to.column);
  }

  /**
   * The runs that change, from the left, when the gap is made `length` long, as nearly as it can be. A title in the
   * middle of a line has half of `growth` on each side.
   */
  resize(length: number, growth = 0): Give[] {
    let change = length - this.text.length;
    if (change === 0) return [];
    const { grow, shrink } = this.gives();
    const [last, first, ...more] = growth > 1 && this.isSpanned() ? strokesIn(this.text, true) : [];
    const isCentred = first && more.length === 0 && first.length > 2 && Math.abs(first.length - last.length) <= 2;
    const half = isCentred ? [{ run: first, to: first.length + (Math.min(growth, change) >> 1) }] : [];
    const changed = new Map<Filler, Give>();
    for (const { run, to: bound } of change > 0 ? [...half, ...grow] : shrink) {
      const now = changed.get(run)?.to ?? run.length;
      const step = change > 0 ? Math.min(change, Math.max(0, bound - now)) : Math.max(change, Math.min(0, bound - now));
      if (step !== 0) changed.set(run, { run, to: now + step });
      if ((change -= step) === 0) break;
    }
    return [...changed.values()].sort((a, b) => a.run.at - b.run.at);
  }

  /** True where a line runs to the rail, and stretches with the gap. */
  isSpanned(): boolean {
    return sameEdge(this.from, this.to) || lastOf(this.gives().grow).run.glyph !== ' ';
  }

  /** True where the last label belongs to the rail after it. */
  endsWithLabel(): boolean {
    const { at, length } = lastOf(this.gives().grow).run;
    return at + length < this.text.length;
  }

  private gives(): Gives {
    const { from, to, text } = this;
    return (this.known ??=
      from && sameEdge(from, to)
        ? edgeGives(text, from, to, this.grid)
        : this.withSlip(givesOf(text, from, to, this.indentOf(from, to))));
  }

  /** The spaces before text that has slipped give first, and only as far as its column. */
  private withSlip({ grow, shrink }: Gives): Gives {
    if (!this.slip) return { grow, shrink };
    const end = this.slip.start - this.start;
    const at = this.text.slice(0, end).trimEnd().length;
    const give = { run: spaces(at, end - at), to: end - at + this.slip.by };
    const first = (gives: readonly Give[]): Give[] => [
      give,
      ...gives.map((one) => (one.run.at === at ? { ...one, run: give.run } : one)),
    ];
    return this.slip.by > 0 ? { grow: first(grow), shrink } : { grow, shrink: first(shrink) };
  }

  /** By how much the gap can shrink. */
  slack(): number {
    return this.resize(0).reduce((sum, { run, to }) => sum + run.length - to, 0);
  }
}
