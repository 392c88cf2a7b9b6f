// The one check of every change: the new rows are read afresh, and must say what the old ones said, but for what was
// asked. Both are put as lists of facts, in which a box goes by the place of its corner.
import type { End, Net, FigureNode, Passage, Route } from '../../drawing/figure/model';
import { BOX_CLASS, classOf, glyphsWhere } from '../../drawing/glyphs';
import type { Spot } from '../../drawing/room/room';
import { isDashedRoute } from './lines/course';
import type { Mapping } from './model';
import { type Plan, cornerOf, parentOf, wholeOf } from './plan';

/** What a route says, with its ends by name. */
export interface Statement {
  readonly from: string;
  readonly to: string;
  readonly heads: number;
  readonly labels: readonly string[];
  readonly isDashed: boolean;
}

export interface Expected {
  readonly map?: Mapping;
  /** What is to be gone. */
  readonly lost?: ReadonlySet<FigureNode | Net | Route>;
  readonly lostWords?: readonly string[];
  /** What each route that is kept is to say. */
  readonly revised?: (route: Route, statement: Statement) => Statement;
  /** The facts that are to be new. */
  readonly gained?: readonly string[];
}

/** Heads, and the strokes that are no box-drawing glyphs. A `v` is a head only where it stands alone. */
const MARKS = glyphsWhere(({ char, form }) => form !== 'box' && !/v/i.test(char));
const WORD = new RegExp(`[^\\s${BOX_CLASS}${classOf(MARKS)}]+`, 'g');

/** What is left of some text without anything that could be a stroke. */
export const wordsIn = (text: string): string[] => (text.match(WORD) ?? []).filter((word) => !/^v$/i.test(word));

export const joinedWords = (passage: Passage): string => passage.map(({ text }) => text).join(' ');

export const boxName = ({ row, column }: Spot): string => `box ${row}:${column}`;

export const boxFact = (name: string, parent = ''): string => `${name} in ${parent}`;

export const routeFact = ({ from, to, heads, labels, ...style }: Statement): string =>
  JSON.stringify([heads === 1 ? [from, to] : [from, to].sort(), heads, labels.toSorted(), style.isDashed]);

function factsOf({ boxes, figure, lines }: Plan, { map = (spot) => spot, lost, revised }: Expected = {}): string[] {
  const isKept = (thing: FigureNode | Net | Route): boolean => !lost?.has(thing);
  const nameOf = (node: FigureNode): string =>
    node.kind === 'name' || node.kind === 'words' ? joinedWords(node.text) : boxName(map(cornerOf(wholeOf(node))));
  const endFact = ({ node, hasHead }: End): string => `${nameOf(node)} ${hasHead}`;
  const statementOf = (route: Route): Statement => ({
    from: nameOf(route.from.node),
    to: nameOf(route.to.node),
    heads: route.heads,
    labels: route.labels.map(joinedWords),
    isDashed: isDashedRoute(figure, route),
  });
  const netFacts = ({ routes, ends, loose }: Net): string[] =>
    routes.length === 0
      ? [JSON.stringify([ends.map(endFact).sort(), loose.map(({ hasHead }) => hasHead).sort()])]
      : routes.filter(isKept).map((route) => routeFact(revised?.(route, statementOf(route)) ?? statementOf(route)));
  const parentName = (box: FigureNode): string | undefined => box.parent && nameOf(parentOf(box) as FigureNode);
  return [
    ...boxes.filter(isKept).map((box) => boxFact(nameOf(box), parentName(box))),
    ...figure.nets.filter(isKept).flatMap(netFacts),
    ...wordsIn(lines.join('\n')),
  ];
}

/** The plan of some rows, if they are straight and show what is expected. */
export function prove(before: Plan, lines: readonly string[], expected: Expected): Plan | undefined {
  const after = before.redrawn(lines);
  const wanted = [...factsOf(before, expected), ...(expected.gained ?? [])].sort();
  const found = [...factsOf(after), ...(expected.lostWords ?? [])].sort();
  const agrees = wanted.length === found.length && wanted.every((fact, at) => fact === found[at]);
  const isAsClear = after.figure.unread.length <= before.figure.unread.length;
  return agrees && isAsClear && after.isStraight ? after : undefined;
}
