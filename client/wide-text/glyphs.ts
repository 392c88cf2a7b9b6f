export const SETTING = 'boxwright.alignWideText';

let segmenter: Intl.Segmenter | undefined;

/** Each glyph of a text, with its index. */
export const glyphsOf = (text: string): Iterable<{ readonly segment: string; readonly index: number }> =>
  (segmenter ??= new Intl.Segmenter()).segment(text);
