// The source languages: how each is recognised, and what its comments and strings look like.
import { C, CSHARP, CSS, DART, GO, JAVA, KOTLIN, PHP, PROTOBUF, RUST, SCALA, SCSS, SWIFT } from './scan/c-family';
import { SQL, TOML, YAML } from './scan/data';
import { SHEBANG, STARS, lineComment } from './scan/forms';
import { TYPESCRIPT, WITH_JSX } from './scan/javascript';
import type { Form } from './scan/scanner';
import { LUA, PYTHON, RUBY } from './scan/scripts';
import { SHELL } from './scan/shell';

/** Each list is of words in lower case, with spaces between. */
export interface Syntax {
  /** Without the dot. Each is also a tag for a fence. */
  readonly extensions: string;
  /** VS Code's language ids. Each is also a tag for a fence. */
  readonly ids: string;
  /** Further tags of fences, and the programs that a `#!` line may name. */
  readonly aliases?: string;
  /** Whole file names. */
  readonly files?: string;
  readonly forms: readonly Form[];
  /** What starts a comment that ends with its line. */
  readonly marker?: string;
  /** True where the forms are only a guess, so that no comment is known to be one. */
  readonly isGuess?: boolean;
  /** The openers of the comments whose blocks of code are run as tests. */
  readonly doctests?: RegExp;
  /** Comments that a tool reads as a part of the program: by how a row starts, and by the code after them. */
  readonly program?: { readonly starts: RegExp; readonly before: RegExp };
}

const TABLE = {
  c: {
    extensions: 'c h cc cpp cxx c++ hh hpp hxx h++ inl ipp tpp cu cuh ino mm glsl hlsl dts dtsi',
    ids: 'c cpp cuda-cpp objective-c objective-cpp hlsl',
    aliases: 'objc objectivec cuda arduino',
    forms: C,
    marker: '//',
  },
  csharp: { extensions: 'cs csx', ids: 'csharp', aliases: 'c#', forms: CSHARP, marker: '//' },
  css: { extensions: 'css', ids: 'css', forms: CSS },
  dart: { extensions: 'dart', ids: 'dart', forms: DART, marker: '//' },
  go: {
    extensions: 'go',
    ids: 'go',
    aliases: 'golang',
    forms: GO,
    marker: '//',
    // The expected output of an example, and cgo's C.
    program: { starts: /^\s*(?:unordered )?output:/i, before: /\s*import\s*\(?\s*"C"/y },
  },
  java: { extensions: 'java', ids: 'java', forms: JAVA, marker: '//' },
  javascript: {
    extensions: 'js mjs cjs jsx jsonc json5',
    ids: 'javascript javascriptreact',
    aliases: 'node nodejs',
    forms: WITH_JSX,
    marker: '//',
  },
  kotlin: { extensions: 'kt kts', ids: 'kotlin', forms: KOTLIN, marker: '//' },
  lua: { extensions: 'lua', ids: 'lua', aliases: 'luajit', forms: LUA, marker: '--' },
  php: { extensions: 'php', ids: 'php', forms: PHP, marker: '//' },
  protobuf: { extensions: 'proto', ids: 'proto proto3', forms: PROTOBUF, marker: '//' },
  python: { extensions: 'py pyi pyw bzl', ids: 'python', aliases: 'python3 starlark', forms: PYTHON, marker: '#' },
  ruby: { extensions: 'rb rake gemspec', ids: 'ruby', files: 'gemfile rakefile vagrantfile', forms: RUBY, marker: '#' },
  rust: { extensions: 'rs', ids: 'rust', forms: RUST, marker: '//', doctests: /^\/[/*][/*!]$/ },
  scala: { extensions: 'scala sbt', ids: 'scala', forms: SCALA, marker: '//' },
  scss: { extensions: 'scss less', ids: 'scss less', forms: SCSS, marker: '//' },
  shell: {
    extensions: 'sh bash zsh ksh',
    ids: 'shellscript',
    aliases: 'dash ash',
    files: '.bashrc .bash_profile .profile .zshrc',
    forms: SHELL,
    marker: '#',
  },
  sql: {
    extensions: 'sql psql pgsql',
    ids: 'sql',
    aliases: 'mysql postgres postgresql plsql plpgsql sqlite tsql',
    forms: SQL,
    marker: '--',
  },
  swift: { extensions: 'swift', ids: 'swift', forms: SWIFT, marker: '//' },
  toml: { extensions: 'toml', ids: 'toml', forms: TOML, marker: '#' },
  tsx: { extensions: 'tsx', ids: 'typescriptreact', forms: WITH_JSX, marker: '//' },
  typescript: { extensions: 'ts mts cts', ids: 'typescript', aliases: 'deno bun', forms: TYPESCRIPT, marker: '//' },
  yaml: { extensions: 'yaml yml', ids: 'yaml dockercompose github-actions-workflow', forms: YAML, marker: '#' },
  /** Programs in other languages. Taking them for plain text would rewrite their strings. */
  code: {
    extensions: `asm astro awk bat clj cljs cmake cmd cr d el elm erl ex exs f90 fish fs gradle groovy hcl hs ipynb jl
      json lisp m mk ml nim nix pas pl pm ps1 psm1 r s scm snap sol sv svelte tcl tf v vb vhd vim vue zig`,
    ids: '',
    files: 'makefile cmakelists.txt dockerfile jenkinsfile justfile',
    forms: [SHEBANG, lineComment(/(?=[-/#;%])(?<=^[ \t]*)(?:\/\/[/!]?|#+|--|;+|%+)/), STARS],
    isGuess: true,
  },
} satisfies Record<string, Syntax>;

export type SourceLanguage = keyof typeof TABLE;

export const SYNTAXES: Readonly<Record<SourceLanguage, Syntax>> = TABLE;
export const SOURCE_LANGUAGES = Object.keys(TABLE) as readonly SourceLanguage[];

type NameList = 'extensions' | 'ids' | 'aliases' | 'files';

const wordsOf = (language: SourceLanguage, list: NameList): string[] => SYNTAXES[language][list]?.match(/\S+/g) ?? [];

/** Looks a word up in some of the lists. */
function lookUp(...lists: NameList[]): (word: string) => SourceLanguage | undefined {
  let known: Map<string, SourceLanguage> | undefined;
  const entriesOf = (language: SourceLanguage): [string, SourceLanguage][] =>
    lists.flatMap((list) => wordsOf(language, list)).map((word) => [word, language]);
  return (word) => (known ??= new Map(SOURCE_LANGUAGES.flatMap(entriesOf))).get(word.toLowerCase());
}

export const languageOfExtension = lookUp('extensions');
export const languageOfFileName = lookUp('files');
/** The source language with one of VS Code's language ids. */
export const languageOfId = lookUp('ids');
const languageOfWord = lookUp('extensions', 'ids', 'aliases');

/** The language of a fence with this tag, or of a script for this program. */
export const languageOfTag = (tag: string): SourceLanguage =>
  Object.hasOwn(TABLE, tag) ? (tag as SourceLanguage) : (languageOfWord(tag) ?? 'code');

export const SOURCE_LANGUAGE_IDS: readonly string[] = SOURCE_LANGUAGES.flatMap((language) => wordsOf(language, 'ids'));
