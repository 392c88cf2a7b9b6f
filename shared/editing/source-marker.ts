// Writes an ignore marker into source code.
import type { Section } from '../markdown/blocks';
import type { Edit } from '../text/edits';
import { SYNTAXES } from '../source/languages';
import { codeOf } from '../source/code';

/** The edit that opts out the comment or string on a line of a source file. None where a comment cannot go above it. */
export function ignoreMarkerEdit(section: Section, line: number): Edit | undefined {
  const { lines, blocks } = section;
  const { language, passages } = codeOf(section, blocks[0]);
  const passage = passages.find(({ start, end }) => start <= line && line < end);
  if (!passage?.startsInCode) return undefined;
  const { marker } = SYNTAXES[language];
  const indent = /^[ \t]*/.exec(lines.at(passage.start))?.[0] ?? '';
  const comment = marker ? `${marker} boxwright-ignore` : '/* boxwright-ignore */';
  const start = lines.start(passage.start);
  return { start, end: start, text: indent + comment + lines.newline(passage.start) };
}
