// Which cells are strokes of a line, and on which sides each may be joined.
//
//   a - b      │ a │-->│ b │     Box-drawing glyphs always are. `-`, `|`, `+`, `v` and arrows are also written in text,
//   x → y      [x] → [y]         so they count only where a box, a name or another stroke vouches for them.
import {
  BOX_CLASS,
  DOWN,
  LEFT,
  LINE_FILLS,
  RIGHT,
  UP,
  classOf,
  glyphInfo,
  glyphsWhere,
  headsTo,
  isOneOf,
  portsOf,
  shaped,
} from '../glyphs';
import { encloses } from '../scene/drawn-boxes';
import { LEVEL, MARGIN, type Sheet, UPRIGHT, across, axisOf, opposite, sidesIn } from './sheet';
import { type Boxes, sideOf } from './boxes';
import { NAME, proseRows } from './prose';

/** Spaces between a box and a line that points at it. Arrows are often centred in a wide gap. */
export const BOX_REACH = 12;

const SOFT_LINE = /([-=.·])(?: \1){2,}|[-=—]+|[.·…]+|~{2,}/g;
const LONE_ARROW = new RegExp(
  `<?[-=]>|<-|[${glyphsWhere(({ form, points }) => form !== 'ascii' && (points & LEVEL) !== 0)}]`,
  'g',
);
const BOX_GLYPH = new RegExp(`[${BOX_CLASS}]`, 'g');
/** The bars that are also written in text. */
const SOFT_BARS = glyphsWhere(({ form, ports }) => form !== 'box' && ports === UPRIGHT);
const SOFT_BAR = new RegExp(`[${SOFT_BARS}]`, 'g');
/** What shows that a line goes on above or below such a bar. */
const AFTER_BAR = `${SOFT_BARS}+v^${shaped(UPRIGHT, LEVEL | UP, LEVEL | DOWN)}${headsTo(UPRIGHT, ['triangle'])}`;
const HEAD = new RegExp(`[${classOf(glyphsWhere(({ points }) => points !== 0))}]`, 'g');
const LONGEST_LABEL = 60;
const LABEL_THEN_LINE = /^(?: ?[^\s|<>])+?([-=.])(?:\1|[<>|])/;

/** The sides of a glyph in an outline, where `|` and `-` are known to be strokes. */
export const portsAsDrawn = (glyph: string): number =>
  glyph === '|' ? UPRIGHT : glyph === '-' ? LEVEL : portsOf(glyph);

export const headOf = (glyph: string): number => glyphInfo(glyph)?.points ?? 0;

export class Strokes {
  /** For each cell, the sides on which it is joined. 0 for what is no stroke. */
  readonly ports: Uint8Array;
  /** For each cell, the sides to which it points. */
  readonly heads: Uint8Array;
  /** For each row, whether it is in a paragraph of plain text, which has no strokes. */
  readonly isProse: readonly boolean[];
  private readonly inName: Uint8Array;

  constructor(
    private readonly sheet: Sheet,
    private readonly boxes: Boxes,
  ) {
    this.ports = new Uint8Array(sheet.cells.length);
    this.heads = this.ports.slice();
    this.isProse = proseRows(sheet);
    this.inName = this.ports.slice();
    for (const { 0: name, index } of sheet.cells.matchAll(NAME)) this.inName.fill(1, index, index + name.length);
    this.each(BOX_GLYPH, (cell) => this.readDrawn(cell));
    this.each(SOFT_LINE, (cell, text) => this.readSoftLine(cell, text));
    this.each(SOFT_BAR, (cell) => this.readBar(cell));
    this.each(LONE_ARROW, (cell, text) => this.readLoneArrow(cell, text));
    this.each(HEAD, (cell) => this.readHead(cell));
    this.each(/\+/g, (cell) => this.readPlus(cell));
    boxes.outline.forEach((box, cell) => box && this.readGate(cell, sideOf(sheet, box, cell)));
  }

  /** True for a cell that is not part of a box or of its text. */
  isOpen(cell: number): boolean {
    return !this.boxes.outline[cell] && (this.boxes.holder[cell]?.kind ?? 'group') === 'group';
  }

  isText(cell: number): boolean {
    return !this.sheet.isBlank(cell) && !this.ports[cell] && this.isOpen(cell);
  }

  private each(pattern: RegExp, read: (cell: number, text: string) => void): void {
    const isFree = (cell: number): boolean => this.isOpen(cell) && !this.inName[cell];
    for (const { 0: text, index } of this.sheet.cells.matchAll(pattern)) {
      if (this.isProse[this.sheet.rowOf(index)]) continue;
      // A line of dashes may run on through a wall.
      for (let start = index, end = start; start < index + text.length; start = ++end) {
        while (end < index + text.length && isFree(end)) end++;
        if (end > start) read(start, this.sheet.cells.slice(start, end));
      }
    }
  }

  /** True where `cell` is the outline of a box that `from` is outside of. */
  private isBoxSeenFrom(from: number, cell: number): boolean {
    const box = this.boxes.outline[cell];
    return box !== undefined && !encloses(box, this.sheet.rowOf(from), this.sheet.columnOf(from));
  }

  private faces(cell: number, side: number): boolean {
    return (this.ports[this.sheet.next(cell, side)] & opposite(side)) !== 0;
  }

  private seesNode(from: number, side: number, reach: number): boolean {
    const { cell } = this.sheet.look(from, side, reach);
    return this.isBoxSeenFrom(from, cell) || this.inName[cell] === 1;
  }

  private readDrawn(cell: number): void {
    const ports = portsOf(this.sheet.glyph(cell));
    // The tee of `│ a │ ├──▶` has slipped off its wall, and only starts the line.
    const isFree = [UP, DOWN].every((side) =>
      isOneOf(` ${MARGIN}${LINE_FILLS}`, this.sheet.glyph(this.sheet.next(cell, side))),
    );
    this.ports[cell] = isFree && (ports & UPRIGHT) === UPRIGHT && ports & LEVEL ? LEVEL : ports;
  }

  private readSoftLine(start: number, text: string): void {
    const { sheet } = this;
    const ends = [[start, LEFT], [start + text.length - 1, RIGHT]]; // prettier-ignore
    const isHeld = ([cell, side]: number[]): boolean => {
      const next = sheet.next(cell, side);
      if (this.isBoxSeenFrom(cell, next) || this.faces(cell, side)) return true;
      if (headOf(sheet.glyph(next)) === side)
        return text.length > 1 || this.isBoxSeenFrom(cell, sheet.next(next, side));
      return isOneOf('+|', sheet.glyph(next)) && this.isOpen(next);
    };
    const isNearNode = ends.some(([cell, side]) => this.seesNode(cell, side, 1));
    // Three `=` between words compare them.
    const isLong = /^[-=—~]/.test(text) && text.length >= (isNearNode ? 2 : text[0] === '=' ? 4 : 3);
    if (!isLong && !ends.some(isHeld) && !this.flanksLabel(start, text)) return;
    for (let at = 0; at < text.length; at++) if (text[at] !== ' ') this.ports[start + at] = LEVEL;
  }

  /** True for the first dashes of `[a]  --label-->`, and for the last of its mirror image. */
  private flanksLabel(start: number, text: string): boolean {
    const { cells } = this.sheet;
    const end = start + text.length;
    const after = cells.slice(end, end + LONGEST_LABEL);
    const before = [...cells.slice(Math.max(0, start - LONGEST_LABEL), start)].reverse().join('');
    const goesOn = (rest: string): boolean => LABEL_THEN_LINE.exec(rest)?.[1] === text[0];
    return (
      (this.seesNode(start, LEFT, BOX_REACH) && goesOn(after)) ||
      (this.seesNode(end - 1, RIGHT, BOX_REACH) && goesOn(before))
    );
  }

  /** A bar between words, and a colon anywhere, is a stroke only if a line goes on from it. */
  private readBar(cell: number): void {
    const { sheet } = this;
    const isByText = (most: number): boolean[] =>
      [LEFT, RIGHT].map((side) => this.isText(sheet.look(cell, side, most).cell));
    const goesOn = [sheet.next(cell, UP), sheet.next(cell, DOWN)].some(
      (next) => this.isBoxSeenFrom(cell, next) || isOneOf(AFTER_BAR, sheet.glyph(next)),
    );
    const isDotted = glyphInfo(sheet.glyph(cell))?.isDashed;
    if (isDotted ? goesOn && !isByText(0).includes(true) : goesOn || isByText(1).includes(false))
      this.ports[cell] = UPRIGHT;
  }

  /** An arrow with no shaft is an edge next to a box or a name. `│ box │ ← remark` is a caption, as is a column of `→`. */
  private readLoneArrow(start: number, text: string): void {
    const { sheet } = this;
    const last = start + text.length - 1;
    const [before, after] = [sheet.look(start, LEFT, BOX_REACH).cell, sheet.look(last, RIGHT, BOX_REACH).cell];
    const [isAfterNode, isBeforeNode] = [this.seesNode(start, LEFT, BOX_REACH), this.seesNode(last, RIGHT, BOX_REACH)];
    const pointsRight = (headOf(sheet.glyph(last)) & RIGHT) !== 0;
    const isOneOfMany = [UP, DOWN].some((side) => sheet.glyph(sheet.next(last, side)) === sheet.glyph(last));
    const isEdge = isBeforeNode
      ? isAfterNode || this.isText(before)
      : isAfterNode && pointsRight && !isOneOfMany && this.isText(after);
    if (!isEdge) return;
    for (let cell = start; cell <= last; cell++)
      [this.ports[cell], this.heads[cell]] = [LEVEL, headOf(sheet.glyph(cell))];
  }

  private readHead(cell: number): void {
    const { sheet } = this;
    const head = headOf(sheet.glyph(cell));
    if (!head || this.ports[cell]) return;
    const axis = axisOf(head);
    const front = head === axis ? sidesIn(axis)[0] : head;
    const back = opposite(front);
    const flanks = sidesIn(across(front)).filter((side) => this.faces(cell, side));
    const isLetter = /[\w^]/.test(sheet.glyph(cell));
    if (isLetter && [LEFT, RIGHT].some((side) => /[\w\ufffc]/.test(sheet.glyph(sheet.next(cell, side))))) return;
    const behind = sheet.next(cell, back);
    const hasShaft = this.faces(cell, back) || (sheet.glyph(behind) === '+' && this.isOpen(behind));
    if (axis === LEVEL) {
      const isPressed = this.isBoxSeenFrom(cell, sheet.next(cell, front));
      const isAfterDash = this.ports[sheet.look(cell, back, 1).cell] === LEVEL;
      if (hasShaft || isPressed || isAfterDash) [this.ports[cell], this.heads[cell]] = [LEVEL, head];
      return;
    }
    const [isAfterText, isBeforeText] = [LEFT, RIGHT].map((side) => this.isText(sheet.look(cell, side, 1).cell));
    // With no line at it, `↓ label` leads on. `↑ remark` and a lone `^` point something out.
    const leadsOn =
      !isAfterText &&
      (head === UP
        ? !isBeforeText && !isLetter
        : !isBeforeText || !isLetter || this.isBoxSeenFrom(cell, sheet.next(cell, front)));
    if (!hasShaft && flanks.length === 0 && !leadsOn) return;
    // `▼──┴──▼` has no shaft behind its heads, and `┌──▼──┐` has nothing in front.
    const ahead = flanks.length < 2 || !sheet.isBlank(sheet.next(cell, front)) ? front : 0;
    this.ports[cell] = flanks.reduce((a, b) => a | b, ahead | (hasShaft || flanks.length === 0 ? back : 0));
    this.heads[cell] = head;
  }

  private readPlus(cell: number): void {
    const { sheet } = this;
    // Two junctions may stand side by side: `--++--`.
    const isArm = (side: number): boolean =>
      this.faces(cell, side) ||
      (sheet.glyph(sheet.next(cell, side)) === '+' && this.faces(sheet.next(cell, side), side));
    const level = [LEFT, RIGHT].filter(isArm);
    // In `wash + peel` it is a word, even with an arrow above or below it.
    const isAmongWords = [LEFT, RIGHT].every((side) => this.isText(sheet.look(cell, side, 1).cell));
    if (level.length === 0 && isAmongWords) return;
    const upright = [UP, DOWN].filter((side) => {
      const next = sheet.next(cell, side);
      const isPlus = sheet.glyph(next) === '+' && this.isOpen(next);
      // A corner that has both its arms only happens to touch a box.
      const isOnBox = this.isBoxSeenFrom(cell, next) && (level.length > 1 || !this.faces(cell, opposite(side)));
      return this.faces(cell, side) || (level.length > 0 && (isPlus || isOnBox));
    });
    const sides = [...level, ...upright];
    if (sides.length === 0) return;
    // A label may cover the line right after a corner.
    const isCovered = (side: number): boolean =>
      this.isText(sheet.next(cell, side)) && (upright.length === 0 || this.faces(sheet.next(cell, side), side));
    // With text above and below, it is a twig of the first.
    sides.push(...[UP, DOWN].filter(isCovered).slice(0, upright.length + level.length));
    if (sides.length === 1) sides.push(opposite(sides[0]));
    this.ports[cell] = sides.reduce((a, b) => a | b);
  }

  /** A tee, a head or a crossing in an outline is a stroke of the line that passes there. */
  private readGate(cell: number, side: number): void {
    if (!side) return;
    const { sheet } = this;
    const glyph = sheet.glyph(cell);
    const axis = axisOf(side);
    const isInTitle = axis === UPRIGHT && [cell - 1, cell + 1].some((next) => /[\w ]/.test(sheet.glyph(next)));
    if (isInTitle && !portsOf(glyph)) return;
    const head = headOf(glyph) & axis;
    if (head || portsAsDrawn(glyph) & side || (glyph === '+' && this.faces(cell, side)))
      [this.ports[cell], this.heads[cell]] = [axis, head];
  }
}
