import { Range, type TextDocument, type Uri, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { asPlainText } from '../server/plain-text';
import type { Answer, Requests, TextParams, Versioned } from '../server/protocol';
import type { Span } from '../shared/host';

export function ask<Method extends keyof Requests>(
  client: BaseLanguageClient,
  method: Method,
  params: Requests[Method][0],
): Promise<Requests[Method][1]> {
  return client.sendRequest(method, params);
}

export const textParams = (client: BaseLanguageClient, uri: Uri, languageId: string, text: string): TextParams => ({
  uri: client.code2ProtocolConverter.asUri(uri),
  languageId,
  text,
});

export const paramsOf = (client: BaseLanguageClient, document: TextDocument): TextParams =>
  textParams(client, document.uri, document.languageId, document.getText());

export const versionOf = (client: BaseLanguageClient, { uri, version }: TextDocument): Versioned => ({
  uri: client.code2ProtocolConverter.asUri(uri),
  version,
});

export const toSpan = (document: TextDocument, { start, end }: Range): Span => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

export const toRange = (document: TextDocument, { start, end }: Span): Range =>
  new Range(document.positionAt(start), document.positionAt(end));

export const explain = (refusal: string): void => void window.showWarningMessage(asPlainText(`Boxwright: ${refusal}`));

/** The value of an answer. A refusal is shown to the person instead. */
export function valueOrExplain<T>(answer: Answer<T>): T | undefined {
  if ('value' in answer) return answer.value;
  explain(answer.refusal);
  return undefined;
}
