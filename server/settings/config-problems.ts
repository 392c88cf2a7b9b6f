// Everything that is wrong in a config file, each with its place. The engine stops at the first, and gives no place.
import { distance } from 'fastest-levenshtein';
import { type Node, type ParseError, getNodeValue, parseTree, printParseErrorCode } from 'jsonc-parser';
import { CONFIG_SCHEMA, OptionError, type Span, type ValueSchema, validate } from '../../shared/host';

export interface ConfigProblem extends Span {
  readonly message: string;
  /** The JSON that was probably meant in this span. */
  readonly meant?: string;
}

/** A slip of the fingers changes about this share of a name. Any more, and it is another word. */
const MOST_CHANGED = 0.4;

const letters = (name: string): string => name.toLowerCase().replace(/^boxwright\.|[-_ ]/g, '');

/** The name that a misspelt one was meant to be, if any is near. */
export function nearestName(given: string, names: readonly string[]): string | undefined {
  const typed = letters(given);
  const [best] = names
    .map((name) => ({ name, changes: distance(typed, letters(name)) }))
    .filter(({ name, changes }) => changes <= Math.ceil(MOST_CHANGED * Math.min(name.length, typed.length)))
    .sort((a, b) => a.changes - b.changes);
  return best?.name;
}

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length });

function misspelt(node: Node, message: string, names: readonly string[]): ConfigProblem {
  const name = node.type === 'string' ? nearestName(node.value as string, names) : undefined;
  const meant = name && JSON.stringify(name);
  return { ...spanOf(node), message: meant ? `${message}. Did you mean ${meant}?` : message, meant };
}

function problemsIn(node: Node, schema: ValueSchema, path: string): ConfigProblem[] {
  const { properties, items } = schema;
  if (items && node.type === 'array') return (node.children ?? []).flatMap((item) => problemsIn(item, items, path));
  if (properties && node.type === 'object') {
    return (node.children ?? []).flatMap(({ children: [key, value] = [] }) => {
      const name = key.value as string;
      const inner = path ? `${path}.${name}` : name;
      if (Object.hasOwn(properties, name)) return problemsIn(value, properties[name], inner);
      return misspelt(key, `Unknown key "${inner}"`, Object.keys(properties));
    });
  }
  try {
    validate(getNodeValue(node), schema, path);
    return [];
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    return [misspelt(node, error.message, schema.enum ?? [])];
  }
}

export function configProblems(text: string): ConfigProblem[] {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length === 0) return tree ? problemsIn(tree, CONFIG_SCHEMA, '') : [];
  // What follows a syntax error is only its echo.
  const [{ error, offset, length }] = errors;
  const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  return [{ start: offset, end: offset + length, message: `Not valid JSON: ${cause.toLowerCase()}` }];
}
