import { DIAGRAM_RULES } from '../diagram/rules';
import { FENCE_RULES } from '../fence/rules';
import { PROSE_RULES } from '../prose/rules';
import { TABLE_RULES } from '../table/rules';
import { LIMIT_RULE } from './limit';
import type { Rule } from './types';

/** Every rule. Their ids are public: people write them in config files. */
export const RULES: readonly Rule[] = [...DIAGRAM_RULES, ...TABLE_RULES, ...FENCE_RULES, ...PROSE_RULES, LIMIT_RULE];

export const RULES_BY_ID: ReadonlyMap<string, Rule> = new Map(RULES.map((rule) => [rule.id, rule]));
