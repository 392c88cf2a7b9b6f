import type { Rule } from '../engine/types';

export const TABLE_RULES: readonly Rule[] = [];
