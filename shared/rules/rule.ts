import type { Subject } from '../options/types';

export interface Rule {
  readonly id: string;
  /** Absent for a rule that belongs to every subject. */
  readonly subject?: Subject;
  /** A `repair` rule mends what is broken. A `layout` rule restyles what is sound. */
  readonly kind: 'repair' | 'layout';
  readonly description: string;
}

/** Declares a subject's rules, as descriptions by kind and id. */
export function rulesOf(
  subject: Subject,
  kinds: Partial<Record<Rule['kind'], Record<string, string>>>,
): readonly Rule[] {
  return (['repair', 'layout'] as const).flatMap((kind) =>
    Object.entries(kinds[kind] ?? {}).map(([id, description]) => ({ id, subject, kind, description })),
  );
}
