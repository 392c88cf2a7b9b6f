// The glyphs of a sequence diagram, each set as the inside of a regex class.
import { LEFT, LINE_BARS, LINE_FILLS, RIGHT, shaped } from '../../drawing/glyphs';
import { LEVEL, UPRIGHT } from '../../drawing/figure/sheet';

export const LIFELINE_BARS = `|${LINE_BARS}`;
/** Where a message starts or ends at a lifeline: `├` and `┤`. */
export const [RIGHT_ARMS, LEFT_ARMS] = [RIGHT, LEFT].map((arm) => shaped(UPRIGHT | arm));
export const LIFELINE_STROKES = LIFELINE_BARS + RIGHT_ARMS + LEFT_ARMS;
/** Where a message passes a lifeline. */
export const CROSSINGS = `+${shaped(UPRIGHT | LEVEL)}`;
export const SHAFT_FILLS = `\\-=.${LINE_FILLS}`;
