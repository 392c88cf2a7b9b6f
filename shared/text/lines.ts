import { firstAbove } from './sorted';

/** A text split into lines at LF, CRLF and CR. A final line ending is followed by one empty line, as in an editor. */
export class Lines {
  readonly count: number;
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    if (text.includes('\r')) {
      for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
    } else {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
    this.count = this.starts.length;
  }

  /** The offset of a line's first character. Past the last line, the end of the text. */
  start(line: number): number {
    return line < this.count ? this.starts[line] : this.text.length;
  }

  /** The offset of a line's ending. */
  end(line: number): number {
    if (line + 1 >= this.count) return this.text.length;
    const last = this.starts[line + 1] - 1;
    return this.text[last] === '\n' && this.text[last - 1] === '\r' ? last - 1 : last;
  }

  /** A line without its ending. */
  at(line: number): string {
    return this.text.slice(this.start(line), this.end(line));
  }

  /** The ending for a new line put beside this one: its own, or else that of the line before. */
  newline(line: number): string {
    const ended = Math.min(line, this.count - 2);
    return ended < 0 ? '\n' : this.text.slice(this.end(ended), this.starts[ended + 1]);
  }

  /** The line that holds an offset. */
  lineOf(offset: number): number {
    return Math.max(0, firstAbove(this.starts, offset) - 1);
  }
}
