// Shows wide text on the grid in the editor's diagrams and tables. The text is not changed, only its spacing.
import {
  DecorationRangeBehavior,
  type Disposable,
  Range,
  type TextDocument,
  type TextEditor,
  type TextEditorDecorationType,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Script, WideRun } from '../../shared/sketch';
import { isProse } from '../languages';
import { ask, toRange, toSpan, versionOf } from '../server-link';
import { SETTING, glyphsOf } from './glyphs';

/**
 * Han is an em wide in every font, so one spacing makes it two columns. The width of the others depends on the font:
 * their spacing is only a guess, and the declarations after it put each glyph in a cell of the right width. A
 * decoration has no field for those, but its `letterSpacing` goes into a style sheet as it is written.
 */
const CELL = 'display: inline-block; width: 2ch';
const SPACING: Record<Script, string> = {
  // Chromium would otherwise close up adjacent punctuation.
  han: 'calc(2ch - 1em); text-spacing-trim: space-all; font-kerning: none',
  halfwidth: 'calc(1ch - 0.5em); font-kerning: none',
  hangul: `calc(2ch - 0.92em); ${CELL}`,
  emoji: `calc(2ch - 1.25em); ${CELL}`,
  ambiguous: `1ch; ${CELL}`,
};

/** Lines beyond those in view that are spaced as well, so that scrolling does not show them move. */
const MARGIN_LINES = 100;
/** Gathers the events of one keystroke, or of one frame of scrolling. */
const DELAY_MS = 30;
/** Anything but ASCII and box drawing. */
const MAY_BE_WIDE = /[^\0-\x7f─-▟]/;

function rangesOf(document: TextDocument, run: WideRun): Range[] {
  const range = toRange(document, run);
  if (!SPACING[run.script].endsWith(CELL)) return [range];
  return Array.from(glyphsOf(document.getText(range)), ({ segment, index }) => {
    const start = range.start.translate(0, index);
    return new Range(start, start.translate(0, segment.length));
  });
}

export class WideText implements Disposable {
  private readonly types = new Map<Script, TextEditorDecorationType>(
    Object.entries(SPACING).map(([script, letterSpacing]) => [
      script as Script,
      window.createTextEditorDecorationType({ letterSpacing, rangeBehavior: DecorationRangeBehavior.ClosedClosed }),
    ]),
  );
  private readonly spaced = new WeakSet<TextEditor>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly subscriptions = [
    window.onDidChangeVisibleTextEditors(() => this.schedule()),
    window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => isProse(textEditor.document) && this.schedule()),
    workspace.onDidChangeTextDocument(({ document }) => isProse(document) && this.schedule()),
    workspace.onDidOpenTextDocument(() => this.schedule()),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTING) && this.schedule()),
  ];

  constructor(private readonly client: BaseLanguageClient) {}

  dispose(): void {
    clearTimeout(this.timer);
    for (const disposable of [...this.subscriptions, ...this.types.values()]) disposable.dispose();
  }

  schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      for (const editor of window.visibleTextEditors)
        this.space(editor).catch((error) => this.client.outputChannel.warn(`Could not space wide text: ${error}`));
    }, DELAY_MS);
  }

  private async space(editor: TextEditor): Promise<void> {
    const { document } = editor;
    const { version } = document;
    const runs = await this.runsIn(editor);
    if (!runs || document.version !== version || (runs.length === 0 && !this.spaced.delete(editor))) return;
    if (runs.length > 0) this.spaced.add(editor);
    for (const [script, type] of this.types) {
      const ranges = runs.flatMap((run) => (run.script === script ? rangesOf(document, run) : []));
      editor.setDecorations(type, ranges);
    }
  }

  private async runsIn({ document, visibleRanges }: TextEditor): Promise<WideRun[] | null> {
    const [first, last] = [visibleRanges.at(0), visibleRanges.at(-1)];
    if (!first || !last || !isProse(document) || !this.client.isRunning()) return [];
    if (!workspace.getConfiguration(undefined, document).get(SETTING)) return [];
    const near = new Range(Math.max(0, first.start.line - MARGIN_LINES), 0, last.end.line + MARGIN_LINES, 0);
    if (!MAY_BE_WIDE.test(document.getText(near))) return [];
    const within = toSpan(document, near);
    return ask(this.client, 'boxwright/wideRuns', { ...versionOf(this.client, document), within });
  }
}
