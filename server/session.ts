import {
  type CancellationToken,
  type Connection,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Edit, Engine, Pausable, Span } from '../shared/host';
import { unfinishedSpans } from '../shared/editing';
import { abilitiesOf } from './abilities';
import { toTextEdits } from './convert';
import { asPlainText } from './plain-text';
import type { InitializationOptions, Requests } from './protocol';
import type { Treatment, Workspace } from './settings/workspace';
import { Typing } from './typing';

/** How long the server works on one request before it looks at the others. A key that waits this long is not felt. */
const TURN_MS = 15;

const letOthersIn = (): Promise<unknown> => new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));

/** What every feature of the server shares. */
export class Session {
  readonly typing = new Typing();
  readonly documents = new TextDocuments<TextDocument>({
    create: TextDocument.create,
    update: (document, changes, version) => {
      const changed = TextDocument.update(document, changes, version);
      if (!this.options.isOwnClient) this.typing.guess(changed, changes);
      return changed;
    },
  });
  options: InitializationOptions = {};
  client = abilitiesOf({}, {});
  private readonly explained = new Set<string>();

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
  ) {}

  /** Answers one of our own client's requests. */
  on<Method extends keyof Requests>(
    method: Method,
    handler: (params: Requests[Method][0], token: CancellationToken) => Promise<Requests[Method][1]>,
  ): void {
    this.connection.onRequest(method, handler);
  }

  /** For a message whose answer nothing waits for. An error in reply is logged, where it would end the process. */
  unawaited(what: string, sent: Promise<unknown>): void {
    sent.catch((error: unknown) => this.connection.console.warn(`Could not ${what}: ${error}`));
  }

  /**
   * The open document that a request is about. It first lets in the messages that are waiting, so a request that has
   * been cancelled, or whose text has changed under it, is answered with an error and not with stale edits.
   */
  async current(
    uri: string,
    token: CancellationToken,
  ): Promise<{ document: TextDocument; treatment: Treatment } | undefined> {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const { version } = document;
    const treatment = await this.workspace.treatmentOf(document);
    await letOthersIn();
    this.requireWanted(document, version, token);
    return { document, treatment };
  }

  /**
   * Does the engine's work on a document in turns, and answers other messages between them. It ends with an error as
   * soon as the request is cancelled or the text changes.
   */
  async inTurns<Result>(work: Pausable<Result>, token: CancellationToken, document?: TextDocument): Promise<Result> {
    const version = document?.version;
    for (let turnEnds = performance.now() + TURN_MS; ;) {
      const state = work.next();
      if (state.done) return state.value;
      if (performance.now() < turnEnds) continue;
      await letOthersIn();
      this.requireWanted(document, version, token);
      turnEnds = performance.now() + TURN_MS;
    }
  }

  private requireWanted(
    document: TextDocument | undefined,
    version: number | undefined,
    token: CancellationToken,
  ): void {
    if (token.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled');
    if (document && (this.documents.get(document.uri) !== document || document.version !== version))
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document changed');
  }

  /** The work in progress that a save is to leave. */
  async unfinishedIn(document: TextDocument, engine: Engine, token: CancellationToken): Promise<Span[]> {
    const [text, cursors] = [document.getText(), this.typing.cursorsIn(document)];
    // `unfinishedSpans` checks the text without a pause. After this, the engine has the findings at hand.
    if (cursors.length > 0) await this.inTurns(engine.checkPausably(text), token, document);
    return unfinishedSpans(engine, text, cursors);
  }

  edit(document: TextDocument, edits: readonly Edit[]): WorkspaceEdit {
    const { uri } = document;
    const textEdits = toTextEdits(document, edits);
    const version = this.documents.get(uri)?.version ?? null;
    return this.client.versionsEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
      : { changes: { [uri]: textEdits } };
  }

  /** Says what is not being done, if the config or the settings are broken. Each is told once for a cause. */
  explain(treatment: Treatment, lack = 'formats nothing'): void {
    if (treatment.state !== 'failed') return;
    const message = `Boxwright ${lack} until this is mended. ${treatment.message}`;
    if (!this.explained.has(message)) this.warn(message);
    this.explained.add(message);
  }

  warn(text: string): void {
    const message = asPlainText(text);
    this.unawaited(
      'show a message',
      this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
    );
  }
}
