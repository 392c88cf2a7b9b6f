import type { Checker } from '../engine/types';
import { brokenFenceChecker } from './check/broken';
import { missingFenceChecker } from './check/missing';
import { soundFenceChecker } from './check/sound';

export const fenceCheckers: readonly Checker[] = [brokenFenceChecker, soundFenceChecker, missingFenceChecker];
