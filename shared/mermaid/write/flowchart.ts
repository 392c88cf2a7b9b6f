import { groupBy } from '../../text/groups';
import { DOWN, LEFT, RIGHT, UP } from '../../drawing/glyphs';
import {
  type Route,
  type FigureNode,
  type Passage,
  boundsOf,
  createNode,
  firstLineOf,
  isInside,
} from '../../drawing/figure/model';
import { opposite } from '../../drawing/figure/sheet';
import type { Flowchart } from '../flow/read';
import { isFlushLeft, labelOf, labelLinesOf, mayWrap } from './labels';
import { INDENT, idMaker, isPlainTitle, sourceOf } from './text';

type FlowDirection = 'TB' | 'BT' | 'LR' | 'RL';

/** For each weight, the link with no head, one and two. */
const LINKS = { plain: ['---', '-->', '<-->'], dashed: ['-.-', '-.->', '<-.->'], thick: ['===', '==>', '<==>'] };
const BRACKETS = { box: '[]', round: '()', diamond: '{}' };

const WAYS: Record<number, FlowDirection> = { [DOWN]: 'TB', [UP]: 'BT', [RIGHT]: 'LR', [LEFT]: 'RL' };

/** A route that leaves and arrives the same way runs that way. Any other goes by where its nodes lie. */
function wayOf({ from: { node: from, side: back }, to: { node: to, side } }: Route): FlowDirection {
  if (back === opposite(side)) return WAYS[side];
  if (to.top > from.bottom) return 'TB';
  if (to.bottom < from.top) return 'BT';
  return to.left >= from.left ? 'LR' : 'RL';
}

/** The way that most routes run. Without routes, Mermaid sets nodes side by side across the direction. */
function directionOf(routes: readonly Route[], nodes: readonly FigureNode[]): FlowDirection {
  if (routes.length === 0)
    return nodes.length > 1 && nodes.every((node, at) => at === 0 || node.top > nodes[at - 1].bottom) ? 'LR' : 'TB';
  const votes = { TB: 0, LR: 0, BT: 0, RL: 0 };
  for (const route of routes) if (route.from.node !== route.to.node) votes[wayOf(route)]++;
  const uprightLead = votes.TB + votes.BT - votes.LR - votes.RL || votes.TB - votes.LR;
  if (uprightLead >= 0) return votes.BT > votes.TB ? 'BT' : 'TB';
  return votes.RL > votes.LR ? 'RL' : 'LR';
}

/** Mermaid leaves room for one line over a subgraph, so a group's other text goes into it as a note. */
function withGroupNotes(nodes: readonly FigureNode[]): FigureNode[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'group') return [node];
    const runs = [...node.text, ...node.captions.splice(0).flat()];
    const titleRow = node.text.length > 0 || runs[0]?.row < node.top ? runs[0].row : undefined;
    const rest = runs.filter(({ row }) => row !== titleRow);
    node.text = runs.filter(({ row }) => row === titleRow);
    return rest.length > 0 ? [node, createNode('note', boundsOf(rest), node, rest)] : [node];
  });
}

/** Left to itself, Mermaid centres every line and wraps the long ones again. Sites that render it all keep classes. */
function stylesOf(ids: ReadonlyMap<FigureNode, string>, routes: readonly Route[]): string[] {
  const nodes = [...ids.keys()];
  const textsOf = ({ text, captions }: FigureNode): Passage[] => [text, captions.flat()];
  const lists = nodes.filter((node) => node.kind !== 'note' && textsOf(node).some(isFlushLeft));
  const listLinks = routes.flatMap(({ labels }, at) => (isFlushLeft(labels.flat()) ? at : []));
  const styles: [isNeeded: boolean, line: string][] = [
    [nodes.some(({ kind }) => kind === 'words'), 'classDef words fill:none,stroke:none'],
    [nodes.some(({ kind }) => kind === 'note'), 'classDef note fill:none,stroke-dasharray:2 4,text-align:left'],
    [nodes.flatMap(textsOf).some(mayWrap), 'classDef default white-space:nowrap'],
    [lists.length > 0, 'classDef list text-align:left'],
    [lists.length > 0, `class ${lists.map((node) => ids.get(node)).join()} list`],
    [routes.some(({ labels }) => mayWrap(labels.flat())), 'linkStyle default white-space:nowrap'],
    [listLinks.length > 0, `linkStyle ${listLinks.join()} text-align:left`],
  ];
  return styles.flatMap(([isNeeded, line]) => (isNeeded ? line : []));
}

export function writeFlowchart({ title, routes, nodes: read }: Flowchart): string {
  const heading = firstLineOf(title);
  const isTitled = heading !== '' && isPlainTitle(heading);
  const nodes = withGroupNotes(
    heading && !isTitled ? [createNode('note', boundsOf(title), undefined, title), ...read] : read,
  );
  const makeId = idMaker();
  const idOf = ({ kind, text }: FigureNode): string =>
    kind === 'note' ? makeId('', 'Remark') : makeId(firstLineOf(text), kind === 'group' ? 'Group' : 'Node');
  const ids = new Map(nodes.map((node) => [node, idOf(node)]));
  const children = groupBy(nodes, ({ parent }) => parent);

  const declare = (node: FigureNode): string[] => {
    const [open, close] = BRACKETS[node.kind === 'group' ? 'box' : (node.shape ?? 'box')];
    const declared = `${ids.get(node)}${open}"${labelOf(node)}"${close}`;
    const held = children.get(node);
    if (!held) return [node.kind === 'words' || node.kind === 'note' ? `${declared}:::${node.kind}` : declared];
    const inner = routes.filter(({ from, to }) => isInside(from.node, node) && isInside(to.node, node));
    const drawn = held.filter(({ kind }) => kind !== 'note');
    const body = [`direction ${directionOf(inner, drawn)}`, ...held.flatMap(declare)];
    return [`subgraph ${declared}`, ...body.map((line) => INDENT + line), 'end'];
  };
  const link = ({ from, to, weight, heads, labels }: Route): string => {
    const label = labels.length > 0 ? `|"${labelLinesOf(labels.flat())}"|` : '';
    return `${ids.get(from.node)} ${LINKS[weight][heads]}${label} ${ids.get(to.node)}`;
  };
  const rank = ({ node }: Route['from']): number => nodes.indexOf(node);
  const links = routes.toSorted((a, b) => rank(a.from) - rank(b.from) || rank(a.to) - rank(b.to));
  const body = [...(children.get(undefined) ?? []).flatMap(declare), ...links.map(link), ...stylesOf(ids, links)];
  const outer = routes.filter(({ from, to }) => !from.node.parent || from.node.parent !== to.node.parent);
  const direction = directionOf(outer.length > 0 ? outer : routes, []).replace('TB', 'TD');
  return sourceOf(`flowchart ${direction}`, body, isTitled ? heading : undefined);
}
