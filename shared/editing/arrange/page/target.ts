// The box or the line at a cursor, and the other boxes in its drawing.
import type { Figure } from '../../../drawing/figure/figure';
import { type FigureNode, quoted } from '../../../drawing/figure/model';
import { BOX_CLASS, DOWN, LEFT, RIGHT, UP, headsTo } from '../../../drawing/glyphs';
import type { Spot } from '../../../drawing/room/room';
import type { Context } from '../../../engine/types';
import type { Document } from '../../../markdown/document';
import { Unreadable } from '../../../mermaid/refusal';
import { readSequence } from '../../../mermaid/sequence/read';
import { Lines } from '../../../text/lines';
import type { Refusal } from '../../change';
import { placeAt } from '../../place';
import { type Connector, cellsAt, connectorAt } from '../connector/pick';
import { Refused, orRefusal } from '../model';
import { Plan, contains, cornerOf } from '../plan';
import { joinedWords } from '../proof';
import { Mount } from './mount';
import { whyOffLimits } from './off-limits';

const NO_BOX = 'The cursor is not in a box.';
const NO_LINE = 'The cursor is not on a line of a drawing.';

/** What any row of a box or a line has. */
export const DRAWN_ROW = new RegExp(
  `[|${BOX_CLASS}${headsTo(UP | DOWN | LEFT | RIGHT)}]|\\+[-=]|[-=]\\+|[-=.]{2}>|<[-=.]{2}|(?:^| )[v^](?: |$)`,
);

/** A drawing that can be changed. */
export interface Opened {
  readonly mount: Mount;
  readonly plan: Plan;
  /** The cursor. */
  readonly spot: Spot;
}

export interface Target extends Opened {
  readonly box: FigureNode;
}

type Reader = (rows: readonly string[], cursor: Spot) => Plan;

/** `nothingThere` is what to say where nothing is drawn. */
function openAt(document: Document, offset: number, { options }: Context, nothingThere: string, read?: Reader): Opened {
  const mount = Mount.at(document, offset, options);
  if (!mount) {
    const place = placeAt(document, offset);
    const isDrawn = place && DRAWN_ROW.test(place.section.lines.at(place.line));
    throw new Refused(isDrawn ? whyOffLimits(place, options) : nothingThere);
  }
  if (mount.rows.some((row) => row.includes('\t')))
    throw new Refused('This drawing has tabs in it. Change them to spaces first.');
  const spot = mount.spotAt(offset);
  const plan = read?.(mount.rows, spot) ?? new Plan(mount.rows, options);
  const tooLarge = plan.figure.unread.find(({ cells }) => cells.length === 0);
  if (tooLarge) throw new Refused(`${tooLarge.reason}.`);
  if (!plan.isStraight) throw new Refused('This drawing is crooked. Repair it first.');
  return { mount, plan, spot };
}

/** A cursor right after a wall is at that box too. */
export const boxNear = (plan: Plan, spot: Spot): FigureNode | undefined =>
  plan.boxAt(spot) ?? plan.boxAt({ ...spot, column: spot.column - 1 });

/** The target's spot is the place in the box that is nearest to the cursor. */
export function targetAt(document: Document, offset: number, context: Context, read?: Reader): Target {
  const { mount, plan, spot } = openAt(document, offset, context, NO_BOX, read);
  const box = boxNear(plan, spot);
  if (!box) throw new Refused(NO_BOX);
  return { mount, plan, box, spot: contains(box, spot) ? spot : { ...spot, column: box.right } };
}

/** Also true for one that has a part which cannot be read. */
function isSequence({ sheet }: Figure): boolean {
  try {
    return readSequence(sheet) !== undefined;
  } catch (error) {
    if (error instanceof Unreadable) return true;
    throw error;
  }
}

/** Why there is no line at a place that has a stroke, or what to say where it has none. */
function whyNoLine(figure: Figure, spot: Spot): string {
  const cells = cellsAt(figure, spot).filter((cell) => figure.wiring.strokes.isOpen(cell));
  const unread = figure.unread.find((one) => cells.some((cell) => one.cells.includes(cell)));
  if (unread && isSequence(figure))
    return 'This is a sequence diagram. Its messages and lifelines are changed by hand.';
  if (unread) return `${unread.reason}, so the line was left as it is.`;
  const nets = figure.nets.filter((net) => cells.some((cell) => net.cells.includes(cell)));
  if (nets.length > 1) return 'Two lines cross here. Put the cursor on one of them.';
  return nets.length > 0 ? 'This line joins nothing, so it was left as it is.' : NO_LINE;
}

export interface LineTarget extends Opened {
  readonly connector: Connector;
}

/** `isToGo` is true for a line that is to be deleted, which need not lead anywhere. */
export function lineTargetAt(document: Document, offset: number, context: Context, isToGo: boolean): LineTarget {
  const opened = openAt(document, offset, context, NO_LINE);
  const { figure } = opened.plan;
  const connector = connectorAt(figure, opened.spot);
  if (!connector || (connector.routes.length === 0 && !isToGo)) throw new Refused(whyNoLine(figure, opened.spot));
  return { ...opened, connector };
}

/** The words of the line at a cursor. */
export interface LineLabels {
  /** The label that Label Line would change. Empty if there is none. */
  readonly label: string;
  /** The labels that would go with the line, in quotes, for a question. Empty if there are none. */
  readonly atStake: string;
}

export const labelsOf = ({ labels, allLabels }: Connector): LineLabels => ({
  label: labels.length > 0 ? joinedWords(labels[0]) : '',
  atStake: allLabels.map((label) => quoted(joinedWords(label))).join(', '),
});

export const lineLabels = (document: Document, offset: number, context: Context): LineLabels | Refusal =>
  orRefusal(() => labelsOf(lineTargetAt(document, offset, context, true).connector));

/** A box to which the one at the cursor can be connected. */
export interface BoxTarget {
  readonly label: string;
  /** Counted from 0. */
  readonly line: number;
  readonly offset: number;
}

/** The boxes that are neither inside a box nor around it. */
export function othersThan({ mount, plan, box }: Omit<Target, 'spot'>, document: Document): BoxTarget[] {
  const { offsetOf } = mount.write(mount.rows);
  const firstLine = new Lines(document.text).lineOf(offsetOf({ row: 0, column: 0 }));
  return plan.boxes
    .filter((other) => !contains(box, cornerOf(other)) && !contains(other, cornerOf(box)))
    .map((other) => ({
      label: plan.labelOf(other) || 'Empty box',
      line: firstLine + other.top,
      offset: offsetOf(cornerOf(other)),
    }));
}

export function boxTargets(document: Document, offset: number, context: Context): BoxTarget[] | Refusal {
  return orRefusal(() => {
    const others = othersThan(targetAt(document, offset, context), document);
    if (others.length === 0) throw new Refused('This drawing has no other box to connect to.');
    return others;
  });
}
