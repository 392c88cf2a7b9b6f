// The `mermaid` option: each drawing that converts gives way to a `mermaid` fence.
import { DOWN, DOWN_HEADS, LEFT_HEADS, LINE_BARS, LINE_FILLS, RIGHT_HEADS, UP, headsTo } from '../drawing/glyphs';
import { type BlockChecker, type Checker, type Problem, STAGE } from '../engine/types';
import type { Section } from '../markdown/blocks';
import { SITE_BLOCKS } from '../markdown/drawn';
import type { Options } from '../options/types';
import { isMarkdown } from '../source/detect';
import { type Drawn, TITLE, drawnAt, fenceEdit } from './blocks';
import { convert } from './convert';

/** Only for a drawing with an arrow on a line is it worth saying why it stays. Trees and tables have none. */
const ARROW = new RegExp(
  [
    `[-${LINE_FILLS}][${RIGHT_HEADS}]|[${LEFT_HEADS}][-${LINE_FILLS}]`,
    `[${headsTo(UP | DOWN, ['triangle'])}]`,
    `^[ |${LINE_BARS}]*[${DOWN_HEADS}][ |${LINE_BARS}${DOWN_HEADS}]*$`,
  ].join('|'),
);

function problemsIn(section: Section, drawn: Drawn, options: Options): Problem[] {
  const { mermaid, message, line = 1 } = convert(drawn.lines, options);
  const { lines } = section;
  const row = drawn.start + line - 1;
  const place = {
    start: lines.end(row) - drawn.lines[line - 1].trimStart().length,
    end: lines.end(row),
    extent: drawn.extent,
  };
  if (mermaid !== undefined) {
    const fixes = [{ title: TITLE, edits: [fenceEdit(section, drawn, mermaid)], confidence: 1 }];
    return [{ ...place, rule: 'diagram-mermaid', message: 'This diagram can be written as Mermaid', fixes }];
  }
  if (!drawn.lines.some((text) => ARROW.test(text))) return [];
  return [{ ...place, rule: 'diagram-not-mermaid', message: `Not converted to Mermaid. ${message}`, fixes: [] }];
}

const mermaidChecker: BlockChecker = {
  subject: 'diagrams',
  stage: STAGE.structure,
  blocks: SITE_BLOCKS,
  enabled: ({ mermaid }) => mermaid,
  check(_block, index, section, { options, language }) {
    const drawn = isMarkdown(language) ? drawnAt(section, index, options) : undefined;
    return drawn ? problemsIn(section, drawn, options) : [];
  },
};

export const mermaidCheckers: readonly Checker[] = [mermaidChecker];
