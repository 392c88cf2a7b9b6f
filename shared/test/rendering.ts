import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true });

export const render = (text) => markdown.render(text);

/** The HTML with its white space made even. */
export const renderLoosely = (text) =>
  render(text)
    .replace(/\s+/g, ' ')
    .replace(/ ?(<\/?(?:p|li|h\d|br|ul|ol)>) ?/g, '$1');

/** Restyling that must not show in the HTML. */
export const INVISIBLE_STYLES = [
  ...[20, 40, 80].map((width) => ({ wrap: true, width })),
  { wrap: true, width: 40, wrapAlgorithm: 'optimal-fit' },
  { wrap: true, wrapAlgorithm: 'sentence' },
  { renumber: true, renumberOnes: true },
  { breaks: true },
  { breaks: true, breakStyle: '---' },
  { headings: true },
  { lists: true },
];

export const EVERYTHING = Object.fromEntries(
  'tidy asciiArrows glyphHints htmlTables normalizeFences wrap lists renumber breaks ellipsis headings footnotes codeEmphasis'
    .split(' ')
    .map((option) => [option, true]),
);
