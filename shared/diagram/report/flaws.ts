// Says what can be seen at a crooked place, where no reading of the drawing can be trusted to say how it should be.
import type { Anchor } from '../../drawing/anchor';
import type { Flaw } from '../../drawing/scene/flaws';
import type { Scene } from '../../drawing/scene/scene';
import { count } from '../../text/plural';
import { type FaultSpan, nameOf, spotAt } from './faults';
import type { LooseEnd } from './loose-ends';

const whereIs = (other: Anchor, { row }: Anchor): string => (other.row < row ? 'above' : 'below');

function missing(at: Anchor, other: Anchor): string {
  const by = count(Math.abs(at.column - other.column), 'column');
  const side = at.column < other.column ? 'left' : 'right';
  return `${nameOf(at)} is ${by} ${side} of the ${nameOf(other).toLowerCase()} ${whereIs(other, at)} it`;
}

function wordsFor(flaw: Flaw | LooseEnd): string {
  switch (flaw.kind) {
    case 'kink':
      return missing(flaw.at, flaw.upper);
    case 'misses':
      return missing(flaw.at, flaw.partner);
    case 'beside': {
      const by = count(Math.abs(flaw.at.column - flaw.partner.column), 'column');
      return `${nameOf(flaw.at)} misses the edge ${whereIs(flaw.partner, flaw.at)} it by ${by}`;
    }
    case 'second-wall':
    case 'doubled':
      return 'Row has a second right wall';
    case 'overrun':
      return 'Text runs over the right wall of its box';
    case 'floats':
      return 'Junction stands beside the wall that it belongs in';
    case 'slid':
      return 'Arrow starts a column away from this line, and its head covers the next one';
    case 'open':
    case 'unfinished':
      return 'Box does not close on its right side';
  }
}

export const describeFlaw = ({ rows }: Scene, flaw: Flaw | LooseEnd): FaultSpan =>
  spotAt(rows, (flaw.kind === 'open' ? flaw.box.openRow : undefined) ?? flaw.at.row, flaw.at.column, wordsFor(flaw));
