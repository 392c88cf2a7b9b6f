import { rulesOf } from './rule';

export const DIAGRAM_RULES = rulesOf('diagrams', {
  repair: {
    'diagram-box': 'A wall, edge or corner of a box is out of line or missing, or its text overflows.',
    'diagram-connector': 'A connector, elbow or arrowhead misses the line that it joins.',
    'diagram-columns': 'A note, heading or column of text in a drawing is out of line, or a branch of a tree is wrong.',
    'diagram-unclear': {
      description: 'A drawing is crooked, and no repair of it can be trusted.',
      unrepaired: 'information',
    },
  },
  layout: {
    'diagram-padding': 'Text touches a wall of its box.',
    'diagram-equal-widths': 'Side-by-side boxes differ in width.',
    'diagram-nested-margin': 'A nested box touches its parent.',
    'diagram-arrows': 'An arrow is off the centre of its box, or stops short of a wall.',
    'diagram-ascii-arrows': 'An arrowhead is not ASCII.',
    'diagram-glyph-width': 'A box holds a glyph whose width differs between fonts.',
  },
});
