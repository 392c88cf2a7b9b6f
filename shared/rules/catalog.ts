import { DIAGRAM_RULES } from './diagrams';
import { FENCE_RULES } from './fences';
import { MERMAID_RULES } from './mermaid';
import { PROSE_RULES } from './prose';
import type { Rule } from './rule';
import { TABLE_RULES } from './tables';

export const LIMIT_RULE: Rule = {
  id: 'limit',
  kind: 'repair',
  description: 'A file or block is past a size limit, and is left untouched.',
};

/** Every rule. Their ids are public: people write them in config files. */
export const RULES: readonly Rule[] = [
  ...DIAGRAM_RULES,
  ...MERMAID_RULES,
  ...TABLE_RULES,
  ...FENCE_RULES,
  ...PROSE_RULES,
  LIMIT_RULE,
];

export const RULES_BY_ID: ReadonlyMap<string, Rule> = new Map(RULES.map((rule) => [rule.id, rule]));
