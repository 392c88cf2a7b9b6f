import {
  type CancellationToken,
  type Disposable,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  DocumentRangesFormattingRequest,
  type Range,
  type TextEdit,
} from 'vscode-languageserver';
import { isSource } from '../../shared/host';
import { toSelection, toTextEdits } from '../convert';
import type { FormatParams } from '../protocol';
import type { Session } from '../session';
import { isFormatterOn } from '../settings/editor-settings';
import { languageOfDocument } from '../settings/workspace';

export class Formatting {
  private registrations: Disposable[] = [];
  private updates = Promise.resolve();

  constructor(private readonly session: Session) {
    const { connection, typing } = session;
    const asked = (uri: string, ranges: Range[] | undefined, token: CancellationToken): Promise<TextEdit[]> =>
      this.format({ uri, ranges }, typing.saving.has(uri), token);
    connection.onDocumentFormatting(({ textDocument }, token) => asked(textDocument.uri, undefined, token));
    connection.onDocumentRangeFormatting(({ textDocument, range }, token) => asked(textDocument.uri, [range], token));
    connection.onRequest(DocumentRangesFormattingRequest.type, ({ textDocument, ranges }, token) =>
      asked(textDocument.uri, ranges, token),
    );
    session.on('boxwright/formatForSave', (params, token) => this.format(params, true, token));
    session.on('boxwright/saveDiffers', async (params, token) => {
      const { document, treatment } = (await session.current(params.uri, token)) ?? {};
      if (!document || treatment?.state !== 'checked' || typing.saving.has(params.uri)) return false;
      if ((await session.unfinishedIn(document, treatment.engine, token)).length === 0) return false;
      const [all, saved] = [await this.format(params, false, token), await this.format(params, true, token)];
      return JSON.stringify(all) !== JSON.stringify(saved);
    });
  }

  /** Follows the setting. Only one formatter runs on save, so "off" has to mean not being a formatter at all. */
  update(): void {
    if (!this.session.client.registersFormatters) return;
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

  private async format({ uri, ranges }: FormatParams, isSave: boolean, token: CancellationToken): Promise<TextEdit[]> {
    const { document, treatment } = (await this.session.current(uri, token)) ?? {};
    // Source code has formatters of its own, whatever a client has attached us to.
    if (!document || !treatment || isSource(languageOfDocument(document))) return [];
    this.session.explain(treatment);
    if (treatment.state !== 'checked' || !treatment.settings.format) return [];
    const { engine } = treatment;
    const work = engine.formatPausably(document.getText(), {
      ranges: ranges?.map((range) => toSelection(document, range)),
      leave: isSave ? await this.session.unfinishedIn(document, engine, token) : [],
    });
    const { edits, limits } = await this.session.inTurns(work, token, document);
    for (const { start, message } of limits)
      this.session.connection.console.warn(`${message}, at offset ${start} of ${uri}`);
    return toTextEdits(document, edits);
  }
}
