// What the text after a fence marker is: a language with its attributes, or somebody's words.

/** Names that are surely languages. Any single word serves as one on a fence; these are for telling one from a sentence. */
export const LANGUAGES: ReadonlySet<string> = new Set(
  `bash sh shell zsh fish console powershell bat c cpp c++ csharp c# css scss less dart diff dockerfile elixir erlang go golang
   graphql groovy haskell hcl html ini java javascript js jsx json jsonc json5 julia kotlin latex lua makefile markdown md mermaid
   nginx nix objective-c ocaml perl php plaintext protobuf python py r ruby rust scala sql svelte swift terraform toml tsx typescript ts
   vue xml yaml yml zig`.split(/\s+/),
);

export type Says = 'nothing' | 'language' | 'words';

/** A comment, with or without the language that a closing fence has repeated before it. */
const COMMENT = /^[\w+#-]*\s*(?:<!--|←|<-+ |\/\/ |# )/;
/** No language starts so. */
const PUNCTUATION = /^[^\p{L}\p{N}{.[$<\s]|^\.(?!\w)/u;
/** What only attributes and file names have. */
const ATTRIBUTES = /^[^\s]*[{/]|^\S+\s+(?:[\w-]+=|[{[])/;

/** `rest` is all that follows the marker. */
export function whatItSays(rest: string): Says {
  // A no-break or wide space keeps a fence from closing anything, as a language does.
  if (/^[ \t]*$/.test(rest)) return 'nothing';
  const info = rest.trim();
  if (COMMENT.test(info) || (PUNCTUATION.test(info) && !/^\p{Extended_Pictographic}+$/u.test(info))) return 'words';
  if (ATTRIBUTES.test(info)) return 'language';
  const [first, ...others] = info.split(/\s+/);
  if (/^[^(]*\)|[.!?。，！？]$/.test(first)) return 'words';
  if (others.length === 0) return 'language';
  // After a language may come a title, which is short or starts with a capital.
  const isNamed = LANGUAGES.has(first.toLowerCase()) || (rest.startsWith(first) && /^[a-z]/.test(first));
  return isNamed && (others.length < 3 || !/^\p{Ll}+,?$/u.test(others[0])) ? 'language' : 'words';
}

const LEADING_NAME = /^[a-z][a-z\d+#-]{0,30}/i;
const SHORTEST_GLUED = 4;
/** Longer info strings are not searched for code. */
const LONGEST_CODE = 1000;
/** Starts of statements and commands. None is an attribute or a likely title. */
const STATEMENT =
  /^(?:(?:import|from|export|const|let|var|def|class|function|fn|func|package|SELECT|CREATE|INSERT|\$|sudo|cd|git|npm|npx|pip|curl|docker) \S+|[\w.]+ :?= \S|[\w.]+\(.*\);?$|\S+ (?:\S+ )*--?[a-z]|#!\/|<[?!a-z]|\{\s*")|;$/;

/** `title="git commit -m"` or `{r, fig.cap="a -b"}`, whose quoted text may well look like a command. */
const ATTRIBUTE_LIST = /^(?:[\w-]+=["']|\{ ?[.#\w].*\}$)/;

/** The known language that a word starts with. A short one, such as `c` or `sh`, starts too many other words. */
function languageAtStart(word: string): string | undefined {
  for (let { length } = word; length === word.length || length >= SHORTEST_GLUED; length--)
    if (LANGUAGES.has(word.slice(0, length).toLowerCase())) return word.slice(0, length);
  return undefined;
}

/** Where code starts in an info string, and whether it surely is code: a bracket that it leaves open is no attribute. */
export function codeIn(info: string): { at: number; isSure: boolean } | undefined {
  const word = LEADING_NAME.exec(info)?.[0] ?? '';
  const name = word && languageAtStart(word);
  if (name === undefined || info.length > LONGEST_CODE) return undefined;
  const code = info.slice(name.length).trimStart();
  if (ATTRIBUTE_LIST.test(code)) return undefined;
  const isOpen = code.split(/[{[(]/).length > code.split(/[}\])]/).length && /[{[(,]$/.test(code);
  const isCode = isOpen || STATEMENT.test(code) || (/^ya?ml$/.test(name) && /^[\w-]+:(?: |$)/.test(code));
  if (!isCode || (name === '' && !/^[^.\w]/.test(code))) return undefined;
  return { at: info.length - code.length, isSure: isOpen && name !== '' && name === word };
}
