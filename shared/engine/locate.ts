import type { Severity } from '../options/types';
import type { Span } from '../text/edits';
import type { Lines } from '../text/lines';
import type { Finding, FindingKind } from './types';

/** Lines and columns count from 1. Columns are UTF-16 units, not counting a BOM. */
export interface Location {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A finding as the library and the command line's JSON give it. */
export interface Located extends Location {
  readonly rule: string;
  readonly kind: FindingKind;
  readonly severity: Severity;
  readonly message: string;
  /** Further rows of the same box that have the same fault. */
  readonly related: readonly (Location & { readonly message: string })[];
}

function placeOf(lines: Lines, { start, end }: Span): Location {
  const line = lines.lineOf(start);
  const endLine = lines.lineOf(end);
  const columnOf = (offset: number, at: number): number =>
    Math.max(1, offset - lines.start(at) + (at === 0 && lines.text[0] === '\ufeff' ? 0 : 1));
  return { line: line + 1, column: columnOf(start, line), endLine: endLine + 1, endColumn: columnOf(end, endLine) };
}

export function locate(lines: Lines, finding: Finding): Located {
  const { rule, kind, severity, message, related = [] } = finding;
  return {
    rule,
    kind,
    severity,
    message,
    ...placeOf(lines, finding),
    related: related.map((remark) => ({ message: remark.message, ...placeOf(lines, remark) })),
  };
}
