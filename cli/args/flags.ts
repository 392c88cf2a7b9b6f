// Every flag: the command line's own, and one for each of the engine's options.
import { OPTIONS, type Options } from '../../shared/host';

export interface Flag {
  readonly group: 'Input' | 'Output' | 'Selection' | 'Options' | 'Other';
  readonly description: string;
  readonly short?: string;
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  /** The engine option that it sets. */
  readonly option?: keyof Options;
}

const inGroup = (
  group: Flag['group'],
  flags: Record<string, [description: string, short?: string, value?: string]>,
): [string, Flag][] =>
  Object.entries(flags).map(([name, [description, short, value]]) => [
    name,
    { group, description, short: short || undefined, value },
  ]);

const PARTICULARS: Partial<Record<keyof Options, Partial<Flag>>> = {
  minScore: { short: 's' },
  tabWidth: { short: 't' },
  width: {
    value: 'N|terminal',
    description: "The column at which to wrap, or the terminal's width. With no terminal, 80.",
  },
};

function optionFlag(option: keyof Options): [string, Flag] {
  const { type, description, enum: choices } = OPTIONS[option];
  const value =
    type === 'boolean'
      ? undefined
      : choices
        ? choices.join('|')
        : type === 'array'
          ? 'LIST'
          : type === 'string'
            ? 'TEXT'
            : 'N';
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [name, { group: 'Options', description, value, option, ...PARTICULARS[option] }];
}

export const FLAGS: ReadonlyMap<string, Flag> = new Map([
  ...inGroup('Input', {
    recursive: ['Accepted for other tools. Folders are always searched in depth.', 'r'],
    ext: ['The extensions to look for in folders. Default: .md,.markdown,.mdx,.txt.', 'e', 'LIST'],
    glob: ['In folders, take the files that match these patterns instead.', '', 'PATTERNS'],
    'max-depth': ['Search this many levels of a folder. 1 is its own files, and 0 sets no limit.', '', 'N'],
    'max-size': ['Skip files larger than this, such as 5MB.', '', 'SIZE'],
    'no-gitignore': ['Also take files that git ignores.'],
    lines: ['Change only the blocks on these lines, such as 10-50,80,120-.', 'L', 'RANGES'],
    since: ['Keep to the blocks that have changed since this git revision, such as HEAD or origin/main.', '', 'REV'],
    'stdin-filepath': ['The name of the file on standard input, for its language and config.', '', 'PATH'],
    encoding: ['The encoding of files that have no BOM, such as shift_jis.', '', 'NAME'],
    config: ['Use this config file instead of the nearest .boxwright.json.', '', 'FILE'],
    'no-config': ['Use no config file.'],
  }),
  ...inGroup('Output', {
    'in-place': ['Write each changed file back.', 'i'],
    output: ['Write the result for one input to this file.', 'o', 'FILE'],
    backup: ['With -i, first copy each file that changes to NAME.bak.'],
    'backup-ext': ['The ending for backups. It implies --backup.', '', 'EXT'],
    check: ['Write nothing, print the findings, and exit 1 if there is anything to do.', 'c'],
    'dry-run': ['Write nothing, name the files that would change, and exit 3 if there are any.', 'n'],
    diff: ['Print a unified diff.', 'd'],
    'list-files': ['Print the names of the files that change.'],
    json: ['Print the findings and totals as JSON.', 'j'],
    reporter: ['How to print findings. "github" writes workflow annotations.', '', 'text|json|github'],
    color: ['When to use colour. Default: auto, which is on a terminal.', '', 'auto|always|never'],
    summary: ['Print totals at the end, on standard error.'],
    quiet: ['Print no findings, remarks or closing summary, only errors.', 'q'],
    verbose: ['Name every file, its flavor and what became of it, on standard error.', 'v'],
  }),
  ...inGroup('Selection', {
    mode: ['"safe" is tables only, "diagram" adds diagrams, and "check" is --check.', '', 'safe|diagram|check'],
    fences: ['Repair fences in any mode, and normalise them.'],
    all: ['Work on every subject, whatever the mode and config say.', 'a'],
    preset: ['A --min-score of 0.8, 0.5, 0.3 or 0.1.', 'P', 'strict|normal|aggressive|relaxed'],
    rule: ["Set a rule's severity, or turn it off, such as table-align=off.", '', 'ID=LEVEL'],
    'max-iters': ['Accepted for other tools. One pass is always enough.', 'm', 'N'],
  }),
  ...(Object.keys(OPTIONS) as (keyof Options)[]).filter((option) => option !== 'rules').map(optionFlag),
  ...inGroup('Other', {
    watch: ['Keep running, and repair files as they change. With --check, report instead.', 'w'],
    'debounce-ms': ['How long a file must go unchanged before --watch takes it. Default: 200.', '', 'N'],
    hook: ["Repair the files named in an agent's JSON on standard input. Silent; always exits 0."],
    feedback: ['With --hook, show the agent the repaired blocks, and what it must still mend.'],
    init: ['Write a .boxwright.json that fits this folder, and say what is left to repair.'],
    lsp: ['Run the language server on standard input and output.'],
    help: ['Print this help.', 'h'],
    version: ['Print the version.', 'V'],
  }),
]);
