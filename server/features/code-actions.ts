import { type CodeAction, CodeActionKind, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver';
import { type Edit, type Engine, type Finding, type Fix, type Span, touches } from '../../shared/host';
import { actionsAt, ignoreEdit } from '../../shared/sketch';
import { toDiagnostic, toSpan, toTextEdits } from '../convert';
import type { OpenDocument } from '../open-document';
import { FIX_ALL } from '../protocol';
import type { Session } from '../session';

export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

/** Fixes offered for one selection. Past these, "Repair all" is what a person wants. */
const MOST_FIXES = 12;

const includes = (only: readonly string[], kind: string): boolean =>
  only.some((asked) => asked === '' || kind === asked || kind.startsWith(`${asked}.`));

export class CodeActions {
  /** Whether the client takes edits that name the version they are for, and so can refuse stale ones. */
  versionsEdits = false;

  constructor(private readonly session: Session) {
    session.connection.onCodeAction(async (params, token) => {
      const { document, treatment } = (await session.current(params.textDocument.uri, token)) ?? {};
      return document && treatment?.state === 'checked' && treatment.diagnosed
        ? this.actionsFor(document, treatment.engine, params)
        : [];
    });
  }

  private actionsFor(document: OpenDocument, engine: Engine, { range, context }: CodeActionParams): CodeAction[] {
    const text = document.getText();
    const selection = toSpan(document, range);
    const only = context.only ?? [CodeActionKind.QuickFix, CodeActionKind.Refactor];
    const actions: CodeAction[] = [];
    if (includes(only, FIX_ALL)) {
      const { edits } = engine.format(text, { repairsOnly: true });
      actions.push({ title: 'Apply all Boxwright repairs', kind: FIX_ALL, edit: this.edit(document, edits) });
    }
    if (!includes(only, CodeActionKind.QuickFix) && !includes(only, CodeActionKind.RefactorRewrite)) return actions;

    const findings = engine.check(text);
    const here = findings.filter((finding) => touches(finding.extent, selection));
    if (here.length > 0 && includes(only, CodeActionKind.QuickFix))
      actions.push(...this.quickFixes(document, engine, here, findings, selection));
    const isCrooked = here.some(({ rule, kind }) => rule.startsWith('diagram-') && kind !== 'layout');
    for (const { title, edits, isRemedy } of actionsAt(engine.parse(text), selection, engine.context)) {
      const kind = isRemedy && isCrooked ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
      if (includes(only, kind) && !actions.some((action) => action.title === title))
        actions.push({ title, kind, edit: this.edit(document, edits) });
    }
    return actions;
  }

  private quickFixes(
    document: OpenDocument,
    engine: Engine,
    here: readonly Finding[],
    all: readonly Finding[],
    selection: Span,
  ): CodeAction[] {
    const text = document.getText();
    // A table may have a flaw on every row. Where the cursor is on one of them, the others are beside the point.
    const lines = {
      start: text.lastIndexOf('\n', selection.start - 1) + 1,
      end: selection.end + text.slice(selection.end).search(/\n|$/),
    };
    const onLine = here.filter((finding) => touches(finding, lines));
    const chosen = here.filter(
      (finding) =>
        onLine.includes(finding) ||
        !onLine.some(({ rule }) => rule === finding.rule) ||
        finding.rule.startsWith('diagram-'),
    );
    const byFix = new Map<Fix, Finding[]>();
    for (const finding of chosen) for (const fix of finding.fixes) byFix.set(fix, [...(byFix.get(fix) ?? []), finding]);
    const quickFix = (
      title: string,
      edits: readonly Edit[],
      findings: readonly Finding[],
      isPreferred = false,
    ): CodeAction => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: findings
        .slice(0, MOST_FIXES)
        .map((finding) => toDiagnostic(document, finding, this.session.options.ruleLink)),
      isPreferred,
      edit: this.edit(document, edits),
    });
    const actions = [...byFix]
      .slice(0, MOST_FIXES)
      .map(([fix, findings]) =>
        quickFix(fix.title, fix.edits, findings, findings[0].kind !== 'suggestion' && findings[0].fixes[0] === fix),
      );
    if (all.some(({ kind }) => kind === 'repair'))
      actions.push(quickFix('Repair all in this file', engine.format(text, { repairsOnly: true }).edits, chosen));
    const ignore = ignoreEdit(engine.parse(text), chosen[0], engine.context.language);
    if (ignore) actions.push(quickFix('Ignore this block', [ignore], chosen));
    return actions;
  }

  private edit(document: OpenDocument, edits: readonly Edit[]): WorkspaceEdit {
    const { uri, version } = document;
    const textEdits = toTextEdits(document, edits);
    return this.versionsEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
      : { changes: { [uri]: textEdits } };
  }
}
