// What the prose rules have in common.
import { isDrawn } from '../markdown/drawn';
import { limitProblem } from '../engine/limit';
import type { BlockChecker, Context, Problem } from '../engine/types';
import { LIMITS } from '../limits';
import { type Block, type BlockType, type Section, marginOf, spanOf } from '../markdown/blocks';
import type { Options } from '../options/types';
import type { Edit, Span } from '../text/edits';
import { verbatimOf } from './verbatim';

/** A block's text from its first character, with spaces in place of later lines' prefixes. Offsets are kept. */
export interface BlockText {
  readonly offset: number;
  readonly text: string;
}

export function blockTextOf({ lines }: Section, block: Block, end = block.end): BlockText {
  let text = '';
  for (let line = block.start; line < end; line++) {
    const margin = marginOf(block, line);
    const ending = line + 1 < end ? '\n'.padEnd(lines.start(line + 1) - lines.end(line)) : '';
    text += ' '.repeat(margin) + lines.at(line).slice(margin) + ending;
  }
  const first = Math.max(0, text.search(/[^ \t]/));
  return { offset: lines.start(block.start) + first, text: text.slice(first) };
}

const MODULE_SYNTAX = /^(?:import\s[^]*?['"]|export\s+(?:const|let|var|function|default|class|async|[{*]))/;

export function layoutProblem(
  rule: string,
  message: string,
  title: string,
  edits: readonly Edit[],
  extent: Span,
): Problem[] {
  if (edits.length === 0) return [];
  const { start, end } = edits[0];
  return [
    {
      rule,
      message,
      start,
      end: Math.max(end, Math.min(start + 1, extent.end)),
      extent,
      fixes: [{ title, edits, confidence: 1 }],
    },
  ];
}

export interface TextRule {
  readonly rule: string;
  readonly option: keyof Options;
  readonly stage: number;
  readonly blocks: readonly BlockType[];
  readonly message: string;
  readonly title: string;
  /** True for a rule that steps around verbatim lines. Any other leaves a block that has one. */
  readonly knowsVerbatim?: boolean;
  edits(block: Block, section: Section, context: Context): readonly Edit[];
}

/** A checker for a rule that rewrites the text of one block. Drawings and MDX modules are not text. */
export function textChecker(textRule: TextRule): BlockChecker {
  const { rule, option, stage, blocks, message, title, knowsVerbatim, edits } = textRule;
  return {
    subject: 'prose',
    stage,
    blocks,
    enabled: (options) => options[option] === true,
    check(block, index, section, context) {
      const { lines } = section;
      const extent = spanOf(lines, block);
      for (let line = block.start; line < block.end; line++) {
        if (lines.end(line) - lines.start(line) > LIMITS.lineLength)
          return option === 'wrap' ? [limitProblem('lineLength', extent)] : [];
      }
      if (
        isDrawn(section, index) ||
        (!knowsVerbatim && verbatimOf(section).hasAny(block)) ||
        MODULE_SYNTAX.test(lines.text.slice(extent.start, Math.min(extent.end, extent.start + 400)))
      )
        return [];
      return layoutProblem(rule, message, title, edits(block, section, context), extent);
    },
  };
}
