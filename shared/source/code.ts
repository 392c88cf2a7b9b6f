// A source file as the engine sees it: one section with one block of code, and no Markdown.
import { type Block, type Section, contentOf, languageOf } from '../markdown/blocks';
import { GITHUB } from '../markdown/dialect';
import type { Document } from '../markdown/document';
import { blankMemory, perSection } from '../markdown/per-section';
import { Lines } from '../text/lines';
import { type SourceLanguage, languageOfTag } from './languages';
import { type SourcePassage, passagesOf } from './passages';

interface SourceSection extends Section {
  readonly language: SourceLanguage;
}

export const isSourceSection = (section: Section): section is SourceSection => 'language' in section;

export function parseSource(text: string, language: SourceLanguage, earlier?: Document): Document {
  if (earlier?.text === text) return earlier;
  const offset = text.startsWith('\ufeff') ? 1 : 0;
  const lines = new Lines(text.slice(offset));
  const block: Block = {
    type: 'code',
    start: 0,
    end: lines.count,
    container: undefined,
    margins: undefined,
    fence: undefined,
  };
  const section: SourceSection = {
    lines,
    blocks: [block],
    containers: [],
    ...GITHUB,
    remembered: blankMemory(),
    language,
  };
  return { text, bodyStart: offset, sections: [{ offset, section }] };
}

/** The code of a source file or of a fence. The lines of its passages count from `firstLine`. */
export interface Code {
  readonly language: SourceLanguage;
  readonly firstLine: number;
  readonly passages: readonly SourcePassage[];
}

const known = perSection(() => new Map<Block, Code>());

const readFile = ({ lines, language }: SourceSection): Code => ({
  language,
  firstLine: 0,
  passages: passagesOf(lines, language),
});

function readFence({ lines }: Section, block: Block): Code {
  const language = languageOfTag(languageOf(block.fence?.info ?? ''));
  const firstLine = block.start + 1;
  const rows: string[] = [];
  for (let line = firstLine; line < block.end - (block.fence?.closed ? 1 : 0); line++)
    rows.push(contentOf(lines, block, line));
  return { language, firstLine, passages: passagesOf(new Lines(rows.join('\n')), language) };
}

/** The code in a fence, or in the one block of a source file. */
export function codeOf(section: Section, block: Block): Code {
  const code = known(section).get(block) ?? (isSourceSection(section) ? readFile(section) : readFence(section, block));
  known(section).set(block, code);
  return code;
}
