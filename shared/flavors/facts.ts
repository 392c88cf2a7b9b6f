// What differs between the renderers, for tables. Rules ask for a fact, and never for a flavor's name.
// `npm run test:renderers` puts each fact to the renderer itself.
import type { Flavor, Options } from '../options/types';

export interface TableFacts {
  /** Whether a pipe in a code span is text. Where it is, a backslash before it shows. */
  readonly keepsCodeWhole: boolean;
  /** Whether a pipe in `$…$` is text. */
  readonly keepsFormulasWhole: boolean;
  /** Whether a table may start on the line under a paragraph. */
  readonly interruptsParagraph: boolean;
}

const FACTS: Record<Flavor, TableFacts> = {
  github: { keepsCodeWhole: false, keepsFormulasWhole: false, interruptsParagraph: true },
  pandoc: { keepsCodeWhole: true, keepsFormulasWhole: true, interruptsParagraph: false },
  mkdocs: { keepsCodeWhole: true, keepsFormulasWhole: false, interruptsParagraph: false },
  kramdown: { keepsCodeWhole: true, keepsFormulasWhole: false, interruptsParagraph: false },
};

/** A host that knows the file has replaced `auto` by now. */
export const flavorOf = ({ flavor }: Pick<Options, 'flavor'>): Flavor => (flavor === 'auto' ? 'github' : flavor);

export const tableFactsOf = (options: Pick<Options, 'flavor'>): TableFacts => FACTS[flavorOf(options)];
