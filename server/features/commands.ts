// The requests behind the extension's commands that repair.
import { type Edit, type Engine, touches } from '../../shared/host';
import { excerptsAround, realignNotes, repairAtCursor } from '../../shared/editing';
import { toTextEdits } from '../convert';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Answer, TextParams } from '../protocol';
import { isDiagramFault, toDiagnostic, toReports } from '../reports';
import type { Session } from '../session';

/** Markdown knows its own diagrams, with their containers. In comments and other files, the lines have to tell. */
function diagramRepair(engine: Engine, document: TextDocument, offset: number, isOurs: boolean): readonly Edit[] {
  const text = document.getText();
  const here = isOurs
    ? engine
        .check(text)
        .filter((finding) => isDiagramFault(finding) && touches(finding.extent, { start: offset, end: offset }))
    : [];
  const fixes = new Set(here.flatMap(({ fixes: [best] }) => best ?? []));
  return fixes.size > 0
    ? [...fixes].flatMap(({ edits }) => edits).sort((a, b) => a.start - b.start)
    : repairAtCursor(text, offset, engine.context.options);
}

export function listenForCommands(session: Session): void {
  const { documents, workspace } = session;

  async function answer<T>(
    params: TextParams,
    work: (engine: Engine, document: TextDocument) => T | Promise<T>,
  ): Promise<Answer<T>> {
    const open = documents.get(params.uri);
    const treatment = await (open ? workspace.treatmentOf(open) : workspace.decide(params));
    if (treatment.state !== 'checked') return { refusal: treatment.message, state: treatment.state };
    return { value: await work(treatment.engine, TextDocument.create(params.uri, params.languageId, 0, params.text)) };
  }

  session.on('boxwright/check', (params, token) =>
    answer(params, async (engine, document) => {
      const findings = await session.inTurns(engine.checkPausably(params.text), token);
      return toReports(findings).map((report) => toDiagnostic(document, report, session.options));
    }),
  );

  session.on('boxwright/excerpts', (params) =>
    answer(params, (engine) => excerptsAround(engine.parse(params.text), params.edits, engine.context)),
  );

  session.on('boxwright/realignNotes', (params) =>
    answer(params, (engine, document) =>
      toTextEdits(
        document,
        realignNotes(engine.parse(params.text), document.offsetAt(params.position), engine.context),
      ),
    ),
  );

  session.on('boxwright/repair', (params, token) =>
    answer(params, async (engine, document) => {
      const { position, text, uri } = params;
      const edits = position
        ? diagramRepair(engine, document, document.offsetAt(position), documents.get(uri) !== undefined)
        : (await session.inTurns(engine.formatPausably(text, { repairsOnly: true }), token)).edits;
      return toTextEdits(document, edits);
    }),
  );
}
