// Tokens and meta may hold any value of any realm. This copies them, and makes JSON of them.
import { isPlain, put, type Fields, type Tokens } from '../../../core/src/index.ts';

/** The tokens or the meta of a reason that has none. */
export const NO_TOKENS: Tokens = Object.freeze({});

/** Deeper than this, values are shared rather than copied, and are `…` in JSON. */
const MAX_DEPTH = 100;

/** What a value is, by its tag: unlike `instanceof`, that holds across realms. */
export function builtInKind(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

const isScalar = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && typeof value !== 'bigint' && typeof value !== 'function');

const isFixed = (value: unknown): boolean =>
  isScalar(value) || (Array.isArray(value) && Object.isFrozen(value) && value.every(isScalar));

/** True if a shallow copy shares nothing that can be changed, and `JSON.stringify` can write it. */
export function isFlat(tokens: Tokens): boolean {
  if (tokens === NO_TOKENS) return true;
  try {
    return isPlain(tokens) && Object.values(tokens).every(isFixed);
  } catch {
    // A getter threw. A deep copy runs none.
    return false;
  }
}

/** Flat tokens that messages can share. Copying them for each message would cost a tenth of reading it. */
export function frozen(tokens: Tokens): Tokens {
  return tokens === NO_TOKENS || Object.isFrozen(tokens) ? tokens : Object.freeze({ ...tokens });
}

/** How many prototypes a value has: one for a plain object, two for a date or an array, more for their subclasses. */
function prototypeCount(value: object): number {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null ? 0 : 1 + prototypeCount(prototype);
}

function copyOf(value: unknown, copies: Map<unknown, unknown>, depth: number): unknown {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return value;
  if (copies.has(value)) return copies.get(value);
  const kind = builtInKind(value);
  // An instance of an application's class stays itself.
  if (prototypeCount(value) > (kind === 'Object' ? 1 : 2)) return value;
  const inner = (child: unknown): unknown => copyOf(child, copies, depth + 1);
  const start = <T>(copy: T): T => (copies.set(value, copy), copy);

  if (kind === 'Date') return start(new Date((value as Date).getTime()));
  if (kind === 'Set') {
    const copy = start(new Set());
    for (const member of value as Set<unknown>) copy.add(inner(member));
    return copy;
  }
  if (kind === 'Map') {
    const copy = start(new Map());
    for (const [key, member] of value as Map<unknown, unknown>) copy.set(inner(key), inner(member));
    return copy;
  }
  if (kind === 'Array') {
    const copy = start((value as unknown[]).slice());
    copy.forEach((member, index) => (copy[index] = inner(member)));
    return copy;
  }
  if (kind !== 'Object') return value;
  const copy = start(Object.create(Object.getPrototypeOf(value) as object | null) as Fields);
  for (const name of Reflect.ownKeys(value)) {
    // By descriptor, so that no getter runs.
    const property = { ...Object.getOwnPropertyDescriptor(value, name), configurable: true };
    if ('value' in property) Object.assign(property, { value: inner(property.value), writable: true });
    Object.defineProperty(copy, name, property);
  }
  return copy;
}

/** A copy of tokens, with copies of the plain objects, arrays, dates, sets and maps in them. */
export function copyTokens(tokens: Tokens): Tokens {
  return copyOf(tokens, new Map(), 0) as Tokens;
}

function jsonOfFields(fields: object, ancestors: readonly object[]): Fields {
  const json: Fields = {};
  for (const name of Object.keys(fields)) {
    let value: unknown = null;
    try {
      value = jsonOf((fields as Fields)[name], ancestors);
    } catch {
      // A getter or a `toJSON` that throws must not keep an error from being reported.
    }
    if (value !== undefined) put(json, name, value);
  }
  return json;
}

function jsonOf(value: unknown, ancestors: readonly object[]): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value) || ancestors.length > MAX_DEPTH) return '…';
  const inside = [...ancestors, value];
  const { toJSON } = value as { toJSON?: unknown };
  const given: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (given !== value) return jsonOf(given, inside);
  const kind = builtInKind(value);
  if (/^(?:Array|Set|Map)$/.test(kind)) return Array.from(value as Iterable<unknown>, (each) => jsonOf(each, inside));
  return /^(?:String|Number|Boolean|BigInt)$/.test(kind)
    ? jsonOf(value.valueOf(), inside)
    : jsonOfFields(value, inside);
}

/** Tokens as JSON. A bigint is its digits, a set its members, a map its pairs, and a value inside itself is `…`. */
export function jsonOfTokens(tokens: Tokens): unknown {
  // A plain object's own `toJSON` is the method that calls this function, or else a token.
  return isPlain(tokens) ? jsonOfFields(tokens, [tokens]) : jsonOfFields({ tokens }, []).tokens;
}
