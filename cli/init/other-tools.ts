// The config files of other tools, and what each of their keys is here.
import { PRESETS } from '../args/values';

/** Keys of .boxwright.json. A list adds to the one that is there, and anything else takes its place. */
export type Settings = Readonly<Record<string, unknown>>;

/** Gives the settings for a value, or the reason why there are none. */
type Translation = (value: unknown) => Settings | string;

export interface OtherTool {
  /** It reads the first of these that it finds. All are TOML. */
  readonly files: readonly string[];
  /** By dotted key. They are applied in this order. */
  readonly keys: ReadonlyMap<string, Translation>;
}

const renamed =
  (key: string): Translation =>
  (value) => ({ [key]: value });
const flag =
  (usage: string): Translation =>
  () =>
    `it is a flag here, ${usage}`;
const tool = (files: string[], keys: Record<string, Translation>): OtherTool => ({
  files,
  keys: new Map(Object.entries(keys)),
});

const asException = (pattern: unknown): unknown =>
  typeof pattern === 'string' ? pattern.replace(/^!?/, '!') : pattern;

export const OTHER_TOOLS: readonly OtherTool[] = [
  tool(['.aadcrc', '.aadcrc.toml', 'aadcrc.toml'], {
    min_score: renamed('minScore'),
    // As in aadc, it outranks min_score.
    preset: (name) => (PRESETS.has(String(name)) ? { minScore: PRESETS.get(String(name)) } : 'it is no known preset'),
    tab_width: renamed('tabWidth'),
    max_iters: () => 'one pass is always enough',
    recursive: () => 'folders are always searched in depth',
    all: () => 'the nearest is "unsafe", which applies suggestions too',
    verbose: flag('--verbose'),
    color: flag('--color'),
    json: flag('--json'),
    backup: flag('--backup'),
    backup_ext: flag('--backup-ext'),
    glob: flag('--glob'),
    gitignore: flag('--no-gitignore'),
    max_depth: flag('--max-depth'),
  }),
  tool(['.ascfix.toml'], {
    'formatting.max_line_length': renamed('width'),
    'formatting.box_padding': (spaces) =>
      spaces === 0 || spaces === 1 ? { padBoxes: spaces === 1 } : 'the nearest is "padBoxes", which keeps one space',
    'formatting.preserve_unicode': () => 'glyphs are kept, unless "asciiArrows" is on',
    'formatting.validate_diagrams': () => 'every repair is verified',
  }),
  tool(['.ascii-guard.toml', '.ascii-guard'], {
    'files.exclude': renamed('exclude'),
    'files.include': (patterns) => ({ exclude: Array.isArray(patterns) ? patterns.map(asException) : patterns }),
    'files.extensions': flag('--ext'),
    'files.max_file_size': flag('--max-size'),
    'files.follow_symlinks': () => 'links to files are followed, and links to folders are not',
  }),
];
