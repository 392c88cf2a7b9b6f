// What the command line, the server and the client may know of the engine. The public library is index.ts.
export { census } from './diagram/find/census';
export { RULES } from './rules/catalog';
export { loadCheckers } from './checkers/load';
export { Engine } from './engine/engine';
export type { FormatRequest } from './engine/format';
export type { Pausable } from './engine/pausable';
export { suggesting } from './engine/suggesting';
export type { Finding, Fix, Language } from './engine/types';
export { LIMITS, limitMessage } from './limits';
export { OPTIONS } from './options/declarations';
export { OptionError, describeAllowed, resolveOptions, validate } from './options/resolve';
export type { Options, Severity, Subject, ValueSchema } from './options/types';
export { type Located, locate } from './engine/locate';
export {
  type Edit,
  type Span,
  applyEdits,
  composeEdits,
  growthOf,
  mapSpans,
  replacement,
  shiftEdit,
  touches,
} from './text/edits';
export { groupBy } from './text/groups';
export { SpanSet } from './text/span-set';
export { Lines } from './text/lines';
export { firstAbove } from './text/sorted';
export { displayWidth, expandTabs } from './text/width';
export * from './workspace';
