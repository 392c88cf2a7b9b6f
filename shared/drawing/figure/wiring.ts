// What each side of each stroke meets: another stroke, a box, or text.
//
//   ───▶ │ box │     ──│──     ─ ─ ─▶     ──┼─▶ [a] │     A line may stop short of a box, cross another line,
//                                           │ group │     have gaps, and pass through the wall of a group.
import { DOWN, RIGHT } from '../glyphs';
import { LEVEL, type Sheet, UPRIGHT, across, axisOf, opposite, sidesIn } from './sheet';
import { type Boxes, sideOf } from './boxes';
import { type FigureNode, type Passage, type Port, type OnUnread, type WordRun, quoted } from './model';
import type { Runs } from './passages';
import { BOX_REACH, type Strokes, portsAsDrawn } from './strokes';

/** Spaces between the end of a horizontal line and the text that it meets. */
const TEXT_REACH = 3;

export type Contact =
  | { readonly kind: 'stroke'; readonly cell: number }
  | { readonly kind: 'node'; readonly node: FigureNode }
  | { readonly kind: 'text'; readonly run: WordRun; readonly gap: number }
  | { readonly kind: 'nothing' };

const NOTHING: Contact = { kind: 'nothing' };
const keyOf = (cell: number, side: number): number => cell * 16 + side;

export class Wiring {
  /** Every stroke, in reading order. */
  readonly cells: number[] = [];
  private readonly contacts = new Map<number, Contact>();

  constructor(
    readonly sheet: Sheet,
    readonly boxes: Boxes,
    readonly strokes: Strokes,
    readonly runs: Runs,
    readonly report: OnUnread,
  ) {
    strokes.ports.forEach((ports, cell) => ports && this.cells.push(cell));
    for (const cell of this.cells) {
      for (const side of sidesIn(strokes.ports[cell])) {
        if (!this.contacts.has(keyOf(cell, side))) this.set({ cell, side }, this.follow(cell, side));
      }
    }
    for (const cell of this.cells) this.trim(cell);
  }

  contact({ cell, side }: Port): Contact {
    return this.contacts.get(keyOf(cell, side)) ?? NOTHING;
  }

  portsAt(cell: number): Port[] {
    return sidesIn(this.strokes.ports[cell]).map((side) => ({ cell, side }));
  }

  set({ cell, side }: Port, contact: Contact): void {
    this.contacts.set(keyOf(cell, side), contact);
    if (contact.kind !== 'stroke') return;
    this.strokes.ports[cell] |= side;
    this.strokes.ports[contact.cell] |= opposite(side);
    this.contacts.set(keyOf(contact.cell, opposite(side)), { kind: 'stroke', cell });
  }

  /** The box whose outside a run faces, to its left or right. */
  boxFacing(run: WordRun, side: number, most: number): { box: FigureNode; gap: number } | undefined {
    const { cell, gap } = this.runs.look(run, side, most);
    const box = this.boxes.outline[cell];
    return box && sideOf(this.sheet, box, cell) !== side ? { box, gap } : undefined;
  }

  /** Reports text of which any reading would be a guess. */
  doubt(passage: Passage, complaint: string): void {
    this.report(`${quoted(passage)} ${complaint}`, this.sheet.cellsOf(passage));
  }

  points({ cell, side }: Port): boolean {
    return (this.strokes.heads[cell] & side) !== 0;
  }

  /** The spare arm of a junction leads nowhere, and says nothing. Nor does a tee in a wall with no line at it. */
  private trim(cell: number): void {
    const ports = this.portsAt(cell);
    const loose = ports.filter((port) => this.contact(port).kind === 'nothing');
    if (loose.length === 0 || loose.some((port) => this.points(port))) return;
    const isSpareTee =
      this.boxes.outline[cell] &&
      !this.strokes.heads[cell] &&
      ports.every((port) => this.contact(port).kind !== 'stroke');
    if (isSpareTee) this.strokes.ports[cell] = 0;
    else if (ports.length - loose.length >= 2) for (const { side } of loose) this.strokes.ports[cell] ^= side;
  }

  private follow(from: number, side: number): Contact {
    const { sheet, strokes } = this;
    const own = this.boxes.outline[from];
    if (own && sideOf(sheet, own, from) !== side) return this.enter(own, from, side);
    const isLevel = axisOf(side) === LEVEL;
    const touched = this.runs.at[sheet.next(from, side)];
    if (touched) return { kind: 'text', run: touched, gap: 0 };
    // An arm of a junction or a tee reaches nothing that it does not touch.
    const isArm = own !== undefined || sidesIn(strokes.ports[from]).length > 2;
    const { cell, gap } = sheet.look(from, side, isLevel ? (own ? 1 : BOX_REACH) : isArm ? 0 : 1);
    const pointsAtIt = this.points({ cell: from, side });
    const box = this.boxes.outline[cell];
    if (strokes.ports[cell] & opposite(side) && (box || gap <= Number(!pointsAtIt))) return { kind: 'stroke', cell };
    // A line that starts well short of a group may be meant for the box right behind the wall.
    const isAstray =
      box?.kind === 'group' && gap > 1 && !pointsAtIt && this.boxes.outline[sheet.look(cell, side, 1).cell];
    if (box) return isAstray ? NOTHING : this.meetOutline(box, from, cell, side);
    const isSideOfLine = (strokes.ports[cell] & across(side)) === across(side);
    if (isSideOfLine && gap <= Number(pointsAtIt && isLevel)) return this.meetLine(cell, side);
    const missed = this.textAt(sheet.next(from, side), side);
    const run = this.textAt(cell, side) ?? missed;
    // Only an arrow with a shaft reaches text over an empty row.
    const isArrow = pointsAtIt && strokes.ports[sheet.next(from, opposite(side))] > 0;
    const isNear = isLevel ? gap <= TEXT_REACH : isArrow || missed;
    return run && isNear ? { kind: 'text', run, gap } : NOTHING;
  }

  /** A vertical line may just miss the end of a short word. */
  private textAt(cell: number, side: number): WordRun | undefined {
    const { at } = this.runs;
    if (at[cell] || axisOf(side) === LEVEL || this.sheet.glyph(cell) !== ' ') return at[cell];
    return at[cell - 1] && at[cell + 1] ? undefined : (at[cell - 1] ?? at[cell + 1]);
  }

  /** From an outline inwards: the line goes on to something in the group, or ends at the box. */
  private enter(box: FigureNode, from: number, side: number): Contact {
    const whole: Contact = { kind: 'node', node: box };
    if (box.kind !== 'group') return whole;
    const isCrossing = (portsAsDrawn(this.sheet.glyph(from)) & axisOf(side)) === axisOf(side);
    const { cell, gap } = this.sheet.look(from, side, isCrossing && axisOf(side) === LEVEL ? TEXT_REACH : 0);
    if (this.strokes.ports[cell] & opposite(side) && gap <= 1) return { kind: 'stroke', cell };
    if (!isCrossing) return whole;
    const inner = this.boxes.outline[cell];
    if (inner && inner !== box) return this.meetOutline(inner, from, cell, side);
    const run = this.runs.at[cell];
    return run ? { kind: 'text', run, gap } : whole;
  }

  private meetOutline(box: FigureNode, from: number, cell: number, side: number): Contact {
    const { sheet, strokes } = this;
    const wall = sideOf(sheet, box, cell);
    const isDivider = box.dividers.includes(sheet.rowOf(cell)) && axisOf(side) === UPRIGHT && !wall;
    const isFromInside = wall === side || isDivider;
    const beyond = sheet.next(cell, side);
    const passes = box.kind === 'group' && !this.points({ cell: from, side }) && (wall || isDivider);
    if (passes && strokes.ports[beyond] & opposite(side)) return { kind: 'stroke', cell: beyond };
    return isFromInside ? NOTHING : { kind: 'node', node: box };
  }

  /** A line that meets the side of another joins it, and goes on if there is more of it behind. */
  private meetLine(first: number, side: number): Contact {
    const { sheet, strokes } = this;
    const crossed = [first];
    let beyond = sheet.next(first, side);
    for (; strokes.ports[beyond] === across(side); beyond = sheet.next(beyond, side)) crossed.push(beyond);
    if (strokes.heads[first]) return NOTHING;
    if (strokes.ports[first] === across(side) && strokes.ports[beyond] & opposite(side))
      for (const cell of crossed) this.set({ cell, side }, { kind: 'stroke', cell: sheet.next(cell, side) });
    return { kind: 'stroke', cell: first };
  }
}

export const isForward = (side: number): boolean => side === DOWN || side === RIGHT;
