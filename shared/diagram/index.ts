import type { Checker } from '../engine/types';

export const diagramCheckers: readonly Checker[] = [];
