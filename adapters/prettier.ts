// `boxwright/prettier`: Prettier's own Markdown parsers, given the repaired text.
import type { Parser } from 'prettier';
import { parsers as own } from 'prettier/plugins/markdown';
import type { Language } from '../shared/host';
import { engineFor } from './engine';

const repairing = (parser: Parser, language: Language): Parser => ({
  ...parser,
  preprocess(text, { filepath, parentParser, rangeStart, rangeEnd }) {
    // Markdown inside a fence or a program is an example or a value. A range is in the offsets of the text as it was.
    if (parentParser || rangeStart > 0 || rangeEnd < text.length) return text;
    return engineFor(filepath, language)?.format(text).text ?? text;
  },
});

export const parsers = {
  markdown: repairing(own.markdown, 'markdown'),
  remark: repairing(own.remark, 'markdown'),
  mdx: repairing(own.mdx, 'mdx'),
};

export default { parsers };
