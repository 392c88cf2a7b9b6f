// `boxwright/markdownlint`: a custom rule for each subject. They report what fails `--check`.
import type { Rule, RuleOnErrorInfo, RuleParams } from 'markdownlint';
import { OPTIONS, type Subject } from '../../shared/host';
import { engineFor } from '../engine';
import { md060HasFixes } from './md060';
import { type Violation, subjectOf, violationsIn } from './violations';

const SUBJECTS = OPTIONS.only.default;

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

function errorOf({ finding, line, fix, needsCommand }: Violation, { frontMatterLines }: RuleParams): RuleOnErrorInfo {
  const advice = needsCommand ? '. Run "boxwright -i" on this file to repair it' : '';
  return {
    lineNumber: line + 1 - frontMatterLines.length,
    detail: `${finding.message} (${finding.rule})${advice}`,
    fixInfo: fix && { editColumn: fix.editColumn, deleteCount: fix.deleteCount, insertText: fix.insertText },
  };
}

function lint(params: RuleParams, givesWay: boolean): Violation[] {
  const engine = engineFor(params.name, /\.mdx$/i.test(params.name) ? 'mdx' : 'markdown');
  const violations = engine ? violationsIn(sourceOf(params), engine, givesWay) : [];
  return violations.filter(({ line }) => line >= params.frontMatterLines.length);
}

/** The rules of one run over a document are handed the same array of lines. */
const byDocument = new WeakMap<RuleParams['lines'], Violation[]>();

function violationsFor(params: RuleParams): Violation[] {
  // `"boxwright-tables": { "align_all": true }` is for those who have turned MD060 off, or set it to `aligned`.
  if ((params.config as { align_all?: unknown }).align_all === true) return lint(params, false);
  const violations = byDocument.get(params.lines) ?? lint(params, md060HasFixes(params.version));
  byDocument.set(params.lines, violations);
  return violations;
}

const ruleFor = (subject: Subject): Rule => ({
  names: [`boxwright-${subject}`],
  description: `Boxwright's rules for ${subject}`,
  tags: ['boxwright'],
  parser: 'micromark',
  function(params, onError) {
    const violations = violationsFor(params);
    // A finding that belongs to every subject, such as a limit, goes with the first.
    for (const violation of violations)
      if ((subjectOf(violation.finding) ?? SUBJECTS[0]) === subject) onError(errorOf(violation, params));
  },
});

export = SUBJECTS.map(ruleFor);
