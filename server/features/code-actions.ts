import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type Engine,
  type Finding,
  type Fix,
  type Span,
  isMarkdown,
  isSource,
  mayHoldDrawing,
  touches,
} from '../../shared/host';
import { actionsAt, ignoreEdit, likelyActionsAt, tableActionsAt } from '../../shared/editing';
import { toSpan } from '../convert';
import { APPLY_EDIT, FIX_ALL } from '../protocol';
import { isDiagramFault, toDiagnostic, toReports } from '../reports';
import type { Session } from '../session';
import { isConfigFile } from '../settings/config-files';
import { languageOfDocument } from '../settings/workspace';
import { BOX, type BoxChoice, boxActions, changeBox } from './boxes';
import type { ConfigMarks } from './config-file';
import { mermaidActions } from './mermaid';
import { type Offer, listenForResolve, sendable } from './offers';

const { QuickFix, Refactor, RefactorRewrite } = CodeActionKind;
const TABLE = `${RefactorRewrite}.table`;
export const ACTION_KINDS = [QuickFix, RefactorRewrite, TABLE, BOX, FIX_ALL];

/** Fixes offered for one selection. Past these, "Repair all" is what a person wants. */
const MOST_FIXES = 12;

/** One request for actions. */
interface Asked {
  readonly document: TextDocument;
  readonly engine: Engine;
  readonly selection: Span;
  readonly token: CancellationToken;
  /**
   * True when the cursor has merely moved, and the client will ask for the edit of the action that is chosen. Nothing
   * is then repaired to see whether an action would change anything.
   */
  readonly isGlance: boolean;
  /** False when the editor only wants to know whether to light the bulb. */
  readonly isInvoked: boolean;
  wants(kind: string): boolean;
}

/** A table may have a flaw on every row. Where the cursor is on one of them, the others are beside the point. */
function nearest(here: readonly Finding[], { document, selection }: Asked): Finding[] {
  const text = document.getText();
  const lines = {
    start: text.lastIndexOf('\n', selection.start - 1) + 1,
    end: selection.end + text.slice(selection.end).search(/\n|$/),
  };
  const onLine = new Set(here.filter((finding) => touches(finding, lines)));
  const rules = new Set(Array.from(onLine, ({ rule }) => rule));
  return here.filter((one) => onLine.has(one) || !rules.has(one.rule) || one.rule.startsWith('diagram-'));
}

export function listenForCodeActions(session: Session, configMarks: ConfigMarks): void {
  const { connection } = session;
  const menu = new CodeActions(session, configMarks);
  connection.onCodeAction(async (params, token) => {
    const actions = await sendable(session, params, await menu.offersFor(params, token));
    if (session.client.takesActionLiterals) return actions;
    return actions.map(
      ({ title, edit, command }): Command => command ?? { title, command: APPLY_EDIT, arguments: [edit] },
    );
  });
  listenForResolve(session, (params, token) => menu.offersFor(params, token));
  connection.onExecuteCommand(async ({ command, arguments: [what] = [] }) => {
    const asked = command === APPLY_EDIT ? (what as WorkspaceEdit | BoxChoice | undefined) : undefined;
    if (asked) await ('command' in asked ? changeBox(session, asked) : connection.workspace.applyEdit({ edit: asked }));
    return null;
  });
}

class CodeActions {
  constructor(
    private readonly session: Session,
    private readonly configMarks: ConfigMarks,
  ) {}

  async offersFor(
    { textDocument: { uri }, range, context }: CodeActionParams,
    token: CancellationToken,
  ): Promise<Offer[]> {
    const only = context.only ?? [QuickFix, Refactor];
    const wants = (kind: string): boolean =>
      only.some((asked) => asked === '' || kind === asked || kind.startsWith(`${asked}.`));
    if (isConfigFile(uri)) return wants(QuickFix) ? this.configMarks.quickFixes(uri, range) : [];
    const { document, treatment } = (await this.session.current(uri, token)) ?? {};
    if (!document || !treatment) return [];
    const language = languageOfDocument(document);
    if (wants(FIX_ALL) && isMarkdown(language)) this.session.explain(treatment);
    if (treatment.state !== 'checked') return [];
    // In source code the lightbulb needs no diagnostics. It is asked for at every move, so most files are not scanned.
    const hasLightbulb = isSource(language) ? mayHoldDrawing(document.getText()) : treatment.diagnosed;
    const isInvoked = context.triggerKind !== CodeActionTriggerKind.Automatic;
    const asked: Asked = {
      document,
      engine: treatment.engine,
      selection: toSpan(document, range),
      token,
      isGlance: !isInvoked && this.session.client.resolvesEdits,
      isInvoked,
      wants,
    };
    const wantsBoxes = wants(BOX) && (hasLightbulb || (isInvoked && !this.session.options.isOwnClient));
    return [
      ...(treatment.diagnosed && wants(FIX_ALL) ? [await this.fixAll(asked)] : []),
      ...(hasLightbulb && (wants(QuickFix) || wants(TABLE))
        ? await this.lightbulb(asked, context.only === undefined)
        : []),
      ...(wantsBoxes ? boxActions(this.session, document, asked.engine, asked.selection, isInvoked) : []),
    ];
  }

  /** This is what runs on save. It is asked for only to be run, so it comes with its edit. */
  private async fixAll(asked: Asked): Promise<CodeAction> {
    const leave = await this.session.unfinishedIn(asked.document, asked.engine, asked.token);
    return { title: 'Apply all Boxwright repairs', kind: FIX_ALL, edit: await this.repairAll(asked, leave) };
  }

  private async repairAll({ document, engine, token }: Asked, leave: readonly Span[] = []): Promise<WorkspaceEdit> {
    const work = engine.formatPausably(document.getText(), { repairsOnly: true, leave });
    return this.session.edit(document, (await this.session.inTurns(work, token, document)).edits);
  }

  private async lightbulb(asked: Asked, isWholeMenu: boolean): Promise<Offer[]> {
    const { document, engine, selection, token, wants } = asked;
    const text = document.getText();
    const findings = await this.session.inTurns(engine.checkPausably(text), token, document);
    const here = findings.filter((finding) => touches(finding.extent, selection));
    const chosen = wants(QuickFix) ? nearest(here, asked) : [];
    const actions: Offer[] = this.fixes(asked, chosen);
    if (chosen.length > 0 && findings.some(({ kind }) => kind === 'repair'))
      actions.push({ ...this.quickFix(asked, 'Repair all in this file', chosen), work: () => this.repairAll(asked) });
    actions.push(...this.rewrites(asked, here).filter(({ title }) => !actions.some((fix) => fix.title === title)));
    if (wants(RefactorRewrite)) actions.push(...mermaidActions(this.session, document, engine, selection.start, asked));

    const ignore = chosen.length > 0 && ignoreEdit(engine.parse(text), chosen[0], engine.context.language);
    if (!ignore) return actions;
    // VS Code groups the menu by kind, and sorts actions with diagnostics first. One with neither comes last.
    const kind = isWholeMenu && this.session.options.isOwnClient ? undefined : QuickFix;
    return [...actions, { title: 'Ignore this block', kind, edit: this.session.edit(document, [ignore]) }];
  }

  private fixes(asked: Asked, findings: readonly Finding[]): CodeAction[] {
    const byFix = new Map<Fix, Finding[]>();
    for (const finding of findings)
      for (const fix of finding.fixes) if (!byFix.get(fix)?.push(finding)) byFix.set(fix, [finding]);
    return [...byFix].slice(0, MOST_FIXES).map(([fix, cured]) => ({
      ...this.quickFix(asked, fix.title, cured),
      edit: this.session.edit(asked.document, fix.edits),
      isPreferred: cured[0].kind !== 'suggestion' && cured[0].fixes[0] === fix,
    }));
  }

  private quickFix({ document }: Asked, title: string, cured: readonly Finding[]): CodeAction {
    const diagnostics = toReports(cured)
      .slice(0, MOST_FIXES)
      .map((report) => toDiagnostic(document, report, this.session.options));
    return { title, kind: QuickFix, diagnostics };
  }

  private rewrites(asked: Asked, here: readonly Finding[]): Offer[] {
    const { document, engine, selection, isGlance, isInvoked, wants } = asked;
    const parsed = engine.parse(document.getText());
    const isCrooked = here.some(isDiagramFault);
    const offers = [
      ...(isGlance ? likelyActionsAt : actionsAt)(parsed, selection, engine.context).map((action) => ({
        action,
        kind: action.isRemedy && isCrooked ? QuickFix : RefactorRewrite,
      })),
      // The commands that apply in every table would keep the bulb lit in every table.
      ...(wants(TABLE) ? tableActionsAt(parsed, selection, engine.context) : [])
        .filter(({ command }) => isInvoked || command === 'fromGrid' || command === 'fromDelimited')
        .map((action) => ({ action, kind: TABLE })),
    ];
    return offers
      .filter(({ kind }) => wants(kind))
      .map(({ action, kind }) => ({
        title: action.title,
        kind,
        work: () =>
          action.edits.length > 0
            ? this.session.edit(document, action.edits)
            : { refusal: `"${action.title}" finds nothing to change here.` },
      }));
  }
}
