// The one declaration of the options. Flags, VS Code's settings, the JSON schema and the reference page follow it.
import { RULES } from '../rules/catalog';
import type { OptionDeclaration, Options } from './types';

const SUBJECTS = ['diagrams', 'tables', 'fences', 'prose'] as const;
const LEVELS = ['off', 'hint', 'information', 'warning', 'error'];

const off = (description: string): OptionDeclaration<boolean> => ({ type: 'boolean', default: false, description });

export const OPTIONS: { readonly [K in keyof Options]: OptionDeclaration<Options[K]> } = {
  only: {
    type: 'array',
    items: { type: 'string', enum: SUBJECTS },
    default: SUBJECTS,
    description: 'The subjects to work on.',
  },
  flavor: {
    type: 'string',
    enum: ['auto', 'github', 'pandoc', 'mkdocs', 'kramdown'],
    default: 'auto',
    description:
      "What renders the page. `auto` goes by the file's extension and the site that holds it, and otherwise takes `github`.",
  },
  minScore: {
    type: 'number',
    minimum: 0,
    maximum: 1,
    default: 0.5,
    description: 'The confidence that a repair needs. Below it, the repair is a suggestion.',
  },
  unsafe: off('Apply suggestions as well as repairs when formatting.'),
  tabWidth: { type: 'integer', minimum: 1, maximum: 16, default: 4, description: 'Columns between tab stops.' },
  ambiguousWide: off('Count East Asian ambiguous-width characters, apart from box drawing, as two columns.'),
  rules: {
    type: 'object',
    properties: Object.fromEntries(
      RULES.map(({ id, description }) => [id, { type: 'string', enum: LEVELS, description }]),
    ),
    additionalProperties: false,
    default: {},
    description: 'A severity for a rule, or `off` to neither report nor apply it.',
  },

  diagramLanguages: {
    type: 'array',
    items: { type: 'string' },
    default: ['text', 'txt', 'plain', 'plaintext', 'ascii', 'diagram', 'console'],
    description:
      'Fence languages in which diagrams are repaired, besides fences with none. In others, only comments and lone drawings are.',
  },
  tidy: off('Turn on `padBoxes`, `equalWidths`, `nestedMargin` and `alignArrows`.'),
  padBoxes: off('Keep at least one space between the walls of a box and its text.'),
  equalWidths: off('Give side-by-side boxes the same width.'),
  nestedMargin: off('Keep a margin between a nested box and its parent.'),
  nestedRows: off(
    "Keep a blank row between a nested box and its parent's top and bottom, except in source comments. `tidy` does not turn it on.",
  ),
  alignArrows: off('Centre vertical arrows on their box, and stretch horizontal ones from wall to wall.'),
  asciiArrows: off('Write arrowheads in diagrams as `v`, `^`, `<` and `>`.'),
  glyphHints: off('Point out emoji and other glyphs in boxes whose width differs between fonts.'),
  mermaid: off('Replace each drawing that converts to Mermaid with a `mermaid` fence.'),

  tableStyle: {
    type: 'string',
    enum: ['aligned', 'consistent', 'compact', 'preserve'],
    default: 'aligned',
    description:
      'How tables are laid out: pipes lined up, lined up only where most rows already are, one space around each cell, or as written.',
  },
  tableMaxWidth: {
    type: 'integer',
    minimum: 0,
    default: 0,
    description: 'A table that would be wider than this when aligned is laid out compact. 0 sets no maximum.',
  },
  escapeCodePipes: {
    type: 'boolean',
    default: true,
    description: 'Escape a pipe inside a code span where it splits a table cell.',
  },
  mergeRows: off('Merge a table row that starts with empty cells into the row above.'),
  htmlTables: off('Turn simple HTML tables into pipe tables.'),

  normalizeFences: off('Write fences with three backticks where that is safe, and tidy their language.'),

  wrap: off('Wrap paragraphs, list items, quotes and footnotes.'),
  width: { type: 'integer', minimum: 1, maximum: 10_000, default: 80, description: 'The column at which to wrap.' },
  wrapAlgorithm: {
    type: 'string',
    enum: ['first-fit', 'optimal-fit', 'sentence'],
    default: 'first-fit',
    description: 'How to wrap: fill each line, even out the lines, or put one sentence on a line.',
  },
  lists: off('Use one bullet style and consistent nesting, with a blank line before each list.'),
  bullet: { type: 'string', enum: ['-', '*', '+'], default: '-', description: 'The bullet that `lists` writes.' },
  renumber: off('Number ordered lists in sequence, keeping the first number.'),
  renumberOnes: off('Let `renumber` also number a list whose items are all `1.`.'),
  breaks: off('Write every thematic break in one form.'),
  breakStyle: {
    type: 'string',
    pattern: '^(?:(?:_ *){3,}|(?:\\* *){3,}|(?:- *){3,})$',
    patternErrorMessage: 'three or more of one of `_`, `*` and `-`, with or without spaces',
    default: '_'.repeat(70),
    description: 'The thematic break that `breaks` writes.',
  },
  ellipsis: off('Write `...` as `…` outside code, URLs and paths.'),
  headings: off('Write Setext headings as `#` headings.'),
  footnotes: off('Turn bare reference numbers and their final numbered list into footnotes.'),
  codeEmphasis: off('Mend emphasis markers that stray against code spans.'),
};
