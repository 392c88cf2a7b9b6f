import { type Position, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import { Lines, Pieces, firstAbove } from '../shared/host';

function startsIn(text: string, offset: number): number[] {
  const lines = new Lines(text);
  return Array.from({ length: lines.count - 1 }, (_, line) => offset + lines.start(line + 1));
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/** A document as the client has it. Unlike the LSP library's own, it is not copied whole at every keystroke. */
export class OpenDocument {
  text = Pieces.of('');
  /** Where each line starts. */
  private starts = [0];

  constructor(
    readonly uri: string,
    readonly languageId: string,
    public version: number,
    text: string,
  ) {
    this.replace(0, 0, text);
  }

  update(changes: readonly TextDocumentContentChangeEvent[], version: number): this {
    for (const change of changes) {
      const ends = TextDocumentContentChangeEvent.isIncremental(change)
        ? [this.offsetAt(change.range.start), this.offsetAt(change.range.end)]
        : [0, this.text.length];
      this.replace(Math.min(...ends), Math.max(...ends), change.text);
    }
    this.version = version;
    return this;
  }

  getText(): string {
    const text = this.text.toString();
    this.text = Pieces.of(text);
    return text;
  }

  /** A position past the end of its line, or of the text, stands for that end. */
  offsetAt({ line, character }: Position): number {
    if (line < 0) return 0;
    return line < this.starts.length
      ? clamp(this.starts[line] + character, this.starts[line], this.endOf(line))
      : this.text.length;
  }

  positionAt(offset: number): Position {
    const line = Math.max(0, firstAbove(this.starts, offset) - 1);
    // Only an offset in the middle of a CRLF, or outside the text, can lie past the end of its line.
    const mayBePast = line + 1 === this.starts.length || offset === this.starts[line + 1] - 1;
    return {
      line,
      character: Math.max(0, (mayBePast ? Math.min(offset, this.endOf(line)) : offset) - this.starts[line]),
    };
  }

  /** The offset of a line's ending. */
  private endOf(line: number): number {
    if (line + 1 === this.starts.length) return this.text.length;
    const next = this.starts[line + 1];
    return next - (next > 1 && this.text.slice(next - 2, next) === '\r\n' ? 2 : 1);
  }

  private replace(start: number, end: number, text: string): void {
    const { starts } = this;
    const growth = text.length - (end - start);
    this.text = this.text.with([{ start, end, text }]);
    // A character on each side is read again, since a CR and an LF that come to meet are one line ending.
    const from = Math.max(0, start - 1);
    const to = start + text.length;
    const inside = startsIn(this.text.slice(from, to + 1), from).filter((offset) => offset <= to);
    const first = firstAbove(starts, from);
    const after = firstAbove(starts, end);
    for (let line = after; line < starts.length; line++) starts[line] += growth;
    if (inside.length === after - first) inside.forEach((offset, at) => (starts[first + at] = offset));
    else this.starts = starts.slice(0, first).concat(inside, starts.slice(after));
  }
}
