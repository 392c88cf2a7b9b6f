// Has beautiful-mermaid draw random graphs, converts the drawings, and compares the graphs.
import { flowchartAmbiguity, sequenceAmbiguity } from './ambiguity.mjs';
import { randomFlowcharts, randomSequences } from './graphs.mjs';

/** Nodes with their shape and group, and edges with their heads, style and label, in a fixed order. */
function flowchartFacts(renderer, source) {
  const { nodes, edges, subgraphs } = renderer.parseMermaid(
    source.replaceAll('"', '').replace(/^ *direction .*\n/gm, ''),
  );
  const name = (id) => nodes.get(id)?.label;
  const edgeFact = ({ source: from, target, label = '', style, hasArrowStart, hasArrowEnd }) => {
    const ends = [name(from), name(target)];
    if (hasArrowStart === hasArrowEnd) ends.sort();
    // In ASCII, the line shows through the spaces of a label.
    return `${ends.join(' to ')}: ${style}, ${hasArrowStart + hasArrowEnd} heads, ${label.replace(/[-.=]/g, ' ')}`;
  };
  return [
    ...[...nodes.values()].map(({ label, shape }) => `${label}: ${shape}`),
    ...subgraphs.map(({ label, nodeIds }) => `${label} holds ${nodeIds.map(name).sort()}`),
    ...edges.map(edgeFact),
  ].sort();
}

/** The lines, with each participant's name for its id. */
function sequenceFacts(_renderer, source) {
  const lines = source.trim().split('\n').map((line) => line.trim()); // prettier-ignore
  const names = new Map(
    lines.flatMap((line) => {
      const [, id, name = id] = /^participant (\w+)(?: as (.*))?/.exec(line) ?? [];
      return id ? [[id, name]] : [];
    }),
  );
  const steps = lines
    .slice(1 + names.size)
    .map((line) => line.replace(/^[^:]*/, (head) => head.replace(/\w+/g, (word) => names.get(word) ?? word)));
  return [...names.values(), ...steps];
}

/** Nothing for the few graphs on which the renderer finds no route, or draws past its canvas. */
function draw(renderer, source, useAscii) {
  try {
    return renderer.renderMermaidASCII(source, { useAscii, colorMode: 'none' });
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** One outcome for each drawing: `same`, `refused` or `different`, and why it is ambiguous, if it is. */
export function* roundTrips(renderer, toMermaid, { flowcharts, sequences, seed }) {
  for (const source of [...randomFlowcharts(flowcharts, seed), ...randomSequences(sequences, seed)]) {
    const kind = source.startsWith('graph') ? 'flowchart' : 'sequence';
    const factsOf = (text) => (kind === 'flowchart' ? flowchartFacts : sequenceFacts)(renderer, text).join('\n');
    for (const useAscii of [false, true]) {
      const drawing = draw(renderer, source, useAscii);
      if (!drawing) continue;
      const ambiguity =
        kind === 'flowchart'
          ? flowchartAmbiguity(renderer, source, useAscii)
          : sequenceAmbiguity(source, (text) => draw(renderer, text, useAscii));
      const { mermaid, message } = toMermaid(drawing);
      const isSameKind = mermaid?.startsWith(kind);
      const verdict = !mermaid ? 'refused' : isSameKind && factsOf(mermaid) === factsOf(source) ? 'same' : 'different';
      yield { kind, source, drawing, ambiguity, verdict, result: mermaid ?? message };
    }
  }
}
