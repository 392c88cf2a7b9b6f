// Follows MDX's tags and JavaScript from line to line, only as far as it takes to tell where they end.

/** Strings that do not end on their line are apostrophes in the text of an element. */
const TOKENS = {
  text: /<\/?|\\.|\S/g,
  tag: /\/?>|["'{]/g,
  script: /\\.|\/[*/]|"(?:[^"\\]|\\.){0,1000}"|'(?:[^'\\]|\\.){0,1000}'|[`{}]/g,
  '/*': /\*\//g,
  '`': /\\.|`/g,
  '"': /"/g,
  "'": /'/g,
};
type Mode = keyof typeof TOKENS;

/** Elements that HTML never closes, and that people do not always close in MDX. */
const VOID_ELEMENT = /(?:br|hr|img|input|source|col)\b/y;

export class JsxReader {
  /** Elements opened, less those closed. */
  opened = 0;
  /** True once there has been something outside the tags and expressions. */
  hasText = false;
  private readonly modes: Mode[];
  /** What the tag that is being read adds to `opened`, unless it closes itself. */
  private opens = 0;

  constructor(private readonly base: 'text' | 'script') {
    this.modes = [base];
  }

  /** True inside a tag, braces, a comment or a string. */
  get isOpen(): boolean {
    return this.modes.length > 1;
  }

  read(line: string): void {
    for (let at = 0; ;) {
      const mode = this.modes.at(-1) ?? this.base;
      const pattern = TOKENS[mode];
      pattern.lastIndex = at;
      const token = pattern.exec(line)?.[0];
      if (token === undefined || token === '//') return;
      at = pattern.lastIndex;
      if (mode === 'text') this.readText(token, line, at);
      else if (mode === 'tag') this.readTag(token);
      else if (mode === 'script') this.readScript(token);
      else if (token[0] !== '\\') this.modes.pop();
    }
  }

  private readText(token: string, line: string, next: number): void {
    if (token === '{') this.modes.push('script');
    else if (token[0] === '<' && /[A-Za-z_$>]/.test(line[next] ?? '')) {
      VOID_ELEMENT.lastIndex = next;
      this.opens = token === '</' ? -1 : VOID_ELEMENT.test(line) ? 0 : 1;
      this.modes.push('tag');
    } else this.hasText = true;
  }

  private readTag(token: string): void {
    if (token.endsWith('>')) this.modes.pop();
    else this.modes.push(token === '{' ? 'script' : (token as Mode));
    if (token === '>') this.opened += this.opens;
  }

  private readScript(token: string): void {
    if (token === '/*' || token === '`') this.modes.push(token);
    else if (token === '{') this.modes.push('script');
    else if (token === '}' && this.isOpen) this.modes.pop();
  }
}
