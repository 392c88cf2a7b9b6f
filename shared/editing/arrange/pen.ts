// The glyphs with which something was drawn, so that more of it can be drawn alike.
import { LEVEL, SIDES, UPRIGHT } from '../../drawing/figure/sheet';
import { portsAsDrawn } from '../../drawing/figure/strokes';
import { HEAD_FAMILIES, STROKE_SETS, glyphInfo, glyphsWhere, isAsciiFill, isOneOf } from '../../drawing/glyphs';
import { STYLES } from '../styles';

/** A level stroke, an upright one, and then the corners and junctions. */
export type Pen = string;

const PENS: readonly Pen[] = [STYLES.ASCII, ...STROKE_SETS];

const dashedStrokes = (ports: number): string[] => [
  ...glyphsWhere((glyph) => glyph.isDashed && glyph.form === 'box' && glyph.ports === ports),
];
/** Broken and thick strokes, level and upright, with the corners that go with them. */
const VARIANTS = [
  ...dashedStrokes(LEVEL).map(
    (level, at) =>
      level + dashedStrokes(UPRIGHT)[at] + STYLES[glyphInfo(level)?.level === 'heavy' ? 'heavy' : 'single'].slice(2),
  ),
  ...['=|', '=‖', '~:', '~|', '.:', '-:', '-¦', '·:', '·⋮', '…⋮', '—|'].map(
    (strokes) => strokes + STYLES.ASCII.slice(2),
  ),
];

/** The unbroken pen that has the same corners as another. */
export const solidPen = (pen: Pen): Pen => PENS.find((one) => one.endsWith(pen.slice(2))) ?? pen;

/** A pen with a broken upright stroke, to go with level strokes that have gaps. */
export function brokenPen(pen: Pen): Pen {
  const { isDashed, upright } = glyphInfo(pen[1]) ?? {};
  const broken = isAscii(pen) ? ':' : dashedStrokes(UPRIGHT).find((bar) => glyphInfo(bar)?.upright === upright);
  return isDashed || !broken ? pen : pen[0] + broken + pen.slice(2);
}

export const isAscii = (pen: Pen): boolean => pen[2] === '+';

/** The sides of a glyph that is known to be a stroke. 0 for a `+` or a head, which do not say. */
export const portsOfStroke = (glyph: string): number => (isAsciiFill(glyph) ? LEVEL : portsAsDrawn(glyph));

/** The pen that has most of some strokes. `usual` decides what they leave open, such as whether corners are round. */
export function penOf(glyphs: readonly string[], usual: Pen = STYLES.single): Pen {
  const kinds = [...new Set(glyphs)];
  const score = (pen: Pen): number => kinds.filter((glyph) => isOneOf(pen, glyph)).length;
  return [...PENS, ...VARIANTS].reduce((best, pen) => (score(pen) > score(best) ? pen : best), usual);
}

export function glyphOf(pen: Pen, ports: number): string {
  if ((ports & UPRIGHT) === 0) return pen[0];
  if ((ports & LEVEL) === 0) return pen[1];
  return [...pen].find((glyph) => portsAsDrawn(glyph) === ports) ?? '+';
}

/** The pen for a place where the level stroke of one meets the upright stroke of another. */
export function blend(level: Pen, upright: Pen): Pen | undefined {
  return PENS.find((pen) => pen[0] === solidPen(level)[0] && pen[1] === solidPen(upright)[1]);
}

/** An arrowhead of the same family that points to a side. */
export function turned(head: string, side: number): string {
  const set = HEAD_FAMILIES.find((heads) => heads.includes(head));
  return set ? set[SIDES.findIndex((one) => one === side)] : head;
}
