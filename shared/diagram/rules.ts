import type { Rule } from '../engine/types';

export const DIAGRAM_RULES: readonly Rule[] = [];
