// A copy of a drawing that can be drawn on. Its cells are those of the plan's sheet.
import type { FigureNode } from '../../drawing/figure/model';
import { LEVEL, type Rect, UPRIGHT, across, sidesIn } from '../../drawing/figure/sheet';
import { DOWN, LEFT, RIGHT, UP } from '../../drawing/glyphs';
import { Row } from '../../drawing/read/row';
import { type Pen, blend, glyphOf, penOf, portsOfStroke } from './pen';
import type { Plan } from './plan';

/** What is in a cell. The spaces of a label are `TEXT`, and all of a box but a group's floor is `SOLID`. */
export const [FREE, TEXT, LINE, SOLID] = [0, 1, 2, 3];

/** What has been lifted from a cell. */
export interface LiftedCell {
  readonly cell: number;
  /** Empty in the second column of a wide character. */
  readonly text: string;
  readonly kind: number;
  readonly ports: number;
}

/** The text of each column of a row. */
export function glyphsByColumn(row: Row): string[] {
  return Array.from(row.grid, (glyph, column) => {
    const text = row.text.slice(column === 0 ? 0 : row.indexAt(column), row.indexAt(column + 1));
    const isHalfSpace = glyph === ' ' && (text === '' || text === '\u3000');
    return isHalfSpace ? ' ' : text;
  });
}

/** The rows of a box around some lines of text, which are all `width` columns wide. */
export function boxRows(pen: Pen, texts: readonly string[], width: number): string[] {
  const edge = (side: number): string =>
    glyphOf(pen, side | RIGHT) + pen[0].repeat(width + 2) + glyphOf(pen, side | LEFT);
  return [edge(DOWN), ...texts.map((text) => `${pen[1]} ${text} ${pen[1]}`), edge(UP)];
}

export class Board {
  readonly kinds: Uint8Array;
  /** For each cell of a line, the sides on which it is joined. */
  readonly ports: Uint8Array;
  /** The columns of the rows that have been looked at. */
  private readonly rows = new Map<number, string[]>();

  constructor(readonly plan: Plan) {
    const { strokes, runs } = plan.figure.wiring;
    this.ports = strokes.ports.slice();
    this.kinds = this.ports.map((ports, cell) => {
      if (!strokes.isOpen(cell) || plan.sheet.cells[cell] === '\n') return SOLID;
      return ports ? LINE : runs.at[cell] ? TEXT : FREE;
    });
  }

  textAt(cell: number): string {
    const { sheet } = this.plan;
    return (cell >= 0 && this.columnsOn(sheet.rowOf(cell))[sheet.columnOf(cell)]) || '';
  }

  markAt(cell: number): LiftedCell {
    return { cell, text: this.textAt(cell), kind: this.kinds[cell], ports: this.ports[cell] };
  }

  put({ cell, text, kind, ports }: LiftedCell): void {
    const { sheet } = this.plan;
    this.columnsOn(sheet.rowOf(cell))[sheet.columnOf(cell)] = text;
    this.kinds[cell] = kind;
    this.ports[cell] = ports;
  }

  lift(cells: Iterable<number>): LiftedCell[] {
    const marks = Array.from(new Set(cells), (cell) => this.markAt(cell));
    for (const { cell } of marks) this.put({ cell, text: ' ', kind: FREE, ports: 0 });
    return marks;
  }

  /** True where a box could stand, with a space on each side. */
  isClear(rect: Rect): boolean {
    const { top, bottom, left, right } = rect;
    const { sheet } = this.plan;
    if (top < 0 || left < 0 || bottom >= sheet.height || right + 2 >= sheet.stride) return false;
    const cells = this.plan.cellsIn({ ...rect, left: Math.max(0, left - 1), right: right + 1 });
    return cells.every((cell) => this.kinds[cell] === FREE);
  }

  /** Puts down the rows of a box, or of a label. */
  putRows({ top, left }: Rect, rows: readonly string[], kind = SOLID): void {
    const { sheet, options } = this.plan;
    rows.forEach((row, at) =>
      glyphsByColumn(new Row(row, options.ambiguousWide)).forEach((text, column) => {
        // A long label may reach past the sheet, where nothing is in its way.
        if (left + column >= sheet.stride) this.columnsOn(top + at)[left + column] = text;
        else this.put({ cell: sheet.at(top + at, left + column), text, kind, ports: 0 });
      }),
    );
  }

  /** The sides of a stroke in a line or an outline. */
  strokeAt(cell: number): number {
    return this.kinds[cell] === SOLID ? portsOfStroke(this.textAt(cell)) : this.ports[cell];
  }

  /** Adds arms to a cell, which may hold a line or an outline already. */
  draw(cell: number, arms: number, pen: Pen): void {
    const old = this.strokeAt(cell);
    const own = old ? this.penAt(cell, old) : pen;
    const joint = old === LEVEL ? blend(own, pen) : old === UPRIGHT ? blend(pen, own) : own;
    const [ports, kind] = [old | arms, this.kinds[cell] || LINE];
    this.put({ cell, text: glyphOf(joint ?? own, ports), kind, ports });
  }

  /** Takes arms from a cell. An outline is left plain, across them. */
  erase(cell: number, arms: number): void {
    const kind = this.kinds[cell];
    const ports = kind === SOLID ? across(sidesIn(arms)[0]) : this.ports[cell] & ~arms;
    if (ports === 0) this.lift([cell]);
    else this.put({ cell, text: glyphOf(this.penAt(cell, ports), ports), kind, ports });
  }

  /** The rows, with as many blank ones at the end as there were. */
  lines(): string[] {
    const { lines, sheet } = this.plan;
    const drawn = sheet.rows.map((row, at) => {
      const text = this.rows.get(at)?.join('').trimEnd();
      return text === undefined || text === glyphsByColumn(row).join('').trimEnd() ? (lines[at] ?? '') : text;
    });
    const lengthOf = (rows: readonly string[]): number => rows.findLastIndex((row) => row.trim() !== '') + 1;
    return [...drawn.slice(0, lengthOf(drawn)), ...lines.slice(lengthOf(lines))];
  }

  /** The pen of the strokes that lie on some sides of a cell or, if there are none, of the cell itself. */
  private penAt(cell: number, sides: number): Pen {
    const beside = sidesIn(sides).map((side) => this.textAt(this.plan.sheet.next(cell, side)));
    return penOf(beside, penOf([this.textAt(cell)]));
  }

  private columnsOn(row: number): string[] {
    const { rows, stride } = this.plan.sheet;
    let columns = this.rows.get(row);
    if (!columns) {
      columns = rows[row] ? glyphsByColumn(rows[row]) : [];
      while (columns.length < stride) columns.push(' ');
      this.rows.set(row, columns);
    }
    return columns;
  }
}

/** The pen of a box's outline. */
export function penOfBox(plan: Plan, { top, bottom, left, right }: FigureNode): Pen {
  const places = [[top, left], [top, right], [bottom, left], [bottom, right], [bottom, left + 1], [top + 1, left]]; // prettier-ignore
  return penOf(places.map(([row, column]) => plan.glyphAt(plan.sheet.at(row, column))));
}
