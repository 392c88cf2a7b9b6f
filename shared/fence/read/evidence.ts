// Whether a line reads as Markdown prose or as code. No line is proof; a run of them is evidence.
import { languageOf } from '../../markdown/blocks';
import { BOX_CLASS } from '../../text/glyphs';

const MARKDOWN_LANGUAGES = /^(?:markdown|md|mdx|gfm|commonmark|rmd|qmd)$/;
const PLAIN_LANGUAGES = /^(?:|text|txt|plain|plaintext|prompt|xml|html|diff)$/;
/** Languages in which `# Words` is a comment, and `- words` may be data. */
const HASH_COMMENTS =
  /^(?:|(?:ba|z|fi|k)?sh|shell|console|py(?:thon)?|ya?ml|toml|ruby|rb|perl|r|ini|conf|env|make(?:file)?|dockerfile|hcl|terraform|nginx|powershell|elixir|nix|gitignore|graphql|text|txt)$/;

export const isMarkdownInfo = (info: string): boolean => MARKDOWN_LANGUAGES.test(languageOf(info));

/** What a block's language says about the lines that it may hold. */
export interface Habits {
  readonly kind: 'markdown' | 'plain' | 'code';
  /** How odd prose would be in it, from 0 to 1. */
  readonly proseOddness: number;
  readonly hashComments: boolean;
  readonly yaml: boolean;
  /** True where plain sentences may be a program's output, or a prompt. */
  readonly showsOutput: boolean;
}

const PROSE_ODDNESS = { markdown: 0.1, plain: 0.6, code: 1 };

export function habitsOf(info: string): Habits {
  const language = languageOf(info);
  const kind = isMarkdownInfo(info) ? 'markdown' : PLAIN_LANGUAGES.test(language) ? 'plain' : 'code';
  const yaml = /^(?:ya?ml|diff)$/.test(language);
  const showsOutput = kind === 'plain' || /^(?:(?:ba|z)?sh|shell|console)$/.test(language);
  return { kind, proseOddness: PROSE_ODDNESS[kind], hashComments: HASH_COMMENTS.test(language), yaml, showsOutput };
}

/** For text that is in no block. */
export const OUTSIDE = habitsOf('');

const SENTENCE = /^(?:[*_[("“]*[\p{Lu}\p{Lo}]|`[^`]+`[ ,.:])/u;
/** Some writers indent these by two spaces. */
const LINK_DEFINITION = /^\[[^\]]+\]: (?:https?:|[\w./-]+\.md\b)\S*$/;
const CODE_SIGNS =
  /[;{}[(\\]$|^[})\]]|^(?:\$|\/\/|\/\*|--|#!|@\w|<\/?\w)|\s(?:=|:=|=>|==|&&|\|\||--\w+|-[a-zA-Z]+)(?:\s|=|$)|^[\w.-]+=|^[\w.]+\(/;
const STROKE = new RegExp(`[${BOX_CLASS}]`);

/** The two ends of `prosiness`. */
export const [PLAIN_CODE, ONLY_MARKDOWN] = [-1, 2];

/** From -1 for plain code to 2 for what only Markdown has. `indent` counts from the fence's own. */
export function prosiness(text: string, indent: number, { hashComments, yaml }: Habits): number {
  if (text === '') return 0;
  const line = text.length > 400 ? text.slice(0, 200) + text.slice(-200) : text;
  const outsideSpans = line.includes('`') ? line.replace(/`[^`]*`/g, 'x') : line;
  if (indent < 4 && LINK_DEFINITION.test(line)) return 2;
  if (indent >= 2) return /^(?:[-*]|\d+\.) /.test(line) && !yaml ? 0 : -0.5;
  if (/^#{2,6} \S/.test(line)) return 2;
  if (/^# \S/.test(line)) return hashComments ? -0.3 : 1;
  if (
    /^(?:> |[-*+] |\d+\. |\p{Extended_Pictographic}\ufe0f? )?\*\*[^*]+\*\*|^!\[\]\(|^!?\[[^\]]+\](?:\(|: )|^<\/?(?:details|summary)>|^(?::::|!!!)/u.test(
      line,
    )
  )
    return 2;
  if (/^\|.*\|$/.test(line)) return 1;
  if (/^(?:---+|\*\*\*+|___+)$/.test(line)) return yaml ? 0.3 : 1;
  if (/^(?:[-*+]|\d+[.)]|>) {1,3}\S/.test(line)) return yaml && line[0] === '-' && outsideSpans === line ? 0 : 0.8;
  const words = line.split(' ').length;
  // A long sentence may well hold a sign of code.
  const hasSign = CODE_SIGNS.test(outsideSpans) || STROKE.test(outsideSpans);
  if (hasSign && !(words > 10 && /^\p{Lu}\p{Ll}.*[.:]$/u.test(line))) return -1;
  const inline = outsideSpans !== line || /\]\(|\*\*\w/.test(line);
  if (SENTENCE.test(line)) {
    if (/[.:!?。：！？][*_)"”]*$/.test(line)) return words > 2 || inline || /\P{ASCII}/u.test(line) ? 1.5 : 0.8;
    return inline ? 1.2 : words > 7 ? 0.8 : 0;
  }
  // The rest of a sentence that a block has interrupted: "to your document."
  if (inline || (words > 2 && /^[\p{L} ,'’-]+\.$/u.test(line))) return 0.8;
  return words > 7 && /^[\p{L} ,.'’()-]+$/u.test(line) ? 0.6 : -0.6;
}
