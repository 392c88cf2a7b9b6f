import type { Checker } from '../../engine/types';

export const htmlTableCheckers: readonly Checker[] = [];
