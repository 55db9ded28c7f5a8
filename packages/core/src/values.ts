// Questions about run-time values that several parts ask.
import { isObject, isPlain, put, type Fields } from './objects.ts';

/** True for what a user's function returns when it is not done yet: a promise, or anything else that can be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** True for what `filled` refuses: null, `''`, `[]` and `{}`. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object') return value === '';
  if (Array.isArray(value)) return value.length === 0;
  return value === null || (isPlain(value) && Object.keys(value).length === 0);
}

/** A deep copy of plain data. An instance, or an object with methods, is a service and stays itself. */
export function freshCopy(value: unknown, copies: Map<unknown, unknown> = new Map()): unknown {
  if (copies.has(value)) return copies.get(value);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Map || value instanceof Set) return value instanceof Map ? new Map(value) : new Set(value);
  const isData = Array.isArray(value) || (isPlain(value) && !Object.values(value).some((v) => typeof v === 'function'));
  if (!isData) return value;
  const copy = (Array.isArray(value) ? [] : {}) as Fields;
  copies.set(value, copy);
  for (const [name, child] of Object.entries(value)) put(copy, name, freshCopy(child, copies));
  return copy;
}

/** A short name for a value that a developer got wrong. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `the function ${value.name}`.trim();
  return Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : String(value);
}

/** The one empty list. */
export const NONE: readonly never[] = [];
