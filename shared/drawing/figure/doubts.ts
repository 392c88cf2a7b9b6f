// The signs that text holds a piece of a line, or that words without an outline were cut up wrongly.
//
//      ↓
//   Is it hot?         Sow   → Water
//   no  → stir          ↑        ↓
//      ↓               Rest  ← Reap
import { DOWN, LEFT, RIGHT, UP, glyphsWhere, headsTo, isOneOf } from '../glyphs';
import type { FigureNode, WordRun } from './model';
import { LEVEL, UPRIGHT, opposite } from './sheet';
import { isName } from './passages';
import { BOX_REACH } from './strokes';
import type { Wiring } from './wiring';

const ARROW = `(?:<?[-=]+>|<-+|[${glyphsWhere(({ form, points }) => form === 'arrow' && (points & LEVEL) !== 0)}])`;
const UPRIGHT_HEADS = headsTo(UPRIGHT);
const ARROW_AT_END = new RegExp(`^${ARROW}|${ARROW}$`);
export const LATER_ARROW = new RegExp(` ${ARROW}(?: |$)`);

/** Text that is all strokes, or that starts or ends with a slanting one: a piece of a line that was not followed. */
const STRAY = /^[-=_~|+/\\^v<>*.'` ←-⇿─-◿➔-➿⟰-⟿⤀-⥿⬀-⭏]+\ufe0f?$|^[/\\╱╲] | [\\╱╲]$|[╱╲█▓▒░]/;
const ELLIPSIS = /^\.{3,}$/;

type MetOn = (run: WordRun) => number;

const nodesByRun = (textNodes: readonly FigureNode[]): Map<WordRun | undefined, FigureNode> =>
  new Map(textNodes.flatMap((node) => node.text.map((run) => [run, node])));

export function doubtStrays(wiring: Wiring): void {
  for (const run of wiring.runs.all) {
    if (!wiring.strokes.isProse[run.row] && STRAY.test(run.text) && !ELLIPSIS.test(run.text))
      wiring.doubt([run], 'is not part of a line that can be followed');
  }
}

/** One block of text holds two nodes only if one has a line on its own row, or a line and its label part them. */
export function doubtSplits(wiring: Wiring, textNodes: readonly FigureNode[], metOn: MetOn): void {
  const { runs } = wiring;
  const upright = textNodes.filter(({ text }) => !text.some((run) => metOn(run) & LEVEL));
  const nodeOf = nodesByRun(upright);
  for (const node of upright) {
    const isLabel = (run: WordRun): boolean => {
      const column = runs.lineBeside(run) ?? -1;
      return column >= node.left && column <= node.right;
    };
    const block = new Set(node.text);
    for (const run of block) {
      if ((nodeOf.get(run) ?? node) !== node) {
        wiring.doubt(node.text, 'could be one node or several');
        break;
      }
      for (const next of [...runs.neighbours(run, -1), ...runs.neighbours(run, 1)]) if (!isLabel(next)) block.add(next);
    }
  }
}

/** An arrow that was left in the text is a line after all, if it has a node on each side. */
export function doubtArrows(wiring: Wiring, textNodes: readonly FigureNode[], metOn: MetOn): void {
  const { sheet, runs } = wiring;
  const nodeOf = nodesByRun(textNodes);
  const nodeBeside = (run: WordRun, side: number): FigureNode | undefined =>
    wiring.boxFacing(run, side, BOX_REACH)?.box ?? nodeOf.get(runs.at[runs.look(run, side, BOX_REACH).cell]);
  const isDrawn = (cell: number): boolean => !sheet.isBlank(cell) && !runs.at[cell];
  const leadsUpright = (cell: number): boolean =>
    isOneOf(UPRIGHT_HEADS, sheet.glyph(cell)) &&
    [UP, DOWN].every((side) => [-1, 0, 1].some((by) => isDrawn(sheet.next(cell, side) + by)));
  for (const run of runs.all) {
    const around = new Set([nodeBeside(run, LEFT), nodeOf.get(run), nodeBeside(run, RIGHT)]);
    around.delete(undefined);
    const isInChain = metOn(run) & LEVEL && nodeOf.has(run) && !isName(run) && LATER_ARROW.test(run.text);
    if (isInChain || sheet.cellsOf([run]).some(leadsUpright) || (ARROW_AT_END.test(run.text) && around.size > 1))
      wiring.doubt([run], 'has an arrow that could be a line');
  }
}

/** Words that are set tight into an edge, just where a line meets it, may be that line's label. */
export function doubtTitles(wiring: Wiring): void {
  const { sheet, boxes, strokes } = wiring;
  const isMet = (cell: number): boolean =>
    [UP, DOWN].some((side) => strokes.ports[sheet.next(cell, side)] & opposite(side));
  for (const { text, top, bottom } of boxes.nodes) {
    for (const run of text.filter(({ row }) => row === top || row === bottom)) {
      const cells = sheet.cellsOf([run]);
      if (!sheet.isBlank(cells[0] - 1) && !isName(run) && cells.some(isMet))
        wiring.doubt([run], 'could be a title or a label');
    }
  }
}
