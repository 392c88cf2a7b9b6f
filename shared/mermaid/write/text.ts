// Keeps the words of a drawing from being read as Mermaid, Markdown or HTML, and makes ids of them.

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
export function escaped(text: string): string {
  // On a line with the word `style`, Mermaid takes `:#35;` for a colour, and drops the semicolon.
  return text
    .replace(ACTIVE, entity)
    .replace(/\S+/g, (word) => (word.includes('#') ? word.replaceAll(':', entity(':')) : word));
}

/** Letters that Mermaid's ids may hold: Latin, Greek, Cyrillic, kana, Han and Hangul. */
const ID_WORD = /[a-zA-Z0-9À-ÖØ-öø-ɏΑ-ΡΣ-ωА-џぁ-ゖァ-ヺー一-鿌가-힣]+/g;
/** Three words or so tell nodes apart, and keep the lines of the edges short. */
const ID_WORDS = 3;
const ID_LENGTH = 24;
/** A sequence diagram knows its keywords in any case. */
const KEYWORD =
  /^(?:end|graph|subgraph|flowchart|direction|participant|actor|as|box|create|destroy|loop|rect|opt|alt|else|par|and|critical|option|break|links?|properties|details|over|note|(?:de)?activate|title|acctitle|accdescr|autonumber|off|sequencediagram|left|right)$/i;

/** Gives each label an id of its own, such as `ApiGateway`. */
export function idMaker(): (label: string, fallback: string) => string {
  const uses = new Map<string, number>();
  return (label, fallback) => {
    const words = (label.replace(/^[^\p{L}]+/u, '').match(ID_WORD) ?? []).slice(0, ID_WORDS);
    const joined = words
      .map((word) => word[0].toUpperCase()[0] + word.slice(1))
      .join('')
      .slice(0, ID_LENGTH);
    const stem = /^\D/.test(joined)
      ? joined.replace(/[^\0-\u024f\u0391-\u045f\u3041-\ud7a3]/g, '') || fallback
      : fallback;
    const count = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, count);
    return count > 1 || KEYWORD.test(stem) ? `${stem}_${count}` : stem;
  };
}

/** A title is drawn as it stands, with no entities, so only a plain one can be set as such. */
export const isPlainTitle = (text: string): boolean => !/[<>&#%\\\p{Cc}]|\$\$/u.test(text);

export const frontMatter = (title: string): string[] => ['---', `title: ${JSON.stringify(title)}`, '---'];

/** Source with a space for each entity, none of which stands for a letter. */
export const unescaped = (source: string): string => source.replace(/#\w+;/g, ' ');
