import { type FlavorFacts, factsOf } from '../flavors/facts';
import type { Options } from '../options/types';

/** The kind of Markdown that a text is read as. Each section is one, so that a part of it can be parsed again alike. */
export interface Dialect {
  readonly isMdx: boolean;
  readonly facts: FlavorFacts;
}

export const dialectOf = (options: Pick<Options, 'flavor'>, language?: string): Dialect => ({
  isMdx: language === 'mdx',
  facts: factsOf(options),
});

export const GITHUB = dialectOf({ flavor: 'github' });
