// Starts a drawing: a box on lines of its own, in a fence where Markdown needs one.
//
//   - item            An empty line has no prefix of its own. The box takes that of what holds the line:
//     ‸               a list item, a quote, a comment or indented text.
//     more of it
import type { Context } from '../../../engine/types';
import { type Block, type Container, type Section, marginOf } from '../../../markdown/blocks';
import type { Document } from '../../../markdown/document';
import { parseSection } from '../../../markdown/parse';
import { continuationOf } from '../../../markdown/prefix';
import { codeOf } from '../../../source/code';
import { isMarkdown, isSource } from '../../../source/detect';
import { type Edit, applyEdits, shiftEdit } from '../../../text/edits';
import { Lines } from '../../../text/lines';
import type { Change } from '../../change';
import { STYLES } from '../../styles';
import { type LinePlace, blockAbove, lineAt, placeAt } from '../../place';
import { containersOf, fenced, isBlankLine, joinRows } from '../../put-block';
import { PLACEHOLDER, newBox } from '../add';
import { Refused } from '../model';
import { commentLeadAt, indentAround } from './leads';
import { Mount, reparsed } from './mount';
import { whyOffLimits } from './off-limits';
import { DRAWN_ROW } from './target';

const BOX = newBox(STYLES.single);

/** Puts rows on a line that holds only their lead, or else under that line. */
function putRows({ section: { lines }, line }: LinePlace, lead: string, rows: readonly string[] = BOX): Edit {
  const newline = lines.newline(line);
  const end = lines.end(line);
  const text = (rows[0] === '' ? lead.trimEnd() : lead) + joinRows(rows, lead, newline);
  return lead.trim().startsWith(lines.at(line).trim())
    ? { start: lines.start(line), end, text }
    : { start: end, end, text: newline + text };
}

/** A bare box in a fence or, where the fence holds code, one in a comment. */
function* inFence(place: LinePlace, block: Block): Generator<Edit> {
  const { section } = place;
  const { lines } = section;
  const opener = lines.at(block.start);
  const prefix = continuationOf(opener.slice(0, Math.max(marginOf(block, block.start), opener.search(/[`~]/))));
  const end = block.end - (block.fence?.closed ? 1 : 0);
  const line = Math.min(place.line, end - 1);
  yield putRows({ ...place, line }, prefix);
  const { language, firstLine } = codeOf(section, block);
  const code = Array.from({ length: end - firstLine }, (_, at) => lines.at(firstLine + at).slice(prefix.length));
  if (line >= firstLine && language !== 'code')
    yield putRows({ ...place, line }, prefix + commentLeadAt(new Lines(code.join('\n')), line - firstLine, language));
}

/** Each block's type, and the quotes, lists and items that hold it, by their numbers. */
function outlineOf(blocks: readonly Block[]): string {
  const numbers = new Map<Container, number>();
  const pathTo = (container: Container | undefined): string => {
    if (!container) return '';
    if (!numbers.has(container)) numbers.set(container, numbers.size);
    return `${container.type} ${numbers.get(container)} ${pathTo(container.parent)}`;
  };
  return blocks.map(({ type, container }) => `${type} ${pathTo(container)}`).join('\n');
}

/** True if an edit adds a fence around the box, and leaves the other blocks what and where they were. */
function addsOnlyFence(section: Section, edit: Edit): boolean {
  const after = parseSection(applyEdits(section.lines.text, [edit]), true, section);
  const index = blockAbove(after, after.lines.lineOf(edit.start + edit.text.lastIndexOf(PLACEHOLDER)));
  const { type, start, end } = after.blocks[index];
  const isFence = type === 'fence' && end - start === fenced(BOX).length;
  return isFence && outlineOf(after.blocks.toSpliced(index, 1)) === outlineOf(section.blocks);
}

/** The box in a new fence, under the block at the cursor or on an empty line, with each prefix that it might need. */
function* inNewFence(place: LinePlace, block: Block | undefined): Generator<Edit> {
  const { lines } = place.section;
  const isInBlock = block !== undefined && place.line < block.end;
  // It never goes into the middle of a sentence or a table.
  const line = isInBlock ? block.end - 1 : place.line;
  const inner = block ? continuationOf(lines.at(block.start).slice(0, marginOf(block, block.start))) : '';
  const own = isInBlock ? inner : containersOf(lines.at(line)).replace(/[^\s]$/, '$& ');
  // From the outermost container of the block above to its innermost.
  const deeper = Array.from(inner, (_, at) => inner.slice(0, at + 1)).filter(
    (prefix) => !prefix.endsWith('>') && prefix.length > own.length,
  );
  const opensItem = !isInBlock && !isBlankLine(own);
  const before = isInBlock || (line > 0 && !opensItem && !isBlankLine(lines.at(line - 1)));
  // A blank line before the next item would set a tight list loose.
  const after = !isBlankLine(lines.at(line + 1)) && isBlankLine(containersOf(lines.at(line + 1)));
  const rows = [...(before ? [''] : []), ...fenced(BOX), ...(after ? [''] : [])];
  const [newline, end] = [lines.newline(line), lines.end(line)];
  if (opensItem) yield { start: lines.start(line), end, text: own + joinRows(rows, continuationOf(own), newline) };
  else for (const prefix of [own, ...deeper, '']) yield putRows({ ...place, line }, prefix, rows);
}

/** The edits to try, the best first. */
function* editsAt(place: LinePlace, { language }: Context): Generator<Edit> {
  const { section, line } = place;
  const block = section.blocks[blockAbove(section, line)] as Block | undefined;
  if (isSource(language)) yield putRows(place, commentLeadAt(section.lines, line, language));
  else if (!isMarkdown(language)) yield putRows(place, indentAround(section.lines, line));
  else if (block?.type === 'fence' && line < block.end) yield* inFence(place, block);
  else for (const edit of inNewFence(place, block)) if (addsOnlyFence(section, edit)) yield edit;
}

export function insertBox(document: Document, offset: number, context: Context): Change {
  const place = lineAt(document, offset);
  const { options } = context;
  if (Mount.at(document, offset, options) && DRAWN_ROW.test(place.section.lines.at(place.line)))
    throw new Refused('The cursor is in a drawing. Put it on an empty line, or add a connected box.');
  let cause = 'A box here would change how Markdown reads the text around it.';
  for (const found of editsAt(place, context)) {
    const edit = shiftEdit(found, place.offset);
    const start = edit.start + edit.text.lastIndexOf(PLACEHOLDER);
    const after = reparsed(document, [edit], context);
    if (Mount.at(after, start, options))
      return { edits: [edit], selection: { start, end: start + PLACEHOLDER.length } };
    const landed = placeAt(after, start);
    if (landed) cause = whyOffLimits(landed, options);
  }
  throw new Refused(cause);
}
