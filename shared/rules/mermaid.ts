import { rulesOf } from './rule';

export const MERMAID_RULES = rulesOf('diagrams', {
  layout: {
    'diagram-mermaid': 'A drawing can be written as Mermaid.',
    'diagram-not-mermaid': 'A drawing of boxes and arrows cannot be written as Mermaid.',
  },
});
