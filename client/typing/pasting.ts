// A paste into the text of a box. VS Code ends an undo step after each paste, so drawing the box afterwards would take a
// second one. Instead the editor is given nothing to paste, and the text waits its turn among the keys.
import { type Disposable, type TextDocument, window } from 'vscode';
import { SYNCED } from '../languages';
import { providePastes } from '../paste';
import { OUTLINE } from './outline';

/** Someone who has copied whole rows of a drawing, walls and all, means to put them in as rows. */
const isWholeRows = (text: string, document: TextDocument): boolean =>
  text.endsWith('\n') && OUTLINE.test(text) && `\n${document.getText()}`.includes(`\n${text}`);

/**
 * Takes every paste, until it is disposed of. Of the providers that name a language, VS Code prefers the newest, so this
 * is to be called when the cursor comes into a box. Nothing in a VS Code that has no API for it.
 */
export function takePastes(take: (text: string) => void): Disposable | undefined {
  return providePastes(SYNCED, ['box'], ({ document, text, isPlain }) => {
    // An input box, such as that of a review comment, is a document too, and does not become the active editor.
    if (document !== window.activeTextEditor?.document) return [];
    if (!isPlain || text === '' || isWholeRows(text, document)) return [];
    take(text);
    return [{ kind: 'box', title: 'Paste into the box', text: '', isDefault: true }];
  });
}
