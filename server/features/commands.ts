// The requests behind the extension's commands, and behind boxes that hold their shape.
import { type Edit, type Engine, touches } from '../../shared/host';
import { holdShape, repairAtCursor } from '../../shared/sketch';
import { toDiagnostic, toTextEdits } from '../convert';
import { OpenDocument } from '../open-document';
import type { Answer, Requests, TextParams } from '../protocol';
import type { Session } from '../session';

/** Markdown knows its own diagrams, with their containers. In comments and other files, the lines have to tell. */
function diagramRepair(engine: Engine, document: OpenDocument, offset: number, isOurs: boolean): readonly Edit[] {
  const text = document.getText();
  const here = isOurs
    ? engine
        .check(text)
        .filter(
          ({ rule, kind, extent }) =>
            rule.startsWith('diagram-') && kind !== 'layout' && touches(extent, { start: offset, end: offset }),
        )
    : [];
  const fixes = new Set(here.flatMap(({ fixes: [best] }) => best ?? []));
  return fixes.size > 0
    ? [...fixes].flatMap(({ edits }) => edits).sort((a, b) => a.start - b.start)
    : repairAtCursor(text, offset, engine.context.options);
}

export function listenForCommands(session: Session): void {
  const { connection, documents, workspace } = session;

  function on<Method extends keyof Requests>(
    method: Method,
    handler: (params: Requests[Method][0]) => Promise<Requests[Method][1]>,
  ): void {
    connection.onRequest(method, handler);
  }

  async function answer<T>(
    params: TextParams,
    work: (engine: Engine, document: OpenDocument) => T,
  ): Promise<Answer<T>> {
    const open = documents.get(params.uri);
    const treatment = await (open ? workspace.treatmentOf(open) : workspace.decide(params));
    if (treatment.state !== 'checked') return { refusal: treatment.message, state: treatment.state };
    return { value: work(treatment.engine, new OpenDocument(params.uri, params.languageId, 0, params.text)) };
  }

  on('boxwright/check', (params) =>
    answer(params, (engine, document) =>
      engine.check(params.text).map((finding) => toDiagnostic(document, finding, session.options.ruleLink)),
    ),
  );

  on('boxwright/repair', (params) =>
    answer(params, (engine, document) => {
      const { position, text, uri } = params;
      const edits = position
        ? diagramRepair(engine, document, document.offsetAt(position), documents.get(uri) !== undefined)
        : engine.format(text, { repairsOnly: true }).edits;
      return toTextEdits(document, edits);
    }),
  );

  on('boxwright/holdShape', async ({ uri, version, cursors }) => {
    const document = documents.get(uri);
    const treatment = document && (await workspace.treatmentOf(document));
    if (document?.version !== version || treatment?.state !== 'checked' || cursors.length === 0) return [];
    const { engine } = treatment;
    return toTextEdits(
      document,
      holdShape(
        engine.parse(document.text),
        cursors.map((cursor) => document.offsetAt(cursor)),
        engine.context.options,
      ),
    );
  });
}
