// Comments and strings as rows of text, without the markers and code around them.
import type { LineRange } from '../markdown/blocks';
import type { Lines } from '../text/lines';
import { firstWhere } from '../text/sorted';
import { type SourceLanguage, SYNTAXES, type Syntax } from './languages';
import { mayHoldDrawing } from './only-drawing';
import { type Token, scan } from './scan/scanner';

// One line of a passage:
//
//     x = 1;  /* | text |   */
//     └─margin─┘└─text──┘   └ closer
export interface PassageRow {
  readonly line: number;
  /** Where `text` starts in its line. */
  readonly column: number;
  readonly text: string;
  /** What stands before the text, with spaces for all but tabs. Absent if the row will not look as it is written. */
  readonly margin: string | undefined;
  /** Where in the line the comment's closer starts, if spaces come before that. */
  readonly closer?: number;
}

/** A block comment, comments on lines that follow each other, a string, or strings on lines that follow each other. */
export interface SourcePassage extends LineRange {
  readonly kind: 'comment' | 'string';
  /** True where a change may change what the program does. */
  readonly isData: boolean;
  /** True for a doc comment whose blocks of code are run as tests. */
  readonly hasDoctests: boolean;
  /** True when the first row follows an opener, which need not be as wide as the margin of the others. */
  readonly hangs: boolean;
  /** True when a comment may be put on a line of its own above the first row. */
  readonly startsInCode: boolean;
  /** One for each line. */
  readonly rows: readonly PassageRow[];
}

/** The tokens of one passage. */
interface TokenGroup extends LineRange {
  end: number;
  readonly kind: SourcePassage['kind'];
  readonly tokens: Token[];
  readonly startsInCode: boolean;
}

/** Only a passage with a stroke or an ignore marker in it is of any interest. */
const isOfInterest = (text: string): boolean => mayHoldDrawing(text) || text.includes('ignore');
const GUTTER = /^[ \t]*\*+/;
/** An escape, or a place for a value, takes another width when the string is printed. */
const STANDS_FOR_MORE = /\\|\$\w|\{[^{}]*\}|%[-+\d.*]*[a-z]/;
/** A row with a stroke, after a label. The group is the label's first word: `AST` in `AST-NEXT:`. */
const LABELLED = /^\s*(\w+)(?:-[\w-]*)?(?:\{\w+\})?:.*[|+─-╿]/;
/** No drawing stands further right than this, and many comments on one endless line must not each copy it. */
const WIDEST_MARGIN = 500;

function groupsOf(lines: Lines, tokens: readonly Token[]): TokenGroup[] {
  const groups: TokenGroup[] = [];
  /** The groups of one-line tokens that the next line may add to. */
  const open: Partial<Record<SourcePassage['kind'], TokenGroup>> = {};
  let covered = -1;
  let startsInCode = true;
  let line = -1;
  for (const token of tokens) {
    const kind = token.kind === 'string' ? 'string' : 'comment';
    const start = lines.lineOf(token.start);
    const end = token.inner.end <= lines.end(start) ? start + 1 : lines.lineOf(token.inner.end) + 1;
    // A token with no opener, such as the body of a here-document, starts its line from inside.
    if (start > line) startsInCode = covered < lines.start(start) && token.inner.start > lines.start(start);
    [line, covered] = [start, Math.max(covered, token.end - 1)];
    const last = end === start + 1 ? open[kind] : undefined;
    if (last && last.end >= start) {
      last.tokens.push(token);
      last.end = end;
    } else {
      const group: TokenGroup = { kind, start, end, tokens: [token], startsInCode };
      groups.push(group);
      open[kind] = end === start + 1 ? group : undefined;
    }
  }
  return groups;
}

/** The row that a token has on a line. */
function rowOf(lines: Lines, line: number, { kind, inner, holes }: Token): PassageRow {
  const [lineStart, lineEnd] = [lines.start(line), lines.end(line)];
  const end = Math.min(inner.end, lineEnd);
  let start = Math.max(inner.start, lineStart);
  if (kind === 'block' && start === lineStart) start += GUTTER.exec(lines.text.slice(start, end))?.[0].length ?? 0;
  const column = start - lineStart;
  const written = lines.text.slice(start, end);
  if (kind === 'string') {
    const text = end < lineEnd ? written.replace(/(?:\\r)?\\n$/, '') : written;
    const hole = holes[firstWhere(holes.length, (at) => holes[at].end > start)];
    return { line, column, text, margin: hole?.start <= end || STANDS_FOR_MORE.test(text) ? undefined : '' };
  }
  const margin = column > WIDEST_MARGIN ? undefined : lines.text.slice(lineStart, start).replace(/[^\t]/g, ' ');
  if (kind === 'line' || end < inner.end) return { line, column, text: written, margin };
  const text = written.trimEnd();
  return { line, column, text, margin, closer: written.endsWith(' ') ? end - lineStart : undefined };
}

function rowsOf(lines: Lines, { start, end, tokens }: TokenGroup): PassageRow[] {
  if (tokens.length === 1) return Array.from({ length: end - start }, (_, at) => rowOf(lines, start + at, tokens[0]));
  const rows: PassageRow[] = [];
  for (const token of tokens) {
    const line = lines.lineOf(token.start);
    const [row, other] = [rowOf(lines, line, token), rows.at(line - start)];
    // Two on one line are pieces of a row, and we cannot tell what comes between them.
    rows[line - start] = other ? { ...(isOfInterest(other.text) ? other : row), margin: undefined } : row;
  }
  return rows;
}

/** LLVM's FileCheck and its kin compare a program's output with rows that each start with a prefix of the test's own. */
function isExpectation(rows: readonly PassageRow[]): boolean {
  const prefixes = rows.flatMap(({ text }) => LABELLED.exec(text)?.[1] ?? []);
  return new Set(prefixes).size < prefixes.length;
}

function isReadByTools(
  text: string,
  { tokens }: TokenGroup,
  rows: readonly PassageRow[],
  { program }: Syntax,
): boolean {
  if (isExpectation(rows)) return true;
  if (!program) return false;
  program.before.lastIndex = tokens[tokens.length - 1].end;
  return rows.some((row) => program.starts.test(row.text)) || program.before.test(text);
}

/** A doc comment goes on past blank lines and attributes, and so this part of it may start inside a block of code. */
function continuesDocs(lines: Lines, { start }: TokenGroup, opener: string): boolean {
  for (let line = start - 1; line >= 0; line--) {
    const above = lines.at(line).trim();
    if (above.startsWith(opener) || /^#!?\[.*\bdoc *=/.test(above)) return true;
    if (above !== '' && !above.startsWith('#')) break;
  }
  return false;
}

/** The passages of some code that may hold a drawing or an ignore marker, in order. */
export function passagesOf(lines: Lines, language: SourceLanguage): SourcePassage[] {
  const { text } = lines;
  if (!isOfInterest(text)) return [];
  const syntax = SYNTAXES[language];
  const { tokens, isSure } = scan(text, syntax.forms);
  return groupsOf(lines, tokens)
    .filter((group) => group.tokens.some(({ inner }) => isOfInterest(text.slice(inner.start, inner.end))))
    .map((group) => {
      const { kind, start, end } = group;
      const rows = rowsOf(lines, group);
      const isKnown = isSure && !syntax.isGuess;
      const openers = group.tokens.map((token) => text.slice(token.start, token.inner.start));
      const docOpener = openers.find((opener) => syntax.doctests?.test(opener));
      const isInDoubt = !isKnown || (docOpener !== undefined && continuesDocs(lines, group, docOpener));
      return {
        kind,
        start,
        end,
        rows,
        isData: kind === 'string' || isInDoubt || isReadByTools(text, group, rows, syntax),
        hasDoctests: docOpener !== undefined,
        hangs: kind === 'comment' && group.tokens.length === 1,
        startsInCode: isKnown && group.startsInCode && (start === 0 || !lines.at(start - 1).endsWith('\\')),
      };
    });
}
