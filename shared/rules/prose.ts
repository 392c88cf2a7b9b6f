import { rulesOf } from './rule';

export const PROSE_RULES = rulesOf('prose', {
  layout: {
    'prose-wrap': 'A paragraph is not wrapped as chosen.',
    'prose-lists': 'A list has another bullet, uneven nesting or no blank line before it.',
    'prose-renumber': 'The numbers of a list are out of sequence.',
    'prose-breaks': 'A thematic break is not in the chosen form.',
    'prose-ellipsis': 'Three dots could be an ellipsis.',
    'prose-headings': 'A heading is underlined, not marked with `#`.',
    'prose-footnotes': 'Bare reference numbers and their list could be footnotes.',
    'prose-code-emphasis': 'An emphasis marker has strayed against a code span.',
  },
});
