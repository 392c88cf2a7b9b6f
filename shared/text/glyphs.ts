// The one table of the glyphs that drawings are made of. Every set of them is derived from it.

export const UP = 1;
export const DOWN = 2;
export const LEFT = 4;
export const RIGHT = 8;

export type StrokeWeight = 'light' | 'heavy' | 'double';

/**
 * `box` is a box-drawing character, `triangle` a bare head such as `▶`, and `arrow` a head with its own shaft, such as
 * `→`. An `ascii` glyph is also written in text, and a `lookalike` such as `:` or `∨` is text far more often than not.
 */
export type GlyphForm = 'box' | 'triangle' | 'arrow' | 'ascii' | 'lookalike';

export interface Glyph {
  readonly char: string;
  readonly form: GlyphForm;
  /** The sides on which it has an arm. 0 for a head. A `+` has all four, whichever of them are joined. */
  readonly ports: number;
  /** The weight of its arms to the left and right, and of those up and down. Of unequal arms, the lighter one's. */
  readonly level: StrokeWeight;
  readonly upright: StrokeWeight;
  readonly isDashed: boolean;
  readonly isRound: boolean;
  /** The sides to which a head points: one, or two for `↔`. 0 for a stroke. */
  readonly points: number;
  /** What stands for it in an ASCII drawing. Empty for `↔`, which takes two characters there. */
  readonly ascii: string;
}

/** The ports of the glyph at each index of a row of strokes: `─│┌┐└┘├┤┬┴┼`. */
export const STROKE_SHAPES: readonly number[] = [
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

/** Where the glyph at each index of a row of heads points: `▲▼◀▶↕↔`. */
const HEAD_SHAPES = [UP, DOWN, LEFT, RIGHT, UP | DOWN, LEFT | RIGHT];

const HEAVY = { level: 'heavy', upright: 'heavy' } as const;
const DOUBLE = { level: 'double', upright: 'double' } as const;

// In both tables a space is a shape that the row lacks, and a glyph is described by the first row that has it.
// prettier-ignore
const STROKE_ROWS: readonly (readonly [glyphs: string, traits?: Partial<Glyph>])[] = [
  ['─│┌┐└┘├┤┬┴┼'],
  ['━┃┏┓┗┛┣┫┳┻╋', HEAVY],
  ['═║╔╗╚╝╠╣╦╩╬', DOUBLE],
  ['─│╭╮╰╯├┤┬┴┼', { isRound: true }],
  ['━│┍┑┕┙┝┥┯┷┿', { level: 'heavy' }],
  ['─┃┎┒┖┚┠┨┰┸╂', { upright: 'heavy' }],
  ['═│╒╕╘╛╞╡╤╧╪', { level: 'double' }],
  ['─║╓╖╙╜╟╢╥╨╫', { upright: 'double' }],
  ['╌╎', { isDashed: true }],
  ['┄┆', { isDashed: true }],
  ['┈┊', { isDashed: true }],
  ['╍╏', { ...HEAVY, isDashed: true }],
  ['┅┇', { ...HEAVY, isDashed: true }],
  ['┉┋', { ...HEAVY, isDashed: true }],
  // These change their weight halfway.
  ['╼╽    ┞┦┭┵┽'],
  ['╾╿    ┟┧┮┶┾'],
  ['          ╀'], ['          ╁'], ['          ╃'], ['          ╄'], ['          ╅'], ['          ╆'],
  ['      ┡┩  ╇', { level: 'heavy' }],
  ['      ┢┪  ╈', { level: 'heavy' }],
  ['        ┱┹╉', { upright: 'heavy' }],
  ['        ┲┺╊', { upright: 'heavy' }],
  ['-|        +', { form: 'ascii' }],
  ['=', { form: 'ascii', ...DOUBLE }],
  ['~', { form: 'ascii', isDashed: true }],
  ['—', { form: 'lookalike' }],
  [' ‖', { form: 'lookalike', ...DOUBLE }],
  ['.:', { form: 'lookalike', isDashed: true }],
  ['·¦', { form: 'lookalike', isDashed: true }],
  ['…⋮', { form: 'lookalike', isDashed: true }],
];

const HEAD_ROWS: readonly (readonly [glyphs: string, traits: Partial<Glyph>])[] = [
  ['▲▼◀▶', { form: 'triangle' }],
  ['▲▼◄►', { form: 'triangle' }],
  ['▲▼◂▸', { form: 'triangle' }],
  ['△▽◁▷', { form: 'triangle' }],
  ['↑↓←→↕↔', { form: 'arrow' }],
  ['↑↓⟵⟶↕⟷', { form: 'arrow' }],
  ['↑↓←→⇅⇄', { form: 'arrow' }],
  ['↑↓←→⇅⇆', { form: 'arrow' }],
  ['⇑⇓⇐⇒⇕⇔', { form: 'arrow', ...DOUBLE }],
  ['^v<>', { form: 'ascii' }],
  ['^V<>', { form: 'ascii' }],
  ['∧∨<>', { form: 'lookalike' }],
];

function asciiTwin({ ports, points, level, isDashed }: Omit<Glyph, 'ascii'>): string {
  if (points) return '^v<>'.charAt(HEAD_SHAPES.indexOf(points));
  if (ports === (LEFT | RIGHT)) return isDashed ? '~' : level === 'light' ? '-' : '=';
  return ports === (UP | DOWN) ? (isDashed ? ':' : '|') : '+';
}

const TABLE = new Map<string, Glyph>();
const PLAIN = {
  form: 'box',
  ports: 0,
  level: 'light',
  upright: 'light',
  isDashed: false,
  isRound: false,
  points: 0,
} as const;

function enter(char: string, traits: Partial<Glyph>): void {
  const glyph = { ...PLAIN, char, ...traits };
  if (char !== ' ' && !TABLE.has(char)) TABLE.set(char, { ...glyph, ascii: char < '\x7f' ? char : asciiTwin(glyph) });
}
for (const [row, traits] of STROKE_ROWS)
  [...row].forEach((char, at) => enter(char, { ...traits, ports: STROKE_SHAPES[at] }));
for (const [row, traits] of HEAD_ROWS)
  [...row].forEach((char, at) => enter(char, { ...traits, points: HEAD_SHAPES[at] }));

/** What the table says of a character, if it has it. */
export const glyphInfo = (char: string | undefined): Glyph | undefined => TABLE.get(char ?? '');

/** The glyphs that pass a test. Only a set with `-` or `^` in it needs `classOf` before it goes into a regex class. */
export const glyphsWhere = (test: (glyph: Glyph) => boolean): string =>
  [...TABLE.values()].reduce((set, glyph) => (test(glyph) ? set + glyph.char : set), '');

/** The inside of a regex class that matches some glyphs. */
export const classOf = (glyphs: string): string => glyphs.replace(/[-^\\\]]/g, '\\$&');

/** The box-drawing glyphs that have just one of these sets of arms: `shaped(DOWN | RIGHT)` is `┌┏╔╭┍┎╒╓`. */
export const shaped = (...shapes: number[]): string =>
  glyphsWhere(({ form, ports }) => form === 'box' && shapes.includes(ports));

/** The box-drawing glyphs that have an arm on any of some sides. */
export const reaching = (sides: number): string =>
  glyphsWhere(({ form, ports }) => form === 'box' && (ports & sides) !== 0);

/** The heads that point one way, to any of some sides. Unless `forms` says otherwise, those outside ASCII. */
export const headsTo = (sides: number, forms: readonly GlyphForm[] = ['triangle', 'arrow']): string =>
  glyphsWhere(
    ({ form, points }) => forms.includes(form) && [UP, DOWN, LEFT, RIGHT].includes(points) && (points & sides) !== 0,
  );

/** The box-drawing glyph with some arms and weights. Unicode has none where heavy meets double. */
export function strokeWith(ports: number, level: StrokeWeight, upright: StrokeWeight = level): string | undefined {
  const at = STROKE_SHAPES.indexOf(ports);
  const fits = ({ level: across = 'light', upright: down = 'light' }: Partial<Glyph> = {}): boolean =>
    (ports === (UP | DOWN) || across === level) && (ports === (LEFT | RIGHT) || down === upright);
  return STROKE_SETS.find((_, row) => fits(STROKE_ROWS[row][1]))?.[at];
}

/** The sets of box-drawing glyphs that go together, each in the order of `STROKE_SHAPES`. The first four are of one weight. */
export const STROKE_SETS: readonly string[] = STROKE_ROWS.map(([row]) => row).filter((row) => /^\S{11}$/.test(row));

/** The heads that go together: up, down, left and right. */
export const HEAD_FAMILIES: readonly string[] = HEAD_ROWS.map(([row]) => row.slice(0, 4));

/** The inside of a regex class for the whole Box Drawing block, with its diagonals and half strokes. */
export const BOX_CLASS = '─-╿';

/** `─` and its kin. */
export const LINE_FILLS = shaped(LEFT | RIGHT);
/** `│` and its kin. */
export const LINE_BARS = shaped(UP | DOWN);
/** Bars, corners and junctions: every box-drawing glyph with an arm up or down. */
export const UPRIGHT_STROKES = reaching(UP | DOWN);
export const CORNERS = shaped(DOWN | RIGHT, DOWN | LEFT, UP | RIGHT, UP | LEFT);
/** Tees and crossings. */
export const JUNCTIONS = shaped(...STROKE_SHAPES.slice(6));
