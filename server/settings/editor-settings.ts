import { OPTIONS, OptionError, type Options, RULES, resolveOptions } from '../../shared/host';
import { nearestName } from './config-problems';

/** The `boxwright` section of the editor's settings. */
export interface EditorSettings {
  readonly options: Partial<Options>;
  readonly format: boolean;
  readonly checkPlainText: boolean;
  readonly checkComments: boolean;
}

interface SettingsSection {
  readonly format?: { readonly enable?: unknown };
  readonly [key: string]: unknown;
}

export const isFormatterOn = (section: unknown): boolean =>
  (section as SettingsSection | null)?.format?.enable !== false;

/** The engine's message for an unknown rule lists every rule, which is too much for a squiggle. */
function describe({ key, message }: OptionError): string {
  const ids = RULES.map(({ id }) => id);
  const rule = /^rules\.(.*)/.exec(key)?.[1];
  if (rule === undefined || ids.includes(rule)) return message;
  const meant = nearestName(rule, ids);
  return `Unknown key "${key}"${meant ? `. Did you mean "${meant}"?` : ''}`;
}

/** Throws an `OptionError` that names the setting whose value is not allowed. */
export function readEditorSettings(raw: unknown): EditorSettings {
  const section = (raw ?? {}) as SettingsSection;
  const options = Object.fromEntries(Object.keys(OPTIONS).map((key) => [key, section[key] ?? undefined]));
  // Lua has one empty table for both, so Neovim sends `{}` as a list.
  if (Array.isArray(options.rules) && options.rules.length === 0) options.rules = undefined;
  try {
    resolveOptions(options);
  } catch (error) {
    throw error instanceof OptionError
      ? new OptionError(error.key, `In the Boxwright settings: ${describe(error)}`)
      : error;
  }
  return {
    options,
    format: isFormatterOn(section),
    checkPlainText: section.checkPlainText === true,
    checkComments: section.checkComments === true,
  };
}
