import type { Severity, Subject } from '../rules/rule';

export type { Severity, Subject };

/** What renders a page. */
export type Flavor = 'github' | 'pandoc' | 'mkdocs' | 'kramdown';

/** Every option, with its default filled in. Each is described in docs/configuration.md. */
export interface Options {
  readonly only: readonly Subject[];
  /** A host that knows the file's path replaces `auto`. To the engine, `auto` is `github`. */
  readonly flavor: Flavor | 'auto';
  readonly minScore: number;
  readonly unsafe: boolean;
  readonly tabWidth: number;
  readonly ambiguousWide: boolean;
  readonly rules: Readonly<Record<string, Severity | 'off' | undefined>>;

  readonly diagramLanguages: readonly string[];
  readonly tidy: boolean;
  readonly padBoxes: boolean;
  readonly equalWidths: boolean;
  readonly nestedMargin: boolean;
  readonly nestedRows: boolean;
  readonly alignArrows: boolean;
  readonly asciiArrows: boolean;
  readonly glyphHints: boolean;
  readonly mermaid: boolean;

  readonly tableStyle: 'aligned' | 'consistent' | 'compact' | 'preserve';
  readonly tableMaxWidth: number;
  readonly escapeCodePipes: boolean;
  readonly mergeRows: boolean;
  readonly htmlTables: boolean;

  readonly normalizeFences: boolean;

  readonly wrap: boolean;
  readonly width: number;
  readonly wrapAlgorithm: 'first-fit' | 'optimal-fit' | 'sentence';
  readonly lists: boolean;
  readonly bullet: '-' | '*' | '+';
  readonly renumber: boolean;
  readonly renumberOnes: boolean;
  readonly breaks: boolean;
  readonly breakStyle: string;
  readonly ellipsis: boolean;
  readonly headings: boolean;
  readonly footnotes: boolean;
  readonly codeEmphasis: boolean;
}

/** The part of JSON Schema that describes an option. It is used as it stands in the schema and in VS Code's settings. */
export interface ValueSchema {
  readonly type: 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly pattern?: string;
  /** What `pattern` allows, in words. */
  readonly patternErrorMessage?: string;
  readonly items?: ValueSchema;
  readonly properties?: Readonly<Record<string, ValueSchema & { readonly description?: string }>>;
  readonly additionalProperties?: false;
}

export interface OptionDeclaration<T = unknown> extends ValueSchema {
  readonly default: T;
  readonly description: string;
}
