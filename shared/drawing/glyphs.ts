// The sets and tests of glyphs that the readers of a drawing share. The table behind them is in `text/glyphs.ts`.
import {
  CORNERS,
  DOWN,
  LEFT,
  LINE_FILLS,
  RIGHT,
  STROKE_SETS,
  STROKE_SHAPES,
  UP,
  classOf,
  glyphInfo,
  glyphsWhere,
  headsTo,
} from '../text/glyphs';

export * from '../text/glyphs';

const ASCII_FILLS = glyphsWhere(({ form, ports }) => form === 'ascii' && ports === (LEFT | RIGHT));

const FIRST = 0x2500;
const PORTS = Uint8Array.from({ length: 0x80 }, (_, at) => glyphInfo(String.fromCharCode(FIRST + at))?.ports ?? 0);

/** The sides on which a box-drawing glyph has a stroke. 0 for any other character. */
export function portsOf(glyph: string | undefined): number {
  const index = glyph ? glyph.charCodeAt(0) - FIRST : -1;
  return index >= 0 && index < PORTS.length ? PORTS[index] : 0;
}

/** The inside of a regex class for horizontal strokes. */
export const FILL_CLASS = classOf(LINE_FILLS + ASCII_FILLS);

const allHeadsTo = (side: number): string => headsTo(side, ['triangle', 'arrow', 'ascii']);
export const DOWN_HEADS = allHeadsTo(DOWN);
export const UP_HEADS = allHeadsTo(UP);
export const RIGHT_HEADS = allHeadsTo(RIGHT);
export const LEFT_HEADS = allHeadsTo(LEFT);

/** Marks that may take a wall's place for a row. */
export const STAND_INS = `${LEFT_HEADS}${RIGHT_HEADS}+●○◆◇■□◉:⋮█▓▒░▐▌`;

/** Words with single spaces between them. Two spaces part one label from the next. */
export const TEXT_RUN = /\S+(?: \S+)*/g;

export const isOneOf = (glyphs: string, glyph: string | undefined): boolean => !!glyph && glyphs.includes(glyph);
export const isAsciiFill = (glyph: string | undefined): boolean => isOneOf(ASCII_FILLS, glyph);
export const isFill = (glyph: string | undefined): boolean => portsOf(glyph) === (LEFT | RIGHT) || isAsciiFill(glyph);
export const isBlank = (glyph: string | undefined): boolean => glyph === undefined || glyph === ' ';

/** The corner at the other end of an edge: `┐` for `┌`, `╚` for `╝`, `+` for `+`. */
export function oppositeCorner(corner: string): string {
  const set = isOneOf(CORNERS, corner) ? STROKE_SETS.find((glyphs) => glyphs.includes(corner)) : undefined;
  return set ? set[STROKE_SHAPES.indexOf(portsOf(corner) ^ LEFT ^ RIGHT)] : corner;
}

/** A diagonal stroke, as opposed to a slash among words. */
export const SLANT = /[╱╲]|(?<![\w\ufffc)] ?)[/\\](?! ?[\w\ufffc])/g;
