import { OPTIONS } from './declarations';
import type { Options, ValueSchema } from './types';

/** A key or value that is not allowed. The message names the key and what is. */
export class OptionError extends Error {
  override readonly name = 'OptionError';

  constructor(
    /** The path to the value, such as `rules.table-align`. */
    readonly key: string,
    message: string,
  ) {
    super(message);
  }
}

/** What a schema allows, in words. */
export function describeAllowed(schema: ValueSchema): string {
  const { type, minimum, maximum } = schema;
  if (schema.enum) return `one of ${schema.enum.map((value) => JSON.stringify(value)).join(', ')}`;
  if (schema.items) return `a list in which each entry is ${describeAllowed(schema.items)}`;
  if (type === 'boolean') return 'true or false';
  if (type === 'string') return schema.patternErrorMessage ?? 'a string';
  if (type === 'object') return 'an object';
  const noun = type === 'integer' ? 'a whole number' : 'a number';
  return maximum === undefined ? `${noun} of ${minimum} or more` : `${noun} from ${minimum} to ${maximum}`;
}

function fits(value: unknown, schema: ValueSchema): boolean {
  const { type, items, pattern, minimum = -Infinity, maximum = Infinity } = schema;
  switch (type) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'integer':
    case 'number':
      if (typeof value !== 'number' || (type === 'integer' && !Number.isInteger(value))) return false;
      return value >= minimum && value <= maximum;
    case 'string':
      if (typeof value !== 'string') return false;
      return (schema.enum?.includes(value) ?? true) && (pattern === undefined || new RegExp(pattern).test(value));
    case 'array':
      return Array.isArray(value) && value.every((item) => items === undefined || fits(item, items));
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value);
  }
}

/** Throws an `OptionError` unless the value fits the schema. `key` is its path, and is empty for the root. */
export function validate(value: unknown, schema: ValueSchema, key = ''): void {
  if (!fits(value, schema)) {
    const given = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
    throw new OptionError(key, `${key ? `"${key}"` : 'The options'} must be ${describeAllowed(schema)}, not ${given}`);
  }
  const { properties } = schema;
  if (!properties) return;
  for (const [name, inner] of Object.entries(value as object)) {
    const path = key ? `${key}.${name}` : name;
    if (!Object.hasOwn(properties, name)) {
      throw new OptionError(path, `Unknown key "${path}". Allowed: ${Object.keys(properties).join(', ')}`);
    }
    if (inner !== undefined) validate(inner, properties[name], path);
  }
}

const DEFAULTS = Object.fromEntries(Object.entries(OPTIONS).map(([key, option]) => [key, option.default]));

/** Checks the layers and lays them over the defaults; a later layer wins. `rules` is merged rule by rule. */
export function resolveOptions(...layers: readonly Partial<Options>[]): Options {
  const merged = { ...DEFAULTS };
  for (const layer of layers) {
    validate(layer, { type: 'object', properties: OPTIONS });
    for (const [key, value] of Object.entries(layer)) {
      if (value !== undefined) merged[key] = key === 'rules' ? { ...(merged.rules as object), ...layer.rules } : value;
    }
  }
  return merged as unknown as Options;
}
