// Things done to a document at a person's request, as opposed to findings. Only the server uses them.
export { type Action, actionsAt } from './actions';
export { repairAtCursor } from './at-cursor';
export { holdShape } from './hold-shape';
export { ignoreEdit } from './opt-out';
