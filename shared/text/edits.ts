import { firstWhere } from './sorted';

/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span with a text. A list of edits is in order, has no overlaps, and is measured on one text. */
export interface Edit extends Span {
  readonly text: string;
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Like `overlaps`, but sharing only an end point counts too. */
export const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const shift = <T extends Span>(span: T, by: number): T => ({
  ...span,
  start: span.start + by,
  end: span.end + by,
});

/** `shift` for edits, of which there are many: copying by name is several times quicker than spreading. */
export const shiftEdit = ({ start, end, text }: Edit, by: number): Edit => ({ start: start + by, end: end + by, text });

export const growth = (edit: Edit): number => edit.text.length - (edit.end - edit.start);

export const growthOf = (edits: readonly Edit[]): number => edits.reduce((sum, edit) => sum + growth(edit), 0);

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** True where a cut would fall inside a surrogate pair or a CRLF. */
function splitsUnit(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00 || (text[at] === '\n' && text[at - 1] === '\r');
}

/** The smallest single edit that turns `before`, which stands at `offset`, into `after`. None if they are equal. */
export function replacement(offset: number, before: string, after: string): Edit[] {
  if (before === after) return [];
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  if (head > 0 && (splitsUnit(before, head) || splitsUnit(after, head))) head--;
  let tail = 0;
  while (tail < shortest - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail > 0 && (splitsUnit(before, before.length - tail) || splitsUnit(after, after.length - tail))) tail--;
  return [{ start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) }];
}

/** Where spans lie once the edits are made. Each grows to hold any edit that it touches. */
export function mapSpans(spans: readonly Span[], edits: readonly Edit[]): Span[] {
  if (spans.length === 0) return [];
  const movedBefore = [0];
  edits.forEach((edit, at) => movedBefore.push(movedBefore[at] + growth(edit)));
  return spans.map(({ start, end }) => {
    const first = firstWhere(edits.length, (at) => edits[at].end >= start);
    const past = firstWhere(edits.length, (at) => edits[at].start > end);
    if (first < past) [start, end] = [Math.min(start, edits[first].start), Math.max(end, edits[past - 1].end)];
    return { start: start + movedBefore[first], end: end + movedBefore[past] };
  });
}

export const mapSpan = (span: Span, edits: readonly Edit[]): Span => mapSpans([span], edits)[0];

/** The edits that take the edited text back to `text`. */
export function invertEdits(text: string, edits: readonly Edit[]): Edit[] {
  let moved = 0;
  return edits.map((edit) => {
    const start = edit.start + moved;
    moved += growth(edit);
    return { start, end: edit.end + moved, text: text.slice(edit.start, edit.end) };
  });
}

/** One list of edits with the effect of `first` and then `second`. `between` is the text after `first`. */
export function composeEdits(first: readonly Edit[], between: string, second: readonly Edit[]): Edit[] {
  if (first.length === 0 || second.length === 0) return first.concat(second);
  const composed: Edit[] = [];
  let i = 0;
  let j = 0;
  let moved = 0;
  const nextFirst = (): number => (i < first.length ? first[i].start + moved : Infinity);
  const nextSecond = (): number => (j < second.length ? second[j].start : Infinity);
  while (i < first.length || j < second.length) {
    // Gather one cluster of edits that touch in the text between the two steps.
    const start = Math.min(nextFirst(), nextSecond());
    const originalStart = start - moved;
    const later: Edit[] = [];
    let end = start;
    while (Math.min(nextFirst(), nextSecond()) <= end) {
      if (nextFirst() <= nextSecond()) {
        end = Math.max(end, nextFirst() + first[i].text.length);
        moved += growth(first[i++]);
      } else {
        end = Math.max(end, second[j].end);
        later.push(shiftEdit(second[j++], -start));
      }
    }
    composed.push({ start: originalStart, end: end - moved, text: applyEdits(between.slice(start, end), later) });
  }
  return composed;
}
