// Which lines of a block in a list item were written from the page's margin, and not from the item's:
//
//     1. ```js
//        const text = `      stays
//     # Title                has left the item
//        indented            goes with it, though it is far enough in
//     `;                     has left the item
//        show(text);         stays
//        ```
import { type Prefixed, readPrefix } from '../../markdown/prefix';
import type { Lines } from '../../text/lines';
import type { FenceLine } from './fence-lines';
import { openStrings } from './strings';

/** A line under which code goes one level in. */
const OPENS_LEVEL = /^- |[:,{[(\\]$|\b(?:do|then)$/;

export interface Strayed {
  readonly moved: readonly number[];
  /** True where a line that is far enough in could belong to either margin. */
  readonly isGuess: boolean;
}

/** `end` is the line of the closer. */
export function strayedLines(lines: Lines, opener: FenceLine, end: number, itemIndent: number): Strayed {
  const inString = [false, ...openStrings(lines, opener, end)];
  /** The indentation of the lines that stay, and of those that move. */
  const [inner, outer] = [new Set<number>(), new Set<number>()];
  const moved: number[] = [];
  /** For each time that the code leaves the item, whether a string accounts for it. */
  const departures: boolean[] = [];
  /** The line above, while the code is at the page's margin. */
  let above: Prefixed | undefined;
  let isGuess = false;
  for (let line = opener.line + 1; line < end; line++) {
    const own = readPrefix(lines.at(line), opener.quotes);
    const { text, indent } = own;
    if (text === '') continue;
    const [startsInString, endsInString] = inString.slice(line - opener.line - 1, line - opener.line + 1);
    let moves = indent < itemIndent;
    if (moves && !above) departures.push(startsInString);
    else if (!moves && above) {
      const follows = startsInString
        ? endsInString
        : outer.has(indent) || (indent > above.indent && OPENS_LEVEL.test(above.text));
      // If no line so far was written from the item's margin, this one is taken to be written from the page's too.
      moves = follows || inner.size === 0;
      isGuess ||= !startsInString && (follows ? inner.has(indent) : moves && indent === opener.indent);
    }
    if (moves) moved.push(line);
    if (!startsInString) (moves ? outer : inner).add(indent);
    above = moves && !(startsInString && !endsInString && inner.size > 0) ? own : undefined;
  }
  return { moved, isGuess: isGuess || (departures.length > 1 && !departures.includes(true)) };
}
