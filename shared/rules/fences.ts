import { rulesOf } from './rule';

export const FENCE_RULES = rulesOf('fences', {
  repair: {
    'fence-tagged-closer': 'A closing fence carries a language, so it closes nothing.',
    'fence-unclosed': 'A code block is still open when the next one starts, or at the end of the file.',
    'fence-nested': 'An example holds fences as long as its own.',
    'fence-stray': 'A closing fence is doubled, or has no block to close.',
    'fence-length': 'The opening and closing fences differ in length, or have only two backticks.',
    'fence-marker': 'A block opened with backticks is closed with tildes, or the other way round.',
    'fence-run-in': 'A fence shares its line with text or code.',
    'fence-in-html': 'A fence stands right under an HTML or XML tag, so it is raw HTML.',
    'fence-inside-out': 'A block with no language holds headings and prose, and seems to start at a closing fence.',
    'fence-indent': 'A code block is indented too little to stay in its list item.',
    'fence-as-text': 'A line looks like a fence, but is escaped, indented too far or otherwise not read as one.',
    'fence-missing': {
      description: 'A tree or a diagram is in no code block, so it is shown as one run-on paragraph.',
      unrepaired: 'information',
    },
    'fence-wrapped-file': 'The whole file is inside one `markdown` fence.',
  },
  layout: {
    'fence-style': 'A fence is not three backticks, or its language is untidy or stranded on the line above.',
  },
});
