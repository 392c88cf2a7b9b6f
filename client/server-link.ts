import { type TextDocument, type Uri, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Answer, Requests, TextParams } from '../server/protocol';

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

/** Notifications turn `[text](command:…)` into a link, which a file name or config value must not be able to do. */
export const asPlainText = (message: string): string => message.replaceAll('](', ']\u200b(');

/** The value of an answer. A refusal is shown to the person instead. */
export function valueOrExplain<T>(answer: Answer<T>): T | undefined {
  if ('value' in answer) return answer.value;
  void window.showWarningMessage(asPlainText(`Boxwright: ${answer.refusal}`));
  return undefined;
}
