// Tells whether the renderer's drawing of a graph still shows that graph. It looks only at the renderer's own layout,
// by having it draw each edge alone, and never at what Boxwright makes of the drawing.

const HEAD = /[▲▼◄►^v<>]/;
const LEVEL = /[─┄━=.-]/;
const UPRIGHT = /[│┆┃|:‖]/;

/** The cells in which one canvas differs from another, as `x,y` and glyph. */
function difference(canvas, base) {
  const cells = new Map();
  canvas.forEach((column, x) =>
    column.forEach((glyph, y) => glyph !== (base[x]?.[y] ?? ' ') && cells.set(`${x},${y}`, glyph)),
  );
  return cells;
}

function layersOf(renderer, source, useAscii) {
  const parsed = renderer.parseMermaid(source);
  const graphDirection = parsed.direction === 'LR' ? 'LR' : 'TD';
  const graph = renderer.convertToAsciiGraph(parsed, {
    useAscii,
    paddingX: 5,
    paddingY: 5,
    boxBorderPadding: 1,
    graphDirection,
  });
  renderer.createMapping(graph);
  const draw = (edges) => renderer.drawGraph({ ...graph, edges, nodes: graph.nodes.map((node) => ({ ...node })) });
  const base = draw([]);
  const edges = graph.edges.map((edge) => {
    const bare = draw([{ ...edge, text: '' }]);
    return { ...edge, line: difference(bare, base), label: edge.text ? difference(draw([edge]), bare) : new Map() };
  });
  return { graph, base, edges };
}

const cellOf = (key) => key.split(',').map(Number);
const isOneWay = ({ hasArrowStart, hasArrowEnd }) => hasArrowEnd && !hasArrowStart;
const crosses = (a, b) => (LEVEL.test(a) && UPRIGHT.test(b)) || (UPRIGHT.test(a) && LEVEL.test(b));
const around = (key) => {
  const [x, y] = cellOf(key);
  return [`${x - 1},${y}`, `${x + 1},${y}`, `${x},${y - 1}`, `${x},${y + 1}`];
};

function boxFault({ graph, base, edges }) {
  const within = ({ drawingCoord: { x, y }, drawing }, [atX, atY], inset) =>
    atX >= x + inset && atX < x + drawing.length - inset && atY >= y + inset && atY < y + drawing[0].length - inset;
  for (const { line, from, to, hasArrowStart, hasArrowEnd } of edges) {
    if ([...line.values()].filter((glyph) => HEAD.test(glyph)).length !== hasArrowStart + hasArrowEnd)
      return 'a head is not drawn';
    for (const [key, glyph] of line) {
      const [x, y] = cellOf(key);
      if (graph.nodes.some((node) => within(node, [x, y], Number(node === from || node === to))))
        return 'a line runs over a box';
      const isOnGroup = (base[x]?.[y] ?? ' ') !== ' ' && !graph.nodes.some((node) => within(node, [x, y], 0));
      if (isOnGroup && !crosses(glyph, base[x][y]) && glyph !== '┼') return 'a line runs over a box';
    }
    const isIn = ({ minX, maxX, minY, maxY }, [x, y]) => x >= minX && x <= maxX && y >= minY && y <= maxY;
    const startsOutside = (group) =>
      group.nodes.includes(from) && ![...line.keys()].some((key) => isIn(group, cellOf(key)));
    if (graph.subgraphs.some(startsOutside)) return 'a line starts outside the group of its box';
    // Where a line lies on a wall of its own kind, it leaves no mark.
    const pieces = new Set([...line.keys()].slice(0, 1));
    for (const key of pieces) for (const next of around(key)) if (line.has(next)) pieces.add(next);
    if (pieces.size < line.size) return 'a line is broken';
  }
  const isOnWall =
    ({ minX, maxX, minY, maxY }) =>
    (node) =>
      !(
        node.drawingCoord.x > maxX ||
        node.drawingCoord.y > maxY ||
        node.drawingCoord.x + node.drawing.length <= minX ||
        node.drawingCoord.y + node.drawing[0].length <= minY
      );
  const intrudes = (group) => graph.nodes.filter((node) => !group.nodes.includes(node)).some(isOnWall(group));
  return graph.subgraphs.some(intrudes) ? 'a box lies in a group that it is not part of' : undefined;
}

function labelFault({ base, edges }) {
  for (const edge of edges) {
    const others = edges.filter((other) => other !== edge);
    for (const key of edge.label.keys()) {
      const [x, y] = cellOf(key);
      const covered = edge.line.get(key);
      if ((base[x]?.[y] ?? ' ') !== ' ' || (covered && !LEVEL.test(covered) && !UPRIGHT.test(covered)))
        return 'a label covers a box, a corner or a head';
      const near = [key, `${x - 1},${y}`, `${x + 1},${y}`];
      if (others.some(({ line, label }) => near.some((cell) => line.has(cell) || label.has(cell))))
        return 'a label touches another edge';
    }
  }
  return undefined;
}

function sharingFault({ edges }, useAscii) {
  const sharers = new Map(edges.map((edge) => [edge, new Set([edge])]));
  for (const [at, a] of edges.entries()) {
    for (const b of edges.slice(at + 1)) {
      const common = [...a.line.keys()].filter((key) => b.line.has(key));
      if (common.length === 0) continue;
      if (common.every((key) => crosses(a.line.get(key), b.line.get(key)))) {
        if (!useAscii && !(isOneWay(a) && isOneWay(b))) return 'a crossing could be a junction';
        continue;
      }
      const all = new Set([...sharers.get(a), ...sharers.get(b)]);
      for (const edge of all) sharers.set(edge, all);
    }
  }
  for (const shared of new Set(sharers.values())) {
    const all = [...shared];
    if (all.length === 1) continue;
    // A fork has one start and a head for each edge. A join has one head.
    const heads = new Set(
      all.flatMap(({ line }) => [...line].filter(([, glyph]) => HEAD.test(glyph)).map(([key]) => key)),
    );
    const count = (end) => new Set(all.map((edge) => edge[end])).size;
    const isFork =
      count('from') === 1 &&
      count('to') === all.length &&
      heads.size === all.length &&
      new Set(all.map(({ startDir: { x, y } }) => `${x},${y}`)).size === 1;
    const isJoin = count('to') === 1 && count('from') === all.length && heads.size === 1;
    const coversHead = all.some(({ line }) => [...heads].some((key) => line.has(key) && !HEAD.test(line.get(key))));
    if (!all.every(isOneWay) || !(isFork || isJoin) || coversHead) return 'edges share a line, and are no fork or join';
    if (all.some(({ style }) => style !== all[0].style)) return 'edges of different styles share a line';
  }
  return undefined;
}

/** Why the drawing of a flowchart does not show it, if so. */
export function flowchartAmbiguity(renderer, source, useAscii) {
  const layers = layersOf(renderer, source, useAscii);
  return boxFault(layers) ?? sharingFault(layers, useAscii) ?? labelFault(layers);
}

/** A sequence diagram is ambiguous if it is drawn just the same with one of its notes over another participant. */
export function sequenceAmbiguity(source, draw) {
  const drawing = draw(source);
  const ids = Array.from(source.matchAll(/participant (\w+)/g), ([, id]) => id);
  const variants = [...source.matchAll(/right of \w+/g)].flatMap(({ 0: place, index }) =>
    ids.map((id) => `${source.slice(0, index)}over ${id}${source.slice(index + place.length)}`),
  );
  return variants.some((variant) => draw(variant) === drawing) ? 'a note has two places' : undefined;
}
