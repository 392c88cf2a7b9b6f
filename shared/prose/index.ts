import type { Checker } from '../engine/types';

export const proseCheckers: readonly Checker[] = [];
