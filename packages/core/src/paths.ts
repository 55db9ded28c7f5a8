// Where a value stands in an input.
import { demand } from './definition-error.ts';

/** Where a value stands: key names, with numbers for indexes. */
export type Path = readonly (string | number)[];

/** A path as users write it: `'items.0.qty'` or `['items', 0, 'qty']`. */
export type PathLike = string | Path;

/** The dotted form of a path. */
export function dotted(path: PathLike): string {
  if (typeof path === 'string') return path;
  demand(Array.isArray(path), "Expected a path such as 'address.city' or ['items', 0].");
  return path.join('.');
}

/** True for a name that is an array index. */
export function isIndex(name: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(name);
}

/** Orders indexes of any size. */
export function byIndex(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}
