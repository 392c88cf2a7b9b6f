// Inputs that aim at the conversion to Mermaid. Each drawing is small enough for the reading to start.
import { fenced, lines } from './text.mjs';

const COPIES = 5;
const drawings = (make) => [() => fenced(make()).repeat(COPIES)];
const START = '[a] --> [b]\n';

/** Boxes inside one another, with a line of text between each and the next. */
function nest(depth) {
  const row = (level, left, fill, right) =>
    `${'│'.repeat(level)}${left}${fill.repeat(2 * (depth - level) + 11)}${right}${'│'.repeat(level)}`;
  const core = `${'│'.repeat(depth)} ${START.trim()} ${'│'.repeat(depth)}\n`;
  return lines(depth, (at) => row(at, '┌', '─', '┐')) + core + lines(depth, (at) => row(depth - 1 - at, '└', '─', '┘'));
}

export const MERMAID = {
  'Mermaid: 20,000 small drawings': [() => fenced(START).repeat(20_000)],
  'Mermaid: a row of 90,000 brackets': drawings(() => `${'['.repeat(90_000)}a] --> [b]\n`),
  'Mermaid: a row of 45,000 dashes and spaces': drawings(() => `[a] ${'- '.repeat(45_000)}> [b]\n`),
  'Mermaid: a label of 40,000 colons': drawings(() => `[${':'.repeat(40_000)}] --> [b]\n`),
  'Mermaid: a row of 22,000 arrows': drawings(() => `[a] ${'<-- '.repeat(22_000)}\n`),
  'Mermaid: a field of crossings': drawings(() => START + lines(70, () => '┼'.repeat(70))),
  'Mermaid: lines that all cross': drawings(() => START + lines(70, (at) => (at % 2 ? '│' : '─').repeat(70))),
  'Mermaid: 490 names on one long bus': drawings(() => `[a]\n${lines(490, (at) => ` ├${'─'.repeat(8)}▶ [n${at}]`)}`),
  'Mermaid: 490 sources on one long bus': drawings(
    () => `${lines(490, (at) => `[${100 + at}] ${'─'.repeat(8)}┤`)}${' '.repeat(14)}▼\n${' '.repeat(13)}[z]\n`,
  ),
  'Mermaid: a passage of 1,990 rows': drawings(() => `[a]\n │\n ▼\n${lines(1990, () => ' word')}`),
  'Mermaid: 1,900 labels on one line': drawings(() => `[a]\n${' │ x\n │\n'.repeat(1900)} ▼\n[b]\n`),
  'Mermaid: 120 nested groups': drawings(() => nest(120)),
  'Mermaid: a box with 2,000 dividers': drawings(() => `┌───┐\n${'│ a │\n├───┤\n'.repeat(2000)}└─┬─┘\n  ▼\n [b]\n`),
  'Mermaid: lifelines with long rows of dashes': drawings(() => `a    b\n│───▶│\n│${'--|'.repeat(10_000)}\n`),
  'Mermaid: 4,000 notes between lifelines': drawings(() => `a    b\n${'│ x  │\n'.repeat(4000)}│───▶│\n`),
  'Mermaid: 10,000 lifelines': drawings(() => `${'a  '.repeat(10_000)}\n${'│  '.repeat(10_000)}\n`),
};
