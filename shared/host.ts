// What the command line, the server and the client may know of the engine. The public library is index.ts.
export * from './config';
export { RULES, RULES_BY_ID } from './engine/catalog';
export { loadCheckers } from './engine/checkers';
export { Engine, type EngineSetup, type FormatRequest, type Formatted } from './engine/engine';
export type { Finding, FindingKind, Fix, Language, Remark, Rule } from './engine/types';
export { LIMITS, limitMessage } from './limits';
export { OPTIONS } from './options/declarations';
export { OptionError, describeAllowed, resolveOptions, validate } from './options/resolve';
export type { OptionDeclaration, Options, Severity, Subject, ValueSchema } from './options/types';
export { type Edit, type Span, applyEdits, composeEdits, overlaps, replacement, touches } from './text/edits';
export { Lines } from './text/lines';
export { displayWidth, expandTabs } from './text/width';
