// The layers of the engine, from the bottom up. A folder may import those on the lines above its own, and no others.
const LAYERS = [
  ['text', 'limits'],
  ['rules'],
  ['options'],
  ['flavors'],
  ['markdown'],
  ['source'],
  ['engine', 'workspace', 'drawing'],
  ['diagram', 'fence', 'table', 'prose'],
  ['mermaid'],
  ['editing', 'checkers'],
  ['host', 'index'],
];

const within = (names) => `^shared/(${names.join('|')})[/.]`;

const layerRules = LAYERS.flatMap((layer, level) =>
  layer.map((name) => ({
    name: `${name}-imports-only-lower-layers`,
    severity: 'error',
    from: { path: within([name]) },
    to: { path: '^shared/', pathNot: within([name, ...LAYERS.slice(0, level).flat()]) },
  })),
);

module.exports = {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'in-no-layer', severity: 'error', from: { path: '^shared/', pathNot: within(LAYERS.flat()) }, to: {} },
    ...layerRules,
  ],
  options: { exclude: '/test/|node_modules', tsPreCompilationDeps: true },
};
