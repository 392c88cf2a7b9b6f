import type { Rule } from '../engine/types';

export const PROSE_RULES: readonly Rule[] = [];
