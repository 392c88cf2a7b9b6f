import { FLAGS, type Flag } from './flags';

const USAGE = `Usage: boxwright [flags] [file | folder | glob]...

Repairs box diagrams, tables and code fences in Markdown, and prints the result.
With no path, or with -, it reads standard input.`;

const CLOSING = `Each option that is a switch also has a --no- form, to overrule a config file.

Examples:
  boxwright README.md                 Print the repaired file
  boxwright -i docs                   Repair a folder in place
  boxwright --check .                 In CI: fail if anything needs repair
  boxwright --check --since main      The same, only for what this branch has changed
  boxwright --diff "docs/**/*.md"     Show what would change
  boxwright -i --only diagrams a.md   Leave tables and fences alone
  boxwright -i --wrap --tidy a.md     Also wrap the prose and tidy the diagrams

Exit codes:
  0  Fine
  1  --check found something
  2  An error
  3  --dry-run would change something`;

const NAME_WIDTH = 30;

function describe([name, { short, value, description }]: [string, Flag]): string {
  const usage = `  ${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`;
  return (usage.length < NAME_WIDTH ? usage.padEnd(NAME_WIDTH) : `${usage}\n${' '.repeat(NAME_WIDTH)}`) + description;
}

export function helpText(): string {
  const groups = [...new Set([...FLAGS.values()].map(({ group }) => group))];
  const sections = groups.map((group) =>
    [`${group}:`, ...[...FLAGS].filter(([, flag]) => flag.group === group).map(describe)].join('\n'),
  );
  return `${[USAGE, ...sections, CLOSING].join('\n\n')}\n`;
}
