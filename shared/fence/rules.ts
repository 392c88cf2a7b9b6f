import type { Rule } from '../engine/types';

export const FENCE_RULES: readonly Rule[] = [];
