// `boxwright/markdownlint`: a custom rule for each subject. They report what fails `--check`, and fix what `-i` would.
import type { Rule, RuleOnErrorInfo, RuleParams } from 'markdownlint';
import { type Finding, Lines, OPTIONS, RULES, type Subject, touches } from '../../shared/host';
import { engineFor } from '../engine';
import { type Hunk, hunksOf } from './line-fixes';

interface Violation {
  readonly subject: Subject;
  readonly error: RuleOnErrorInfo;
}

/** markdownlint blots out the text of HTML comments in `lines`, ignore markers included. Its tokens still have it. */
function sourceOf({ lines, frontMatterLines, parsers }: RuleParams): string {
  const restored = [...lines];
  for (const { text, startLine, startColumn } of parsers.micromark.tokens) {
    text.split(/\r\n?|\n/).forEach((part, at) => {
      const [line, column] = [startLine - 1 + at, at === 0 ? startColumn - 1 : 0];
      if (part !== '')
        restored[line] = restored[line].slice(0, column) + part + restored[line].slice(column + part.length);
    });
  }
  return [...frontMatterLines, ...restored].join('\n');
}

/** A finding that belongs to every subject, such as a limit, goes with the first. */
const subjectOf = ({ rule }: Finding): Subject =>
  RULES.find(({ id }) => id === rule)?.subject ?? OPTIONS.only.default[0];

const detailOf = ({ message, rule }: Finding): string => `${message} (${rule})`;

/** Gives, for each hunk in turn, the finding that it answers: that of its line, or else of the smallest block around. */
function causeFinder(lines: Lines, findings: readonly Finding[]): (hunk: Hunk) => Finding {
  const waiting = [...findings].sort((a, b) => b.extent.start - a.extent.start);
  const size = ({ extent }: Finding): number => extent.end - extent.start;
  let open: Finding[] = [];
  let lastFence: Finding | undefined;
  let latest = findings[0];
  return (hunk) => {
    while (waiting.length > 0 && waiting[waiting.length - 1].extent.start <= hunk.end) {
      open.push((latest = waiting.pop() as Finding));
      if (subjectOf(latest) === 'fences') lastFence = latest;
    }
    open = open.filter(({ extent }) => touches(extent, hunk));
    const onLine = open.find(({ start }) => lines.lineOf(start) === lines.lineOf(hunk.start));
    // With none around it, the hunk is in a block that only came to light when a fence was mended.
    return onLine ?? open.sort((a, b) => size(a) - size(b))[0] ?? lastFence ?? latest;
  };
}

function violationsIn(params: RuleParams): Violation[] {
  const engine = engineFor(params.name, /\.mdx$/i.test(params.name) ? 'mdx' : 'markdown');
  if (!engine) return [];
  const text = sourceOf(params);
  const lines = new Lines(text);
  const lineNumberOf = (line: number): number => line + 1 - params.frontMatterLines.length;
  const findings = engine.check(text);
  const { edits, unsettled } = engine.format(text);

  const left = [...findings, ...unsettled]
    .filter((finding) => !engine.applies(finding) && ['warning', 'error'].includes(finding.severity))
    .map((finding) => ({
      subject: subjectOf(finding),
      error: { lineNumber: lineNumberOf(lines.lineOf(finding.start)), detail: detailOf(finding) },
    }));

  const causeOf = causeFinder(
    lines,
    findings.filter((finding) => engine.applies(finding)),
  );
  const fixed = hunksOf(lines, edits)
    .filter(({ fixes }) => fixes.every(({ line }) => lineNumberOf(line) > 0))
    .flatMap((hunk) => {
      const cause = causeOf(hunk);
      return hunk.fixes.map(({ line, ...fixInfo }) => ({
        subject: subjectOf(cause),
        error: { lineNumber: lineNumberOf(line), detail: detailOf(cause), fixInfo },
      }));
    });
  return [...left.filter(({ error }) => error.lineNumber > 0), ...fixed];
}

/** The rules of one run over a document are handed the same array of lines. */
const byDocument = new WeakMap<RuleParams['lines'], Violation[]>();

const ruleFor = (subject: Subject): Rule => ({
  names: [`boxwright-${subject}`],
  description: `Boxwright's rules for ${subject}`,
  tags: ['boxwright'],
  parser: 'micromark',
  function(params, onError) {
    const violations = byDocument.get(params.lines) ?? violationsIn(params);
    byDocument.set(params.lines, violations);
    for (const violation of violations) if (violation.subject === subject) onError(violation.error);
  },
});

export = OPTIONS.only.default.map(ruleFor);
