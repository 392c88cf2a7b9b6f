// Keeps the words of a drawing from being read as Mermaid, Markdown or HTML, and makes ids of them.
import { DOWN, LINE_FILLS, RIGHT, UP, headsTo, shaped } from '../../drawing/glyphs';

const NAMED: Record<string, string> = { '"': 'quot', '<': 'lt', '>': 'gt', '&': 'amp' };

/** What Mermaid acts on even between quotes. */
const ACTIVE = new RegExp(
  [
    /["<>&#;`*\\\p{Cc}\u2028\u2029]/u, // Quotes, HTML, entities, ends of statements, Markdown and escapes
    /%(?=%)|(?<=%)%|\$(?=\$)|~(?=~)/u, // Directives and comments, formulas, struck-out text
    /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\](?=\()/u, // Emphasis and links
    /^[-+](?=\s)|(?<=^\d{1,9})[.)](?=\s)/u, // Lists
    /(?<=fa[a-z]?):(?=fa-)|(?<=^:?(?:no)?wrap):/u, // Icons, and a sequence diagram's switch for wrapping
    /(?<=direction)\s/u, // A line with `direction LR` anywhere in it is taken for that statement
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);

const entity = (glyph: string): string => `#${NAMED[glyph] ?? glyph.codePointAt(0)};`;

/** One line of a label. */
export const escaped = (text: string): string => text.replace(ACTIVE, entity);

/** After the word `style` on a line, Mermaid takes `:#35;` for a colour, and drops the line's last semicolon. */
function withoutColours(line: string): string {
  if (!/style|classDef/.test(line)) return line;
  return line.replace(/:(?=<\S*#)/g, ': ').replace(/:(?=\S*#)/g, entity);
}

const BULLET = `[-*+•·・●○◦▪■□✓✔✗✘✅❌${headsTo(RIGHT)}]`;
const TWIG = `[${shaped(UP | DOWN, UP | DOWN | RIGHT, UP | RIGHT)}][${LINE_FILLS}]*`;
const LIST_ITEM = new RegExp(`^(?:${BULLET}|${TWIG}|->|\\(?\\d{1,2}[.)])(?:\\s|(?<![ -~]))`);

export const isListItem = (line: string): boolean => LIST_ITEM.test(line);

/** Letters that Mermaid's ids may hold: Latin, Greek, Cyrillic, kana, Han and Hangul. */
const ID_WORD = /[a-zA-Z0-9À-ÖØ-öø-ɏΑ-ΡΣ-ωА-џぁ-ゖァ-ヺー一-鿌가-힣]+/g;
/** Three words or so tell nodes apart, and keep the lines of the edges short. */
const ID_WORDS = 3;
const ID_LENGTH = 24;
/** The lexers know these wherever ASCII starts or stops in an id: in `Parámetros` and `模型end` too. */
const KEYWORDS = [
  /^(?:end|graph|subgraph|flowchart|participant|actor|as|box|create|destroy|loop|rect|opt|alt|else|par|and|critical|option|break|links?|properties|details|over|note|(?:de)?activate|title|acctitle|accdescr|autonumber|off|sequencediagram|left|right)$/i,
  /^\d*(?:end|(?:sub)?graph|flowchart|style|linkStyle|default|interpolate|class(?:Def)?|href|click|call|v)$/,
  // Before a line that starts with `TB`, this is taken for a statement, and the line that it ends is dropped.
  /direction$/i,
];

const withoutKeywords = (id: string): string =>
  id.replace(/\w+/g, (word) => (KEYWORDS.some((keyword) => keyword.test(word)) ? `${word}_` : word));

/** Gives each label an id of its own, such as `ApiGateway`. */
export function idMaker(): (label: string, fallback: string) => string {
  const uses = new Map<string, number>();
  return (label, fallback) => {
    const words = (label.replace(/^[^\p{L}]+/u, '').match(ID_WORD) ?? []).slice(0, ID_WORDS);
    const joined = words
      .map((word) => word.replace(/^[a-zà-öø-þα-ωа-я]/, (first) => first.toUpperCase()))
      .join('')
      .slice(0, ID_LENGTH);
    const stem = withoutKeywords(/^\D/.test(joined) ? joined : fallback);
    const count = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, count);
    if (stem.endsWith('_')) return stem + count;
    return count > 1 ? `${stem}_${count}` : stem;
  };
}

/** A title is drawn as it stands, with no entities, so only a plain one can be set as such. */
export const isPlainTitle = (text: string): boolean => !/[<>&#%\\\p{Cc}]|\$\$/u.test(text);

export const INDENT = '  ';

/** A whole diagram, with front matter if it has a title or other settings. */
export function sourceOf(
  kind: string,
  body: readonly string[],
  title?: string,
  settings: readonly string[] = [],
): string {
  const front = [...(title ? [`title: ${JSON.stringify(title)}`] : []), ...settings];
  const lines = [kind, ...body.map((line) => INDENT + withoutColours(line)), ''];
  return (front.length > 0 ? ['---', ...front, '---', ...lines] : lines).join('\n');
}

/** Source with a space for each entity, none of which stands for a letter. */
export const unescaped = (source: string): string => source.replace(/#\w+;/g, ' ');
