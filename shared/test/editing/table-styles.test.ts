// Tab and the table commands in each flavor, and with the `consistent` style.
import assert from 'node:assert/strict';
import { tableCommand, tableKey } from '../../editing';
import { format, page } from '../helpers';
import { run, unmarked } from './helpers';

const tab = (source, options) =>
  run(source, options, (document, at, context) => tableKey(document, at, 'next', context));
const command = (name, source, options) =>
  run(source, options, (document, at, context) => tableCommand(document, at, name, context));

describe('editing with the consistent style', () => {
  const options = { tableStyle: 'consistent' };
  const aligned = page`
    | Tree  | Age |
    |-------|----:|
    | Oak‸   |  80 |
    | Rowan |   7 |
  `;

  it('leaves a loose table loose', () => {
    const loose = '| Tree | Age |\n|---|---|\n| Sycamore | 120 |\n| Oak | 80‸ |\n';
    assert.equal(tab(loose, options), '| Tree | Age |\n|---|---|\n| Sycamore | 120 |\n| Oak | 80 |\n| ‸| |\n');
    assert.equal(
      command('moveColumnLeft', loose, options),
      '| Age | Tree |\n|---|---|\n| 120 | Sycamore |\n| 80‸ | Oak |\n',
    );
  });

  it("makes room for what was typed, in the table's own style", () =>
    assert.equal(
      tab(aligned.replace('Oak', 'Sycamore'), options),
      page`
        | Tree     | Age |
        |----------|----:|
        | Sycamore |  ‸80‸ |
        | Rowan    |   7 |
      `,
    ));

  it('pads no other row for a very long cell', () => {
    const long = aligned.replace('Oak', 'An oak that has stood by the gate for years');
    assert.equal(unmarked(tab(long, options)), unmarked(long));
  });

  it('aligns a table that is being started, and its first row', () => {
    assert.equal(tab('| Tree | Note‸', options), '| Tree | Note |\n| ---- | ---- |\n| ‸     |      |');
    assert.equal(
      tab('| Tree | Age |\n|------|-----|\n| An oak that has stood for years‸ |     |', options),
      page`
        | Tree                            | Age |
        |---------------------------------|-----|
        | An oak that has stood for years | ‸    |`,
    );
  });

  for (const [name, expected] of Object.entries({
    insertRowBelow: '| Tree  | Age |/|-------|----:|/| Oak   |  80 |/|       |     |/| Rowan |   7 |',
    insertColumnRight: '| Tree  |     | Age |/|-------|-----|----:|/| Oak   |     |  80 |/| Rowan |     |   7 |',
    moveColumnRight: '| Age | Tree  |/|----:|-------|/|  80 | Oak   |/|   7 | Rowan |',
    alignRight: '|  Tree | Age |/|------:|----:|/|   Oak |  80 |/| Rowan |   7 |',
    sortDescending: '| Tree  | Age |/|-------|----:|/| Rowan |   7 |/| Oak   |  80 |',
  }))
    it(`keeps an aligned table in its own style: ${name}`, () => {
      const result = unmarked(command(name, aligned, options));
      assert.equal(result.trim().replaceAll('\n', '/'), expected);
      assert.equal(format(result, options), result);
    });
});

describe('editing in another flavor', () => {
  const NOTE = 'Ripens late in the year, and keeps for only two or three days once picked.';

  it('takes no pipe in code for a border, and escapes none', () =>
    assert.equal(
      tab('| a | b |\n|-|-|\n| `x | y`‸ | 2 |\n', { flavor: 'mkdocs' }),
      '| a       | b   |\n| ------- | --- |\n| `x | y` | ‸2‸   |\n',
    ));

  it("keeps the dashes that set Pandoc's widths, and moves them with their column", () => {
    const table = `| Fruit | Note |\n|----|------|\n| fig‸ | ${NOTE} |\n| pear | Keeps. |\n`;
    assert.equal(unmarked(tab(table, { flavor: 'pandoc' })), unmarked(table));
    assert.equal(command('moveColumnRight', table, { flavor: 'pandoc' }).split('\n')[1], '|------|----|');
    assert.equal(command('alignRight', table, { flavor: 'pandoc' }).split('\n')[1], '|---:|------|');
  });

  it("keeps the pipes of Pandoc's table in line with spaces, where more dashes would change its widths", () => {
    const table = `| Fruit | ${'Note'.padEnd(NOTE.length)} |\n| ----- | ${'-'.repeat(NOTE.length)} |\n| damsons‸ | ${NOTE} |\n`;
    assert.deepEqual(
      unmarked(tab(table, { flavor: 'pandoc' }))
        .split('\n', 3)
        .map((line) => line.slice(0, 11)),
      ['| Fruit   |', '| -----   |', '| damsons |'],
    );
  });

  it("sorts no row across one of kramdown's separators", () =>
    assert.match(
      command('sortAscending', '| a‸ |\n|---|\n| 2 |\n| 3 |\n|===|\n| 1 |\n', { flavor: 'kramdown' }),
      /^Other lines stand between/,
    ));

  it('keeps the pipes and backslashes of code on the way to a grid and back', () => {
    const table = '| a      | b    |\n| ------ | ---- |\n| `x|y`  | p\\|q |\n| `x\\|y` | r    |\n';
    const grid = command('toGrid', `‸${table}`, { flavor: 'pandoc' });
    assert.equal(unmarked(command('fromGrid', grid, { flavor: 'pandoc' })), table);
  });
});
