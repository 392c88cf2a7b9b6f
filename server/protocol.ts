// What the server and our own client say to each other beyond standard LSP. Both import it, so it holds no code.
import type { Diagnostic, DocumentSelector, Position, Range, TextEdit } from 'vscode-languageserver';
import type { Edit, FlavorChoice, Span } from '../shared/host';
import type {
  BoxCommand,
  BoxTarget,
  Change,
  CursorEdit,
  DeleteKey,
  LineLabels,
  PasteOffer,
  Refusal,
  Region,
  TableCommand,
  TableKey,
  WideRun,
} from '../shared/editing';

export const SECTION = 'boxwright';
export const FIX_ALL = 'source.fixAll.boxwright';
/** The server's command for code actions. Its argument is an edit to make, or a box command to work out and make. */
export const APPLY_EDIT = 'boxwright.applyEdit';
/** The client's command that previews a diagram as Mermaid. It takes the document's URI and an offset. */
export const TO_MERMAID = 'boxwright.convertToMermaid';

export interface InitializationOptions {
  /** Push diagnostics even if the client can pull them. */
  readonly pushDiagnostics?: boolean;
  /** The client answers `boxwright/readFile`, sends `boxwright/typing`, and wants `boxwright/status`. */
  readonly isOwnClient?: boolean;
  /** The documents for which to register as a formatter. */
  readonly formatSelector?: DocumentSelector;
  /** What diagnostics link to, with `{rule}` in place of the rule's id. */
  readonly ruleLink?: string;
}

/** A document by value, so that it need not be open or in one of our languages. */
export interface TextParams {
  readonly uri: string;
  readonly languageId: string;
  readonly text: string;
}

/** An open document as it was at one version. Offsets count in that text, and a later one gives the answer null. */
export interface Versioned {
  readonly uri: string;
  readonly version: number;
}

export type Key = TableKey | DeleteKey | BoxCommand;

/** How far each end of the selection has gone from where the cursor was. */
export type CursorMove = Record<keyof Span, { readonly lines: number; readonly characters: number }>;

/** A key that the server acts on, what was typed or pasted, or a move such as an arrow key makes. */
export type Input = { readonly key: Key } | CursorEdit | { readonly move: CursorMove };

/** The help that has been asked for where the cursor is. Without any, Enter is a plain line break. */
export interface Help {
  /** Tab has been used in this table. */
  readonly isTabbing: boolean;
  /** Boxes hold their shape. */
  readonly isHolding: boolean;
}

/** What has come from the keyboard since the first input whose effect is still to be made. */
export interface Keystrokes {
  /** The text that the editor has put in meanwhile, in the wrong place. */
  readonly typed: Span;
  /** What stood there before. */
  readonly replaced: string;
  /** When the first input came. */
  readonly selection: Span;
  readonly inputs: readonly Input[];
  readonly help: Help;
  /** The same in each request that starts from the same input. */
  readonly batch?: number;
}

/** What some keys did, and why one of them did nothing. */
export type Played = Change & Partial<Refusal>;

/** What the cursor is in. */
export interface Whereabouts {
  readonly region?: Region;
  readonly isInBox?: boolean;
  readonly isOnLine?: boolean;
  /** In the text of a closed box. It is worked out only where boxes hold their shape. */
  readonly isInBoxText?: boolean;
}

export interface FormatParams {
  readonly uri: string;
  readonly ranges?: readonly Range[];
}

/** Where someone is typing in a document. No cursors means that they have moved on. */
export interface TypingParams {
  readonly uri: string;
  readonly cursors: readonly Position[];
}

export interface Status {
  readonly uri: string;
  readonly state: 'checked' | 'excluded' | 'failed';
  /** Why it failed. */
  readonly message?: string;
  readonly repairs: number;
  readonly suggestions: number;
  /** The config file in use. */
  readonly config?: string;
  /** The renderer that a Markdown document is checked for, and why. */
  readonly flavor?: FlavorChoice;
}

/** Either what was asked for, or why the document is being left alone. */
export type Answer<T> = { readonly value: T } | { readonly refusal: string; readonly state: Status['state'] };

/** Each request's parameters and result. */
export interface Requests {
  'boxwright/check': [TextParams, Answer<Diagnostic[]>];
  /** Every repair in the document or, with a position, those of the diagram there. */
  'boxwright/repair': [TextParams & { readonly position?: Position }, Answer<TextEdit[]>];
  /** Moves the notes beside the drawing at a position into one column. */
  'boxwright/realignNotes': [TextParams & { readonly position: Position }, Answer<TextEdit[]>];
  /** The blocks that hold these edits, whole. */
  'boxwright/excerpts': [TextParams & { readonly edits: readonly Span[] }, Answer<Span[]>];
  /** Whether a save would leave something that a request to format, made now, would change. */
  'boxwright/saveDiffers': [FormatParams, boolean];
  'boxwright/formatForSave': [FormatParams, TextEdit[]];
  /** Straightens the rows on which several cursors have typed. */
  'boxwright/holdShape': [Versioned & { readonly cursors: readonly number[] }, readonly Edit[] | null];
  'boxwright/whereabouts': [Versioned & { readonly offset: number; readonly isHolding?: boolean }, Whereabouts | null];
  'boxwright/boxTargets': [Versioned & { readonly offset: number }, BoxTarget[] | Refusal | null];
  'boxwright/lineLabels': [Versioned & { readonly offset: number }, LineLabels | Refusal | null];
  /** `usual` where the editor's own handling is right: for a lone key, or for typing, outside tables and boxes. */
  'boxwright/keys': [Versioned & Keystrokes, Played | 'usual' | null];
  'boxwright/table': [
    Versioned & { readonly selection: Span; readonly command: TableCommand },
    Change | Refusal | null,
  ];
  'boxwright/mermaid': [Versioned & { readonly offset: number }, Change | Refusal | null];
  'boxwright/paste': [Versioned & { readonly selection: Span; readonly text: string }, PasteOffer[] | null];
  'boxwright/wideRuns': [Versioned & { readonly within: Span }, WideRun[] | null];
  /** From the server: a config file's text, or null if there is none. */
  'boxwright/readFile': [{ readonly uri: string }, string | null];
}

export const STATUS = 'boxwright/status';
export const TYPING = 'boxwright/typing';
