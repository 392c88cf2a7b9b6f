// Where a tab ends depends on the reader's editor, so a drawing with tabs in a comment is not repaired. If it is crooked
// however wide they are, it is reported.
import { BOX_CLASS, DOWN, LINE_BARS, RIGHT, shaped } from '../../drawing/glyphs';
import type { Problem } from '../../engine/types';
import { type Block, type Section, spanOf } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { codeOf } from '../../source/code';
import { mayHoldDrawing } from '../../source/only-drawing';
import type { SourcePassage, PassageRow } from '../../source/passages';
import { displayWidth, expandTabs } from '../../text/width';
import { limitPassed, repairParts } from '../repair';

const USUAL_WIDTHS = [8, 4, 2];
const STROKE = new RegExp(`[|+${BOX_CLASS}]`);
const LONE_EDGE = new RegExp(`^\\s*[+${shaped(DOWN | RIGHT)}][-=+${BOX_CLASS}]+$`);
const WALLED = new RegExp(`^[|${LINE_BARS}].*[|${LINE_BARS}]$`);

type LineAt = (line: number) => string;

/** The first row that is out of line at every usual width of a tab. */
function crookedRow({ rows }: SourcePassage, lineAt: LineAt, options: Options): PassageRow | undefined {
  const drawn = rows.filter(({ text }) => STROKE.test(text));
  const tabsOf = ({ line }: PassageRow): string =>
    lineAt(line)
      .trimEnd()
      .replace(/[^\t]+/g, ' ');
  const isTabbed = drawn.some((row) => /\S.*\t/.test(row.text) || tabsOf(row) !== tabsOf(drawn[0]));
  if (!isTabbed || !mayHoldDrawing(drawn.map(({ text }) => text).join('\n'))) return undefined;
  const lines = rows.map(({ line, column, text }) => lineAt(line).slice(0, column).replace(/[^\t]/g, ' ') + text);
  if (limitPassed(lines)) return undefined;
  const [first, ...others] = USUAL_WIDTHS.map((width) =>
    repairParts(
      lines.map((text) => expandTabs(text, width, options.ambiguousWide)),
      options,
    ).find(({ confidence }) => confidence >= options.minScore),
  );
  return first && others.every(Boolean) ? rows[first.firstRow + first.faults[0].spots[0].row] : undefined;
}

/** A top edge that stands alone. gofmt indents the rest of a box with a tab, and puts an empty line before that. */
const partedEdge = ({ rows }: SourcePassage, lineAt: LineAt): PassageRow | undefined =>
  rows.find(({ text }, at) => {
    const [above, gap, walls] = [-1, 1, 2].map((by) => rows[at + by]?.text.trim() ?? '');
    const isWalled = WALLED.test(walls) && displayWidth(walls) === text.trim().length;
    return (
      isWalled && LONE_EDGE.test(text) && !STROKE.test(above) && gap === '' && lineAt(rows[at + 2].line).includes('\t')
    );
  });

/** A finding for each comment of a source file whose drawing is left for its tabs. */
export function tabProblems(section: Section, block: Block, options: Options): Problem[] {
  const { lines } = section;
  if (!lines.text.includes('\t')) return [];
  const lineAt: LineAt = (line) => lines.at(line);
  return codeOf(section, block).passages.flatMap((passage) => {
    if (passage.kind !== 'comment' || passage.isData || passage.rows.length < 3) return [];
    const parted = partedEdge(passage, lineAt);
    const row = parted ?? crookedRow(passage, lineAt, options);
    if (!row) return [];
    const message = parted
      ? 'An empty line and a tab part this edge from its box'
      : 'Row is out of line, however wide a tab is. Not repaired, because the drawing has tabs';
    const start = lines.start(row.line) + row.column;
    const place = { start, end: start + row.text.length, extent: spanOf(lines, passage) };
    return { ...place, message, rule: 'diagram-unclear', fixes: [] };
  });
}
