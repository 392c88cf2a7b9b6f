// Tables that no blank line parts from the text around them.
import { type Block, type Container, type Section, marginOf } from '../../markdown/blocks';
import { indentWidth } from '../../markdown/prefix';
import { LINE_BARS } from '../../text/glyphs';
import { indentFix, leadOf, prefixOfBlock } from './indent';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_LIKELY, TABLE_SURE, fix, flaw, insertion } from './repairs';
import { type TableRow, isDelimiterRow, isEnclosed, isRow, rowAt, tableRowsOf } from '../read/row';

/** The flaw of a line that needs a blank one above it. `lead` has the quote markers that the blank one gets. */
export function partFrom(
  { lines }: Section,
  row: TableRow,
  message: string,
  confidence: number,
  lead = leadOf(lines.at(row.line)),
): TableProblem {
  const blank = lead.trimEnd() + lines.newline(row.line - 1);
  const edits = [insertion(lines.start(row.line), blank)];
  return flaw('table-run-on', row, message, fix('Add a blank line above', edits, confidence));
}

/**
 * Lines that belong under a table for some tool, or that stand for more rows: template tags and placeholders,
 * attributes, captions, the end of a container, and `...`.
 */
const BELONGS = /^\s*(?:\$?\{|:|\[[^\]]*\](?:\[[^\]]*\])?\s*$|Table: |<%|<\?|[.…⋮\s]+$|\(?\.{3}|…)/;

/**
 * Lines that a plugin or a template may take away before the page is rendered: the edge of a `:::` or `///` block, a
 * template tag, a snippet, a TeX command, a closing tag and kramdown's `^`.
 */
export const MARKUP_LINE = /^\s*(?::::|\/\/\/|\{%|\{\{[<%]|--8<--|\\[a-z]+(?:\{.*\})?\s*$|<\/|\^\s*$)/;

/** True for a sentence, an emphasised phrase, or the definition of a link or footnote. */
const standsAlone = (text: string): boolean =>
  /^\[[^\]]+\]: /.test(text) || (/^\P{Ll}\S* /u.test(text) && /[.!?:。*][^\p{L}\p{N}]{0,3}$/u.test(text));

const MAY_PART_CELLS = new RegExp(`[|｜${LINE_BARS}]|\\S\\t`);

/** A tag alone on a line ends a table on GitHub, though not for markdown-it. */
export const isLoneTag = ({ text }: TableRow): boolean => /^\s*<\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>\s*$/i.test(text);

/** True for a line in a table that was not written as a row. */
export function isText(row: TableRow, header: TableRow): boolean {
  // Under rows that have outer pipes, a line with neither is prose that happens to hold one.
  return !isRow(row) || (isEnclosed(header) && !/^\s*\||\|\s*$/.test(row.text) && row.cellCount !== header.cellCount);
}

/** For text under the last row of a table, which renders as more rows. */
export function swallowedTextFlaw(section: Section, block: Block): TableProblem | undefined {
  if (section.lines.text[section.lines.start(block.end - 1) + marginOf(block, block.end - 1)] === '|') return undefined;
  const { textBelow } = section.facts;
  if (textBelow === 'is a paragraph') return undefined;
  const header = rowAt(section, block, block.start);
  let line = block.end;
  while (line > block.start + 2 && isText(rowAt(section, block, line - 1), header)) line--;
  // In a table of one column with no outer pipes, any text is a row.
  if (line === block.end || (header.cellCount === 1 && !header.opens)) return undefined;
  const [last, first] = [rowAt(section, block, line - 1), rowAt(section, block, line)];
  if (BELONGS.test(first.text) || MARKUP_LINE.test(first.text) || isLoneTag(first)) return undefined;
  // After a row that is left open, it may be the rest of the last cell. Without outer pipes, it may be a short row.
  const isSentence = standsAlone(first.text.trim());
  const isAfterWholeRow = last.closes && last.cellCount >= header.cellCount;
  const isPlain = isSentence ? last.closes || !header.closes : isAfterWholeRow && !MAY_PART_CELLS.test(first.text);
  const message =
    textBelow === 'is a row'
      ? 'This text renders as a row of the table above'
      : 'This text keeps the table above from rendering';
  return { ...partFrom(section, first, message, isPlain ? TABLE_SURE : TABLE_DOUBTFUL), holdsLayout: true };
}

function outermost(container: Container): Container {
  while (container.parent?.type === 'list' || container.parent?.type === 'item') container = container.parent;
  return container;
}

/** True if a list can end after a block, and go on as another, with nothing in it changed but that. */
function mayEndList({ lines }: Section, block: Block, item: Container): boolean {
  const list = outermost(item);
  let line = block.end;
  while (line < list.end && /^[\s>]*$/.test(lines.at(line))) line++;
  if (line >= list.end) return true;
  const next = lines.at(line);
  // The list that follows starts at its first number, which is right unless every item says `1.`.
  return leadOf(next).length <= list.markerAt && !/^[\s>]*[01][.)]/.test(next);
}

/** For a whole table that renders as the text of a paragraph. `rows` start with its header. */
export function tableInTextFlaw(section: Section, block: Block, rows: readonly TableRow[]): TableProblem | undefined {
  const { lines } = section;
  const { container } = block;
  const [header] = rows;
  const prefix = prefixOfBlock(section, block);
  const own = rows.filter(({ line }) => line > block.start);
  const indent = (confidence: number, message: string): TableProblem | undefined => {
    const moved = indentFix(section, own, prefix, confidence);
    return moved.edits.length > 0 ? flaw('table-indent', header, message, moved) : undefined;
  };
  const lead = leadOf(lines.at(header.line));
  const isLazy = ({ line }: TableRow): boolean => indentWidth(leadOf(lines.at(line))) < indentWidth(prefix);
  if (!container || !own.slice(0, 2).some(isLazy)) {
    // Under a tag, the indentation is that of an XML document, which nobody renders.
    const isXml = /^\s*</.test(rowAt(section, block, block.start).text);
    return isXml ? undefined : indent(TABLE_DOUBTFUL, 'This table is indented too far, so it renders as text');
  }
  const message = `This table renders as text of the ${{ item: 'list item', list: 'list', quote: 'quote', indent: 'admonition' }[container.type]} above`;
  const isOutside = header.line > block.start && own.slice(0, 2).every(isLazy);
  if (container.type !== 'item')
    return isOutside ? partFrom(section, header, message, TABLE_SURE) : indent(TABLE_SURE, message);
  // A table that is indented at all was meant to be in the list.
  if (!isOutside || lead.length > outermost(container).markerAt) return indent(TABLE_LIKELY, message);
  if (mayEndList(section, block, container)) return partFrom(section, header, message, TABLE_SURE);
  return indent(TABLE_LIKELY, message);
}

/** Tags under which Markdown is commonly written. Others hold code, or are not meant to be rendered. */
const HOLDS_MARKDOWN = /^\s*<\/?(?:details|summary|div|center|p|br|img|a|h[1-6])\b(?![^>]*\bmarkdown\b)/i;

/** For a table directly under a tag, where it is part of the HTML. */
export function tableInHtmlFlaw(section: Section, block: Block): TableProblem | undefined {
  if (section.facts.tableInHtml !== 'after a blank line') return undefined;
  const rows = tableRowsOf(section, block);
  const at = rows.findIndex(({ opens }) => opens);
  if (at < 1 || at + 1 === rows.length || !rows.slice(0, at).every(({ text }) => HOLDS_MARKDOWN.test(text)))
    return undefined;
  const isTable = rows[at + 1].cellCount === rows[at].cellCount && isDelimiterRow(rows[at + 1]);
  if (!isTable || indentWidth(leadOf(rows[at].text)) >= 4 || /<(?:pre|code|!--)/i.test(rows[at - 1].text))
    return undefined;
  return partFrom(section, rows[at], 'This table is part of the HTML above, so it renders as text', TABLE_DOUBTFUL);
}
