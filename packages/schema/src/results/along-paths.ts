// Follows the path of a message through the types, the values and the input of its call.
import {
  cached,
  isObject,
  mergeTexts,
  own,
  readKey,
  type Fields,
  type OwnTexts,
  type Path,
  type Reading,
} from '../../../core/src/index.ts';
import { membersAsSent, sentRecordKeys } from '../forms/decode.ts';
import { reachable, type Description } from '../model/description.ts';
import { UNKNOWN_KEY } from '../model/reasons.ts';
import { entriesAt, expand, keysAt, membersAt, typesAtRoot, type TypesAtPath } from '../model/types-at-path.ts';

/** One key of a path, with what stands there. */
interface Stop {
  readonly key: string | number;
  readonly types: TypesAtPath;
  /** The names under which the input may have it, if it is a declared key or a record's key that was coerced. */
  readonly sources: readonly string[] | undefined;
}

/** The types of a value, with each variant narrowed to the branch that was checked. */
export function typesOfValue(types: TypesAtPath, value: unknown): TypesAtPath {
  return expand(types, (_, name) => (isObject(value) ? own(value, name) : undefined));
}

function stopsOn(path: Path, description: Description, values: unknown): Stop[] {
  let types = typesAtRoot(description);
  let value = values;
  return path.map((key) => {
    const here = typesOfValue(types, value);
    const declared =
      typeof key === 'string'
        ? keysAt(here, (sibling) => (isObject(value) ? own(value, sibling) : undefined)).get(key)
        : undefined;
    types = declared?.types ?? (typeof key === 'number' ? membersAt(here, key) : entriesAt(here));
    const sentKey = sentRecordKeys.get(value as object)?.get(String(key));
    value = typeof value === 'object' && value !== null ? own(value as Fields, String(key)) : undefined;
    return { key, types, sources: sentKey === undefined ? declared?.sources : [sentKey] };
  });
}

/** Makes a function that gives a path as it was sent. */
export function inputPaths(
  description: Description,
  values: unknown,
  input: unknown,
): NonNullable<Reading['shownPath']> {
  const lists = new Map<unknown, [string, unknown][]>();
  return (path, reason) => {
    let sent = input;
    const stops = stopsOn(path, description, values);
    return stops.map(({ key, sources = [String(key)] }, depth) => {
      const parent = sent;
      if (typeof key === 'number') {
        const [index, member] = cached(lists, parent, () => membersAsSent(parent))[key] ?? [String(key)];
        sent = member;
        return Number.isSafeInteger(+index) ? +index : index;
      }
      // An unknown key may be spelt like the declared name of a key that the input calls otherwise.
      if (reason === UNKNOWN_KEY && depth === path.length - 1) return key;
      const name = sources.find((each) => isObject(parent) && readKey(parent, each) !== undefined) ?? sources[0]!;
      sent = isObject(parent) ? readKey(parent, name) : undefined;
      return name;
    });
  };
}

/** The texts beside some types, and beside the lazy ones that they stand for. Of a union's, the first win. */
export function textsOf(types: TypesAtPath): OwnTexts | undefined {
  const all = [...types, ...expand(types)].flatMap(({ description }) => description.texts ?? []);
  return all.length === 0 ? undefined : all.reduceRight(mergeTexts);
}

const withTexts = new WeakMap<Description, boolean>();

/** Makes a function that gives the texts beside the key at a path, unless no key has any. */
export function ownTexts(description: Description, values: unknown): Reading['textsAt'] {
  if (!cached(withTexts, description, () => reachable([description]).some(({ texts }) => texts))) return undefined;
  return (path) => {
    const stops = stopsOn(path, description, values);
    const texts = textsOf(stops.at(-1)?.types ?? typesAtRoot(description));
    // A member has no name of its own, and goes by the label of its list.
    const named = stops.findLast(({ key }) => typeof key === 'string');
    const label = texts?.label ?? (named && textsOf(named.types)?.label);
    return label === undefined ? texts : { ...texts, label };
  };
}

/** The types that a description declares at a path of its values. None below a value of any type. */
export function typesAlong(path: Path, description: Description, values: unknown): TypesAtPath {
  return stopsOn(path, description, values).at(-1)?.types ?? typesAtRoot(description);
}
