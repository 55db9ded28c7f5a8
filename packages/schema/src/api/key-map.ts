import { NONE, isForm, isObject, own, put, type Fields, type Reason } from '../../../core/src/index.ts';
import { decodeForm } from '../forms/decode.ts';
import { limitsOf } from '../model/config.ts';
import type { Description } from '../model/description.ts';
import { TOO_DEEP } from '../model/reasons.ts';
import { configOf } from '../model/settings.ts';
import { entriesAt, expand, keysAt, membersAt, rootPlace, type Place } from '../model/types-at-path.ts';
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
function unvisited(place: Place, above: readonly Description[]): [Place, Description[]] {
  const fresh = expand(place).filter(({ description }) => !above.some(({ shape }) => shape === description.shape));
  return [fresh, [...above, ...fresh.map(({ description }) => description)]];
}

const elementsAt = (place: Place): Place => [...membersAt(place), ...entriesAt(place)];

function entriesOf(given: Place, above: readonly Description[]): KeyMapEntry[] {
  const [place, visited] = unvisited(given, above);
  if (place.length === 0) return [];
  const entries = [...keysAt(place)].map(([name, { required, place: inner }]) => {
    const keys = entriesOf(inner, visited);
    return keys.length > 0 ? { name, required, keys } : { name, required };
  });
  return [...entries, ...entriesOf(elementsAt(place), visited)];
}

function pathsOf(given: Place, above: readonly Description[]): string[] {
  const [place, visited] = unvisited(given, above);
  if (place.length === 0) return [];
  const keyed = [...keysAt(place)].flatMap(([name, key]) => {
    const paths = pathsOf(key.place, visited);
    return paths.length > 0 ? paths.map((path) => `${name}.${path}`) : name;
  });
  return [...keyed, ...pathsOf(elementsAt(place), visited).map((path) => `*.${path}`)];
}

/** The key map of a schema. */
export function keyMapOf(description: Description): KeyMap {
  const scope = configOf(description);
  const { maxDepth } = limitsOf(scope);

  const refuse = (reason: Reason): unknown => refused(reason, scope).unwrap();

  const write = (given: Place, value: unknown): unknown => {
    const place = expand(given, (source) => (isObject(value) ? own(value, source) : undefined));
    if (place.some(({ laps }) => laps > maxDepth)) refuse(TOO_DEEP);
    if (Array.isArray(value) && membersAt(place).length > 0)
      return value.map((member, index) => write(membersAt(place, index), member));
    if (!isObject(value)) return value;
    // Forms send a list as an object whose keys are indexes.
    const isKeyed = place.some((candidate) => candidate.description.shape.kind === 'object');
    const elements = isKeyed ? entriesAt(place) : elementsAt(place);
    if (!isKeyed && elements.length === 0) return value;

    const output: Fields = {};
    if (elements.length > 0) for (const name of Object.keys(value)) put(output, name, write(elements, value[name]));
    else {
      for (const [name, key] of keysAt(place)) {
        const found = key.sources.map((source) => own(value, source)).find((each) => each !== undefined);
        if (found !== undefined) put(output, name, write(key.place, found));
      }
    }
    return output;
  };

  const root = rootPlace(description);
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
