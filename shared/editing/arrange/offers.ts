// Which commands apply at a cursor. This is asked at every move, so the drawing is only read: nothing is repaired or
// drawn to find out.
import { quoted } from '../../drawing/figure/model';
import type { Rect } from '../../drawing/figure/sheet';
import type { Context } from '../../engine/types';
import type { Document } from '../../markdown/document';
import type { Span } from '../../text/edits';
import { sceneOf } from '../box/canvas';
import { type Connector, connectorAt } from './connector/pick';
import { type BoxCommand, DIRECTIONS, type Direction } from './model';
import { Mount } from './page/mount';
import { boxNear, labelsOf, othersThan } from './page/target';
import { Plan, contains } from './plan';

export interface BoxAction {
  readonly title: string;
  readonly command: BoxCommand;
}

const PLACES: Record<Direction, string> = { right: 'to the right', down: 'below', left: 'to the left', up: 'above' };

/** What a new label says until it is typed over, in an editor that cannot ask for one. */
const LABEL_PLACEHOLDER = 'label';

/** True on or inside the outline of a box, also of one that is open on its right. */
export function isInBox(document: Document, offset: number, { options }: Context): boolean {
  const mount = Mount.at(document, offset, options);
  if (!mount) return false;
  const spot = mount.spotAt(offset);
  const scene = sceneOf(mount.rows, options);
  // A cursor right after a wall is at that box too.
  const isAt = (box: Rect): boolean => contains({ ...box, right: box.right + 1 }, spot);
  return scene.figure.sheet.boxes.some(isAt) || scene.openBoxes.some((box) => isAt({ ...box, right: Infinity }));
}

/** The line at a cursor, if it is an arrow or meets a box. The twigs of a tree do neither. */
function lineOnOffer(document: Document, offset: number, { options }: Context): Connector | undefined {
  const mount = Mount.at(document, offset, options);
  if (!mount || mount.rows.some((row) => row.includes('\t'))) return undefined;
  const { figure } = sceneOf(mount.rows, options);
  const connector = connectorAt(figure, mount.spotAt(offset));
  const meetsBox = connector?.net.ends.some(({ node }) => figure.boxes.nodes.includes(node));
  const hasHead = connector?.net.cells.some((cell) => figure.wiring.strokes.heads[cell]);
  return meetsBox || hasHead ? connector : undefined;
}

export const isOnLine = (document: Document, offset: number, context: Context): boolean =>
  lineOnOffer(document, offset, context) !== undefined;

/** `canAsk` is true where the editor asks for the text of a label, so that the command's own is not used. */
export function lineActionsAt(document: Document, { start }: Span, context: Context, canAsk: boolean): BoxAction[] {
  const connector = lineOnOffer(document, start, context);
  if (!connector) return [];
  const { label, atStake } = labelsOf(connector);
  const { routes } = connector;
  const line = routes.length > 1 ? 'these lines' : 'this line';
  const actions: BoxAction[] = [];
  const offer = (title: string, command: BoxCommand): void => void actions.push({ title, command });
  if (!label && routes.length > 0) offer(`Label ${line}`, { name: 'labelLine', text: LABEL_PLACEHOLDER });
  if (label && canAsk) offer(`Change the label ${quoted(label)}`, { name: 'labelLine', text: label });
  if (label) offer(`Remove the label ${quoted(label)}`, { name: 'labelLine', text: '' });
  if (routes.at(0)?.heads === 1) offer(`Reverse ${line}`, { name: 'reverseLine' });
  if (atStake) {
    offer(`Delete ${line} and ${atStake}`, { name: 'deleteLine', labels: 'delete' });
    offer(`Delete ${line}, and keep the words`, { name: 'deleteLine', labels: 'keep' });
  } else offer(`Delete ${line}`, { name: 'deleteLine' });
  return actions;
}

export function boxActionsAt(document: Document, { start }: Span, context: Context): BoxAction[] {
  const mount = Mount.at(document, start, context.options);
  if (!mount) return [{ title: 'Insert a box', command: { name: 'insert' } }];
  if (!isInBox(document, start, context)) return [];
  const directions = Object.keys(DIRECTIONS) as Direction[];
  const plan = new Plan(mount.rows, context.options);
  const box = boxNear(plan, mount.spotAt(start));
  return [
    ...directions.map((direction): BoxAction => ({
      title: `Move this box ${direction}`,
      command: { name: 'move', steps: [direction] },
    })),
    ...directions.map((direction): BoxAction => ({
      title: `Add a connected box ${PLACES[direction]}`,
      command: { name: 'add', direction },
    })),
    ...(box ? othersThan({ mount, plan, box }, document) : []).map(({ label, offset }): BoxAction => ({
      title: `Connect this box to "${label}"`,
      command: { name: 'connect', to: offset },
    })),
    { title: 'Fit this box to its text', command: { name: 'fit' } },
    { title: 'Delete this box', command: { name: 'delete' } },
  ];
}
