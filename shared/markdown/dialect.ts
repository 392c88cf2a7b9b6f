import type { Options } from '../options/types';

/** The kind of Markdown that a text is read as. Each section is one, so that a part of it can be parsed again alike. */
export interface Dialect {
  readonly isMdx: boolean;
}

export const dialectOf = (_options: Pick<Options, 'flavor'>, language?: string): Dialect => ({
  isMdx: language === 'mdx',
});

export const GITHUB = dialectOf({ flavor: 'github' });
