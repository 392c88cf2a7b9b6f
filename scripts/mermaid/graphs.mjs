// Random flowcharts and sequence diagrams, as Mermaid source.
import fc from 'fast-check';

const NAMES =
  'Client,API gateway,Auth,Queue,Worker,DB,Cache 2,Parser,Lexer,Build step,Deploy,User,Load balancer,Store'.split(',');
const LABELS = ['yes', 'no', 'ok', 'retry', 'HTTP', 'on error', 'reads'];
const pick = fc.constantFrom;
const rarely = (usual, ...others) => fc.oneof({ arbitrary: pick(usual), weight: 4 }, pick(...others));

const edge = fc.record({
  from: fc.nat(1000),
  to: fc.nat(1000),
  link: rarely('-->', '-.->', '-.->', '==>', '---', '<-->'),
  label: fc.oneof({ arbitrary: pick(''), weight: 2 }, pick(...LABELS)),
});

/** Each node hangs from an earlier one. Further edges go anywhere: they join, cross, and loop back. */
const flowchart = fc
  .record({
    direction: pick('TD', 'TD', 'LR', 'LR', 'BT'),
    names: fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 8 }),
    brackets: fc.array(rarely('[]', '()'), { minLength: 8, maxLength: 8 }),
    tree: fc.array(edge, { minLength: 7, maxLength: 7 }),
    further: fc.array(edge, { maxLength: 2 }),
    grouped: rarely(0, 1, 2, 3),
  })
  .map(({ direction, names, brackets, tree, further, grouped }) => {
    const nodes = names.map((name, at) => `n${at}${brackets[at][0]}${name}${brackets[at][1]}`);
    const edges = [
      ...names.slice(1).map((_, at) => ({ ...tree[at], from: tree[at].from % (at + 1), to: at + 1 })),
      ...further.map((one) => ({ ...one, from: one.from % names.length, to: one.to % names.length })),
    ];
    const pairs = edges.map(({ from, to }) => `${[from, to].sort()}`);
    const distinct = edges.filter((_, at) => pairs.indexOf(pairs[at]) === at);
    const group = grouped > 0 ? ['subgraph g [Core]', ...nodes.splice(0, grouped), 'end'] : [];
    const links = distinct.map(({ from, to, link, label }) => `n${from} ${link}${label && `|${label}|`} n${to}`);
    return [`graph ${direction}`, ...group, ...nodes, ...links].join('\n');
  });

const step = fc.record({
  from: fc.nat(1000),
  to: fc.nat(1000),
  kind: pick('->>', '->>', '->>', '-->>', '-->>', 'over', 'right of'),
  text: pick(...LABELS, 'GET /users', '200 OK', 'save(row)'),
});

const sequence = fc
  .record({
    names: fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 5 }),
    steps: fc.array(step, { maxLength: 7 }),
  })
  .map(({ names, steps }) => {
    const id = (at) => `p${at % names.length}`;
    const write = ({ from, to, kind, text }) =>
      kind.endsWith('>') ? `${id(from)}${kind}${id(to)}: ${text}` : `Note ${kind} ${id(from)}: ${text}`;
    const participants = names.map((name, at) => `participant ${id(at)} as ${name}`);
    return ['sequenceDiagram', ...participants, 'p0->>p1: start', ...steps.map(write)].join('\n');
  });

const sample = (arbitrary) => (numRuns, seed) => fc.sample(arbitrary, { numRuns, seed, unbiased: true });

export const randomFlowcharts = sample(flowchart);
export const randomSequences = sample(sequence);
