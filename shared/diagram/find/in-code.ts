// The stretches of comments and strings in which a drawing may be repaired, or a repair suggested.
import type { Site } from './model';
import { type Block, type Section, contentOf, marginOf, spanOf } from '../../markdown/blocks';
import { parseSection } from '../../markdown/parse';
import { isMarkerRow } from '../../engine/ignore';
import type { Options } from '../../options/types';
import { displayWidth } from '../../text/width';
import { splitAt, stretchesOf } from './align';
import type { SourceLanguage } from '../../source/languages';
import type { SourcePassage, PassageRow } from '../../source/passages';
import { type Policy, policyOf } from './policy';
import { codeOf } from '../../source/code';

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,}(?=[a-z]))(.*)$/;
/** PlantUML and Graphviz in Javadoc and Doxygen. */
const EMBEDDED_DIAGRAM = /^\s*[@\\](?:start(?:uml|ditaa|salt)|dot|msc)\b/;

interface CodeRows {
  readonly rows: readonly PassageRow[];
  readonly policy: Policy;
}

/** A doc comment is Markdown in many languages, and a fence in it is treated as it would be there. */
function splitAtFences(rows: readonly PassageRow[], options: Options): CodeRows[] {
  const parts: { rows: PassageRow[]; fence?: RegExpExecArray }[] = [{ rows: [] }];
  for (const row of rows) {
    const part = parts[parts.length - 1];
    const opener = part.fence ? null : FENCE.exec(row.text);
    if (opener) parts.push({ rows: [], fence: opener });
    else if (part.fence && row.text.trim().startsWith(part.fence[1])) parts.push({ rows: [] });
    else part.rows.push(row);
  }
  return parts.map(({ rows: inside, fence }) => {
    const lines = inside.map(({ text }) => text);
    return { rows: inside, policy: fence ? policyOf(fence[2].trim(), options, lines) : 'repair' };
  });
}

/** Where a tool runs the code in a comment, it is read as the tool reads it: unindented, and as real Markdown. */
function splitAtDoctests(rows: readonly PassageRow[], language: SourceLanguage, options: Options): CodeRows[] {
  const indent = rows.reduce((least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least), Infinity);
  const { lines, blocks } = parseSection(rows.map(({ text }) => text.slice(indent)).join('\n'));
  const parts: CodeRows[] = [];
  let done = 0;
  for (const block of blocks.filter(({ type }) => type === 'fence' || type === 'code')) {
    const { start, end, fence } = block;
    const first = fence ? start + 1 : start;
    const inside = rows.slice(first, fence?.closed ? end - 1 : end);
    const code = inside.map((_, at) => contentOf(lines, block, first + at));
    parts.push(
      { rows: rows.slice(done, start), policy: 'repair' },
      { rows: inside, policy: policyOf(fence?.info || language, options, code) },
    );
    done = end;
  }
  return [...parts, { rows: rows.slice(done), policy: 'repair' }];
}

function partsOf({ rows, isData, hasDoctests }: SourcePassage, language: SourceLanguage, options: Options): CodeRows[] {
  if (rows.some(({ text }) => EMBEDDED_DIAGRAM.test(text))) return [];
  return (hasDoctests ? splitAtDoctests(rows, language, options) : splitAtFences(rows, options)).flatMap((part) => {
    if (part.policy === 'never') return [];
    const policy = isData ? 'suggest' : part.policy;
    return splitAt(part.rows, isMarkerRow).map((between) => ({ rows: between, policy }));
  });
}

/** True where every row has a closer, and these stand in one column. */
function haveClosersInLine(rows: readonly PassageRow[], { ambiguousWide }: Options): boolean {
  const columnOf = ({ text, closer = NaN }: PassageRow): number =>
    closer - text.length + displayWidth(text, ambiguousWide);
  return rows.every((row) => columnOf(row) === columnOf(rows[0]));
}

/** The sites in the comments and strings of a fence or a source file, in order. */
export function passageSites(section: Section, block: Block, options: Options): Site[] {
  const { language, firstLine, passages } = codeOf(section, block);
  const { lines } = section;
  const offsetOf = ({ line }: PassageRow, column: number): number =>
    lines.start(firstLine + line) + marginOf(block, firstLine + line) + column;
  const siteOf = (rows: readonly PassageRow[], place: SourcePassage['kind'], policy: Policy): Site => {
    const range = { start: firstLine + rows[0].line, end: firstLine + rows[0].line + rows.length };
    return {
      ...range,
      lines: rows.map(({ text }) => text),
      offsets: rows.map((row) => offsetOf(row, row.column)),
      extent: spanOf(lines, range),
      place,
      suggestOnly: policy !== 'repair',
      paddings: haveClosersInLine(rows, options)
        ? rows.map((row) => ({
            start: offsetOf(row, row.column + row.text.length),
            end: offsetOf(row, row.closer ?? 0),
          }))
        : undefined,
    };
  };
  return passages.flatMap((passage) =>
    partsOf(passage, language, options).flatMap(({ rows, policy }) =>
      stretchesOf(rows, passage.hangs ? passage.rows[0] : undefined).map((stretch) =>
        siteOf(stretch, passage.kind, policy),
      ),
    ),
  );
}
