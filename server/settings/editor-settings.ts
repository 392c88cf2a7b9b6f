import { OPTIONS, OptionError, type Options, resolveOptions } from '../../shared/host';

/** The `boxwright` section of the editor's settings. */
export interface EditorSettings {
  readonly options: Partial<Options>;
  readonly format: boolean;
  readonly checkPlainText: boolean;
}

interface Section {
  readonly format?: { readonly enable?: unknown };
  readonly checkPlainText?: unknown;
  readonly [key: string]: unknown;
}

export const isFormatterOn = (section: unknown): boolean => (section as Section | null)?.format?.enable !== false;

/** Throws an `OptionError` that names the setting whose value is not allowed. */
export function readEditorSettings(raw: unknown): EditorSettings {
  const section = (raw ?? {}) as Section;
  const options = Object.fromEntries(Object.keys(OPTIONS).map((key) => [key, section[key] ?? undefined]));
  // Lua has one empty table for both, so Neovim sends `{}` as a list.
  if (Array.isArray(options.rules) && options.rules.length === 0) options.rules = undefined;
  try {
    resolveOptions(options);
  } catch (error) {
    throw error instanceof OptionError
      ? new OptionError(error.key, `In the Boxwright settings: ${error.message}`)
      : error;
  }
  return { options, format: isFormatterOn(section), checkPlainText: section.checkPlainText === true };
}
