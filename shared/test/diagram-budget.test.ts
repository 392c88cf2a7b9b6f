// The search for a drawing's repair takes a bounded number of steps, and says so when they run out.
import assert from 'node:assert/strict';
import { Budget } from '../limits';
import { check, format } from './helpers';

const fenced = (rows) => `\`\`\`text\n${rows.join('\n')}\n\`\`\`\n`;

/** Shelves in which no two rows agree, with a line too many under each, in a frame that closes twice. */
function tangle(shelves) {
  const shelf = (at) => [
    `│ ┌${'─'.repeat(44)}┐ │`,
    `│ │ ${'┌──────┐ '.repeat(4)}     │ │`,
    `│ │ │ jam ${at}    │ │ honey    │ │ figs   │ │ pickles  │   │ │`,
    `│ │ ${'└──┬───┘ '.repeat(4)}     │ │`,
    `│ └────${'┼───────'.repeat(5)}──────┘ │`,
    `│      ${'│       '.repeat(4)}       │`,
    `│      ${'▼       '.repeat(4)}       │`,
  ];
  const floor = `└${'─'.repeat(48)}┘`;
  return [`┌${'─'.repeat(48)}┐`, ...Array.from({ length: shelves }, (_, at) => shelf(at)).flat(), `${floor} │`, floor];
}

const isOverBudget = ({ message }) => message.includes('limit on steps');

describe('a budget', () => {
  it('allows its steps and no more', () => {
    const budget = new Budget(3);
    assert.deepEqual([budget.spend(2), budget.spend(), budget.isSpent], [true, true, false]);
    assert.deepEqual([budget.spend(), budget.spend(0), budget.isSpent], [false, false, true]);
  });
});

describe('the budget of a drawing', () => {
  it('leaves a large tangle as it is, and says why', () => {
    const text = fenced(tangle(8));
    assert.equal(format(text), text);
    assert.deepEqual(
      check(text).map((finding) => [finding.rule, isOverBudget(finding)]),
      [['diagram-unclear', true]],
    );
  });

  it('is enough to try every reading of a small tangle', () => {
    const findings = check(fenced(tangle(1)));
    assert.ok(findings.length > 0 && !findings.some(isOverBudget));
  });

  it('is not shared with another drawing in the same block', () => {
    const withBox = (row) => fenced([...tangle(8), '', '┌─────┐', row, '└─────┘']);
    assert.equal(format(withBox('│ tea  │')), withBox('│ tea │'));
  });

  it('grows with the drawing, so that a large one with many slips is repaired', () => {
    const edge = '+------------+------+';
    const table = (slip) =>
      fenced([
        edge,
        ...Array.from({ length: 2000 }, (_, at) => `| ${`row ${at}`.padEnd(11 + slip(at))}| text |`),
        edge,
      ]);
    assert.equal(
      format(table((at) => at % 2)),
      table(() => 0),
    );
  });
});
