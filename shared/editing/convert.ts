// Redraws a diagram in another style. Every glyph keeps its column.
import type { RowEdits } from '../diagram/write/draft';
import { DOWN, DOWN_HEADS, LEFT, RIGHT, UP, glyphInfo, isFill, isOneOf, portsOf } from '../drawing/glyphs';
import type { Anchor, Drawing } from '../drawing/anchor';
import type { Row } from '../drawing/read/row';
import type { Edit } from '../text/edits';

/** The ports of each glyph in a style's list. */
const SHAPES = [
  LEFT | RIGHT,
  UP | DOWN,
  DOWN | RIGHT,
  DOWN | LEFT,
  UP | RIGHT,
  UP | LEFT,
  UP | DOWN | RIGHT,
  UP | DOWN | LEFT,
  DOWN | LEFT | RIGHT,
  UP | LEFT | RIGHT,
  UP | DOWN | LEFT | RIGHT,
];

export const STYLES = {
  ASCII: '-|+++++++++',
  single: '─│┌┐└┘├┤┬┴┼',
  rounded: '─│╭╮╰╯├┤┬┴┼',
  double: '═║╔╗╚╝╠╣╦╩╬',
  heavy: '━┃┏┓┗┛┣┫┳┻╋',
} as const;

export type Style = keyof typeof STYLES;

/** The sides on which a `+` really is joined. */
function portsOfPlus(anchor: Anchor, { rows }: Drawing): number {
  const { rail, row, column } = anchor;
  const joined = (step: number): boolean => rail?.anchors.some((other) => other.row === row + step) ?? false;
  // An arrowhead that points away from it starts on the next row, and is not joined.
  const down = joined(1) && !(isOneOf('^▲', rows[row + 1].grid[column]) && anchor.role !== 'connector');
  const up = joined(-1) && !(isOneOf(DOWN_HEADS, rows[row - 1].grid[column]) && anchor.role !== 'connector');
  const ports = (anchor.ports & (LEFT | RIGHT)) | (up ? UP : 0) | (down ? DOWN : 0);
  return SHAPES.includes(ports) ? ports : LEFT | RIGHT;
}

/** The ports, or the arrowhead, for each column of a row that is ASCII drawing and not text. */
function asciiStrokes(row: Row, anchors: readonly Anchor[], drawing: Drawing): Map<number, number | string> {
  const strokes = new Map<number, number | string>();
  for (const anchor of anchors.filter(({ glyph, missing }) => !missing && glyph < '\x7f')) {
    if (anchor.kind === 'head') strokes.set(anchor.column, anchor.glyph === '^' ? '▲' : '▼');
    else if (anchor.kind !== 'stand-in')
      strokes.set(anchor.column, anchor.kind === 'plus' ? portsOfPlus(anchor, drawing) : UP | DOWN);
  }
  const isJunction = (column: number): boolean =>
    anchors.some((anchor) => anchor.column === column && anchor.kind !== 'wall');
  for (const { 0: run, 1: back, 2: shaft, 3: head, index } of row.grid.matchAll(/(<?)(-+|={2,}|~{2,})(>?)/g)) {
    const [before, after] = [index - 1, index + run.length];
    const touches = strokes.has(before) || strokes.has(after);
    const inWord = /\w/.test(row.grid[after] ?? '') && !head && !isJunction(before);
    const drawn =
      isJunction(before) ||
      isJunction(after) ||
      shaft.length >= 3 ||
      (shaft.length === 2 && (touches || back !== '' || head !== ''));
    if (!drawn || inWord) continue;
    for (let column = index; column < after; column++)
      strokes.set(column, isFill(row.grid[column]) ? LEFT | RIGHT : row.grid[column] === '<' ? '◀' : '▶');
  }
  return strokes;
}

/** `drawing` must have a rail for each `+`, even one that meets nothing. */
export function convert(drawing: Drawing, style: Style): RowEdits {
  return drawing.rows.map((row, index) => {
    const strokes = style === 'ASCII' ? undefined : asciiStrokes(row, drawing.anchors[index], drawing);
    const edits: Edit[] = [];
    for (let column = 0; column < row.grid.length; column++) {
      const glyph = row.grid[column];
      const isWide = row.indexAt(column) === row.indexAt(column + 1);
      const onShaft =
        isFill(row.grid[column - 1]) ||
        isFill(row.grid[column + 1]) ||
        drawing.anchors[index].some((anchor) => anchor.column === column);
      const stroke =
        strokes?.get(column) ??
        (portsOf(glyph) ||
          (style === 'ASCII' && onShaft
            ? (glyphInfo(glyph)?.points && glyphInfo(glyph)?.ascii) || undefined
            : undefined));
      const wanted = typeof stroke === 'number' ? STYLES[style][SHAPES.indexOf(stroke)] : stroke;
      if (wanted !== undefined && wanted !== glyph)
        edits.push(row.splice(column, isWide ? 2 : 1, wanted.padEnd(isWide ? 2 : 1)));
    }
    return edits;
  });
}
