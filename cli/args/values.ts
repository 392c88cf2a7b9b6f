// Flag values, read and checked.
import {
  OPTIONS,
  OptionError,
  type Options,
  type Subject,
  type ValueSchema,
  describeAllowed,
  validate,
} from '../../shared/host';
import { UserError } from '../errors';
import { terminalWidth } from '../report/terminal';
import { FLAGS } from './flags';
import type { Arguments } from './parse';

/** Lines counted from 1, both ends included. */
export type LineNumbers = readonly [first: number, last: number];

/** aadc's names for values of `minScore`. */
export const PRESETS: ReadonlyMap<string, number> = new Map([
  ['strict', 0.8],
  ['normal', 0.5],
  ['aggressive', 0.3],
  ['relaxed', 0.1],
]);

export const flagText = ({ flags }: Arguments, name: string): string | undefined =>
  flags.get(name)?.at(-1) as string | undefined;

/** The entries of a flag that may be repeated, and may hold commas. */
export function listOf({ flags }: Arguments, name: string): string[] | undefined {
  return flags.get(name)?.flatMap((value) =>
    String(value)
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean),
  );
}

/** The value of a flag in the type that its schema asks for, or nothing if the flag was not given. */
export function valueOf<T>(args: Arguments, name: string, schema: ValueSchema): T | undefined {
  const given = args.flags.get(name)?.at(-1);
  if (given === undefined) return undefined;
  const numeric = schema.type === 'number' || schema.type === 'integer';
  const value = schema.type === 'array' ? listOf(args, name) : numeric ? Number(given === '' ? NaN : given) : given;
  try {
    validate(value, schema);
  } catch {
    throw new UserError(`--${name} must be ${describeAllowed(schema)}, not "${given}"`);
  }
  return value as T;
}

export function parseSize(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:i?b)?$/i.exec(text.trim()) ?? [];
  if (amount === undefined) throw new UserError(`--max-size must be a size such as 500KB or 5MB, not "${text}"`);
  return Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase());
}

export function parseLineRange(text: string): LineNumbers {
  const [, first, dash, last] = /^(\d*)([-:]?)(\d*)$/.exec(text) ?? [];
  const range = [Number(first || 1), dash ? Number(last || Infinity) : Number(first)] as const;
  if (!(first || last) || range[0] < 1 || range[1] < range[0])
    throw new UserError(`--lines must be ranges such as 10-50,80,120-, not "${text}"`);
  return range;
}

function rulesOf(args: Arguments): Options['rules'] | undefined {
  const entries = listOf(args, 'rule')?.map((entry) => [entry.split('=')[0], entry.split('=').slice(1).join('=')]);
  const rules = entries && Object.fromEntries(entries);
  try {
    if (rules) validate(rules, OPTIONS.rules);
  } catch (error) {
    throw error instanceof OptionError ? new UserError(`--rule: ${error.message}`) : error;
  }
  return rules;
}

/** The subjects that the other tools' flags choose. Prose rules have flags of their own, so they are always in. */
function subjectsOf(args: Arguments, only: readonly Subject[] | undefined): readonly Subject[] | undefined {
  const mode = valueOf<string>(args, 'mode', { type: 'string', enum: ['safe', 'diagram', 'check'] });
  if (args.flags.has('all')) return only ?? OPTIONS.only.default;
  const chosen =
    only ?? (mode === 'safe' ? ['tables', 'prose'] : mode === 'diagram' ? ['tables', 'diagrams', 'prose'] : undefined);
  return chosen && args.flags.has('fences') ? [...chosen, 'fences'] : chosen;
}

/** The engine options that the flags set. They outrank the config file's. */
export function optionsOf(args: Arguments): Partial<Options> {
  const preset = valueOf<string>(args, 'preset', { type: 'string', enum: [...PRESETS.keys()] });
  const options: Record<string, unknown> = {
    minScore: preset && PRESETS.get(preset),
    rules: rulesOf(args),
    normalizeFences: args.flags.has('fences') || undefined,
  };
  for (const name of args.flags.keys()) {
    const option = FLAGS.get(name)?.option;
    if (option === 'width' && flagText(args, name) === 'terminal')
      options.width = terminalWidth() ?? OPTIONS.width.default;
    else if (option) options[option] = valueOf(args, name, OPTIONS[option]);
  }
  return { ...options, only: subjectsOf(args, options.only as Subject[] | undefined) };
}
