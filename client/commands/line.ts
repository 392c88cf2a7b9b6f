// The commands on the line at the cursor. They ask what the server cannot know: a label's text, and whether words may go.
import { type TextEditor, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { LineCommand, LineLabels } from '../../shared/editing';
import { ask, explain, versionOf } from '../server-link';
import type { Keys } from '../typing/keys';
import { remark } from './document';
import { asListText } from './list-text';

/** The words of the line at the cursor. Nothing, once the person has been told why there is no line. */
async function labelsAt(
  client: BaseLanguageClient,
  { document, selection }: TextEditor,
): Promise<LineLabels | undefined> {
  const offset = document.offsetAt(selection.start);
  const answer = await ask(client, 'boxwright/lineLabels', { ...versionOf(client, document), offset });
  if (answer && !('refusal' in answer)) return answer;
  explain(answer?.refusal ?? 'The document has changed meanwhile.');
  return undefined;
}

type Question = (labels: Promise<LineLabels | undefined>) => Promise<LineCommand | undefined>;

/** The box opens before the old label is known, so that the first letters of the new one do not go into the drawing. */
const askForLabel: Question = async (labels) => {
  const box = window.createInputBox();
  box.prompt = 'Label for this line';
  const typed = new Promise<string | undefined>((resolve) => {
    box.onDidAccept(() => resolve(box.value));
    box.onDidHide(() => resolve(undefined));
  });
  box.show();
  try {
    const { label } = (await labels) ?? {};
    if (label === undefined) return undefined;
    if (label !== '') box.prompt = 'Change the label, or clear it to remove it';
    if (label !== '' && box.value === '') Object.assign(box, { value: label, valueSelection: [0, label.length] });
    const text = await typed;
    return text === undefined || text === label ? undefined : { name: 'labelLine', text };
  } finally {
    box.dispose();
  }
};

const askAboutWords: Question = async (labels) => {
  const { atStake } = (await labels) ?? {};
  if (!atStake) return atStake === '' ? { name: 'deleteLine' } : undefined;
  const choices = [
    { label: asListText(`Delete the line and ${atStake}`), labels: 'delete' },
    { label: 'Delete the line, and keep the words', labels: 'keep' },
  ] as const;
  const chosen = await window.showQuickPick(choices, { placeHolder: 'This line has a label' });
  return chosen && { name: 'deleteLine', labels: chosen.labels };
};

async function askAndPress(client: BaseLanguageClient, keys: Keys, question: Question): Promise<void> {
  // An edit that is still to come would take the focus, and so close the question.
  await keys.idle;
  const editor = window.activeTextEditor;
  if (!editor) return remark('open a document first');
  const { selection, document } = editor;
  const { version } = document;
  const command = await question(labelsAt(client, editor));
  if (!command) return;
  if (window.activeTextEditor !== editor || document.version !== version || !editor.selection.isEqual(selection))
    return remark('the document changed meanwhile');
  await keys.press(command);
}

/** By their ids. A code action passes the whole command, and then nothing is asked. */
export function lineCommands(
  client: BaseLanguageClient,
  keys: Keys,
): Record<string, (given?: unknown) => Promise<void>> {
  const asking = (name: LineCommand['name'], question: Question) => (given?: unknown) =>
    (given as LineCommand | undefined)?.name === name
      ? keys.press(given as LineCommand)
      : askAndPress(client, keys, question);
  return {
    'boxwright.line.label': asking('labelLine', askForLabel),
    'boxwright.line.reverse': () => keys.press({ name: 'reverseLine' }),
    'boxwright.line.delete': asking('deleteLine', askAboutWords),
  };
}
