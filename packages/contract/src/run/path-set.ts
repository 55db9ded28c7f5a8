import { cached, type Path } from '../../../core/src/index.ts';
import { EVERY, type KeyPattern } from '../define/key-pattern.ts';

/** Paths as a tree, so that asking about one does not depend on how many there are. */
export class PathSet {
  /** Whether this very path was added. */
  marked = false;
  #children: Map<string, PathSet> | undefined;

  /** The set of some paths, if there are any. */
  static of(paths: readonly Path[]): PathSet | undefined {
    if (paths.length === 0) return undefined;
    const set = new PathSet();
    for (const path of paths) set.add(path);
    return set;
  }

  add(path: Path, depth = 0): void {
    if (depth === path.length) this.marked = true;
    else
      cached((this.#children ??= new Map<string, PathSet>()), String(path[depth]), () => new PathSet()).add(
        path,
        depth + 1,
      );
  }

  /** The paths at and under one, if there are any. */
  under(path: Path): PathSet | undefined {
    return path.reduce<PathSet | undefined>((node, step) => node && node.#children?.get(String(step)), this);
  }

  /** The paths other than the empty one, if there are any. */
  below(): PathSet | undefined {
    if (!this.#children) return undefined;
    const set = new PathSet();
    set.#children = this.#children;
    return set;
  }

  /** Whether a path is at, under or above a pattern. The empty path is above none. */
  touches(pattern: KeyPattern, depth = 0): boolean {
    if (depth === pattern.length || (this.marked && depth > 0)) return true;
    const step = pattern[depth];
    if (step !== EVERY) return this.#children?.get(String(step))?.touches(pattern, depth + 1) ?? false;
    for (const child of this.#children?.values() ?? []) if (child.touches(pattern, depth + 1)) return true;
    return false;
  }
}
