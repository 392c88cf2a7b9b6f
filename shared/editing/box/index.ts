export { BoxText } from './box-text';
export { addRow } from './add-row';
export { ShapeHolder } from './hold';
export { straightenAt } from './straighten';
export { type CursorEdit, type DeleteKey, type FieldInput, type TextField, afterInput } from './text-field';
