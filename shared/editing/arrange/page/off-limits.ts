// Why a place that looks drawn is not drawn in.
import { policyOf } from '../../../diagram/find/policy';
import { sitesAt } from '../../../diagram/find/site';
import { limitPassed } from '../../../diagram/repair';
import { limitMessage } from '../../../limits';
import { type Block, type BlockType, contentOf, isNoFix, languageOf } from '../../../markdown/blocks';
import type { Options } from '../../../options/types';
import { codeOf, isSourceSection } from '../../../source/code';
import type { SourceLanguage } from '../../../source/languages';
import type { BlockPlace } from '../../place';

const LEFT_ALONE = 'Drawings are not changed there.';

const BLOCK_NAMES: Partial<Record<BlockType, string>> = {
  html: 'HTML',
  math: 'a formula',
  table: 'a table',
  'front-matter': 'front matter',
};

export const inString = (language: SourceLanguage): string =>
  language === 'yaml'
    ? 'The cursor is in a YAML scalar, whose text is data. Boxes are drawn and changed only in comments.'
    : 'The cursor is in a string, whose text is a part of the program. Boxes are drawn and changed only in comments.';

/** Nothing for a fence whose language lets it hold a drawing. */
function fenceCause({ fence }: Block, rows: readonly string[], options: Options): string | undefined {
  const info = fence?.info ?? '';
  if (isNoFix(info)) return `This fence is marked "nofix". ${LEFT_ALONE}`;
  const tagged = `This fence is tagged "${languageOf(info)}"`;
  const policy = policyOf(info, options, rows);
  if (policy === 'never') return `${tagged}, in which strokes are syntax. ${LEFT_ALONE}`;
  if (policy === 'suggest') return `${tagged}, so this may be code or its output. Tag it "text", or draw in a comment.`;
  return undefined;
}

function codeCause({ section, index, line }: BlockPlace): string | undefined {
  const { language, firstLine, passages } = codeOf(section, section.blocks[index]);
  const passage = passages.find(({ start, end }) => firstLine + start <= line && line < firstLine + end);
  if (!passage) return undefined;
  if (passage.kind === 'string') return inString(language);
  return passage.isData
    ? `A tool may read this comment, or the code around it is too unclear to be sure that it is one. ${LEFT_ALONE}`
    : 'This comment is left alone: the drawing is in an example of code, or has tabs, or its markers are not in one column.';
}

/** A sentence for the user. */
export function whyOffLimits(place: BlockPlace, options: Options): string {
  const { section, index, line } = place;
  const block = section.blocks[index];
  const site = sitesAt(section, index, options).find(({ start, end }) => start <= line && line < end);
  const limit = site && limitPassed(site.lines);
  if (limit) return `${limitMessage(limit)}.`;
  if (isSourceSection(section))
    return codeCause(place) ?? 'The cursor is in code. Boxes are drawn and changed only in comments.';
  if (block.type in BLOCK_NAMES) return `The cursor is in ${BLOCK_NAMES[block.type]}. ${LEFT_ALONE}`;
  if (block.type !== 'fence') return 'Markdown reads this as text, and not as a drawing. Put it in a "text" fence.';
  const rows = Array.from({ length: block.end - block.start - (block.fence?.closed ? 2 : 1) }, (_, at) =>
    contentOf(section.lines, block, block.start + 1 + at),
  );
  const cause = fenceCause(block, rows, options);
  if (cause) return (policyOf(block.fence?.info ?? '', options) === 'suggest' && codeCause(place)) || cause;
  return rows.some((row) => /^\s*(?:```|~~~)/.test(row))
    ? `This fence holds other fences, so it is an example of Markdown. ${LEFT_ALONE}`
    : 'This block has no corner, junction or upright arrow, so it is not taken for a drawing.';
}
