import { isFile, isObject } from '../../../core/src/index.ts';

/** True for a name that is an array index. */
export function isIndex(name: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(name);
}

/** Orders indexes of any size. */
export function byIndex(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/** Reads what forms send for a list: nothing, one value, or an object whose keys are indexes. */
export function toArray(value: unknown): unknown {
  if (value === '') return [];
  if (typeof value !== 'object' || value instanceof Date || isFile(value)) return [value];
  const names = isObject(value) ? Object.keys(value) : [];
  if (names.length === 0 || !names.every(isIndex)) return value;
  return names.sort(byIndex).map((name) => (value as Record<string, unknown>)[name]);
}
