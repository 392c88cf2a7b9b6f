import type { Checker } from '../engine/types';

export const tableCheckers: readonly Checker[] = [];
