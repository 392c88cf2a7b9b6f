import { type LimitName, limitMessage } from '../limits';
import { spanOf } from '../markdown/blocks';
import { LIMIT_RULE } from '../rules/catalog';
import type { Span } from '../text/edits';
import { type BlockChecker, type Problem, STAGE } from './types';

/** Says that `extent` is left untouched, and why. */
export function limitProblem(name: LimitName, extent: Span): Problem {
  const { start } = extent;
  return { rule: LIMIT_RULE.id, message: limitMessage(name), start, end: start + 1, extent, fixes: [] };
}

export const nestingChecker: BlockChecker = {
  stage: STAGE.structure,
  blocks: ['too-deep'],
  check: (block, index, { blocks, lines }) =>
    blocks[index - 1]?.type === 'too-deep' ? [] : [limitProblem('nesting', spanOf(lines, block))],
};
