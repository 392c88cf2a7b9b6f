// What the lightbulb offers where nothing is wrong.
import { changesAnything, withoutTabs } from '../diagram/write/draft';
import { link } from '../diagram/link/link';
import type { Drawing } from '../diagram/link/model';
import { FILL_CLASS, LEFT_HEADS, RIGHT_HEADS } from '../drawing/glyphs';
import { Scene } from '../drawing/scene/scene';
import { TITLE as MERMAID_TITLE } from '../mermaid/blocks';
import { read } from '../drawing/read/reading';
import { isCrooked } from '../diagram/repair';
import { type Site, placeEdits } from '../diagram/find/site';
import { solve } from '../diagram/solve/solve';
import { TIDY_STEPS, tidy } from '../diagram/tidy/tidy';
import type { Context } from '../engine/types';
import { LIMITS } from '../limits';
import type { Section } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import { continuationOf } from '../markdown/prefix';
import { htmlTableProblem } from '../table/html';
import { type Edit, type Span, replacement, shift } from '../text/edits';
import { isMarkdown, isSource } from '../source/detect';
import { caretsIn, rowEdits, sceneOf } from './box/canvas';
import { addRow } from './box/add-row';
import { hasLongEdge, widen } from './box/widen';
import type { Action } from './change';
import { fenceEdits, selectionBox } from './enclose';
import { type BlockPlace, commentAround, placeAt, siteAround } from './place';
import { joinRows } from './put-block';
import { REALIGN_TITLE, realignNotes } from './realign';
import { reflow } from './reflow';
import { otherStyles, restyle } from './restyle';

const ARROW = new RegExp(`[${FILL_CLASS}][${RIGHT_HEADS}]|[${LEFT_HEADS}][${FILL_CLASS}]`);

function replaceRows({ lines }: Section, site: Site, rows: readonly string[]): Edit[] {
  const [start, end] = [site.offsets[0], lines.end(site.end - 1)];
  const prefix = continuationOf(lines.text.slice(lines.start(site.start), start));
  return replacement(start, lines.text.slice(start, end), joinRows(rows, prefix, lines.newline(site.start)));
}

/** An action whose edits are worked out when they are first read. */
function lazy(title: string, work: () => readonly Edit[], isRemedy = false): Action {
  let edits: readonly Edit[] | undefined;
  return {
    title,
    isRemedy,
    get edits(): readonly Edit[] {
      return (edits ??= work());
    },
  };
}

const ifAny = (action: Action): Action[] => (action.edits.length > 0 ? [action] : []);

/** True where a word of a box that is open on the right reaches the column of its right corners. */
const hasOverflow = (scene: Scene): boolean =>
  scene.openBoxes.some(({ top, bottom, right }) =>
    scene.rows
      .slice(top + 1, bottom)
      .some((_, at) => scene.runsOn(top + 1 + at).some(({ start, end }) => start <= right && right <= end)),
  );

function widenActions(place: BlockPlace, cursor: number, { options }: Context): Action[] {
  const site = siteAround(place, options);
  const caret = site && caretsIn(place, site, [cursor]).at(0);
  if (!caret || site.lines.some((line) => line.includes('\t')) || !hasLongEdge(site.lines, caret, options)) return [];
  const work = (): Edit[] =>
    widen(site.lines, caret, options)?.flatMap((text, row) => rowEdits(site.lines[row], text, site.offsets[row])) ?? [];
  return [lazy('Widen the box to this edge', work, true)];
}

function diagramActions(place: BlockPlace, { options, language }: Context): Action[] {
  const site = commentAround(place, options) ?? siteAround(place, options);
  if (!site) return [];
  const draft = withoutTabs(site.lines, options.tabWidth, options.ambiguousWide);
  const reading = read(draft.lines, options.ambiguousWide);
  if (reading.anchors.every((inRow) => inRow.length === 0)) return [];
  const scene = new Scene(reading);
  let linked: Drawing | undefined;
  const ofDrawing = (work: (drawing: Drawing) => Edit[]) => (): Edit[] => {
    linked ??= link(read(draft.lines, options.ambiguousWide), { keepAlone: ({ kind }) => kind === 'plus' });
    return linked?.rails.length ? work(linked) : [];
  };
  const reflowEdits = ofDrawing((drawing) => {
    const layout = isCrooked(drawing) ? solve(drawing) : undefined;
    const reflowed = layout && reflow(drawing, layout, options);
    return reflowed ? replaceRows(place.section, site, reflowed) : [];
  });
  const tidyEdits = (): Edit[] => placeEdits(site, tidy(site.lines, TIDY_STEPS, options)?.edits ?? []);
  const fenced = ofDrawing((drawing) => fenceEdits(place.section.lines, site, drawing));
  const isBare = site.place === 'prose' && language !== 'text';
  return [
    ...(site.place !== 'comment' && hasOverflow(scene)
      ? [lazy('Reflow the text to fit its box', reflowEdits, true)]
      : []),
    ...(isBare ? [lazy('Put this diagram in a "text" fence', fenced, true)] : []),
    ...(scene.boxes.length > 0 && scene.openBoxes.length === 0 ? [lazy('Tidy this diagram', tidyEdits)] : []),
    ...otherStyles(scene).map((style) =>
      lazy(`Convert this diagram to ${style} lines`, () => {
        const edits = restyle(scene, style);
        return changesAnything(edits) ? placeEdits(site, draft.with(edits).edits) : [];
      }),
    ),
  ];
}

function tableActions({ section, index }: BlockPlace, { options }: Context): Action[] {
  for (let at = index; section.blocks[at]?.type === 'html'; at--) {
    const problem = htmlTableProblem(section, at, options);
    if (problem)
      return problem.extent.end >= section.lines.start(section.blocks[index].start) ? [problem.fixes[0]] : [];
  }
  return [];
}

/**
 * The actions at a selection. This runs at each move of the cursor, so an action that needs the solver is offered on a
 * quick look at the drawing. Its edits are worked out when they are read, and may turn out to be none.
 */
export function likelyActionsAt(document: Document, selection: Span, context: Context): Action[] {
  const place = placeAt(document, selection.start);
  if (!place || place.section.blocks[place.index].type === 'front-matter') return [];
  const actions = [
    ...widenActions(place, selection.start, context),
    ...diagramActions(place, context),
    ...tableActions(place, context),
  ].map((action) => lazy(action.title, () => action.edits.map((edit) => shift(edit, place.offset)), action.isRemedy));
  const { start, end } = selection;
  actions.push(...ifAny({ title: REALIGN_TITLE, edits: realignNotes(document, start, context) }));
  const isInSection = end - place.offset <= place.section.lines.text.length;
  if (!isSource(context.language) && isInSection && end > start && end - start < 10 * LIMITS.lineLength)
    actions.push(
      ...ifAny({ title: 'Draw a box around the selection', edits: selectionBox(document, place, selection, context) }),
    );
  const added = addRow(document, selection.start, context.options);
  if (added) actions.push(...ifAny({ title: 'Add a row to this box', ...added }));
  return actions;
}

/** The actions at a selection that change something. */
export const actionsAt = (document: Document, selection: Span, context: Context): Action[] =>
  likelyActionsAt(document, selection, context).flatMap(ifAny);

/** The title of the conversion to Mermaid, where a quick look finds a drawing with two boxes or an arrow. */
export function likelyMermaidAt(
  document: Document,
  offset: number,
  { options, language }: Context,
): string | undefined {
  const place = isMarkdown(language) ? placeAt(document, offset) : undefined;
  const site = place && siteAround(place, options);
  if (!site) return undefined;
  const { boxes, openBoxes, strokes, rows } = sceneOf(site.lines, options);
  const hasArrow = strokes.flat().some(({ kind }) => kind === 'head') || rows.some(({ text }) => ARROW.test(text));
  return hasArrow || boxes.length + openBoxes.length > 1 ? MERMAID_TITLE : undefined;
}
