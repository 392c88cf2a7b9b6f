import {
  type CancellationToken,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
} from 'vscode-languageserver';
import { OpenDocument } from './open-document';
import type { InitializationOptions } from './protocol';
import type { Treatment, Workspace } from './settings/workspace';

/** What every feature of the server shares. */
export class Session {
  readonly documents = new TextDocuments<OpenDocument>({
    create: (uri, languageId, version, text) => new OpenDocument(uri, languageId, version, text),
    update: (document, changes, version) => document.update(changes, version),
  });
  options: InitializationOptions = {};

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
  ) {}

  /**
   * The open document that a request is about. It first lets in the messages that are waiting, so a request that has
   * been cancelled, or whose text has changed under it, is answered with an error and not with stale edits.
   */
  async current(
    uri: string,
    token: CancellationToken,
  ): Promise<{ document: OpenDocument; treatment: Treatment } | undefined> {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const { version } = document;
    const treatment = await this.workspace.treatmentOf(document);
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    if (token.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled');
    if (this.documents.get(uri) !== document || document.version !== version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document changed');
    }
    return { document, treatment };
  }
}
