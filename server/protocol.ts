// What the server and our own client say to each other beyond standard LSP. Both import it, so it holds no code.
import type { Diagnostic, DocumentSelector, Position, TextEdit } from 'vscode-languageserver';

export const SECTION = 'boxwright';
export const FIX_ALL = 'source.fixAll.boxwright';

export interface InitializationOptions {
  /** Push diagnostics even if the client can pull them. */
  readonly pushDiagnostics?: boolean;
  /** The client answers `boxwright/readFile`, and wants `boxwright/status`. */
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

export interface Status {
  readonly uri: string;
  readonly state: 'checked' | 'excluded' | 'failed';
  /** Why it failed. */
  readonly message?: string;
  readonly repairs: number;
  readonly suggestions: number;
  /** The config file in use. */
  readonly config?: string;
}

/** Either what was asked for, or why the document is being left alone. */
export type Answer<T> = { readonly value: T } | { readonly refusal: string; readonly state: Status['state'] };

/** Each request's parameters and result. */
export interface Requests {
  'boxwright/check': [TextParams, Answer<Diagnostic[]>];
  /** Every repair in the document or, with a position, those of the diagram there. */
  'boxwright/repair': [TextParams & { readonly position?: Position }, Answer<TextEdit[]>];
  'boxwright/holdShape': [
    { readonly uri: string; readonly version: number; readonly cursors: readonly Position[] },
    TextEdit[],
  ];
  /** From the server: a config file's text, or null if there is none. */
  'boxwright/readFile': [{ readonly uri: string }, string | null];
}

export const STATUS = 'boxwright/status';
