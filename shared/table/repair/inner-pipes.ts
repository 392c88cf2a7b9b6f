// Which pipes of a row are borders, and which belong to the text of a cell.
//
//   | L1 | sum|a-b|/n | `x | y` |
//   ^    ^    ·   ·   ^    ·    ^      ^ border   · inner pipe
//
// A row that has too many cells gives up its pipes kind by kind, the plainest kind first, until the count is right.
import { codeSpans, mask } from '../../markdown/code-spans';
import type { Options } from '../../options/types';
import type { Edit, Span } from '../../text/edits';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, insertion } from './repairs';
import { outside, spansOf } from '../read/inlines';
import { type TableRow, hasOwnPipes, hasSpanAcross, isPadded, splittingPipes, withBorders } from '../read/row';
import { unpaddingEdits } from './split-span';

/** Pipes that are text for one reason. */
interface TextPipes {
  /** Where they are, in words. */
  readonly place: string;
  readonly pipes: readonly number[];
  /** False if one of them could as well be a border. */
  readonly isSure: boolean;
}

const IN_CODE = 'a code span';
const IN_WORD = 'a word';

const spaceBefore = ({ text }: TableRow, pipe: number): boolean => /[ \t]/.test(text.charAt(pipe - 1));
const spaceAfter = ({ text }: TableRow, pipe: number): boolean => /[ \t]/.test(text.charAt(pipe + 1));
const isSpaced = (row: TableRow, pipe: number): boolean => spaceBefore(row, pipe) && spaceAfter(row, pipe);
const isTight = (row: TableRow, pipe: number): boolean => !spaceBefore(row, pipe) && !spaceAfter(row, pipe);

function without(pipes: readonly number[], taken: readonly number[]): number[] {
  const gone = new Set(taken);
  return pipes.filter((pipe) => !gone.has(pipe));
}

export const inside = (pipes: readonly number[], spans: readonly Span[]): number[] =>
  without(pipes, outside(pipes, spans));

/** True for the text between two code spans, which an odd backtick has turned into one: `a⟦` | `⟧b`. */
function isInsideOut(text: string, { start, end }: Span): boolean {
  const span = text.slice(start, end);
  return (
    (/^`+\s/.test(span) && /[^\s(["'*_>/]/.test(text.charAt(start - 1))) ||
    (/\s`+$/.test(span) && /[^\s)\]"'*_<.,;:!?/]/.test(text.charAt(end)))
  );
}

/** The code spans that the author can have meant, and whether they account for every backtick. */
function pairBackticks(text: string): { spans: Span[]; isWhole: boolean } {
  const spans = codeSpans(text).filter((span) => !isInsideOut(text, span));
  return { spans, isWhole: !/(?<!\\)`/.test(mask(text, spans, ' ')) };
}

function inCode(row: TableRow): TextPipes {
  const { text } = row;
  const asParsed = pairBackticks(text);
  // A backslash does not escape a backtick inside code, though many writers think so.
  const { spans, isWhole } = asParsed.isWhole ? asParsed : pairBackticks(text.replaceAll('\\`', '..'));
  // Lone backticks in two cells pair up as well, with words and a border between them.
  const loose = spans.filter(({ start, end }) => /^` .*\w.* `$/.test(text.slice(start, end)));
  const doubted = isWhole ? inside(row.pipes, loose) : inside(row.pipes, spans);
  const isSure = doubted.every((pipe) => isPadded(row) && !isSpaced(row, pipe));
  return { place: IN_CODE, pipes: inside(row.pipes, spans), isSure };
}

const FORMULA = /(?<![\w$\\])(?:\$\$[^$]{1,300}\$\$|\$(?!\s)[^$]{0,300}[^$\s\\]\$)(?![\w$])|\\\(.{1,300}?\\\)/g;

const outsideCode = ({ text }: TableRow, pattern: RegExp): Span[] => spansOf(mask(text, codeSpans(text), '`'), pattern);

function inFormula(row: TableRow): TextPipes {
  const spans = outsideCode(row, FORMULA);
  const isSure = spans.every(({ start, end }) => {
    const formula = row.text.slice(start, end);
    if (!formula.includes('|')) return true;
    // GitHub takes the backslash off again. What renders `\(…\)` may not, and to TeX `\|` is a double bar.
    if (!row.facts.unescapesPipes || formula[0] === '\\' || formula.includes('\\|')) return false;
    // Prices in two cells look like a formula too: `$5 | 10$`.
    return /[\\({]/.test(formula) || !/ \| |^\$[\d.,]+\|[^|]*$/.test(formula);
  });
  return { place: 'a formula', pipes: inside(row.pipes, spans), isSure };
}

const TAG = /<\w+ [\w-]+="[^<>]{0,500}>/g;
const LINK = /\[[^[\]]{0,300}\]\([^\s()]{0,500}\)|<(code|kbd)>[^<]{0,300}<\/\1>/g;
const LINK_OR_TAG = new RegExp(`${LINK.source}|${TAG.source}`, 'g');
const BRACKETS = /\([^()]{0,300}\)|\[[^[\]]{0,300}\]|\{[^{}]{0,300}\}|<\w[^<>]{0,300}>|(?<!\S)"\S[^"]{0,300}"/g;

const within =
  (place: string, pattern: RegExp, isSure: boolean) =>
  (row: TableRow): TextPipes => ({ place, pipes: inside(row.pipes, outsideCode(row, pattern)), isSure });

/** A backslash in an attribute stays there, unless the renderer takes it off every pipe. */
function inLinkOrTag(row: TableRow): TextPipes {
  const isSure = row.facts.unescapesPipes || inside(row.pipes, outsideCode(row, TAG)).length === 0;
  return within('a link or tag', LINK_OR_TAG, isSure)(row);
}

/** Pipes that lack the spaces which the row's borders have: `a|b`, or a pair of bars as in `|x|`. */
function inWord(row: TableRow): TextPipes {
  const { text, opens, closes } = row;
  const inner = row.pipes.slice(opens ? 1 : 0, closes ? -1 : undefined);
  // Doubled outer pipes make an empty cell, or a span.
  const from = text.search(/[^|\s]/);
  const to = text.split('').findLastIndex((character) => /[^|\s]/.test(character));
  const isOuter = (pipe: number): boolean =>
    (pipe < from && text[pipe - 1] === '|') || (pipe > to && text[pipe + 1] === '|');
  const pipes = isPadded(row) ? inner.filter((pipe) => !isSpaced(row, pipe) && !isOuter(pipe)) : [];
  const arePaired =
    pipes.length % 2 === 0 && pipes.every((pipe, at) => !(at % 2 === 0 ? spaceAfter : spaceBefore)(row, pipe));
  const mayBeSpan = pipes.some((pipe) => text.startsWith(' || ', pipe - 1));
  const mayBeTex = inFormula(row).pipes.length > 0;
  const isSure = !mayBeSpan && !mayBeTex && (arePaired || pipes.every((pipe) => isTight(row, pipe)));
  return { place: IN_WORD, pipes, isSure };
}

const SPANS = [inCode, inFormula];
const OTHERS = [inLinkOrTag, inWord, within('brackets or quotes', BRACKETS, false)];

const lessClaim = (row: TableRow, { pipes }: TextPipes): TableRow => withBorders(row, without(row.pipes, pipes));

/** The row as a renderer splits it that keeps code and formulas whole. */
export const withSpansWhole = (row: TableRow): TableRow =>
  /[`$\\]/.test(row.text) ? SPANS.reduce((rest, find) => lessClaim(rest, find(rest)), row) : row;

/** The same, where there is no doubt that they are code or formulas. */
export const withSureSpansWhole = (row: TableRow): TableRow =>
  /[`$]/.test(row.text) && SPANS.every((find) => find(row).isSure) ? withSpansWhole(row) : row;

/** The inner pipes that leave a row with so many cells. Nothing if none do. */
function claimsFor(row: TableRow, columns: number, kinds = [...SPANS, ...OTHERS]): TextPipes[] | undefined {
  const claims: TextPipes[] = [];
  let cells = row.cellCount;
  for (const find of kinds) {
    if (cells <= columns) break;
    const claim = find(row);
    if (claim.pipes.length === 0 || cells - claim.pipes.length < columns) continue;
    claims.push(claim);
    row = lessClaim(row, claim);
    cells = row.cellCount;
  }
  return cells === columns ? claims : undefined;
}

/** True if the row can be read as having so many cells. */
export const fits = (row: TableRow, columns: number): boolean => claimsFor(row, columns) !== undefined;

/** True if text of the row lies past the last column, and no repair would bring it back. */
function wouldLoseText(row: TableRow, columns: number): boolean {
  const hasSurplus = row.cells.slice(columns).some(({ text }) => text.trim() !== '' && !text.startsWith('<!--'));
  return hasSurplus && !row.facts.showsSurplus && !claimsFor(row, columns)?.every(({ isSure }) => isSure);
}

/** Lines that show in full as text are not made rows without asking, if some of it would then be gone from the page. */
export function unlessLosing(
  found: TableProblem | undefined,
  rows: readonly TableRow[],
  columns: number,
): TableProblem | undefined {
  const mayLose = (): boolean =>
    rows.some((row) => wouldLoseText(row, columns)) || (rows.length > 1 && hasSpanAcross(rows));
  return found && mayLose() ? { ...found, suggestOnly: true } : found;
}

/** Where the renderer would pass a backslash on, to TeX or into an attribute, the pipe has to be spelled out. */
function escapeEdits(row: TableRow, pipes: readonly number[]): Edit[] {
  const within = (pattern: RegExp): Set<number> =>
    new Set(row.facts.unescapesPipes ? [] : inside(pipes, outsideCode(row, pattern)));
  const [inTex, inTag] = [within(FORMULA), within(TAG)];
  return pipes.map((pipe) => {
    const start = row.offset + pipe;
    const text = inTex.has(pipe) ? '\\vert ' : inTag.has(pipe) ? '&#124;' : undefined;
    return text ? { start, end: start + 1, text } : insertion(start, '\\');
  });
}

/** `delimiter` shows whether another formatter has padded the pipes. */
function escapeFlaw(row: TableRow, claims: readonly TextPipes[], isSure: boolean, delimiter?: TableRow): TableProblem {
  const { offset } = row;
  const [{ place, pipes }] = claims;
  const all = claims.flatMap((claim) => claim.pipes).sort((a, b) => a - b);
  const escapes = escapeEdits(row, all);
  const unpadding = delimiter ? unpaddingEdits(row, all, delimiter) : [];
  const edits = [...escapes, ...unpadding].sort((a, b) => a.start - b.start);
  const confidence = isSure && escapes.every(({ text }) => text === '\\') ? TABLE_SURE : TABLE_DOUBTFUL;
  return {
    rule: place === IN_CODE ? 'table-code-pipe' : 'table-text-pipe',
    message: `This pipe splits the cell, even inside ${place}`,
    start: offset + pipes[0],
    end: offset + pipes[0] + 1,
    fixes: [fix(all.length > 1 ? 'Escape the pipes' : 'Escape the pipe', edits, confidence)],
  };
}

/** For a row that is short even when its code spans are split. */
function shortWithCodeFlaw(row: TableRow, columns: number): TableProblem | undefined {
  const claim = inCode(row);
  const { pipes } = claim;
  const standOut = /\s\|\s/.test(row.text) && pipes.every((pipe) => isTight(row, pipe));
  if (pipes.length === 0 || lessClaim(row, claim).cellCount > columns) return undefined;
  if (!standOut && row.cellCount <= columns) return undefined;
  // Each cell to the right moves under another heading, and nothing says which cell is the missing one.
  const movesNone = without(row.pipes, pipes).filter((pipe) => pipe > pipes[0]).length <= (row.closes ? 1 : 0);
  return { ...escapeFlaw(row, [claim], standOut && movesNone), holdsLayout: true };
}

/** `isCommon` says whether other rows plainly have as many cells as this one seems to. */
export function innerPipeFlaw(
  row: TableRow,
  delimiter: TableRow,
  options: Options,
  isCommon = false,
): TableProblem | undefined {
  const columns = delimiter.cellCount;
  const claims = options.escapeCodePipes ? claimsFor(row, columns) : claimsFor(withSpansWhole(row), columns, OTHERS);
  if (!claims?.length) return options.escapeCodePipes ? shortWithCodeFlaw(row, columns) : undefined;
  const isSure = claims.every((claim) => claim.isSure) && !(isCommon && claims[0].place === IN_WORD);
  return escapeFlaw(row, claims, isSure, delimiter);
}

/** Obsidian and GitHub split a cell at a wikilink's pipe, and some wikis do not. */
export function wikilinkFlaw(row: TableRow, columns: number): TableProblem | undefined {
  if (!row.text.includes('[[') || !hasOwnPipes(row)) return undefined;
  const pipes = inside(splittingPipes(row.text, row.facts), outsideCode(row, /\[\[[^[\]]{0,300}\]\]/g));
  if (pipes.length === 0 || row.cellCount + pipes.length === columns) return undefined;
  return escapeFlaw(row, [{ place: 'a wikilink', pipes, isSure: false }], false);
}
