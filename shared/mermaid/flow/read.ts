// Reads a flowchart: boxes, strokes, what the strokes meet, edges, and then a place for every word that is left.
import { requireWithin } from '../limits';
import { Unreadable, quoted } from '../refusal';
import type { Sheet } from '../sheet';
import { readBoxes } from './boxes';
import { edgesByCell, readEdges } from './edges';
import { placeCovers } from './labels';
import { requireFlowchart } from './lookalikes';
import type { Flowchart } from './model';
import { readNets } from './nets';
import { Runs } from './passages';
import { placeText } from './placing';
import { proseRows, rulesIn } from './prose';
import { withoutRemarks } from './remarks';
import { readStops } from './stops';
import { Strokes } from './strokes';
import { Wiring } from './wiring';

/** Text that is all strokes, or that starts or ends with a slanting one: a piece of a line that was not followed. */
const STRAY = /^[-=_~|+/\\^v<>*.'` ←-⇿─-◿]+$|^[/\\╱╲] | [\\╱╲]$|[╱╲█▓▒░]/;
const ELLIPSIS = /^\.{3,}$/;

export function readFlowchart(sheet: Sheet): Flowchart {
  const boxes = readBoxes(sheet);
  const prose = proseRows(sheet);
  const strokes = new Strokes(sheet, boxes, (row) => prose[row]);
  requireWithin(
    'strokes',
    strokes.ports.reduce((count, ports) => count + Number(ports > 0), 0),
  );
  const runs = new Runs(sheet, strokes);
  requireWithin('pieces', runs.all.length + boxes.parts.length);
  const stray = runs.all.find(({ text, row }) => !prose[row] && STRAY.test(text) && !ELLIPSIS.test(text));
  if (stray) throw new Unreadable(`${quoted(stray.text)} is not part of a line that can be followed`, stray.row);
  const wiring = new Wiring(sheet, boxes, strokes, runs);
  const { nodes, labels, loose } = readStops(wiring);
  const nets = readNets(wiring);
  const rules = rulesIn(wiring, nets);
  const traced = readEdges(
    wiring,
    nets.filter((net) => !rules.has(net)),
  );
  loose.push(...placeCovers(sheet, edgesByCell(traced), labels));
  loose.sort((a, b) => a[0].row - b[0].row || a[0].start - b[0].start);
  const { parts, edges } = withoutRemarks(wiring, [...boxes.parts, ...nodes], traced);
  requireFlowchart(sheet, parts, edges);
  const title = placeText(wiring, parts, edges, loose);
  return { title, parts: parts.sort((a, b) => a.top - b.top || a.left - b.left), edges };
}
