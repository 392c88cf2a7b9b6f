// The opt-in restyling of fences that are sound.
import { type BlockChecker, type Checker, STAGE } from '../../engine/types';
import { type Block, type Section, contentOf, spanOf } from '../../markdown/blocks';
import { type Edit, replacement } from '../../text/edits';
import { markerEdit } from '../write/changes';
import { readFenceLine } from '../read/fence-lines';
import { LANGUAGES } from '../read/info';

const LANGUAGE_LIST = /^[\w+#.-]+(?:\s*,\s*[\w+#.-]+)*$/;

function tidyInfo(info: string): string {
  if (!LANGUAGE_LIST.test(info)) return info;
  const tidied = info.toLowerCase().replace(/\s+/g, '');
  return tidied === 'null' ? '' : tidied;
}

/** The paragraph above a fence, if it is nothing but a known language. Any other word there is likelier a caption. */
function strandedLanguage({ blocks, lines }: Section, index: number): { block: Block; info: string } | undefined {
  const above = blocks[index - 1];
  const block = blocks[index];
  if (above?.type !== 'paragraph' || above.end - above.start > 1 || above.container !== block.container)
    return undefined;
  if (block.start - above.end > 1 || above.start === above.container?.start) return undefined;
  const info = tidyInfo(contentOf(lines, above, above.start).trim());
  return info.split(',').every((name) => LANGUAGES.has(name)) ? { block: above, info } : undefined;
}

/** True where three backticks would mean something else to the page's renderer than the marker that the block has. */
function needsItsMarker({ blocks, facts }: Section, index: number): boolean {
  const { fence, start } = blocks[index];
  const above = blocks[index - 1] as Block | undefined;
  if (!fence?.marker.startsWith('~')) return false;
  // `~~~{r}` shows code, which backticks would run.
  if (facts.runsCells && /^\{\w/.test(fence.info)) return true;
  // Under a paragraph, Pandoc takes tildes for text and backticks for a fence.
  return !facts.isCommonMark && above?.type === 'paragraph' && above.end === start;
}

const normalizeChecker: BlockChecker = {
  subject: 'fences',
  stage: STAGE.content,
  blocks: ['fence'],
  enabled: ({ normalizeFences }) => normalizeFences,
  check(block, index, section) {
    const { lines } = section;
    const [opener, closer] = [block.start, block.end - 1].map((line) => readFenceLine(lines.at(line), line));
    if (!block.fence?.closed || !opener || !closer) return [];
    const content = lines.text.slice(lines.start(block.start + 1), lines.start(block.end - 1));
    const shortens =
      opener.marker !== '```' &&
      !content.includes('```') &&
      !opener.info.includes('`') &&
      !needsItsMarker(section, index);
    const stranded = tidyInfo(opener.info) === '' ? strandedLanguage(section, index) : undefined;
    const info = stranded?.info ?? tidyInfo(opener.info);
    if (!shortens && info === opener.info) return [];

    const start = lines.start(block.start) + opener.at;
    const rest = info === opener.info ? opener.text.slice(opener.marker.length) : info;
    const edits: Edit[] = [
      ...(stranded ? [{ start: lines.start(stranded.block.start), end: lines.start(block.start), text: '' }] : []),
      ...replacement(start, opener.text, (shortens ? '```' : opener.marker) + rest),
      ...(shortens ? [markerEdit(lines, closer, '```')] : []),
    ];
    const message = stranded
      ? 'The language is stranded above its fence'
      : shortens
        ? 'Fence is not three backticks'
        : 'Fence language is untidy';
    const extent = spanOf(lines, { start: stranded?.block.start ?? block.start, end: block.end });
    return [
      {
        rule: 'fence-style',
        message,
        start,
        end: lines.end(block.start),
        extent,
        fixes: [{ title: 'Normalise this fence', edits, confidence: 1 }],
      },
    ];
  },
};

export const normalizeCheckers: readonly Checker[] = [normalizeChecker];
