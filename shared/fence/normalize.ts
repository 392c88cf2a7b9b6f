import type { Checker } from '../engine/types';

export const normalizeCheckers: readonly Checker[] = [];
