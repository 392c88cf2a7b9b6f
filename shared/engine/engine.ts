import { LIMITS } from '../limits';
import type { Section } from '../markdown/blocks';
import { type Document, parseDocument } from '../markdown/document';
import { ignoredSpans } from '../markdown/ignore';
import type { Options } from '../options/types';
import { type Edit, type Span, applyEdits, composeEdits, mapSpan, touches } from '../text/edits';
import { SpanSet } from '../text/span-set';
import { RULES_BY_ID } from './catalog';
import { gatherEdits, shiftProblems, toFinding } from './findings';
import { LIMIT_RULE, limitProblem } from './limit';
import {
  type BlockChecker,
  type Checker,
  type Context,
  type DocumentChecker,
  type Finding,
  type Language,
  type Problem,
  STAGE,
} from './types';

export interface EngineSetup {
  readonly checkers: readonly Checker[];
  readonly options: Options;
  readonly language?: Language;
  /** Told of a checker that threw, and of the offset of its block. The other blocks are still done. */
  readonly onError?: (error: unknown, offset: number) => void;
}

export interface FormatRequest {
  /** Leaves out layout and suggestions, whatever the options say. */
  readonly repairsOnly?: boolean;
  /** Changes only the diagrams, tables and blocks that these spans touch. */
  readonly ranges?: readonly Span[];
}

export interface Formatted {
  readonly text: string;
  /** The small edits that turn the input into `text`. */
  readonly edits: readonly Edit[];
  /** The places in `text` that were left untouched because they are past a limit. */
  readonly limits: readonly Finding[];
}

/** Real documents settle in two or three rounds; this only stops two rules that undo each other. */
const MAX_ROUNDS = 40;

/** Checks and formats texts under one set of options. Keep one for each open document: it reuses unchanged sections. */
export class Engine {
  readonly context: Context;
  private readonly hasOptIns: boolean;
  private last: Document | undefined;
  private readonly stages: { checkers: Checker[]; cache: WeakMap<Section, readonly Finding[]> }[];

  constructor(private readonly setup: EngineSetup) {
    const { options, language = 'markdown' } = setup;
    this.context = { options, language };
    const active = setup.checkers.filter(({ subject, stage, enabled }) => {
      if (language === 'text' && subject !== undefined && subject !== 'diagrams') return false;
      // Fences are read even where they are not to be repaired: a broken one still puts other blocks in doubt.
      const wanted = subject === undefined || stage === STAGE.fences || options.only.includes(subject);
      return wanted && (enabled?.(options) ?? true);
    });
    this.hasOptIns = active.some(({ enabled }) => enabled);
    this.stages = [...new Set(active.map(({ stage }) => stage))]
      .sort((a, b) => a - b)
      .map((stage) => ({ checkers: active.filter((checker) => checker.stage === stage), cache: new WeakMap() }));
  }

  /** Everything found in the text, in order of position. */
  check(text: string): Finding[] {
    return [...this.findByStage(text)].flat().sort((a, b) => a.start - b.start);
  }

  /** Applies fixes until none is left, so that formatting the result changes nothing. */
  format(original: string, { repairsOnly, ranges }: FormatRequest = {}): Formatted {
    const selected = ({ extent }: Finding): boolean => ranges?.some((range) => touches(range, extent)) ?? true;
    const isChosen = (finding: Finding): boolean => this.applies(finding, repairsOnly) && selected(finding);
    let text = original;
    let edits: Edit[] = [];
    let limits: Finding[] = [];
    for (let round = 0, settled = false; !settled; round++) {
      if (round === MAX_ROUNDS) {
        this.fail(new Error('Formatting does not settle, so nothing was changed'), 0);
        return { text: original, edits: [], limits: [] };
      }
      const found: Finding[][] = [];
      let next = gatherEdits([]);
      for (const findings of this.findByStage(text)) {
        found.push(findings);
        next = gatherEdits(findings.filter(isChosen));
        if (next.edits.length > 0) break;
      }
      // A fix knows that it is final only as far as the default rules go.
      const mayEnd = found.length === this.stages.length && !this.hasOptIns;
      settled = next.edits.length === 0 || (mayEnd && next.isFinal());
      if (settled)
        limits = found
          .flat()
          .filter((finding) => finding.rule === LIMIT_RULE.id && selected(finding))
          .map((finding) => ({ ...finding, ...mapSpan(finding, next.edits) }));
      edits = composeEdits(edits, text, next.edits);
      ranges = ranges?.map((range) => mapSpan(range, next.edits));
      text = applyEdits(text, next.edits);
    }
    return { text, edits, limits };
  }

  /** The blocks of a text. After a check of the same text, this costs almost nothing. */
  parse(text: string): Document {
    return (this.last = parseDocument(text.length > LIMITS.fileLength ? '' : text, this.last));
  }

  /** True when formatting would apply the finding's best fix. */
  applies({ kind }: Finding, repairsOnly = false): boolean {
    if (kind === 'repair') return true;
    return !repairsOnly && (kind === 'layout' || (kind === 'suggestion' && this.context.options.unsafe));
  }

  private *findByStage(text: string): Generator<Finding[]> {
    if (text.length > LIMITS.fileLength) {
      yield this.judge([limitProblem('fileLength', { start: 0, end: text.length })], []);
      return;
    }
    const document = this.parse(text);
    const isIgnored = ignoreTest(document);
    let unsettled: Span[] = [];
    for (const stage of this.stages) {
      const inDoubt = new SpanSet(unsettled);
      const findings = this.runStage(document, stage).filter((one) => !inDoubt.overlaps(one.extent) && !isIgnored(one));
      unsettled = unsettled.concat(findings.flatMap(({ unsettles }) => unsettles ?? []));
      yield findings.filter(({ rule }) => {
        const subject = RULES_BY_ID.get(rule)?.subject;
        return subject === undefined || this.context.options.only.includes(subject);
      });
    }
  }

  private runStage(document: Document, { checkers, cache }: Engine['stages'][number]): Finding[] {
    const found: (readonly Finding[])[] = [];
    const blockCheckers: BlockChecker[] = [];
    for (const checker of checkers) {
      if ('blocks' in checker) blockCheckers.push(checker);
      else found.push(this.checkDocument(document, checker));
    }
    if (blockCheckers.length === 0) return found.flat();
    for (const { offset, section } of document.sections) {
      let findings = cache.get(section);
      if (!findings) cache.set(section, (findings = this.checkSection(section, offset, blockCheckers)));
      if (findings.length > 0) found.push(shiftProblems(findings, offset));
    }
    return found.flat();
  }

  private checkSection(section: Section, offset: number, checkers: readonly BlockChecker[]): Finding[] {
    const findings: Finding[] = [];
    const { blocks, lines } = section;
    for (const checker of checkers) {
      for (let index = 0; index < blocks.length; index++) {
        if (!checker.blocks.includes(blocks[index].type)) continue;
        try {
          this.judge(checker.check(blocks[index], index, section, this.context), findings);
        } catch (error) {
          this.fail(error, offset + lines.start(blocks[index].start));
        }
      }
    }
    return findings;
  }

  private checkDocument(document: Document, checker: DocumentChecker): Finding[] {
    try {
      return this.judge(checker.checkDocument(document, this.context), []);
    } catch (error) {
      this.fail(error, 0);
      return [];
    }
  }

  private fail(error: unknown, offset: number): void {
    if (!this.setup.onError) throw error;
    this.setup.onError(error, offset);
  }

  private judge(problems: readonly Problem[], into: Finding[]): Finding[] {
    for (const problem of problems) {
      const finding = toFinding(problem, this.context.options);
      if (finding) into.push(finding);
    }
    return into;
  }
}

function ignoreTest(document: Document): (finding: Finding) => boolean {
  const spans = ignoredSpans(document);
  const byAnyMarker = new SpanSet(spans);
  const byOurMarkers = new SpanSet(spans.filter(({ prettier }) => !prettier));
  return ({ rule, extent }) => {
    const { subject, kind } = RULES_BY_ID.get(rule) ?? {};
    return (subject === 'tables' || kind === 'layout' ? byAnyMarker : byOurMarkers).overlaps(extent);
  };
}
