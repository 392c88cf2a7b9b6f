// The requests behind keys, table and box commands, Mermaid, pasting and wide text. They count in offsets.
import { isSource, mayHoldDrawing, touches } from '../../shared/host';
import {
  BoxText,
  boxTargets,
  caretAt,
  isInBox,
  isOnLine,
  lineLabels,
  mermaidAt,
  pasteOffers,
  regionAt,
  straightenAt,
  tableCommand,
  wideRuns,
} from '../../shared/editing';
import { isTab } from '../keys';
import type { Key, Keystrokes, Requests, Versioned, Whereabouts } from '../protocol';
import { replay } from '../replay';
import type { Session } from '../session';
import { type Ready, type Treatment, withoutConfig } from '../settings/workspace';

type EditingMethod = { [M in keyof Requests]: Requests[M][0] extends Versioned ? M : never }[keyof Requests];

const keysOf = ({ inputs }: Keystrokes): Key[] => inputs.flatMap((input) => ('key' in input ? [input.key] : []));

/** It is asked for at every move on a line with a pipe, so source code that has no drawing is not scanned. */
function whereabouts(
  { offset, isHolding }: Requests['boxwright/whereabouts'][0],
  text: string,
  { engine }: Ready,
): Whereabouts {
  const isCode = isSource(engine.context.language);
  if (isCode && !mayHoldDrawing(text)) return {};
  const document = engine.parse(text);
  const region = isCode ? undefined : regionAt(document, offset, engine.context);
  if (region?.kind === 'table') return { region, isInBox: false };
  const { context } = engine;
  return {
    region,
    isInBox: isInBox(document, offset, context),
    isOnLine: isOnLine(document, offset, context),
    isInBoxText: isHolding && BoxText.at(document, caretAt(offset), context.options) !== undefined,
  };
}

export function listenForEditing(session: Session): void {
  const { documents, workspace } = session;

  /**
   * `otherwise` answers for a document that is excluded, or whose config is broken. In that case, a request that
   * `needsNoConfig` is worked on all the same.
   */
  function on<Method extends EditingMethod>(
    method: Method,
    work: (params: Requests[Method][0], text: string, ready: Ready) => Requests[Method][1],
    otherwise: (why: string, params: Requests[Method][0]) => Requests[Method][1],
    needsNoConfig?: (params: Requests[Method][0], broken: Treatment) => boolean,
  ): void {
    session.on(method, async (params) => {
      const document = documents.get(params.uri);
      if (!document) return otherwise('That does not work in this kind of file.', params);
      const treatment = await workspace.treatmentOf(document);
      if (document.version !== params.version) return null;
      if (treatment.state === 'checked') return work(params, document.getText(), treatment);
      return treatment.state === 'failed' && needsNoConfig?.(params, treatment)
        ? work(params, document.getText(), withoutConfig(document))
        : otherwise(treatment.message, params);
    });
  }

  on(
    'boxwright/holdShape',
    ({ cursors }, text, { engine }) => straightenAt(engine.parse(text), cursors, engine.context.options),
    () => [],
  );
  on(
    'boxwright/whereabouts',
    whereabouts,
    () => ({}),
    () => true,
  );
  on(
    'boxwright/keys',
    replay,
    (refusal, keystrokes) =>
      keysOf(keystrokes).some((key) => typeof key !== 'string') ? { edits: [], refusal } : 'usual',
    // Left to the editor, Tab would put spaces over the cell that is selected.
    (keystrokes, broken) => {
      if (!keystrokes.help.isTabbing && !keysOf(keystrokes).some(isTab)) return false;
      session.explain(broken, 'lines up no table');
      return true;
    },
  );
  on(
    'boxwright/boxTargets',
    ({ offset }, text, { engine }) => boxTargets(engine.parse(text), offset, engine.context),
    (refusal) => ({ refusal }),
  );
  on(
    'boxwright/lineLabels',
    ({ offset }, text, { engine }) => lineLabels(engine.parse(text), offset, engine.context),
    (refusal) => ({ refusal }),
  );
  on(
    'boxwright/table',
    ({ selection, command }, text, { engine }) => tableCommand(engine.parse(text), selection, command, engine.context),
    (refusal) => ({ refusal }),
  );
  on(
    'boxwright/mermaid',
    ({ offset }, text, { engine }) =>
      isSource(engine.context.language)
        ? { refusal: 'That works only in Markdown.' }
        : (mermaidAt(engine.parse(text), offset, engine.context) ?? { refusal: 'The cursor is not in a diagram.' }),
    (refusal) => ({ refusal }),
  );
  on(
    'boxwright/paste',
    (pasted, text, { engine }) => pasteOffers(engine.parse(text), pasted.selection, pasted.text, engine.context),
    () => [],
  );
  on(
    'boxwright/wideRuns',
    ({ within }, text, { engine }) =>
      wideRuns(engine.parse(text), engine.context).filter((run) => touches(run, within)),
    () => [],
  );
}
