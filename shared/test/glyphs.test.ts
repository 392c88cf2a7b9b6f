import assert from 'node:assert/strict';
import { oppositeCorner } from '../drawing/glyphs';
import { DOWN, LEFT, RIGHT, UP, classOf, glyphInfo, glyphsWhere, headsTo, shaped, strokeWith } from '../text/glyphs';

const sorted = (glyphs) => [...glyphs].sort().join('');

describe('the table of glyphs', () => {
  it('has every box-drawing character but the diagonals and the half strokes', () => {
    const block = Array.from({ length: 0x80 }, (_, at) => String.fromCharCode(0x2500 + at));
    assert.equal(block.filter((char) => !glyphInfo(char)).join(''), '╱╲╳╴╵╶╷╸╹╺╻');
  });

  it('knows the arms of each', () => {
    for (const [ports, glyphs] of [
      [LEFT | RIGHT, '─━═┄┅┈┉╌╍╼╾'],
      [UP | DOWN, '│┃║┆┇┊┋╎╏╽╿'],
      [DOWN | RIGHT, '┌┍┎┏╒╓╔╭'],
      [DOWN | LEFT, '┐┑┒┓╕╖╗╮'],
      [UP | RIGHT, '└┕┖┗╘╙╚╰'],
      [UP | LEFT, '┘┙┚┛╛╜╝╯'],
      [UP | DOWN | RIGHT, '├┝┞┟┠┡┢┣╞╟╠'],
      [UP | DOWN | LEFT, '┤┥┦┧┨┩┪┫╡╢╣'],
      [DOWN | LEFT | RIGHT, '┬┭┮┯┰┱┲┳╤╥╦'],
      [UP | LEFT | RIGHT, '┴┵┶┷┸┹┺┻╧╨╩'],
      [UP | DOWN | LEFT | RIGHT, '┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬'],
    ] as const)
      assert.equal(sorted(shaped(ports)), sorted(glyphs));
  });

  it('knows where each head points', () => {
    assert.deepEqual(
      [UP, DOWN, LEFT, RIGHT].map((side) => sorted(headsTo(side))),
      ['▲△↑⇑', '▼▽↓⇓', '◀◄◁◂←⇐⟵', '▶►▷▸→⇒⟶'].map(sorted),
    );
  });

  it('gives ASCII twins that keep plain, thick and dashed lines apart', () => {
    assert.equal([...'─━═╌┅│║┆┠╭▸◁⇓↑V'].map((char) => glyphInfo(char).ascii).join(''), '-==~~||:++><v^V');
  });

  it('finds a glyph by its arms and weights', () => {
    assert.equal(strokeWith(UP | DOWN | RIGHT, 'light', 'heavy'), '┠');
    assert.equal(strokeWith(LEFT | RIGHT, 'double', 'heavy'), '═');
    assert.equal(strokeWith(DOWN | LEFT, 'light'), '┐');
    assert.equal(strokeWith(DOWN | LEFT, 'double', 'heavy'), undefined);
    assert.equal([...'┌╮╙┛+├'].map(oppositeCorner).join(''), '┐╭╜┗+├');
  });

  it('makes a regex class of any set', () => {
    const ascii = glyphsWhere(({ form }) => form === 'ascii');
    const printable = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)).join('');
    assert.equal(printable.match(new RegExp(`[${classOf(ascii)}]`, 'gu')).join(''), '+-<=>V^v|~');
  });
});
