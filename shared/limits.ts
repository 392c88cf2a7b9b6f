/** Sizes past which a file or block is left untouched and reported. Each is far above any real document. */
export const LIMITS = {
  /** UTF-16 units in a document. */
  fileLength: 20_000_000,
  /** UTF-16 units in one line of a diagram, a table or a paragraph to rewrite. */
  lineLength: 10_000,
  /** Quotes and list items inside one another. */
  nesting: 50,
  /** Rows in one diagram. */
  diagramRows: 5_000,
  /** Walls, corners, junctions and arrowheads on one row of a diagram. */
  diagramStrokes: 250,
  /** The same, in a whole diagram. */
  diagramTotalStrokes: 25_000,
  /** Fence lines in one stretch of a document in which fences are broken. */
  brokenFences: 2_000,
  /** Columns in one table. */
  tableColumns: 1_000,
  /** How many times its size a table may become. One long cell pads every row, so the growth is a product. */
  tableGrowth: 100,
  /** The same, for a diagram. */
  diagramGrowth: 20,
  /** Rounds of fixes in one stretch. Only rules that undo each other need this many. */
  rounds: 40,
} as const;

/**
 * The steps that the search for one drawing's repair may take. A drawing of 100 strokes can try a dozen readings, and
 * the largest three. A drawing that needs more has so many faults that it seldom gets a repair in the end.
 */
export const DIAGRAM_STEPS = { base: 4_000, perStroke: 12 } as const;

export type LimitName = keyof typeof LIMITS;

const WORDING: Record<LimitName, [subject: string, unit: string]> = {
  fileLength: ['file size', 'characters'],
  lineLength: ['line length', 'characters'],
  nesting: ['nesting', 'levels of quotes and lists'],
  diagramRows: ['diagram size', 'rows'],
  diagramStrokes: ['diagram size', 'vertical strokes on a row'],
  diagramTotalStrokes: ['diagram size', 'vertical strokes'],
  brokenFences: ['fence', 'fences around a broken one'],
  tableColumns: ['table size', 'columns'],
  tableGrowth: ['growth', 'times the size of the table'],
  diagramGrowth: ['growth', 'times the size of the diagram'],
  rounds: ['settling', 'rounds of repairs'],
};

export function limitMessage(name: LimitName): string {
  const [subject, unit] = WORDING[name];
  return `Left untouched: past the ${subject} limit of ${String(LIMITS[name]).replace(/\B(?=(\d{3})+$)/g, ',')} ${unit}`;
}

/**
 * Bounds a search. It counts steps of work and never time, so that every machine stops at the same place and gives the
 * same result. The caller decides what a step is, and tells the user when `isSpent` is why there is no result.
 */
export class Budget {
  constructor(private left: number) {}

  /** Charges for work that is about to be done. False if that is more than was left, and from then on. */
  spend(steps = 1): boolean {
    this.left -= steps;
    return !this.isSpent;
  }

  /** True once some work has been refused. */
  get isSpent(): boolean {
    return this.left < 0;
  }
}
