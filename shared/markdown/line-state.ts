// Questions about a line that markdown-it's block parser is at.
import type { StateBlock } from 'markdown-it';

/** Reads the block that starts on a line and moves the state's line past it. If `silent`, it only says if one starts. */
export type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

const CODE_INDENT = 4;

/** Without its containers' prefix and its indentation. */
export const textOfLine = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice(bMarks[line] + tShift[line], eMarks[line]);

export const firstCodeOf = ({ src, bMarks, tShift }: StateBlock, line: number): number =>
  src.charCodeAt(bMarks[line] + tShift[line]);

export const isIndentedCode = ({ sCount, blkIndent }: StateBlock, line: number): boolean =>
  sCount[line] - blkIndent >= CODE_INDENT;

/** True for a line that is indented too little for the list item that is being read. */
export const leavesContainer = (state: StateBlock, line: number): boolean =>
  !state.isEmpty(line) && state.sCount[line] < state.blkIndent;
