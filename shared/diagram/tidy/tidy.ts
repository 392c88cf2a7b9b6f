import type { Options } from '../../options/types';
import { type Draft, type RowEdits, changesAnything, withoutTabs } from '../write/draft';
import { isPacketLayout, isSketch } from '../../drawing/read/exempt';
import { isBlank } from '../../drawing/glyphs';
import { link } from '../link/link';
import type { Anchor } from '../../drawing/anchor';
import type { Drawing, LinkedAnchor } from '../link/model';
import { type Reading, read } from '../../drawing/read/reading';
import { isCrooked } from '../repair';
import { type Wishes, solve } from '../solve/solve';
import { keepsContent, survey } from '../prove/counts';
import { growsTooMuch, write } from '../write/write';
import { centreArrows, stretchArrows } from './arrows';
import { equalWidths, nestedMargins, padBoxes } from './spacing';

export interface TidyStep {
  readonly rule: string;
  readonly option: 'padBoxes' | 'nestedMargin' | 'equalWidths' | 'alignArrows';
  readonly message: string;
  readonly edits: (drawing: Drawing) => RowEdits;
}

const solving =
  (wish: (drawing: Drawing) => Wishes): TidyStep['edits'] =>
  (drawing) => {
    const { margins = new Map<LinkedAnchor, number>(), ...rest } = wish(drawing);
    const layout = solve(drawing, { margins, ...rest });
    return layout && !growsTooMuch(drawing, layout) ? write(drawing, layout) : [];
  };

/** In the order of what depends on what: arrows are centred once the boxes have their final size. */
export const TIDY_STEPS: readonly TidyStep[] = [
  {
    rule: 'diagram-padding',
    option: 'padBoxes',
    message: 'Text touches the wall of its box',
    edits: solving(padBoxes),
  },
  {
    rule: 'diagram-nested-margin',
    option: 'nestedMargin',
    message: 'A nested box touches its parent',
    edits: solving(nestedMargins),
  },
  {
    rule: 'diagram-equal-widths',
    option: 'equalWidths',
    message: 'Side-by-side boxes differ in width',
    edits: solving(equalWidths),
  },
  {
    rule: 'diagram-arrows',
    option: 'alignArrows',
    message: 'An arrow is off the centre of its box',
    edits: solving(centreArrows),
  },
  { rule: 'diagram-arrows', option: 'alignArrows', message: 'An arrow stops short of a wall', edits: stretchArrows },
];

/** Each level of nesting may need a round of its own. A drawing that needs more is chasing its own tail. */
const ROUNDS = 8;

/** An arrow that is one glyph long still belongs to its box. */
function isLoneArrow({ rows }: Reading, { kind, row, column }: Anchor): boolean {
  const { grid } = rows[row];
  return (
    (kind === 'head' || kind === 'wall') &&
    isBlank(grid[column - 2]) &&
    isBlank(grid[column - 1]) &&
    isBlank(grid[column + 1])
  );
}

interface State {
  readonly draft: Draft;
  readonly drawing: Drawing;
  readonly joints: number;
  readonly kinks: number;
}

function stateOf(draft: Draft, options: Options): State | undefined {
  const reading = read(draft.lines, options.ambiguousWide);
  const drawing = link(reading, { keepAlone: (anchor) => isLoneArrow(reading, anchor) });
  return drawing && !isCrooked(drawing) ? { draft, drawing, ...survey(reading.anchors) } : undefined;
}

/** The state after a step, if the step changes something and spoils nothing. */
function take(step: TidyStep, state: State, options: Options): State | undefined {
  const edits = step.edits(state.drawing);
  const next = changesAnything(edits) ? stateOf(state.draft.with(edits), options) : undefined;
  if (!next || next.joints < state.joints || next.kinks > state.kinks) return undefined;
  const whole = state.draft.lines.every((line, row) => keepsContent(line, next.draft.lines[row]));
  return whole && next.drawing.boxes.length === state.drawing.boxes.length ? next : undefined;
}

export interface Tidied {
  readonly edits: RowEdits;
  /** The steps that did something, each with the first row that it changed. */
  readonly steps: ReadonlyMap<TidyStep, number>;
}

/** Tidies a straight drawing until no step has more to do. Gives nothing if it is tidy, or cannot be made so. */
export function tidy(lines: readonly string[], steps: readonly TidyStep[], options: Options): Tidied | undefined {
  let state = stateOf(withoutTabs(lines, options.tabWidth, options.ambiguousWide), options);
  if (!state || state.drawing.boxes.length === 0 || isPacketLayout(lines) || isSketch(state.drawing.rows))
    return undefined;
  const taken = new Map<TidyStep, number>();
  for (let round = 0; round < ROUNDS; round++) {
    const before: State = state;
    for (const step of steps) {
      const { lines: current } = state.draft;
      const next = take(step, state, options);
      if (next && !taken.has(step))
        taken.set(
          step,
          next.draft.lines.findIndex((line, row) => line !== current[row]),
        );
      state = next ?? state;
    }
    if (state === before) return taken.size > 0 ? { edits: state.draft.edits, steps: taken } : undefined;
  }
  return undefined;
}
