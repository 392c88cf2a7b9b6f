// Other ways to paste a text, which an editor offers beside the plain one.
import { looksDrawn } from '../markdown/drawn';
import { repaired } from '../diagram/loose';
import type { Context } from '../engine/types';
import { LIMITS } from '../limits';
import type { Document } from '../markdown/document';
import { continuationOf } from '../markdown/prefix';
import type { Options } from '../options/types';
import { type Span, shift } from '../text/edits';
import { BOX_CLASS, DOWN, UP, headsTo } from '../text/glyphs';
import { expandTabs } from '../text/width';
import { isSource } from '../source/detect';
import type { Change } from './change';
import { lineAt, placeAt } from './place';
import { containersOf, fenced, joinRows, linesOf, putBlock } from './put-block';
import { type Delimited, readDelimited, tableOf } from './table/delimited';
import { pasteCells } from './table/paste-cells';
import { tableAt } from './table/content';

export interface PasteOffer {
  readonly kind: 'table' | 'diagram';
  readonly title: string;
  /** What replaces the selection, with the blank lines and prefixes that it needs there. */
  readonly text: string;
  /** What is done instead, where more than the selection changes. */
  readonly change?: Change;
}

/**
 * An equal number of separators on each line is not enough. Code that is indented with tabs has an empty first column, a
 * list in code that ends each line in a comma has an empty last one, and sentences have a space after each comma.
 */
function looksLikeCells({ separator, records, isEven }: Delimited): boolean {
  const isUsed = (column: number): boolean => records.some((record) => record.at(column)?.trim());
  if (!isEven || !isUsed(0)) return false;
  return separator === '\t' || (isUsed(-1) && !records.flat().some((field) => field.startsWith(' ')));
}

const HAS_STROKE = new RegExp(`[|${BOX_CLASS}${headsTo(UP | DOWN)}]|\\+[-=]|^\\s*[v^]$`);

/** The share of a drawing's lines that have a stroke, at least. Below it, the text is prose with a drawing in it. */
const DRAWN_SHARE = 0.6;

/** The rows of a pasted drawing, before and after they are straightened. Nothing for other text. */
function drawingIn(pasted: string, options: Options): { rows: readonly string[]; wasCrooked: boolean } | undefined {
  const all = linesOf(pasted).map((line) => expandTabs(line, options.tabWidth, options.ambiguousWide).trimEnd());
  const rows = all.slice(
    all.findIndex((line) => line !== ''),
    all.findLastIndex((line) => line !== '') + 1,
  );
  const filled = rows.filter((row) => row !== '');
  const stroked = filled.filter((row) => HAS_STROKE.test(row));
  if (stroked.length < Math.max(2, DRAWN_SHARE * filled.length) || !looksDrawn(pasted)) return undefined;
  if (rows.some((row) => /^\s*```/.test(row))) return undefined;
  const straight = repaired(rows, options);
  return { rows: straight, wasCrooked: straight !== rows };
}

export function pasteOffers(document: Document, selection: Span, pasted: string, context: Context): PasteOffer[] {
  if (isSource(context.language)) return [];
  const { section, offset, line } = lineAt(document, selection.start);
  const { lines } = section;
  const span = shift(selection, -offset);
  if (span.start < 0 || span.end > lines.text.length || pasted.length > LIMITS.fileLength) return [];
  const block = section.blocks[placeAt(document, selection.start)?.index ?? -1];
  const lead = lines.text.slice(lines.start(line), span.start);
  const drawing = drawingIn(pasted, context.options);
  if (context.language === 'text' || (block?.fence && line > block.start && lead === containersOf(lead))) {
    const text = drawing?.wasCrooked && joinRows(drawing.rows, continuationOf(containersOf(lead)), lines.newline(line));
    const ending = /[\r\n]$/.test(pasted) ? lines.newline(line) + continuationOf(containersOf(lead)) : '';
    return text ? [{ kind: 'diagram', title: 'Paste the drawing straightened', text: text + ending }] : [];
  }
  // A new block would cut any other kind in two.
  const isReplaced =
    block && lead === containersOf(lead) && line === block.start && span.end >= lines.end(block.end - 1);
  const found = isReplaced || drawing ? undefined : tableAt(document, selection, context);
  const change = found && pasteCells(found.table, found.caret, pasted, context);
  if (change) return [{ kind: 'table', title: 'Paste into the cells of this table', text: '', change }];
  if (block && block.type !== 'paragraph' && !isReplaced) return [];
  if (drawing) {
    const edit = putBlock(section, span, fenced(drawing.rows), 'fence');
    const title = drawing.wasCrooked ? 'Paste the drawing straightened, in a fence' : 'Paste the drawing in a fence';
    return edit ? [{ kind: 'diagram', title, text: edit.text }] : [];
  }
  const delimited = readDelimited(pasted);
  const rows = delimited && looksLikeCells(delimited) && tableOf(delimited, containersOf(lead).length, context);
  const edit = rows && putBlock(section, span, rows, 'table');
  return edit ? [{ kind: 'table', title: 'Paste as a table', text: edit.text }] : [];
}
