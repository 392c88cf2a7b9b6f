// Text in diagrams and tables that fonts do not draw at the width that it counts for. A host spaces it onto the grid.
import { BOX_CLASS } from '../drawing/glyphs';
import { languageOf } from '../markdown/blocks';
import { resolveOptions } from '../options/resolve';
import type { Options } from '../options/types';
import type { Span } from '../text/edits';
import { Lines } from '../text/lines';
import { displayWidth, graphemes, isOneColumnText } from '../text/width';

/**
 * Glyphs that a font draws at one width. `han` is all that is an em wide: Han, kana, full-width forms and their
 * punctuation. `halfwidth` is half an em and one column; the others are two columns. `ambiguous` needs `ambiguousWide`.
 */
export type Script = 'han' | 'hangul' | 'halfwidth' | 'emoji' | 'ambiguous';

export interface WideRun extends Span {
  readonly script: Script;
}

const HALFWIDTH = /^[\uff61-\uffdc]+$/;
const HANGUL = /^[\u1100-\u11ff\u3131-\u318e\ua960-\ua97f\uac00-\ud7ff]/;
const EMOJI = /\p{Emoji_Presentation}|\p{Emoji_Modifier}|\ufe0f|\u200d|\u20e3/u;

function scriptOf(grapheme: string, width: number): Script | undefined {
  if (HALFWIDTH.test(grapheme)) return 'halfwidth';
  if (width !== 2) return undefined;
  if (HANGUL.test(grapheme)) return 'hangul';
  if (/\p{Emoji}/u.test(grapheme) && EMOJI.test(grapheme)) return 'emoji';
  const first = String.fromCodePoint(grapheme.codePointAt(0) as number);
  // A conjunct of narrow letters may take two columns as well, and spacing would tear it apart.
  return displayWidth(first) === 2 ? 'han' : first === grapheme ? 'ambiguous' : undefined;
}

export function runsIn(text: string, offset: number, { ambiguousWide }: Options): WideRun[] {
  const runs: WideRun[] = [];
  const lines = new Lines(text);
  for (let line = 0; line < lines.count; line++) {
    if (isOneColumnText(lines.at(line))) continue;
    let start = offset + lines.start(line);
    for (const { text: grapheme, width } of graphemes(lines.at(line), ambiguousWide)) {
      const [script, last, end] = [scriptOf(grapheme, width), runs.at(-1), start + grapheme.length];
      if (script && last?.end === start && last.script === script) runs[runs.length - 1] = { ...last, end };
      else if (script) runs.push({ start, end, script });
      start = end;
    }
  }
  return runs;
}

/** Fences whose text is a program's input for drawing, so that columns mean nothing in it. */
const NOT_DRAWN = /^(?:mermaid|plantuml|puml|dot|graphviz|d2|math)$/;
/** A box-drawing stroke, an ASCII corner, or a table's delimiter row. */
const DRAWN = new RegExp(`[${BOX_CLASS}]|\\+[-=]{2}|[-=]{2}\\+|\\| ?:?--|--:? ?\\|`);

/** Showing text on the grid changes nothing, so any drawing counts, even one that is never repaired, such as a tree. */
export const holdsDrawing = (code: string, info: string): boolean =>
  DRAWN.test(code) && !NOT_DRAWN.test(languageOf(info));

/** The runs in the content of a code block, if it holds a drawing or a table. `info` is what follows its fence. */
export function wideRunsInCode(content: string, info: string, options: Options = resolveOptions()): WideRun[] {
  return holdsDrawing(content, info) ? runsIn(content, 0, options) : [];
}
