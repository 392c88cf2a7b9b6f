export { boxCommand } from './commands';
export type { BoxCommand, Direction, LineCommand } from './model';
export { type BoxAction, boxActionsAt, isInBox, isOnLine, lineActionsAt } from './offers';
export { type BoxTarget, type LineLabels, boxTargets, lineLabels } from './page/target';
export { Trail } from './trail';
