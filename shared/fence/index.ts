import type { Checker } from '../engine/types';

export const fenceCheckers: readonly Checker[] = [];
