import { byIndex, isDateObject, isFile, isIndex, isObject } from '../../../core/src/index.ts';

/** Reads what forms send for a list: nothing, one value, or an object whose keys are indexes. */
export function toArray(value: unknown): unknown {
  if (value === '') return [];
  if (typeof value !== 'object' || isDateObject(value) || isFile(value)) return [value];
  const names = isObject(value) ? Object.keys(value) : [];
  if (names.length === 0 || !names.every(isIndex)) return value;
  return names.sort(byIndex).map((name) => (value as Record<string, unknown>)[name]);
}
