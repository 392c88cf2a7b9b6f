// JavaScript and TypeScript. What `/` and `<` start depends on whether a value has just ended.
import {
  DOUBLE_QUOTES,
  REST_OF_LINE,
  SHEBANG,
  SINGLE_QUOTES,
  SLASHES,
  STARS,
  doubtful,
  quotedString,
  readInside,
  skip,
} from './forms';
import type { Form, Scanner } from './scanner';

const KEYWORD =
  /(?<![\w$.#])(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await|default)$/;
/** The `!` is TypeScript's, which follows a value with no space. */
const VALUE = /(?:[\w$\]"'`\u0080-\uffff]|[\w$)\]]!|\+\+|--|\d\.)$/;
const LONGEST_KEYWORD = ' instanceof'.length;
/** How far back the `(` of a condition is looked for. Without a bound, each `) /` could cost the whole text. */
const LONGEST_CONDITION = 300;

/** True after the `)` of `if (…)` or of a loop, where a statement starts. */
function endsCondition(text: string, end: number): boolean {
  let open = 0;
  for (let at = end - 1; at >= Math.max(0, end - LONGEST_CONDITION); at--) {
    if (text[at] === ')') open++;
    else if (text[at] === '(' && --open === 0)
      return /(?<![\w$.])(?:if|while|for|with|for await) ?$/.test(text.slice(Math.max(0, at - LONGEST_KEYWORD), at));
  }
  return false;
}

function expectsValue(scanner: Scanner, offset: number): boolean {
  const end = scanner.codeEndBefore(offset);
  const before = scanner.text.slice(Math.max(0, end - LONGEST_KEYWORD), end);
  if (before.endsWith(')')) return endsCondition(scanner.text, end);
  return KEYWORD.test(before) || !VALUE.test(before);
}

const IN_REGEX = /\\.|[[\]/]|$/gm;

const REGEX: Form = {
  opens: /\//,
  read(scanner, { start }) {
    if (!expectsValue(scanner, start)) return;
    let inClass = false;
    for (let part; (part = scanner.take(IN_REGEX)?.[0]) !== '/' || inClass;) {
      if (!part) return scanner.doubt();
      inClass = part === '[' || (inClass && part !== ']');
    }
    // After `}` it may be a division too, which matters if something longer than the line would then start.
    const mayDivide = scanner.text[scanner.codeEndBefore(start) - 1] === '}';
    if (mayDivide && /`|\/\*/.test(scanner.text.slice(start, scanner.at + 1))) scanner.doubt();
  },
};

const IN_TAG = /\/>|\/[/*]|[<>{"']/g;
const IN_CHILDREN = /<\s*\/[^<>]*>|[<{]/g;

/** Reads the attributes of a JSX tag. False if the element ends with the tag. */
function readTag(scanner: Scanner): boolean {
  let typeArguments = 0;
  for (let match; (match = scanner.expect(IN_TAG));) {
    const { 0: part, index } = match;
    if (part === '/>') break;
    if (part === '<') typeArguments++;
    else if (part === '>') {
      if (typeArguments-- === 0) return true;
    } else if (part === '{') scanner.code('}');
    else if (part === '//') scanner.take(REST_OF_LINE);
    else if (part === '/*') scanner.expect(/\*\//g);
    else readInside(scanner, 'string', index, { closes: part });
  }
  return false;
}

/** Reads a JSX element from after its `<`. The text in it is a string. */
function readElement(scanner: Scanner): void {
  scanner.nested(() => {
    for (let isOpen = readTag(scanner); isOpen;) {
      let next: RegExpExecArray | undefined;
      scanner.token('string', scanner.at, () => (next = scanner.expect(IN_CHILDREN))?.index ?? scanner.at);
      if (next?.[0] === '{') scanner.code('}');
      else if (next?.[0] === '<') readElement(scanner);
      else isOpen = false;
    }
  });
}

const JSX: readonly Form[] = [
  // Shifts, and the type parameters of a function: `<T,>`, `<T extends U>`, `<T>(`.
  skip(/<<|<(?=(?:const )?[A-Z]\w*(?:,| extends | ?=|:\s|>\())/),
  {
    opens: /<(?=[A-Za-z_$>])/,
    read: (scanner, { start }) => void (expectsValue(scanner, start) && readElement(scanner)),
  },
  // A closing tag in code shows that an element was missed.
  doubtful(/<\/[\w.:-]*>/),
];

export const TYPESCRIPT: readonly Form[] = [
  SHEBANG,
  SLASHES,
  STARS,
  REGEX,
  quotedString('`', { hole: '\\$\\{' }),
  DOUBLE_QUOTES,
  SINGLE_QUOTES,
];

/** Files of plain JavaScript often hold JSX too. In TypeScript, `<T>value` is a cast unless the file is TSX. */
export const WITH_JSX: readonly Form[] = [...JSX, ...TYPESCRIPT];
