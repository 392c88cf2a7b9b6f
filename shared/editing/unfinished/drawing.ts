// A drawing that is still being drawn. Typing a label finishes with each key; drawing a stroke does not.
//
//   ┌───────‸┐    ┌─────┐    ┌─────┐    ┌─────┐              ┌─────┐
//   │ a   │       │ a‸       │ a  │‸     ‸│ a   │    but     │ longer‸ │   is a fault.
//   └─────┘       └─────┘               └─────┘              └─────┘
import { BOX_CLASS, DOWN, FILL_CLASS, LEFT, RIGHT, UP, headsTo, portsOf, shaped } from '../../drawing/glyphs';
import type { Finding } from '../../engine/types';
import type { Options } from '../../options/types';
import { type Edit, type Span, applyEdits, growth, shiftEdit, touches } from '../../text/edits';
import { type Caret, caretsIn, pieceAt, piecesOf } from '../box/canvas';
import { commentAround, placeAt, siteAround } from '../place';
import { type TypingPoint, concerns } from './typing';

const HEADS = headsTo(LEFT | RIGHT, ['triangle']);
const STROKE = `[${FILL_CLASS}<>${HEADS}]`;
/** Text that ends in a stroke. One dash after a word is a hyphen. */
const ENDS_DRAWN = new RegExp(`(?:[${BOX_CLASS}${HEADS}]|${STROKE}{2}|^${STROKE}) *$`);
const STARTS_DRAWN = new RegExp(`^(?:[${BOX_CLASS}${HEADS}]|${STROKE}{2})`);
const ENDS_BOX = new RegExp(`[+${shaped(UP | RIGHT, UP | LEFT)}]$`);

const wallsOf = (row: string): string[] => piecesOf(row).filter((_, at) => at % 2 === 1);

/** True for a row with a stroke that points down, so that another row must follow. A `+` may be a bottom corner, so it does not count. */
const goesOn = (row: string): boolean => wallsOf(row).some((wall) => wall === '|' || portsOf(wall) & DOWN);

/** True where the drawing stops at the caret: the rows after it, or the rest of its own, are still to come. */
function isFrontier(lines: readonly string[], { row, index }: Caret): boolean {
  const [above, own, below] = [row - 1, row, row + 1].map((at) => lines[at] ?? '');
  if (below.trim() === '')
    return goesOn(own) || (own.trim() === '' ? goesOn(above) : !ENDS_BOX.test(own.trim()) && goesOn(above));
  const walls = Math.min(wallsOf(above).length, wallsOf(below).length);
  return own.slice(index).trim() === '' && wallsOf(own).length < walls;
}

/** True when the repair would undo or finish what is being done at the caret. `edits` are those of its row. */
function isDrawing(line: string, index: number, edits: readonly Edit[], growsElsewhere: boolean): boolean {
  const repaired = applyEdits(line, edits);
  if (wallsOf(repaired).length !== wallsOf(line).length) return true;
  const pieces = piecesOf(line);
  const { piece, into } = pieceAt(pieces, index);
  const [before, after] = [pieces[piece].slice(0, into), pieces[piece].slice(into)];
  // After the last wall, a row of labels is complete. An edge or a lone line may have just been put there.
  if (piece > 0 && piece === pieces.length - 1 && before.trim() === '')
    return pieces.length === 3 || ENDS_DRAWN.test(pieces[piece - 2]);
  if (piece === 0 || piece === pieces.length - 1) return true;
  if (ENDS_DRAWN.test(before) || (before.trim() === '' && STARTS_DRAWN.test(after))) return true;
  // Someone who types spaces before a wall is moving that wall. A repair would delete those spaces again.
  return before.endsWith(' ') && !growsElsewhere && piecesOf(repaired)[piece].length < into;
}

export function unfinishedDrawing(typing: TypingPoint, options: Options): Span | undefined {
  const { document, cursor, lineSpan, offset, section, line } = typing;
  const above = { start: offset + section.lines.start(Math.max(0, line - 1)), end: lineSpan.end };
  const isHere = ({ rule, extent }: Finding): boolean => rule.startsWith('diagram-') && touches(extent, above);
  const findings = typing.findings.filter(isHere);
  // Outside a fence, the blank line under a drawing is in no block.
  const place = findings.length > 0 ? (placeAt(document, cursor) ?? placeAt(document, above.start)) : undefined;
  const site = place && (commentAround(place, options) ?? siteAround(place, options));
  if (!place || !site) return undefined;
  const { lines } = site;
  const caret = typing.block ? caretsIn(place, site, [cursor]).at(0) : { row: line - site.start, index: 0 };
  if (!caret) return undefined;
  const { row, index } = caret;

  if (!isFrontier(lines, caret)) {
    if (row >= lines.length || !findings.some((finding) => concerns(finding, lineSpan))) return undefined;
    const edits = findings.find((finding) => concerns(finding, lineSpan))?.fixes.at(0)?.edits ?? [];
    const own = edits.filter((edit) => edit.start >= offset + site.offsets[row] && edit.end <= lineSpan.end);
    const growsElsewhere = edits.some(
      (edit) => !touches(edit, lineSpan) && growth(edit) > 0 && edit.text.trim() !== '',
    );
    const inRow = own.map((edit) => shiftEdit(edit, -offset - site.offsets[row]));
    if (!isDrawing(lines[row], index, inRow, growsElsewhere)) return undefined;
  }
  // Blank rows part one drawing from the next.
  const first = lines.findLastIndex((text, at) => at < row && text.trim() === '') + 1;
  const next = lines.findIndex((text, at) => at > row && text.trim() === '');
  const last = Math.max(row, (next < 0 ? lines.length : next) - 1);
  return {
    start: offset + section.lines.start(site.start + first),
    end: offset + section.lines.end(site.start + last),
  };
}
