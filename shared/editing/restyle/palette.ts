// What each kind of line in a drawing becomes in a style. The plainest lines take the style, and each other kind gets
// a look of its own. Where the style has none left, that kind stays as it is drawn.
//
//   a ---> b     a ═══▶ b
//   a ===> c     a ━━━▶ c
//   a ~~~> d     a ╌╌╌▶ d
import { LEVEL, UPRIGHT } from '../../drawing/figure/sheet';
import { type Glyph, type StrokeWeight, HEAD_FAMILIES, glyphsWhere, headsTo, strokeWith } from '../../drawing/glyphs';
import { STYLES, type Style } from '../styles';
import type { Mark } from './marks';

const WEIGHTS: readonly StrokeWeight[] = ['light', 'heavy', 'double'];
const HOLLOW_HEADS = HEAD_FAMILIES.find((heads) => heads.includes('▷')) ?? '';

export const isShaft = ({ ports }: Glyph): boolean => ports === LEVEL || ports === UPRIGHT;

/** Gives each kind the first of its choices that no kind before it has taken. */
function assign<Kind, Look>(kinds: readonly Kind[], choicesOf: (kind: Kind) => Look[]): Map<Kind, Look> {
  const looks = new Map<Kind, Look>();
  for (const kind of kinds) {
    const look = choicesOf(kind).find((choice) => ![...looks.values()].includes(choice));
    if (look !== undefined) looks.set(kind, look);
  }
  return looks;
}

/** The new weight for each old one. The lightest in the outlines is the drawing's own, and takes the style's. */
function weightsIn(shafts: readonly Mark[], wanted: StrokeWeight): Map<StrokeWeight, StrokeWeight> {
  const weightsOf = (marks: readonly Mark[]): StrokeWeight[] =>
    WEIGHTS.filter((weight) => marks.some(({ glyph }) => glyph.level === weight));
  const [outlines, lines] = [true, false].map((is) => weightsOf(shafts.filter(({ isOutline }) => isOutline === is)));
  const [own = 'light'] =
    outlines.length > 0
      ? outlines
      : weightsOf(shafts.filter(({ glyph }) => glyph.form === 'box' || glyph.level === 'light'));
  // Light arrows between double boxes may stay light when the boxes become so: no other line is then drawn like them.
  const staysLight = wanted === 'light' && !lines.includes(own);
  const others = weightsOf(shafts).filter((weight) => weight !== own && !(staysLight && weight === 'light'));
  const kinds = [own, ...others.filter((weight) => weight !== wanted), ...others.filter((weight) => weight === wanted)];
  return assign(kinds, (weight) => (weight === own ? [wanted] : [weight, 'heavy', 'double', 'light']));
}

/** The new glyph for each dashed one along an axis. No dashed line is double, so it is light in that style. */
function dashesIn(
  present: readonly Glyph[],
  style: Style,
  weightOf: (old: StrokeWeight) => StrokeWeight,
): Map<Glyph, string> {
  return assign(present, (glyph) => {
    const dashes = (test: (other: Glyph) => boolean): string[] => [
      ...glyphsWhere((other) => other.isDashed && other.ports === glyph.ports && test(other)),
    ];
    if (style === 'ASCII')
      return [...dashes(({ char }) => char < '\x7f' && (glyph.char > '\x7f' || char === glyph.char)), glyph.char];
    const weight = weightOf(glyph.level) === 'heavy' ? 'heavy' : 'light';
    const fitting = dashes(({ form, level }) => form === 'box' && level === weight);
    const pattern = dashes(({ form, level }) => form === 'box' && level === glyph.level).indexOf(glyph.char);
    return [fitting[Math.max(0, pattern)], ...fitting, ...dashes(({ form }) => form === 'box')];
  });
}

export class Palette {
  private readonly weights: ReadonlyMap<StrokeWeight, StrokeWeight>;
  private readonly dashes: ReadonlyMap<Glyph, string>;
  /** The level shafts that stay thick. ASCII has only `=` for them, which goes to the first kind of outline and of line. */
  private readonly thick: readonly Mark[];
  private readonly hasSolidHeads: boolean;

  constructor(
    marks: readonly Mark[],
    private readonly style: Style,
  ) {
    const shafts = marks.filter(({ glyph }) => isShaft(glyph) && glyph.char !== '+');
    const solid = shafts.filter(({ glyph }) => !glyph.isDashed);
    this.weights = weightsIn(solid, style === 'heavy' || style === 'double' ? style : 'light');
    // The first get first choice. In ASCII, what is ASCII must stay so, and only `~` can be the edge of a box.
    const rank = ({ glyph, isOutline }: Mark): number => (glyph.char < '\x7f' ? 0 : isOutline ? 1 : 2);
    const dashed = shafts.filter(({ glyph }) => glyph.isDashed).sort((a, b) => rank(a) - rank(b));
    this.dashes = dashesIn([...new Set(dashed.map(({ glyph }) => glyph))], style, (old) => this.weightOf(old));
    const thick = solid.filter(({ glyph }) => glyph.ports === LEVEL && this.weightOf(glyph.level) !== 'light');
    const ranked = thick.sort((a, b) => Number(b.glyph.form === 'ascii') - Number(a.glyph.form === 'ascii'));
    this.thick = [true, false].flatMap((is) => ranked.find(({ isOutline }) => isOutline === is) ?? []);
    this.hasSolidHeads = marks.some(({ glyph }) => glyph.points && !HOLLOW_HEADS.includes(glyph.char));
  }

  weightOf(old: StrokeWeight): StrokeWeight {
    return this.weights.get(old) ?? old;
  }

  shaft({ glyph, isOutline }: Mark): string {
    if (glyph.isDashed) return this.dashes.get(glyph) ?? glyph.char;
    const weight = this.weightOf(glyph.level);
    if (this.style !== 'ASCII') return strokeWith(glyph.ports, weight) ?? glyph.char;
    if (weight === 'light') return glyph.ports === LEVEL ? '-' : '|';
    if (!this.thick.some((first) => first.isOutline === isOutline && first.glyph.level === glyph.level))
      return glyph.char;
    // The edges of a box show that it is thick. An upright line has no other way to show it.
    return glyph.ports === LEVEL ? '=' : isOutline ? '|' : glyph.char;
  }

  head({ char, form, points, ascii }: Glyph): string {
    if (this.style !== 'ASCII') return form === 'ascii' ? headsTo(points)[0] : char;
    return ascii === '' || (this.hasSolidHeads && HOLLOW_HEADS.includes(char)) ? char : ascii;
  }

  /** A corner or a junction whose arms have these new weights. */
  joint(ports: number, level: StrokeWeight, upright: StrokeWeight): string {
    if (this.style === 'ASCII') return '+';
    // Where heavy meets double, the line that runs through keeps its weight.
    const through = (ports & LEVEL) === LEVEL ? level : upright;
    const square = strokeWith(ports, level, upright) ?? strokeWith(ports, through) ?? '+';
    return this.style === 'rounded' ? (STYLES.rounded[STYLES.single.indexOf(square)] ?? square) : square;
  }
}
