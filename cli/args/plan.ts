import { MARKDOWN_EXTENSIONS, type Options } from '../../shared/host';
import { UserError } from '../errors';
import { splitAtCommas } from '../files/globs';
import type { Colouring } from '../report/terminal';
import { mendingCommand } from './mending-command';
import type { Arguments } from './parse';
import { type LineNumbers, listOf, optionsOf, parseLineRange, parseSize, flagText, valueOf } from './values';

/** What a run is to do. */
export interface RunPlan {
  /** Files, folders and globs. `-` is standard input. */
  readonly paths: readonly string[];
  readonly extensions: readonly string[];
  readonly globs: readonly string[];
  readonly maxDepth: number;
  readonly maxSize: number;
  readonly gitignore: boolean;
  readonly lines: readonly LineNumbers[] | undefined;
  /** The git revision whose blocks are left as they are. */
  readonly since: string | undefined;
  readonly stdinPath: string | undefined;
  readonly encoding: string | undefined;
  /** A file, `false` for none, or nothing for the nearest. */
  readonly config: string | false | undefined;
  readonly options: Partial<Options>;
  readonly repairsOnly: boolean;

  /** Where the repaired text goes. */
  readonly target: 'stdout' | 'in-place' | 'output' | 'nowhere';
  readonly output: string | undefined;
  readonly backupExtension: string | undefined;
  readonly check: boolean;
  readonly dryRun: boolean;
  readonly diff: boolean;
  readonly listFiles: boolean;
  /** How findings are printed, if they are. */
  readonly reporter: 'text' | 'json' | 'github' | undefined;
  readonly colouring: Colouring;
  readonly summary: boolean;
  readonly quiet: boolean;
  readonly verbose: boolean;
  /** Whether the repaired blocks are to be shown to an agent. */
  readonly feedback: boolean;
  /** The command that would make the changes that a check finds, where there is one that is short enough to print. */
  readonly mendingCommand: string | undefined;

  readonly watch: boolean;
  readonly debounceMs: number;
}

export const STDIN = '-';

const COUNT = { type: 'integer', minimum: 0 } as const;
const DEBOUNCE_MS = 200;

const CONFLICTS = [
  ['check', 'in-place'],
  ['check', 'output'],
  ['in-place', 'output'],
  ['config', 'no-config'],
  ['quiet', 'verbose'],
  ['json', 'diff'],
  ['json', 'list-files'],
  ['watch', 'output'],
  ['preset', 'min-score'],
  ['since', 'lines'],
];

const withDot = (extension: string): string => (/^\w/.test(extension) ? `.${extension}` : extension);

function backupExtensionOf(args: Arguments): string | undefined {
  const given = flagText(args, 'backup-ext');
  if (given === undefined && !args.flags.has('backup')) return undefined;
  if (!args.flags.has('in-place') && !args.flags.has('watch')) throw new UserError('--backup needs --in-place');
  if (given !== undefined && !/^[^/\\]+$/.test(given))
    throw new UserError(`--backup-ext must be an ending such as .orig, not "${given}"`);
  return withDot(given ?? '.bak');
}

function globsOf({ flags }: Arguments): string[] {
  const globs = (flags.get('glob') ?? []).map(String).flatMap(splitAtCommas);
  if (flags.has('glob') && globs.length === 0) throw new UserError('--glob needs a pattern, such as "*.md"');
  return globs;
}

function revisionOf(args: Arguments): string | undefined {
  const given = flagText(args, 'since');
  // Git would take it for one of its own flags.
  if (given === '' || given?.startsWith('-'))
    throw new UserError(`--since must be a git revision such as HEAD or origin/main, not "${given}"`);
  return given;
}

export function planOf(args: Arguments): RunPlan {
  const check = args.flags.has('check') || flagText(args, 'mode') === 'check';
  const chosenReporter = args.flags.has('json')
    ? 'json'
    : valueOf<RunPlan['reporter']>(args, 'reporter', { type: 'string', enum: ['text', 'json', 'github'] });
  const has = (name: string): boolean =>
    name === 'check' ? check : name === 'json' ? chosenReporter === 'json' : args.flags.has(name);
  const conflict = CONFLICTS.find((pair) => pair.every(has));
  if (conflict) throw new UserError(`--${conflict[0]} and --${conflict[1]} cannot be used together`);

  const searches = has('recursive') || has('glob') || has('watch') || (has('since') && !has('stdin-filepath'));
  const paths = args.paths.length > 0 ? args.paths : [searches ? '.' : STDIN];
  if (paths.includes(STDIN) && (has('in-place') || has('watch'))) {
    throw new UserError(
      `--${has('watch') ? 'watch' : 'in-place'} needs a file or folder. It cannot work on standard input`,
    );
  }
  if (has('stdin-filepath') && !paths.includes(STDIN))
    throw new UserError('--stdin-filepath names standard input, so it takes no other paths');
  if (has('since') && paths.includes(STDIN) && !has('stdin-filepath'))
    throw new UserError('--since needs to know which file standard input is. Name it with --stdin-filepath');
  if (has('feedback') && !has('hook')) throw new UserError('--feedback needs --hook');
  valueOf(args, 'max-iters', COUNT);

  const reporter = chosenReporter ?? (check && !has('diff') && !has('list-files') ? 'text' : undefined);
  const printsOtherwise = reporter !== undefined || has('diff') || has('list-files');
  let target: RunPlan['target'] = has('output') ? 'output' : printsOtherwise ? 'nowhere' : 'stdout';
  if (has('in-place') || (has('watch') && !printsOtherwise)) target = 'in-place';
  const maxSize = flagText(args, 'max-size');
  return {
    paths,
    extensions: (listOf(args, 'ext') ?? [...MARKDOWN_EXTENSIONS, '.txt']).map((extension) =>
      withDot(extension).toLowerCase(),
    ),
    globs: globsOf(args),
    maxDepth: valueOf<number>(args, 'max-depth', COUNT) || Infinity,
    maxSize: maxSize === undefined ? Infinity : parseSize(maxSize),
    gitignore: !has('no-gitignore'),
    lines: listOf(args, 'lines')?.map(parseLineRange),
    since: revisionOf(args),
    stdinPath: flagText(args, 'stdin-filepath'),
    encoding: flagText(args, 'encoding'),
    config: has('no-config') ? false : flagText(args, 'config'),
    options: optionsOf(args),
    repairsOnly: has('hook'),
    target: check || has('dry-run') ? 'nowhere' : target,
    output: flagText(args, 'output'),
    backupExtension: backupExtensionOf(args),
    check,
    dryRun: has('dry-run'),
    diff: has('diff'),
    listFiles: has('list-files'),
    reporter,
    colouring: valueOf<Colouring>(args, 'color', { type: 'string', enum: ['auto', 'always', 'never'] }) ?? 'auto',
    summary: has('summary'),
    quiet: has('quiet'),
    verbose: has('verbose'),
    feedback: has('feedback'),
    mendingCommand: paths.includes(STDIN) ? undefined : mendingCommand(args),
    watch: has('watch'),
    debounceMs: valueOf<number>(args, 'debounce-ms', COUNT) ?? DEBOUNCE_MS,
  };
}
