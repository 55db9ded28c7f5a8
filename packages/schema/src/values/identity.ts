import { cached, isDateObject, isObject, isPlain, type Fields } from '../../../core/src/index.ts';
import { isBig, isForeignDecimal, toDecimal } from './numbers.ts';

/** Below this depth, and inside a cycle, objects are equal only to themselves. */
const MAX_DEPTH = 256;

const privateState = new WeakMap<object, boolean>();

/** Whether a class, or one that it extends, has private fields. */
function hasPrivateState(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  return cached(privateState, type, () => /\.#\w/.test(String(type)) || hasPrivateState(Object.getPrototypeOf(type)));
}

/** The values of a class's getters, as far as they are primitive. Others might be new instances without end. */
function gettersOf(instance: Fields): [string, unknown][] {
  const entries: [string, unknown][] = [];
  for (let above: unknown = instance; (above = Object.getPrototypeOf(above));) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(above))) {
      const value = property.get && name !== '__proto__' ? instance[name] : undefined;
      if (value !== undefined && Object(value) !== value) entries.push([name, value]);
    }
  }
  return entries;
}

/** What an object is compared by. Undefined for an instance that shows nothing of its private state. */
function entriesOf(object: object): [string, unknown][] | undefined {
  const entries = Object.entries(object);
  if (isPlain(object)) return entries;
  // Reflection does not show private fields. Where a class has none, its getters only derive from what is public.
  const { constructor: type } = Object.getPrototypeOf(object) as object;
  if (entries.length > 0 && !hasPrivateState(type)) return entries;
  const shown = gettersOf(object as Fields);
  const { toString } = object as { toString?: unknown };
  const text: unknown = typeof toString === 'function' ? toString.call(object) : undefined;
  if (typeof text === 'string' && text !== '[object Object]') shown.push(['', text]);
  return shown.length > 0 ? [...entries, ...shown] : undefined;
}

/**
 * Makes a function that maps equal values to the same `Set` key, in time linear in their size.
 * Arrays, objects, dates and decimals are compared by content.
 */
export function identifier(): (value: unknown) => unknown {
  const numbers = new Map<unknown, number>();
  const byContent = new Map<string, object>();
  const known = new Map<object, object>();

  const identify = (value: unknown, depth: number): unknown => {
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return value;
    if (known.has(value)) return known.get(value);
    known.set(value, value);
    const number = (part: unknown): number => cached(numbers, identify(part, depth + 1), () => numbers.size);
    let content: string;
    if (isDateObject(value)) content = `date${value.getTime()}`;
    else if (isBig(value)) content = `decimal${value.toString()}`;
    else if (isForeignDecimal(value)) content = `decimal${String(toDecimal(value))}`;
    else if (Array.isArray(value)) content = `array${value.map(number).join()}`;
    else {
      const entries = isObject(value) && entriesOf(value);
      if (!entries) return value;
      content = entries
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map((entry) => entry.map(number))
        .join();
    }
    const first = cached(byContent, content, () => value);
    known.set(value, first);
    return first;
  };

  return (value) => identify(value, 0);
}

/** Makes a test for being equal to one of the values. */
export function memberOf(values: readonly unknown[]): (value: unknown) => boolean {
  const set = new Set(values);
  if (values.every((value) => typeof value !== 'object' || value === null)) return (value) => set.has(value);
  return (value) => {
    const identify = identifier();
    return new Set(values.map(identify)).has(identify(value));
  };
}
