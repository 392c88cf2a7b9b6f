// The commands on the box or the line at the cursor, from a document and a selection to edits and a new selection.
import type { Spot } from '../../drawing/room/room';
import type { Context } from '../../engine/types';
import type { Document } from '../../markdown/document';
import type { Span } from '../../text/edits';
import type { Change, Refusal } from '../change';
import { PLACEHOLDER, add } from './add';
import { connect } from './connect';
import { labelLine } from './connector/label';
import { deleteLine } from './connector/remove';
import { reverseLine } from './connector/reverse';
import { deleteBox } from './delete';
import { fit, withTextHeld } from './fit';
import {
  type BoxCommand,
  DIRECTIONS,
  type Direction,
  type LineCommand,
  Refused,
  isLineCommand,
  orRefusal,
} from './model';
import { insertBox } from './page/insert';
import { type Mount, requireWhole } from './page/mount';
import { type LineTarget, type Target, boxNear, labelsOf, lineTargetAt, targetAt } from './page/target';
import { type Rearranged, boxAfter, cornerOf, followedBy, unchanged } from './plan';
import { Trail } from './trail';

/** The new rows, and the place and length of the selection in them. */
interface Result {
  readonly rows: readonly string[];
  readonly spot: Spot;
  readonly length?: number;
}

/** Takes each step that can be taken. */
function walk({ plan, box }: Target, steps: readonly Direction[], trail: Trail): Rearranged {
  let state = unchanged(plan);
  let refusal: string | undefined;
  for (const direction of steps) {
    const result = orRefusal(() => trail.step(state.plan, boxAfter(state, box), DIRECTIONS[direction]));
    if ('refusal' in result) refusal = result.refusal;
    else state = followedBy(state, result);
  }
  if (refusal && state.plan === plan) throw new Refused(refusal);
  return state;
}

function perform(target: Target, command: BoxCommand, trail: Trail): Result {
  const { mount, plan, box, spot } = target;
  const withCursorKept = (outcome: Rearranged): Result => {
    const { left, right } = boxAfter(outcome, box);
    const { row, column } = outcome.map(spot);
    return { rows: outcome.plan.lines, spot: { row, column: Math.min(right, Math.max(left, column)) } };
  };
  switch (command.name) {
    case 'move':
      return withCursorKept(walk(target, command.steps, trail));
    case 'add': {
      const { plan: after, added } = add(plan, box, DIRECTIONS[command.direction]);
      return { rows: after.lines, spot: { row: added.top + 1, column: added.left + 2 }, length: PLACEHOLDER.length };
    }
    case 'connect': {
      const other = boxNear(plan, mount.spotAt(command.to));
      if (!other) throw new Refused('The other box is not in this drawing.');
      return withCursorKept(connect(plan, box, other));
    }
    case 'fit':
      return withCursorKept(fit(plan, box, plan.lines.join() !== mount.rows.join()));
    default: {
      const { plan: after, map } = deleteBox(plan, box);
      return { rows: after.lines, spot: map(cornerOf(box)) };
    }
  }
}

function performOnLine({ plan, spot, connector }: LineTarget, command: LineCommand): Result {
  if (command.name === 'deleteLine') {
    const { atStake } = labelsOf(connector);
    if (atStake && !command.labels) throw new Refused(`Say whether to delete ${atStake} with this line.`);
    return { rows: deleteLine(plan, connector, command.labels === 'keep').plan.lines, spot };
  }
  const done = command.name === 'labelLine' ? labelLine(plan, connector, command.text) : reverseLine(plan, connector);
  return { rows: done.plan.lines, spot: done.spot };
}

function resultOf(
  document: Document,
  offset: number,
  command: BoxCommand,
  context: Context,
  trail: Trail,
): Result & { readonly mount: Mount } {
  if (isLineCommand(command)) {
    const target = lineTargetAt(document, offset, context, command.name === 'deleteLine');
    return { mount: target.mount, ...performOnLine(target, command) };
  }
  const target = targetAt(document, offset, context, (rows, cursor) => {
    const plan = trail.planOf(rows, context.options);
    return command.name === 'fit' && !plan.isStraight ? withTextHeld(plan, cursor) : plan;
  });
  target.plan.requireReadable(target.box);
  return { mount: target.mount, ...perform(target, command, trail) };
}

/** `trail` is the document's own. With it, a move and its opposite give back the same bytes. */
export function boxCommand(
  document: Document,
  selection: Span,
  command: BoxCommand,
  context: Context,
  trail = new Trail(),
): Change | Refusal {
  return orRefusal(() => {
    if (command.name === 'insert') return insertBox(document, selection.end, context);
    const { mount, rows, spot, length = 0 } = resultOf(document, selection.start, command, context, trail);
    const { edits, offsetOf } = mount.write(rows);
    const change = { edits, selection: { start: offsetOf(spot), end: offsetOf(spot) + length } };
    // What is left after a deletion may be no drawing at all.
    if (!command.name.startsWith('delete'))
      requireWhole(document, mount, change, rows, context, command.name === 'labelLine');
    return change;
  });
}
