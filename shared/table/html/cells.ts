// Reads an HTML table into cells of Markdown, or gives up if anything would be lost.
import type { DefaultTreeAdapterTypes } from 'parse5';
import type { TableFacts } from '../../flavors/facts';
import { replaceOutsideWhole } from '../read/inlines';
import type { Alignment } from '../write/layout';

/** The bundler makes it a load on first use, so that the server does not pay for it as it starts. */
declare const require: (name: 'parse5') => typeof import('parse5');

type Node = DefaultTreeAdapterTypes.ChildNode;
type Element = DefaultTreeAdapterTypes.Element;

export interface HtmlTable {
  readonly rows: readonly (readonly string[])[];
  readonly alignments: readonly Alignment[];
}

/** Thrown inside this file at the first thing that a pipe table cannot hold. */
class WouldLose extends Error {}

const EMPHASIS: Record<string, string | undefined> = { b: '**', strong: '**', i: '*', em: '*', del: '~~', s: '~~' };
const INLINE = new Set(
  'a abbr b br cite code del em i img ins kbd mark q s samp small span strong sub sup tt u var wbr'.split(' '),
);
const VOID = new Set(['br', 'img', 'wbr']);
/** Attributes that only style the table. Any other may carry meaning, as `id` and `title` do. */
const STYLING = new Set('align valign width height border cellpadding cellspacing class style scope nowrap'.split(' '));

const isElement = (node: Node): node is Element => 'tagName' in node;
const isText = (node: Node): node is DefaultTreeAdapterTypes.TextNode => node.nodeName === '#text';
const attribute = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((one) => one.name === name)?.value;
const collapse = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ');

function childElements(nodes: readonly Node[], ...allowed: string[]): Element[] {
  return nodes.flatMap((node) => {
    if (isText(node) && collapse(node.value).replace(' ', '') === '') return [];
    if (!isElement(node) || !allowed.includes(node.tagName)) throw new WouldLose();
    // The `span` of a column only says how far its styling goes.
    const spansNoCells = (name: string, value: string): boolean =>
      name === 'span' || (name.endsWith('span') && value === '1');
    if (node.attrs.some(({ name, value }) => !STYLING.has(name) && !spansNoCells(name, value))) throw new WouldLose();
    return node;
  });
}

const escapeText = (text: string): string =>
  collapse(text)
    .replace(/[\\`*[\]<~$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/\u00a0/g, '&nbsp;');
const escapeAttribute = (text: string): string =>
  collapse(text).replace(/[&"|]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Markdown for an element where that is sure to mean the same, and otherwise the element itself. */
function inlineElement(element: Element, before: string, after: string): string {
  const { tagName, attrs, childNodes } = element;
  if (!INLINE.has(tagName)) throw new WouldLose();
  const inner = inline(childNodes);
  const standsFree = !/[^\s(]$/.test(before) && !/^[^\s.,;:!?)]/.test(after);
  const marker = EMPHASIS[tagName];
  if (marker && attrs.length === 0 && standsFree && /^[\p{L}\p{N}](?:[^*~]*[\p{L}\p{N}])?$/u.test(inner))
    return marker + inner + marker;
  if (tagName === 'code' && attrs.length === 0 && standsFree && childNodes.length === 1 && isText(childNodes[0])) {
    const code = collapse(childNodes[0].value);
    if (/^[^`\s\\](?:[^`\\]*[^`\s\\])?$/.test(code)) return `\`${code}\``;
  }
  const href = attribute(element, 'href');
  if (
    tagName === 'a' &&
    attrs.length === 1 &&
    href &&
    /^[^\s()<>|\\]+$/.test(href) &&
    !/&#?\w+;/.test(href) &&
    !before.endsWith('!')
  )
    return `[${inner}](${href})`;
  const open = `<${[tagName, ...attrs.map(({ name, value }) => `${name}="${escapeAttribute(value)}"`)].join(' ')}>`;
  return VOID.has(tagName) ? open : `${open}${inner}</${tagName}>`;
}

function inline(nodes: readonly Node[]): string {
  return nodes.reduce((text, node, at) => {
    if (isText(node)) return text + escapeText(node.value);
    if (!isElement(node)) throw new WouldLose();
    const next = nodes.at(at + 1);
    return text + inlineElement(node, text, !next ? '' : isText(next) ? next.value : '<');
  }, '');
}

function cellText(cell: Element, inBody: boolean): string {
  const hasParagraph = cell.childNodes.some((node) => node.nodeName === 'p');
  const paragraphs = hasParagraph ? childElements(cell.childNodes, 'p') : [cell];
  if (paragraphs.length > 1) throw new WouldLose();
  const { childNodes } = paragraphs[0];
  const text = inline(childNodes).trim();
  // A heading cell in the body keeps its weight.
  if (!inBody || cell.tagName !== 'th' || text === '') return text;
  return /^[\p{L}\p{N} ]+$/u.test(text) ? `**${text}**` : `<b>${text}</b>`;
}

function alignmentOf(cell: Element): Alignment {
  const named = attribute(cell, 'align') ?? /text-align:\s*(\w+)/i.exec(attribute(cell, 'style') ?? '')?.[1] ?? '';
  return (['left', 'right', 'center'] as const).find((name) => name === named.toLowerCase()) ?? 'none';
}

export function readTable(html: string, facts: TableFacts): HtmlTable | undefined {
  try {
    const [table, ...others] = childElements(require('parse5').parseFragment(html).childNodes, 'table');
    if (!table || others.length > 0) return undefined;
    const groups = childElements(table.childNodes, 'colgroup', 'thead', 'tbody', 'tfoot');
    for (const { tagName, childNodes } of groups) if (tagName === 'colgroup') childElements(childNodes, 'col');
    const rowsIn = (tag: string): Element[] =>
      groups.filter(({ tagName }) => tagName === tag).flatMap(({ childNodes }) => childElements(childNodes, 'tr'));
    const cells = ['thead', 'tbody', 'tfoot']
      .flatMap(rowsIn)
      .map(({ childNodes }) => childElements(childNodes, 'th', 'td'));
    const columns = cells.reduce((most, row) => Math.max(most, row.length), 0);
    if (columns === 0 || rowsIn('thead').length > 1) return undefined;
    // Filling out many short rows to the length of one long row would make it far larger than it was.
    if (columns * cells.length > html.length) return undefined;
    const each = <T>(make: (column: number) => T): T[] => Array.from({ length: columns }, (_, column) => make(column));
    return {
      rows: cells.map((row, at) =>
        each((column) => (row[column] ? replaceOutsideWhole(cellText(row[column], at > 0), facts, '|', '\\|') : '')),
      ),
      alignments: each(
        (column) =>
          cells.map((row) => (row[column] ? alignmentOf(row[column]) : 'none')).find((one) => one !== 'none') ?? 'none',
      ),
    };
  } catch (error) {
    if (error instanceof WouldLose) return undefined;
    throw error;
  }
}
