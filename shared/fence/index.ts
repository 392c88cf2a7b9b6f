import type { Checker } from '../engine/types';
import { brokenFenceChecker } from './broken';
import { soundFenceChecker } from './sound';

export const fenceCheckers: readonly Checker[] = [brokenFenceChecker, soundFenceChecker];
