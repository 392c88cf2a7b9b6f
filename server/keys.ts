// The kinds of key. The client and the replay go by the same ones.
import type { DeleteKey } from '../shared/editing';
import type { Key } from './protocol';

/** Each has the name of the command that VS Code runs for it. */
export const DELETE_KEYS: readonly DeleteKey[] = ['deleteLeft', 'deleteRight', 'deleteWordLeft', 'deleteWordRight'];

export const isDelete = (key: Key): key is DeleteKey => DELETE_KEYS.some((one) => one === key);

/** After one of these, Enter helps in that table. */
export const isTab = (key: Key): boolean => key === 'next' || key === 'previous';

/** After one of these, the new box holds its shape while its label is typed. */
export const makesBox = (key: Key): boolean => typeof key !== 'string' && (key.name === 'add' || key.name === 'insert');
