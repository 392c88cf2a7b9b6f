// Spreadsheet cells as a table, and a drawing straightened and fenced: offered beside the plain paste, and as a command.
import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Change, PasteOffer } from '../shared/editing';
import { remark } from './commands/document';
import { PROSE } from './languages';
import { ask, explain, toRange, toSpan, versionOf } from './server-link';
import type { Writer } from './typing/writer';

const MIME = 'text/plain';
/** Cells have a separator, and drawings a stroke. Anything else is not worth making the paste wait for the server. */
const MAY_BE_SPECIAL = /[\t\n,;|+─-╿]/;

/** The paste API of VS Code 1.97, which the types of 1.91 do not have. */
interface PasteKind {
  append(...parts: string[]): PasteKind;
}
interface PasteApi {
  readonly DocumentDropOrPasteEditKind: { readonly Empty: PasteKind; readonly Text?: PasteKind };
  readonly DocumentPasteTriggerKind: { readonly Automatic: number };
  readonly DocumentPasteEdit: new (text: string, title: string, kind: PasteKind) => { yieldTo?: readonly PasteKind[] };
  readonly languages: {
    registerDocumentPasteEditProvider(
      selector: vscode.DocumentSelector,
      provider: {
        provideDocumentPasteEdits(
          document: vscode.TextDocument,
          ranges: readonly vscode.Range[],
          data: vscode.DataTransfer,
          context: { readonly triggerKind: number },
        ): Promise<unknown[]>;
      },
      metadata: { readonly providedPasteEditKinds: readonly PasteKind[]; readonly pasteMimeTypes: readonly string[] },
    ): vscode.Disposable;
  };
}

async function offersFor(
  client: BaseLanguageClient,
  document: vscode.TextDocument,
  range: vscode.Range,
  text: string,
): Promise<PasteOffer[]> {
  if (!MAY_BE_SPECIAL.test(text) || !client.isRunning()) return [];
  const asked = { ...versionOf(client, document), selection: toSpan(document, range), text };
  const offers = await ask(client, 'boxwright/paste', asked);
  return offers && document.version === asked.version ? offers : [];
}

function editOf(document: vscode.TextDocument, { edits }: Change): vscode.WorkspaceEdit {
  const all = new vscode.WorkspaceEdit();
  for (const edit of edits) all.replace(document.uri, toRange(document, edit), edit.text);
  return all;
}

/** Text that is being pasted at one selection. */
interface Pasting {
  readonly document: vscode.TextDocument;
  readonly range: vscode.Range;
  readonly text: string;
  /** False for Paste As, which lists the ways to paste and lets the user choose. */
  readonly isPlain: boolean;
}

/** One way to paste. Unless it `isDefault`, it is offered after the plain paste has been made. */
type PasteWay = Omit<PasteOffer, 'kind'> & { readonly kind: string; readonly isDefault?: boolean };

/** Nothing before 1.97, where the API is only a proposal, and throws for an extension that has not been granted it. */
export function providePastes(
  selector: vscode.DocumentSelector,
  names: readonly string[],
  waysFor: (pasting: Pasting) => PasteWay[] | Promise<PasteWay[]>,
): vscode.Disposable | undefined {
  const [major, minor] = vscode.version.split('.').map(Number);
  if (major === 1 && minor < 97) return undefined;
  const api = vscode as unknown as PasteApi;
  const plain = api.DocumentDropOrPasteEditKind?.Text;
  if (!plain || !api.languages.registerDocumentPasteEditProvider) return undefined;
  const ours = api.DocumentDropOrPasteEditKind.Empty.append('markdown', 'boxwright');
  return api.languages.registerDocumentPasteEditProvider(
    selector,
    {
      async provideDocumentPasteEdits(document, ranges, data, { triggerKind }) {
        const pasted = (ranges.length === 1 && (await data.get(MIME)?.asString())) || '';
        const isPlain = triggerKind === api.DocumentPasteTriggerKind.Automatic;
        const ways = await waysFor({ document, range: ranges[0], text: pasted, isPlain });
        return ways.map(({ kind, title, text, change, isDefault }) =>
          Object.assign(new api.DocumentPasteEdit(text, title, ours.append(kind)), {
            yieldTo: isDefault ? [] : [plain],
            additionalEdit: change && editOf(document, change),
          }),
        );
      },
    },
    { providedPasteEditKinds: names.map((name) => ours.append(name)), pasteMimeTypes: [MIME] },
  );
}

async function pasteSpecial(client: BaseLanguageClient, writer: Writer): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return remark('open a document first');
  const pasted = await vscode.env.clipboard.readText();
  const { document, selection } = editor;
  const [offer] = await offersFor(client, document, selection, pasted);
  if (!offer) return explain('The clipboard holds no cells or drawing that can go here.');
  const span = toSpan(document, selection);
  const end = span.start + offer.text.length;
  await writer.write(
    editor,
    offer.change ?? { edits: [{ ...span, text: offer.text }], selection: { start: end, end } },
  );
}

export const offerPastes = (client: BaseLanguageClient, writer: Writer): vscode.Disposable[] =>
  [
    providePastes(PROSE, ['table', 'diagram'], ({ document, range, text }) => offersFor(client, document, range, text)),
    vscode.commands.registerCommand('boxwright.pasteSpecial', () => pasteSpecial(client, writer)),
  ].filter((subscription) => subscription !== undefined);
