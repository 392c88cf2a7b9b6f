// The engine's work on one text. It touches no file and takes and gives only plain data, so any thread can do it.
import {
  type Edit,
  Engine,
  type Finding,
  type Language,
  Lines,
  type Located,
  type Options,
  SpanSet,
  census,
  loadCheckers,
  locate,
  suggesting,
} from '../shared/host';
import type { RunPlan } from './args/plan';
import { describeError } from './errors';
import { type RepairedBlock, repairedBlocks } from './hook/repaired-blocks';

export interface RepairTask {
  readonly text: string;
  /** With --since, the text as it was in the revision. */
  readonly committed: string | undefined;
  readonly language: Language;
  readonly options: Options;
  /** Why the text gets suggestions only, if it does. */
  readonly doubt: string | undefined;
}

export interface Reported extends Located {
  /** The text of its line, and then of the lines of its related remarks. */
  readonly excerpts: readonly string[];
  /** True if formatting mends it. */
  readonly isApplied: boolean;
}

export interface Repair {
  readonly changed: boolean;
  /** The result, where the plan has a use for it. */
  readonly text?: string;
  /** True if a bug cost a block. */
  readonly faulted: boolean;
  /** What in the text was left alone, and why. */
  readonly remarks: readonly string[];
  readonly findings?: readonly Reported[];
  readonly linesFixed?: number;
  readonly counts?: ReturnType<typeof census> & { readonly tables: number };
  readonly repairedBlocks?: readonly RepairedBlock[];
}

function countLines(lines: Lines, edits: readonly Edit[]): number {
  let [count, counted] = [0, -1];
  for (const { start, end } of edits) {
    const last = lines.lineOf(Math.max(start, end - 1));
    count += Math.max(0, last - Math.max(counted, lines.lineOf(start) - 1));
    counted = last;
  }
  return count;
}

function countBlocks(engine: Engine, text: string): Repair['counts'] {
  const document = engine.parse(text);
  const tables = document.sections.flatMap(({ section }) => section.blocks.filter(({ type }) => type === 'table'));
  return { ...census(document, engine.context.options), tables: tables.length };
}

function report(lines: Lines, finding: Finding, isApplied: boolean): Reported {
  const located = locate(lines, finding);
  return {
    ...located,
    isApplied,
    excerpts: [located, ...located.related].map(({ line }) => lines.at(line - 1).replace(/^\ufeff/, '')),
  };
}

const countsLines = (plan: RunPlan): boolean =>
  plan.verbose || plan.summary || plan.dryRun || plan.watch || plan.reporter === 'json';

/** True where it is enough to know that a file would change. The findings tell that, with no repair made. */
const needsOnlyFindings = (plan: RunPlan): boolean =>
  plan.target === 'nowhere' && plan.reporter !== undefined && !plan.diff && !plan.listFiles && !countsLines(plan);

export async function repair(
  { text, committed, language, options, doubt }: RepairTask,
  plan: RunPlan,
): Promise<Repair> {
  const checkers = await loadCheckers(options);
  let split: Lines | undefined;
  const lines = (): Lines => (split ??= new Lines(text));
  const faults = new Set<string>();
  const setup = { checkers: doubt ? checkers.map(suggesting) : checkers, options, language };
  const engine = new Engine({
    ...setup,
    onError: (error, offset) =>
      faults.add(
        `Internal error in the block at line ${lines().lineOf(offset) + 1}, which was left as it is: ${describeError(error)}`,
      ),
  });
  // A bug that costs a block of the old text is of no concern to whoever checks the new one.
  const touched =
    committed === undefined
      ? undefined
      : new (await import('./since/touched')).Touched(
          committed,
          new Engine({ ...setup, onError: () => undefined }),
          engine,
        );
  const ranges =
    touched?.spansIn(text) ??
    plan.lines
      ?.filter(([first]) => first <= lines().count)
      .map(([first, last]) => ({ start: lines().start(first - 1), end: lines().end(last - 1) }));
  const selection = ranges && new SpanSet(ranges);
  const selected = ({ extent }: Finding): boolean => selection?.touches(extent) ?? true;
  const applies = (finding: Finding): boolean => engine.applies(finding, plan.repairsOnly);
  const findings = plan.reporter || plan.check ? engine.check(text).filter(selected) : undefined;
  const isLeft = (finding: Finding): boolean => finding.kind === 'suggestion' && selected(finding) && !applies(finding);
  const doubts =
    doubt && engine.check(text).some(isLeft) ? [`Suggestions only, since ${doubt}. --unsafe applies them`] : [];
  const reported = (found: readonly Finding[]): Reported[] =>
    found.map((finding) => report(lines(), finding, applies(finding)));
  if (findings && needsOnlyFindings(plan)) {
    const changed = findings.some(applies);
    return { changed, faulted: faults.size > 0, remarks: [...faults, ...doubts], findings: reported(findings) };
  }
  const counts = plan.reporter === 'json' ? countBlocks(engine, text) : undefined;
  const formatted = (touched ?? engine).format(text, { ranges, repairsOnly: plan.repairsOnly });
  const { text: repaired, limits } = formatted;
  // Whoever asks for footnotes and gets none is told why, also where no findings are printed.
  const isRefusal = ({ rule, kind }: Finding): boolean => rule === 'prose-footnotes' && kind === 'notice';
  const refusals = options.footnotes && !plan.reporter && !ranges ? engine.check(repaired).filter(isRefusal) : [];
  const left = plan.reporter ? [] : [...limits, ...refusals];
  const after = new Lines(left.length > 0 ? repaired : '');
  const passed = left.map(({ start, message }) => `Line ${after.lineOf(start) + 1}: ${message}`);
  return {
    changed: repaired !== text,
    text: repaired,
    faulted: faults.size > 0,
    remarks: [...faults, ...doubts, ...passed],
    findings: findings && reported([...findings, ...formatted.unsettled].sort((a, b) => a.start - b.start)),
    linesFixed: countsLines(plan) ? countLines(lines(), formatted.edits) : undefined,
    counts,
    repairedBlocks: plan.feedback ? repairedBlocks(formatted, findings?.filter(applies) ?? []) : undefined,
  };
}
