import { parseSource } from '../source/code';
import { LIMITS } from '../limits';
import type { Section } from '../markdown/blocks';
import { dialectOf } from '../markdown/dialect';
import { type Document, parseDocument } from '../markdown/document';
import { ignoredSpans } from './ignore';
import { perSection } from '../markdown/per-section';
import type { Options } from '../options/types';
import { RULES_BY_ID } from '../rules/catalog';
import type { Span } from '../text/edits';
import { SpanSet } from '../text/span-set';
import { isMarkdown, isSource } from '../source/detect';
import { heldBack, judge, shiftProblems } from './findings';
import { foresee } from './foresee';
import { type Checking, type FormatRequest, type Formatted, formatInRounds } from './format';
import { limitProblem } from './limit';
import { type Pausable, withoutPauses } from './pausable';
import {
  type BlockChecker,
  type Checker,
  type Context,
  type DocumentChecker,
  type Finding,
  type Language,
  STAGE,
} from './types';

export interface EngineSetup {
  readonly checkers: readonly Checker[];
  readonly options: Options;
  readonly language?: Language;
  /** Told of a checker that threw, and of the offset of its block. The other blocks are still done. */
  readonly onError?: (error: unknown, offset: number) => void;
}

interface Stage {
  /** One of `STAGE`. */
  readonly rank: number;
  readonly ofBlocks: readonly BlockChecker[];
  readonly ofDocument: readonly DocumentChecker[];
}

const STAGES = Object.keys(STAGE).length;

/** What each stage has found in a section. A section is only ever checked by the engine that parsed it. */
const findingsIn = perSection((): (readonly Finding[] | undefined)[] => new Array<undefined>(STAGES));
const NOTHING: readonly Finding[] = [];

/** Checks and formats texts under one set of options. Keep one for each open document: it reuses unchanged sections. */
export class Engine {
  readonly context: Context;
  private last: Document | undefined;
  private readonly stages: readonly Stage[];

  constructor(private readonly setup: EngineSetup) {
    const { options, language = 'markdown' } = setup;
    this.context = { options, language };
    const active = setup.checkers.filter(({ subject, stage, enabled }) => {
      if (!isMarkdown(language) && subject !== undefined && subject !== 'diagrams') return false;
      // Fences are read even where they are not to be repaired: a broken one still puts other blocks in doubt.
      const wanted = subject === undefined || stage === STAGE.fences || options.only.includes(subject);
      return wanted && (enabled?.(options) ?? true);
    });
    this.stages = [...new Set(active.map(({ stage }) => stage))]
      .sort((a, b) => a - b)
      .map((stage) => {
        const checkers = active.filter((checker) => checker.stage === stage);
        return {
          rank: stage,
          ofBlocks: checkers.filter((checker) => 'blocks' in checker),
          ofDocument: checkers.filter((checker) => 'checkDocument' in checker),
        };
      });
  }

  /** Everything found in the text, in order of position. */
  check(text: string): Finding[] {
    return withoutPauses(this.checkPausably(text));
  }

  *checkPausably(text: string): Pausable<Finding[]> {
    const byStage: Finding[][] = [];
    for (const stage of this.findByStage(text, this.parse(text))) byStage.push(yield* stage);
    const found = byStage.flat().sort((a, b) => a.start - b.start);
    return yield* foresee(text, found, this.checking(text, STAGE.structure));
  }

  /** Applies fixes until none is left, so that formatting the result changes nothing. */
  format(text: string, request: FormatRequest = {}): Formatted {
    return withoutPauses(this.formatPausably(text, request));
  }

  formatPausably(text: string, request: FormatRequest = {}): Pausable<Formatted> {
    return formatInRounds(text, request, this.checking(text, STAGE.finish, request.repairsOnly));
  }

  /** The blocks of a text. After a check of the same text, this costs almost nothing. */
  parse(text: string): Document {
    return (this.last = this.parseAfter(this.last, text));
  }

  /** True when formatting would apply the finding's best fix. */
  applies({ kind }: Finding, repairsOnly = false): boolean {
    if (kind === 'repair') return true;
    return !repairsOnly && (kind === 'layout' || (kind === 'suggestion' && this.context.options.unsafe));
  }

  /** Parses a text, and takes over from `earlier` the sections that are the same, with what was found in them. */
  private parseAfter(earlier: Document | undefined, text: string): Document {
    const { language } = this.context;
    const read = text.length > LIMITS.fileLength ? '' : text;
    return isSource(language)
      ? parseSource(read, language, earlier)
      : parseDocument(read, earlier, dialectOf(this.context.options, language));
  }

  /**
   * Checks the versions that rounds of fixes make of `text`. They do not become `this.last`: the editor still shows
   * `text`, and its next check would have to repair every changed section's drawings again.
   */
  private checking(text: string, lastStage: number, repairsOnly = false): Checking {
    let document = this.parse(text);
    return {
      options: this.context.options,
      findByStage: (version) => this.findByStage(version, (document = this.parseAfter(document, version)), lastStage),
      applies: (finding) => this.applies(finding, repairsOnly),
    };
  }

  /** The work of each stage. Run each to its end before the next, since what it puts in doubt is hidden from those. */
  private findByStage(text: string, document: Document, lastStage: number = STAGE.finish): Pausable<Finding[]>[] {
    if (text.length > LIMITS.fileLength) return [this.reportLength(text)];
    const isIgnored = ignoreTest(document);
    const unsettled: Span[] = [];
    return this.stages
      .filter(({ rank }) => rank <= lastStage)
      .map((stage) => this.findShown(document, stage, isIgnored, unsettled));
  }

  private *reportLength(text: string): Pausable<Finding[]> {
    yield;
    return judge([limitProblem('fileLength', { start: 0, end: text.length })], this.context.options);
  }

  /** What a stage finds, less what is ignored or lies in the `unsettled` spans. It adds its own doubts to those. */
  private *findShown(
    document: Document,
    stage: Stage,
    isIgnored: (finding: Finding) => boolean,
    unsettled: Span[],
  ): Pausable<Finding[]> {
    const inDoubt = new SpanSet(unsettled);
    const all = yield* this.runStage(document, stage);
    const isHidden = heldBack(all, (one) => inDoubt.overlaps(one.extent) || isIgnored(one));
    const findings = all.filter((one) => !isHidden(one));
    for (const { unsettles } of findings) if (unsettles) unsettled.push(unsettles);
    return findings.filter(({ rule }) => {
      const subject = RULES_BY_ID.get(rule)?.subject;
      return subject === undefined || this.context.options.only.includes(subject);
    });
  }

  private *runStage(document: Document, { rank, ofBlocks, ofDocument }: Stage): Pausable<Finding[]> {
    const found = NOTHING.concat(...ofDocument.map((checker) => this.checkDocument(document, checker)));
    if (ofBlocks.length === 0) return found;
    for (const { offset, section } of document.sections) {
      const findings = (findingsIn(section)[rank] ??= yield* this.checkSection(section, offset, ofBlocks));
      if (findings.length > 0) for (const finding of shiftProblems(findings, offset)) found.push(finding);
    }
    return found;
  }

  private *checkSection(
    section: Section,
    offset: number,
    checkers: readonly BlockChecker[],
  ): Pausable<readonly Finding[]> {
    const findings: Finding[] = [];
    const { blocks, lines } = section;
    for (const checker of checkers) {
      for (let index = 0; index < blocks.length; index++) {
        const { type, start, end } = blocks[index];
        if (!checker.blocks.includes(type)) continue;
        try {
          const problems = checker.check(blocks[index], index, section, this.context);
          if (problems.length > 0) for (const finding of judge(problems, this.context.options)) findings.push(finding);
        } catch (error) {
          this.fail(error, offset + lines.start(start));
        }
        // Most blocks are one line of prose, which is checked in less time than a pause takes.
        if (end - start > 1) yield;
      }
    }
    return findings.length > 0 ? findings : NOTHING;
  }

  private checkDocument(document: Document, checker: DocumentChecker): Finding[] {
    try {
      return judge(checker.checkDocument(document, this.context), this.context.options);
    } catch (error) {
      this.fail(error, 0);
      return [];
    }
  }

  private fail(error: unknown, offset: number): void {
    if (!this.setup.onError) throw error;
    this.setup.onError(error, offset);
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
