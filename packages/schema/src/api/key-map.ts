import { NONE, isForm, isObject, put, readAny, readKey, type Fields, type Reason } from '../../../core/src/index.ts';
import { decodeForm } from '../forms/decode.ts';
import { limitsOf } from '../model/config.ts';
import type { Description } from '../model/description.ts';
import { TOO_DEEP } from '../model/reasons.ts';
import { configOf } from '../model/settings.ts';
import { entriesAt, expand, keysAt, membersAt, typesAtRoot, type TypesAtPath } from '../model/types-at-path.ts';
import { refused } from '../results/result.ts';

/** One whitelisted key. */
export interface KeyMapEntry {
  readonly name: string;
  readonly required: boolean;
  /** The keys of its object, or of its members. A recursive type's keys are listed for one round. */
  readonly keys?: readonly KeyMapEntry[];
}

/** The keys that a schema lets through. */
export interface KeyMap extends Iterable<KeyMapEntry> {
  /** Whitelists and renames keys at every depth, without coercing. Throws a `ValidationError` past a limit. */
  write(input: unknown): Record<string, unknown>;
  /** The dotted path of every value without keys of its own: `['email', 'items.*.sku']`. */
  paths(): string[];
}

/** The candidates at a place that the walk has not already entered. */
function unvisited(types: TypesAtPath, above: readonly Description[]): [TypesAtPath, Description[]] {
  const fresh = expand(types).filter(({ description }) => !above.some(({ shape }) => shape === description.shape));
  return [fresh, [...above, ...fresh.map(({ description }) => description)]];
}

const elementsAt = (types: TypesAtPath): TypesAtPath => [...membersAt(types), ...entriesAt(types)];

function entriesOf(given: TypesAtPath, above: readonly Description[]): KeyMapEntry[] {
  const [types, visited] = unvisited(given, above);
  if (types.length === 0) return [];
  const entries = [...keysAt(types)].map(([name, { required, types: inner }]) => {
    const keys = entriesOf(inner, visited);
    return keys.length > 0 ? { name, required, keys } : { name, required };
  });
  return [...entries, ...entriesOf(elementsAt(types), visited)];
}

function pathsOf(given: TypesAtPath, above: readonly Description[]): string[] {
  const [types, visited] = unvisited(given, above);
  if (types.length === 0) return [];
  const keyed = [...keysAt(types)].flatMap(([name, key]) => {
    const paths = pathsOf(key.types, visited);
    return paths.length > 0 ? paths.map((path) => `${name}.${path}`) : name;
  });
  return [...keyed, ...pathsOf(elementsAt(types), visited).map((path) => `*.${path}`)];
}

/** The key map of a schema. */
export function keyMapOf(description: Description): KeyMap {
  const scope = configOf(description);
  const { maxDepth } = limitsOf(scope);

  const refuse = (reason: Reason): unknown => refused(reason, scope).unwrap();

  const write = (given: TypesAtPath, value: unknown): unknown => {
    const types = expand(given, (source) => (isObject(value) ? readKey(value, source) : undefined));
    if (types.some(({ laps }) => laps > maxDepth)) refuse(TOO_DEEP);
    if (Array.isArray(value) && membersAt(types).length > 0)
      return value.map((member, index) => write(membersAt(types, index), member));
    if (!isObject(value)) return value;
    // Forms send a list as an object whose keys are indexes.
    const isKeyed = types.some((candidate) => candidate.description.shape.kind === 'object');
    const elements = isKeyed ? entriesAt(types) : elementsAt(types);
    if (!isKeyed && elements.length === 0) return value;

    const output: Fields = {};
    if (elements.length > 0) for (const name of Object.keys(value)) put(output, name, write(elements, value[name]));
    else {
      for (const [name, key] of keysAt(types, (_, sources) => readAny(value, sources), true)) {
        const found = readAny(value, key.sources);
        if (found !== undefined) put(output, name, write(key.types, found));
      }
    }
    return output;
  };

  const root = typesAtRoot(description);
  return {
    [Symbol.iterator]: () => entriesOf(root, NONE).values(),
    write(input) {
      const read = isForm(input) ? decodeForm(description, input) : { fields: input };
      if ('refusal' in read) return refuse(read.refusal) as never;
      return isObject(read.fields) ? (write(root, read.fields) as Fields) : {};
    },
    paths: () => pathsOf(root, NONE),
  };
}
