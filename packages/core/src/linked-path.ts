// Paths that share their parents. Input that is both deep and wide has many long paths, and as arrays they would
// take far more memory than the input does. They become arrays only when somebody reads them.
import type { Path } from './paths.ts';

/** A path as its last key, and a link to the path before that. */
export interface LinkedPath {
  readonly parent: LinkedPath | undefined;
  readonly key: string | number;
  readonly length: number;
}

/** The path of a whole input. */
export const ROOT_PATH: LinkedPath = Object.freeze({ parent: undefined, key: '', length: 0 });

/** The path of a key or a member. */
export function childPath(parent: LinkedPath, key: string | number): LinkedPath {
  return { parent, key, length: parent.length + 1 };
}

/** The path that some more keys lead to. */
export function extendPath(start: LinkedPath, keys: Path): LinkedPath {
  let path = start;
  for (let index = 0; index < keys.length; index++) path = childPath(path, keys[index]!);
  return path;
}

/** A path as a new array, without its first `skipped` keys. */
export function pathToArray(path: LinkedPath, skipped = 0): (string | number)[] {
  // Most errors concern a top-level key, and a literal is several times faster than the loop.
  if (path.length === skipped + 1) return [path.key];
  const keys = new Array<string | number>(path.length - skipped);
  for (let link = path; link.length > skipped; link = link.parent!) keys[link.length - skipped - 1] = link.key;
  return keys;
}

/** Whether two paths have the same keys. */
export function isSamePath(first: LinkedPath, second: LinkedPath): boolean {
  if (first.length !== second.length) return false;
  for (let a = first, b = second; a !== b; a = a.parent!, b = b.parent!) if (a.key !== b.key) return false;
  return true;
}
