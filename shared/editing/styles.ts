// The styles of line that a drawing can be converted to, each in the order of `STROKE_SHAPES`.
import { STROKE_SETS, glyphInfo } from '../drawing/glyphs';

const [single, heavy, double, rounded] = STROKE_SETS;
const ASCII = Array.from(single, (glyph) => glyphInfo(glyph)?.ascii).join('');

export const STYLES = { ASCII, single, rounded, double, heavy } as const;

export type Style = keyof typeof STYLES;
