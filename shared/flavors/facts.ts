// What differs between the renderers, for tables. Rules ask for a fact, and never for a flavor's name.
// `npm run test:renderers` puts each fact to the renderer itself.
import type { Flavor, Options } from '../options/types';

/** Inline text that a renderer may read before it splits a row. `code element` is `<code>…</code>` with its text. */
export type Inline = 'code span' | 'formula' | 'tag' | 'code element';

/** What may stand on the line above or below a table. `list` is also a quote; `next item` is in the table's own list. */
export type Neighbour = 'text' | 'heading' | 'fence' | 'break' | 'html' | 'definition' | 'list' | 'next item';

export interface TableFacts {
  /** Where a pipe is text as it stands. A backslash before such a pipe is kept. */
  readonly keepsWhole: readonly Inline[];
  /** Whether each `\|` becomes `|` before a cell is read, in a formula and after another backslash too. */
  readonly unescapesPipes: boolean;
  /** What the header must have for a row's first pipe to be an outer one, and not the end of an empty cell. */
  readonly firstPipeNeeds: 'nothing' | 'an outer pipe' | 'a first pipe';
  /** Whether cells past the last column add columns. Otherwise they are dropped. */
  readonly showsSurplus: boolean;
  /** What comes of a delimiter row that has fewer or more cells than the header. */
  readonly unevenDelimiter: 'no table' | 'sets the columns' | 'does no harm';
  /** Whether `|---+---|` is a delimiter row. */
  readonly allowsPlusInDelimiter: boolean;
  /** Whether rows are a table with no header and no delimiter row. */
  readonly allowsNoHeader: boolean;
  /** Whether a row of `-` or `=` parts a table into groups of rows, and does not show. */
  readonly hasSeparatorRows: boolean;
  /** Whether a line such as `{: .wide}`, straight above or under a table, gives it attributes. */
  readonly hasAttributeLines: boolean;
  /** Whether a row stays in its table however far it is indented. */
  readonly allowsUnevenIndent: boolean;
  /** Whether a table in a list item has to be indented by four spaces, however wide the bullet is. */
  readonly needsFourSpaces: boolean;
  readonly needsBlankAbove: readonly Neighbour[];
  readonly needsBlankBelow: readonly Neighbour[];
  /** What comes of a line of text straight under a table. */
  readonly textBelow: 'is a row' | 'is a paragraph' | 'spoils the table';
  /** When a table between `<div>` and `</div>` renders. */
  readonly tableInHtml: 'always' | 'after a blank line' | 'with a markdown attribute';
  /** Once a row is wider than this, the dashes of the delimiter row set the widths of the columns. */
  readonly widthsFromDashesPast: number;
  /** Whether `+---+` grids, and columns of text under rows of dashes, are tables. */
  readonly hasDrawnTables: boolean;
}

const FACTS: Record<Flavor, TableFacts> = {
  github: {
    keepsWhole: [],
    unescapesPipes: true,
    firstPipeNeeds: 'nothing',
    showsSurplus: false,
    unevenDelimiter: 'no table',
    allowsPlusInDelimiter: false,
    allowsNoHeader: false,
    hasSeparatorRows: false,
    hasAttributeLines: false,
    allowsUnevenIndent: false,
    needsFourSpaces: false,
    needsBlankAbove: [],
    needsBlankBelow: ['text'],
    textBelow: 'is a row',
    tableInHtml: 'after a blank line',
    widthsFromDashesPast: Infinity,
    hasDrawnTables: false,
  },
  pandoc: {
    keepsWhole: ['code span', 'formula', 'tag'],
    unescapesPipes: false,
    firstPipeNeeds: 'nothing',
    showsSurplus: false,
    unevenDelimiter: 'sets the columns',
    allowsPlusInDelimiter: true,
    allowsNoHeader: false,
    hasSeparatorRows: false,
    hasAttributeLines: false,
    allowsUnevenIndent: true,
    needsFourSpaces: false,
    needsBlankAbove: ['text'],
    needsBlankBelow: [],
    textBelow: 'is a paragraph',
    tableInHtml: 'always',
    widthsFromDashesPast: 72,
    hasDrawnTables: true,
  },
  mkdocs: {
    keepsWhole: ['code span'],
    unescapesPipes: false,
    firstPipeNeeds: 'an outer pipe',
    showsSurplus: false,
    unevenDelimiter: 'no table',
    allowsPlusInDelimiter: false,
    allowsNoHeader: false,
    hasSeparatorRows: false,
    hasAttributeLines: false,
    allowsUnevenIndent: true,
    needsFourSpaces: true,
    needsBlankAbove: ['text', 'fence'],
    needsBlankBelow: ['text', 'heading', 'fence', 'break', 'list', 'next item'],
    textBelow: 'is a row',
    tableInHtml: 'with a markdown attribute',
    widthsFromDashesPast: Infinity,
    hasDrawnTables: false,
  },
  kramdown: {
    keepsWhole: ['code span', 'code element'],
    unescapesPipes: true,
    firstPipeNeeds: 'a first pipe',
    showsSurplus: true,
    unevenDelimiter: 'does no harm',
    allowsPlusInDelimiter: true,
    allowsNoHeader: true,
    hasSeparatorRows: true,
    hasAttributeLines: true,
    allowsUnevenIndent: true,
    needsFourSpaces: false,
    needsBlankAbove: ['text', 'heading', 'fence', 'break', 'html', 'definition'],
    needsBlankBelow: ['text', 'heading', 'fence', 'break', 'html', 'list'],
    textBelow: 'spoils the table',
    tableInHtml: 'with a markdown attribute',
    widthsFromDashesPast: Infinity,
    hasDrawnTables: false,
  },
};

/** A host that knows the file has replaced `auto` by now. */
export const flavorOf = ({ flavor }: Pick<Options, 'flavor'>): Flavor => (flavor === 'auto' ? 'github' : flavor);

export const tableFactsOf = (options: Pick<Options, 'flavor'>): TableFacts => FACTS[flavorOf(options)];
