import type { Checker } from '../engine/types';
import { breakChecker } from './breaks';
import { codeEmphasisChecker } from './code-emphasis';
import { ellipsisChecker } from './ellipsis';
import { footnoteChecker } from './footnotes';
import { headingChecker } from './headings';
import { renumberChecker } from './lists/renumber';
import { listStyleChecker } from './lists/style';
import { footnoteWrapChecker } from './wrap/footnote';
import { wrapChecker } from './wrap/paragraph';

export const proseCheckers: readonly Checker[] = [
  footnoteChecker,
  headingChecker,
  breakChecker,
  listStyleChecker,
  renumberChecker,
  ellipsisChecker,
  codeEmphasisChecker,
  wrapChecker,
  footnoteWrapChecker,
];
