// Makes the slots of a box wider, and moves what is in the way.
import { repairParts } from '../../diagram/repair';
import { makeRoom } from '../../drawing/room/room';
import type { DrawnBox } from '../../drawing/scene/drawn-boxes';
import type { Scene } from '../../drawing/scene/scene';
import type { LineRange } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { repairAs, sceneOf } from './canvas';
import { MASK, MASKED, masked } from './mask';
import { type Slot, holdersOf } from './slots';

/** A drawing whose slots are masked. */
interface Masks {
  readonly lines: readonly string[];
  readonly slots: readonly Slot[];
  readonly options: Options;
}

const lengthened = (line: string, count: number): string => line.replace(MASKED, (mask) => mask + MASK.repeat(count));

/** The rows from one to another, and those above and below them up to a blank row, which parts one drawing from the next. */
const drawingAround = (lines: readonly string[], first: number, last = first): LineRange => ({
  start: lines.findLastIndex((line, row) => row < first && line.trim() === '') + 1,
  end: [...lines, ''].findIndex((line, row) => row > last && line.trim() === ''),
});

/** A repair keeps boxes centred by pushing them right, which may indent the whole drawing. This takes that indent away. */
function withIndentOf(before: readonly string[], after: readonly string[]): string[] {
  const isChanged = (line: string, row: number): boolean => line !== before[row];
  const { start, end } = drawingAround(after, after.findIndex(isChanged), after.findLastIndex(isChanged));
  const indentOf = (lines: readonly string[]): number =>
    Math.min(...lines.slice(start, end).map((line) => (line.trim() === '' ? Infinity : line.search(/[^ ]/))));
  const gained = Math.max(0, indentOf(after) - indentOf(before));
  return after.map((line, row) => (start <= row && row < end ? line.slice(gained) : line));
}

/** Some boxes, and all that can be reached from them along lines. */
function connectedTo(scene: Scene, boxes: ReadonlySet<DrawnBox>): Set<DrawnBox> {
  const joined = scene.figure.nets.map(({ ends }) =>
    scene.boxes.filter(({ top, left }) => ends.some(({ node }) => node.top === top && node.left === left)),
  );
  const reached = new Set(boxes);
  for (const box of reached) for (const other of joined.filter((net) => net.includes(box)).flat()) reached.add(other);
  return reached;
}

/**
 * The overfull box, repaired as a save would repair it: that keeps arrows centred, and a column of connected boxes
 * equally wide. Nothing if the repair would mend older faults too, leave a new one, or resize an unconnected box.
 */
function repaired(masks: Masks, before: Scene, overfull: readonly string[]): string[] | undefined {
  const { options } = masks;
  const asWords = (lines: readonly string[]): string[] => lines.map((line) => line.replaceAll(MASK, 'x'));
  const older = repairParts(asWords(masks.lines), options);
  if (older.some(({ edits }) => edits !== undefined)) return undefined;
  const result = withIndentOf(masks.lines, repairAs(asWords(overfull), overfull, options));
  if (repairParts(asWords(result), options).length > older.length) return undefined;
  const { boxes } = sceneOf(result, options);
  const connected = connectedTo(before, holdersOf(before, masks.slots));
  const isKept = (box: DrawnBox, at: number): boolean =>
    boxes[at].bottom === box.bottom &&
    (boxes[at].right - boxes[at].left === box.right - box.left || connected.has(box));
  return boxes.length === before.boxes.length && before.boxes.every(isKept) ? result : undefined;
}

/**
 * The drawing with columns put in after the slots. The seam runs through the whole drawing, round the other boxes if it
 * can. Where words that touch the box are in its way, it runs through the rows of the box alone.
 */
function parted(masks: Masks, scene: Scene, count: number): string[] | undefined {
  const { lines, slots } = masks;
  const drawing = drawingAround(lines, slots[0].row);
  const holders = holdersOf(scene, slots);
  // A crooked box may end anywhere on its right, so it is taken to be as wide as the drawing.
  const lastColumn = Math.max(...scene.rows.map(({ grid }) => grid.length)) - 1;
  const crooked = scene.openBoxes.map((box) => ({ ...box, right: lastColumn }));
  const others = [...scene.boxes.filter((box) => !holders.has(box)), ...crooked];
  const outermost = [...holders].at(-1);
  return (
    partedIn(masks, drawing, others, scene, count) ??
    partedIn(masks, drawing, [], scene, count) ??
    (outermost && partedIn(masks, { start: outermost.top, end: outermost.bottom + 1 }, [], scene, count))
  );
}

/** One try at a seam, through some rows and round the boxes that are to keep their size. */
function partedIn(
  masks: Masks,
  rows: LineRange,
  kept: readonly DrawnBox[],
  scene: Scene,
  count: number,
): string[] | undefined {
  const { lines, slots, options } = masks;
  const whole = kept.map((box) => ({ ...box, top: box.top - rows.start, bottom: box.bottom - rows.start }));
  // A box above or below that starts before the new columns has no reason to move.
  const unmoved = whole.filter(({ left }) => left < slots[0].end);
  const stay = [
    ...slots.map(({ row, end }) => ({ row: row - rows.start, column: end - 1 })),
    ...unmoved.map(({ top, left }) => ({ row: top, column: left })),
  ];
  const move = slots.map(({ row, end }) => ({
    row: row - rows.start,
    column: end + scene.rows[row].grid.slice(end).search(/\S/),
  }));
  const request = { axis: 'columns', count, at: move[0].column, stay, move, whole } as const;
  const wider = makeRoom(lines.slice(rows.start, rows.end), request, options.ambiguousWide)?.lines;
  if (!wider) return undefined;
  // The new columns are somewhere between each slot and the next stroke. The slot gets them, and the gap stays as it was.
  move.forEach(({ row, column }, at) => {
    const slot = slots[at];
    wider[row] = masked(wider[row], { ...slot, end: slot.end + count }, options, ' '.repeat(column - slot.end));
  });
  return lines.toSpliced(rows.start, rows.end - rows.start, ...wider);
}

/** The drawing with every slot wider by `count`. Where no room can be made, the slots push their own rows out of line. */
export function withWiderSlots(masks: Masks, count: number): string[] {
  const scene = sceneOf(masks.lines, masks.options);
  const overfull = masks.lines.map((line) => lengthened(line, count));
  return repaired(masks, scene, overfull) ?? parted(masks, scene, count) ?? overfull;
}
