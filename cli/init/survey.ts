// What --init learns by checking the working folder: the settings that fit it, and what is left to repair under them.
import { CONFIG_FILE, type Options, parseConfig } from '../../shared/host';
import { count } from '../../shared/text/plural';
import { parseArguments } from '../args/parse';
import { type RunPlan, planOf } from '../args/plan';
import { type InputFile, discover } from '../files/discover';
import { repositoryRoot } from '../files/git';
import { toSlashes } from '../files/paths';
import type { Outcome } from '../job';
import { FindingCounts } from '../report/finding-counts';
import { Progress } from '../report/progress';
import { outcomesOf } from '../run';
import type { Settings } from './other-tools';

/** Folders in which projects keep copies of other people's code. A repair there would be lost at the next update. */
const VENDORED = /^(?:.*?\/)??(?:vendor|vendored|third[-_]?party|3rd[-_]?party|bower_components|Pods)\//i;

/** So many tables, with not one out of line, are a habit and no accident. */
const LEAST_FOR_ALIGNED = 10;

const planFor = (...flags: string[]): RunPlan => planOf(parseArguments([...flags, '.']));

async function eachOutcome(
  inputs: readonly InputFile[],
  plan: RunPlan,
  take: (outcome: Outcome) => void,
): Promise<void> {
  const progress = new Progress(inputs.length);
  let done = 0;
  for await (const outcome of outcomesOf(inputs, plan)) {
    take(outcome);
    progress.show(++done);
  }
  progress.clear();
}

async function tableStyleOf(inputs: readonly InputFile[]): Promise<[Options['tableStyle'], reason: string]> {
  let [tables, loose] = [0, 0];
  await eachOutcome(inputs, planFor('--json', '--no-config', '--only', 'tables'), ({ counts, findings = [] }) => {
    tables += counts?.tables ?? 0;
    loose += findings.filter(({ rule }) => rule === 'table-align').length;
  });
  if (loose === 0 && tables >= LEAST_FOR_ALIGNED)
    return ['aligned', `all ${tables} tables here are aligned, so a new one has to be too`];
  const seen =
    loose > 0 ? `${loose} of ${count(tables, 'table')} here ${loose === 1 ? 'is' : 'are'} not aligned, so ` : '';
  return ['consistent', `${seen}a table is kept in line only if most of its rows already are`];
}

/** The settings to add to a config so that it fits the files, and a line on why for each. */
export async function fitTo(config: Settings): Promise<{ settings: Settings; reasons: string[] }> {
  const { excludes } = parseConfig(JSON.stringify(config), CONFIG_FILE);
  const inputs = (await discover(planFor('--check'))).inputs.filter(({ file }) => !excludes(toSlashes(file)));
  const vendorOf = ({ file }: InputFile): string | undefined => VENDORED.exec(toSlashes(file))?.[0];
  const vendors = [...new Set(inputs.flatMap((input) => vendorOf(input) ?? []))];
  const patterns = vendors.map((folder) => `/${folder.replace(/[\\*?[]/g, '\\$&')}`);
  const [tableStyle, reason] = await tableStyleOf(inputs.filter((input) => vendorOf(input) === undefined));
  return {
    settings: { exclude: [...patterns, ...(config.exclude as string[])], tableStyle },
    reasons: [
      `tableStyle is "${tableStyle}": ${reason}`,
      ...vendors.map((folder) => `exclude has ${folder}, which looks like a copy of other people's code`),
    ],
  };
}

/** Checks the folder under its new config. Gives lines on what is left, and on the commands to run next. */
export async function nextSteps(): Promise<string[]> {
  const plan = planFor('--check');
  const found = new FindingCounts();
  const flavors = new Map<string, number>();
  let [checked, failed] = [0, 0];
  await eachOutcome((await discover(plan)).inputs, plan, (outcome) => {
    const { status, flavor } = outcome;
    found.add(outcome);
    if (status === 'failed') failed++;
    else if (status === 'changed' || status === 'unchanged') checked++;
    if (flavor && flavor.flavor !== 'github') flavors.set(flavor.flavor, (flavors.get(flavor.flavor) ?? 0) + 1);
  });
  const { toMend, toDecide } = found;
  const left = [
    ...(toMend ? [`Left to repair: ${toMend}.`] : []),
    ...(toDecide ? [`Left for you to decide: ${toDecide}.`] : []),
    ...(failed > 0 ? [`${count(failed, 'file')} could not be checked, and "boxwright --check ." says why.`] : []),
  ];
  const keepsToChanges = left.length > 0 && repositoryRoot('.') !== undefined;
  return [
    ...[...flavors].map(
      ([name, files]) => `flavor is left to be worked out for each file, and is ${name} for ${files}`,
    ),
    '',
    `Checked ${count(checked, 'file')}.${left.length === 0 ? ' Nothing needs repair.' : ''}`,
    ...left,
    '',
    ...(keepsToChanges
      ? [
          `Next, commit ${CONFIG_FILE}. The old faults can wait, since this checks only what you change:`,
          '  boxwright --check --since HEAD',
        ]
      : ['Next, check the folder whenever you like:', '  boxwright --check .']),
    ...(toMend
      ? ['To see the repairs, and then to make them all at once:', '  boxwright --diff .', '  boxwright -i .']
      : []),
  ];
}
