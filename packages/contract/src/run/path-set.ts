import { ROOT_PATH, cached, type LinkedPath } from '../../../core/src/index.ts';
import { EVERY, type KeyPattern } from '../define/key-pattern.ts';

/** Paths as a tree, so that asking about one does not depend on how many there are. */
export class PathSet {
  /** Whether the path that leads to this part of the tree is itself in the set. */
  hasOwnPath = false;
  #children: Map<string, PathSet> | undefined;

  /** The set of some paths. Their common starts are walked only once. */
  static of(paths: readonly LinkedPath[]): PathSet {
    const root = new PathSet();
    const parts = new Map<LinkedPath, PathSet>([[ROOT_PATH, root]]);
    const partAt = (path: LinkedPath): PathSet => cached(parts, path, () => partAt(path.parent!).#child(path.key));
    for (const path of paths) partAt(path).hasOwnPath = true;
    return root;
  }

  /** The part at a path, if the set has anything there. This part stands at the first `depth` keys of that path. */
  find(path: LinkedPath, depth: number): PathSet | undefined {
    return path.length === depth ? this : this.find(path.parent!, depth)?.at(path.key);
  }

  /** Like `find`, but it makes the part. The caller must put a path into it. */
  reach(path: LinkedPath, depth: number): PathSet {
    return path.length === depth ? this : this.reach(path.parent!, depth).#child(path.key);
  }

  /** The part at one key, if the set has anything there. */
  at(key: string | number): PathSet | undefined {
    return this.#children?.get(String(key));
  }

  /** The paths further in, if there are any. */
  withoutOwnPath(): PathSet | undefined {
    if (!this.#children) return undefined;
    const set = new PathSet();
    set.#children = this.#children;
    return set;
  }

  /** Whether a path is at, under or above a pattern. The empty path is above none. */
  touches(pattern: KeyPattern, depth = 0): boolean {
    if (depth === pattern.length || (this.hasOwnPath && depth > 0)) return true;
    const key = pattern[depth]!;
    if (key !== EVERY) return this.at(key)?.touches(pattern, depth + 1) ?? false;
    for (const child of this.#children?.values() ?? []) if (child.touches(pattern, depth + 1)) return true;
    return false;
  }

  #child(key: string | number): PathSet {
    return cached((this.#children ??= new Map<string, PathSet>()), String(key), () => new PathSet());
  }
}
