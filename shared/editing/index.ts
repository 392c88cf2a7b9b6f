// Things done to a document at a person's request or while they type, as opposed to findings. Only editors use them.
export { type MermaidOffer, mermaidAt } from './mermaid';
export { actionsAt, likelyActionsAt, likelyMermaidAt } from './actions';
export * from './arrange';
export { repairAtCursor } from './at-cursor';
export * from './box';
export { type Action, type Change, type Refusal, caretAt } from './change';
export { excerptsAround } from './excerpts';
export { ignoreEdit } from './opt-out';
export { type PasteOffer, pasteOffers } from './paste';
export { realignNotes } from './realign';
export { type Region, keyRegions, regionAt } from './regions';
export { type TableAction, tableActionsAt, tableCommand } from './table/commands';
export { type TableKey, tableKey } from './table/keys';
export { TABLE_COMMANDS, type TableCommand } from './table/titles';
export { unfinishedSpans, withoutUnfinished } from './unfinished';
export { wideRuns } from './wide-runs';
export { type Script, type WideRun, wideRunsInCode } from './wide-text';
