import { STAGE } from '../engine/types';
import { mask } from '../markdown/code-spans';
import { findInlines } from './inline';
import { textChecker, blockTextOf } from './text-block';

/** Exactly three dots, in a word that may turn out to be a URL, a path or a range of commits. */
const DOTS = /(?<![.\\])\.{3}(?!\.)/g;
const TECHNICAL = /[/@]|\\\w|^www\.|[\da-f]{7}\.{3}|\d\.{3}v?\d|\.{3}HEAD|HEAD\.{3}/;

export const ellipsisChecker = textChecker({
  rule: 'prose-ellipsis',
  option: 'ellipsis',
  stage: STAGE.content,
  blocks: ['paragraph', 'heading', 'table'],
  message: 'Three dots could be an ellipsis',
  title: 'Write "..." as "…"',
  edits(block, section) {
    const { offset, text } = blockTextOf(section, block);
    if (!text.includes('...')) return [];
    // The text of an inline link is free, but any other label has to match its definition.
    const literal = findInlines(text).filter(({ kind, end }) => kind !== 'label' || text[end] !== '(');
    return [...mask(text, literal, ' ').matchAll(/[^\s|]+/g)]
      .filter(([word]) => !TECHNICAL.test(word))
      .flatMap(({ 0: word, index }) => Array.from(word.matchAll(DOTS), (dots) => offset + index + dots.index))
      .map((start) => ({ start, end: start + 3, text: '…' }));
  },
});
