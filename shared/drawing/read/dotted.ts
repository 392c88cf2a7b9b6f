// `<.... reply ....|`: dots are a line where an arrowhead ends them. Anywhere else they are text.
import { LEFT_HEADS, RIGHT_HEADS } from '../glyphs';

const DOTTED_HEAD = new RegExp(`[${LEFT_HEADS}]\\.{4}|\\.{4}[${RIGHT_HEADS}]`);

/** The runs of dots that may be parts of such an arrow. Those that follow a word are an ellipsis. */
export const DOTTED_SHAFT = /(?<![\w.\ufffc])\.{2,}/g;

export const hasDottedArrow = (text: string): boolean => DOTTED_HEAD.test(text);
