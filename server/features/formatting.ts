import {
  type CancellationToken,
  type Disposable,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  DocumentRangesFormattingRequest,
  type Range,
  type TextEdit,
} from 'vscode-languageserver';
import { toSelection, toTextEdits } from '../convert';
import type { Session } from '../session';
import { isFormatterOn } from '../settings/editor-settings';

export class Formatting {
  /** Whether the client lets the formatter come and go. If not, it is always there, and may answer with nothing. */
  isDynamic = false;
  private registrations: Disposable[] = [];
  private updates = Promise.resolve();

  constructor(private readonly session: Session) {
    const { connection } = session;
    connection.onDocumentFormatting(({ textDocument }, token) => this.format(textDocument.uri, undefined, token));
    connection.onDocumentRangeFormatting(({ textDocument, range }, token) =>
      this.format(textDocument.uri, [range], token),
    );
    connection.onRequest(DocumentRangesFormattingRequest.type, ({ textDocument, ranges }, token) =>
      this.format(textDocument.uri, ranges, token),
    );
  }

  /** Follows the setting. Only one formatter runs on save, so "off" has to mean not being a formatter at all. */
  update(): void {
    if (!this.isDynamic) return;
    const { connection, workspace, options } = this.session;
    const follow = async (): Promise<void> => {
      if (!isFormatterOn(await workspace.settingsAt())) {
        for (const registration of this.registrations.splice(0)) registration.dispose();
      } else if (this.registrations.length === 0) {
        const documentSelector = options.formatSelector ?? null;
        this.registrations = await Promise.all([
          connection.client.register(DocumentFormattingRequest.type, { documentSelector }),
          connection.client.register(DocumentRangeFormattingRequest.type, { documentSelector, rangesSupport: true }),
        ]);
      }
    };
    this.updates = this.updates
      .then(follow)
      .catch((error: unknown) => connection.console.error(`Could not register the formatter: ${error}`));
  }

  private async format(
    uri: string,
    ranges: readonly Range[] | undefined,
    token: CancellationToken,
  ): Promise<TextEdit[]> {
    const { document, treatment } = (await this.session.current(uri, token)) ?? {};
    if (!document || treatment?.state !== 'checked' || !treatment.settings.format) return [];
    const { edits, limits } = treatment.engine.format(document.getText(), {
      ranges: ranges?.map((range) => toSelection(document, range)),
    });
    for (const { start, message } of limits)
      this.session.connection.console.warn(`${message}, at offset ${start} of ${uri}`);
    return toTextEdits(document, edits);
  }
}
