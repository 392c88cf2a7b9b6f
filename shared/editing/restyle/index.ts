// Redraws the lines of a diagram in another style. Every glyph keeps its column, and text stays as it is.
import type { RowEdits } from '../../diagram/write/draft';
import { LEVEL, type Sheet, UPRIGHT, sidesIn } from '../../drawing/figure/sheet';
import { CORNERS, type StrokeWeight, glyphInfo, isOneOf } from '../../drawing/glyphs';
import type { Scene } from '../../drawing/scene/scene';
import type { Edit } from '../../text/edits';
import { STYLES, type Style } from '../styles';
import { type Mark, marksOf } from './marks';
import { Palette, isShaft } from './palette';

type Marks = ReadonlyMap<number, Mark>;

/** The new weight of a junction's arms along an axis. A `+` has none of its own, and a dashed line cannot be double. */
function armWeight(sheet: Sheet, marks: Marks, palette: Palette, cell: number, axis: number): StrokeWeight {
  const { glyph } = marks.get(cell) as Mark;
  const shaft = sidesIn(axis & glyph.ports)
    .flatMap((side) => marks.get(sheet.next(cell, side)) ?? [])
    .find((next) => next.glyph.ports === axis && (glyph.char === '+' || next.glyph.isDashed));
  const drawn = shaft && glyphInfo(palette.shaft(shaft));
  return drawn ? drawn.level : palette.weightOf(axis === LEVEL ? glyph.level : glyph.upright);
}

function redrawn(sheet: Sheet, marks: Marks, palette: Palette, cell: number): string {
  const mark = marks.get(cell) as Mark;
  const { glyph } = mark;
  if (glyph.points) {
    // A `→` with no shaft is a whole arrow, and a `>` would not be.
    const isWhole = glyph.points & LEVEL && ![cell - 1, cell + 1].some((next) => marks.get(next)?.glyph.ports);
    return isWhole ? glyph.char : palette.head(glyph);
  }
  if (isShaft(glyph) && glyph.char !== '+') return palette.shaft(mark);
  const [level, upright] = [LEVEL, UPRIGHT].map((axis) => armWeight(sheet, marks, palette, cell, axis));
  return palette.joint(glyph.ports, level, upright);
}

export function restyle(scene: Scene, style: Style): RowEdits {
  const [{ sheet }, marks] = [scene.figure, marksOf(scene)];
  const palette = new Palette([...marks.values()], style);
  return sheet.rows.map((row, at) => {
    const edits: Edit[] = [];
    for (let column = 0; column < row.grid.length; column++) {
      const [cell, old] = [sheet.at(at, column), row.grid[column]];
      if (!marks.has(cell) || (style === 'ASCII' && old < '\x7f')) continue;
      const width = row.indexAt(column) === row.indexAt(column + 1) ? 2 : 1;
      const glyph = redrawn(sheet, marks, palette, cell);
      const edit = row.splice(column, width, glyph.padEnd(width));
      // With `ambiguousWide`, a `▶` takes two columns, so there is no room for it in place of a `>`.
      const fits = !glyphInfo(glyph)?.points || row.with([edit]).grid.length === row.grid.length;
      if (glyph !== old && fits) edits.push(edit);
    }
    return edits;
  });
}

/** The styles that a drawing is not in, by a quick look at its corners, or at its bars if it has no corner. */
export function otherStyles({ strokes }: Scene): Style[] {
  const anchors = strokes.flat();
  const corners = anchors.filter(({ kind, glyph, edge }) => (kind === 'plus' && edge) || isOneOf(CORNERS, glyph));
  const shown = corners.length > 0 ? corners : anchors.filter(({ kind }) => kind !== 'head');
  const glyphs = [...new Set(shown.map(({ glyph }) => glyph))];
  const isInUse = (style: Style): boolean =>
    glyphs.some((glyph) => STYLES[style].includes(glyph)) &&
    glyphs.every((glyph) => STYLES.ASCII.includes(glyph) === (style === 'ASCII'));
  // A single bar among words is no drawing.
  return shown.length > 1 ? (Object.keys(STYLES) as Style[]).filter((style) => !isInUse(style)) : [];
}
