// What differs between the renderers. Rules ask for a fact, and never for a flavor's name.
// `npm run test:renderers` puts each fact to the renderer itself.
import type { Flavor, Options } from '../options/types';

/** Inline text that a renderer may read before it splits a row. `code element` is `<code>…</code>` with its text. */
export type PipeHolder = 'code span' | 'formula' | 'tag' | 'code element';

/** What may stand on the line above or below a table. `list` is also a quote; `next item` is in the table's own list. */
export type Neighbour = 'text' | 'heading' | 'fence' | 'break' | 'html' | 'definition' | 'list' | 'next item';

export interface TableFacts {
  /** Where a pipe is text as it stands. A backslash before such a pipe is kept. */
  readonly keepsWhole: readonly PipeHolder[];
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
  /** Whether what is in a list item has to be indented by four spaces, however wide the bullet is. */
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

interface BlockFacts {
  /**
   * Whether it keeps to CommonMark. The others agree with it on a block that starts at the margin under a blank line,
   * and each goes its own way on one that does not, or on a heading of two lines.
   */
  readonly isCommonMark: boolean;
  /**
   * Whether what is indented under `!!! note` or `=== "Tab"` is Markdown, and not code. GitHub itself has no admonitions,
   * but its flavor is also that of a page whose site was not found, and such a page is written for MkDocs.
   */
  readonly hasAdmonitions: boolean;
  /** Whether a line of colons, such as `::: note` or `:::`, opens or closes a division. */
  readonly hasDivs: boolean;
  /** Whether a fence of backticks with `{r}` or `{python}` is a cell, which Quarto and R Markdown run. */
  readonly runsCells: boolean;
  /** Whether a fence is raw HTML right under a tag, and code once a blank line parts the two. */
  readonly tagHidesFence: boolean;
  /** Whether a closing fence must be as long as its opening one, and indented as far. */
  readonly needsExactCloser: boolean;
  /** Whether a fence right under text belongs with that text, however far it is indented. */
  readonly fenceClingsToText: boolean;
  /** Whether a list may start on the line under a paragraph. */
  readonly listInterrupts: boolean;
  /** Whether `1)` starts a list item, as `1.` does. */
  readonly countsWithBracket: boolean;
  /** Whether the `#` that ends a heading such as `# C#` is dropped, though no space is before it. */
  readonly dropsClosingHash: boolean;
  /** The start of a line that opens a list item, a definition or another block which GitHub does not know. */
  readonly otherOpener: RegExp | undefined;
}

export type FlavorFacts = TableFacts & BlockFacts;

/** Pandoc counts with letters, Roman numerals, `#`, and `@` for examples: `a.`, `(iv)`, `#)`, `(@good)`. */
const COUNTER = String.raw`(?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+|@[\w-]*)`;

const FACTS: Record<Flavor, FlavorFacts> = {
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

    isCommonMark: true,
    hasAdmonitions: true,
    hasDivs: false,
    runsCells: false,
    tagHidesFence: true,
    needsExactCloser: false,
    fenceClingsToText: false,
    listInterrupts: true,
    countsWithBracket: true,
    dropsClosingHash: false,
    otherOpener: undefined,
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

    isCommonMark: false,
    hasAdmonitions: false,
    hasDivs: true,
    runsCells: true,
    tagHidesFence: false,
    needsExactCloser: false,
    fenceClingsToText: false,
    listInterrupts: false,
    countsWithBracket: true,
    dropsClosingHash: true,
    // After the items come a definition, a line of a line block and a line of the title.
    otherOpener: new RegExp(String.raw`^(?:\(${COUNTER}\)|${COUNTER}[.)]|[:~|%])(?:\s|$)`),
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

    isCommonMark: false,
    hasAdmonitions: true,
    hasDivs: false,
    runsCells: false,
    tagHidesFence: false,
    needsExactCloser: true,
    fenceClingsToText: true,
    listInterrupts: false,
    countsWithBracket: false,
    dropsClosingHash: true,
    // An item with any number, a definition, a heading with no space, an abbreviation, attributes, a snippet, a block.
    otherOpener: /^(?:(?:\d+\.|:)\s|#|\*\[[^\]]*\]:|\{[^{%]|-+8<-|\/{3})/,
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

    isCommonMark: false,
    hasAdmonitions: false,
    hasDivs: false,
    runsCells: false,
    tagHidesFence: false,
    needsExactCloser: false,
    fenceClingsToText: false,
    listInterrupts: true,
    countsWithBracket: false,
    dropsClosingHash: false,
    // An item with any number, a definition, an abbreviation, and the mark that ends a block.
    otherOpener: /^(?:(?:\d+\.|:)\s|\*\[[^\]]*\]:|\^(?:\s|$))/,
  },
};

/** A host that knows the file has replaced `auto` by now. */
export const factsOf = ({ flavor }: Pick<Options, 'flavor'>): FlavorFacts =>
  FACTS[flavor === 'auto' ? 'github' : flavor];
