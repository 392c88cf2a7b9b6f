import type { Options } from '../../options/types';

export const COLUMNS_RULE = 'diagram-columns';

export const keepsColumns = ({ rules }: Options): boolean => rules[COLUMNS_RULE] !== 'off';
