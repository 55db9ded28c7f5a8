import { cached, isObject } from '../../../core/src/index.ts';
import { isBig } from './numbers.ts';

/** Below this depth, and inside a cycle, objects are equal only to themselves. */
const MAX_DEPTH = 256;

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
    if (value instanceof Date) content = `date${value.getTime()}`;
    else if (isBig(value)) content = `decimal${value.toString()}`;
    else if (Array.isArray(value)) content = `array${value.map(number).join()}`;
    else if (isObject(value))
      content = Object.keys(value)
        .sort()
        .map((name) => [number(name), number(value[name])])
        .join();
    else return value;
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
