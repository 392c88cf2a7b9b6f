// What differs between the renderers, for fences, lists and paragraphs. Rules ask for a fact, and never for a flavor's
// name. `npm run test:renderers` puts each fact to the renderer itself.
import type { Flavor, Options } from '../options/types';
import { flavorOf } from './facts';

export interface BlockFacts {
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

/** Pandoc counts with letters, Roman numerals, `#`, and `@` for examples: `a.`, `(iv)`, `#)`, `(@good)`. */
const COUNTER = String.raw`(?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+|@[\w-]*)`;

const FACTS: Record<Flavor, BlockFacts> = {
  github: {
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

export const blockFactsOf = (options: Pick<Options, 'flavor'>): BlockFacts => FACTS[flavorOf(options)];
