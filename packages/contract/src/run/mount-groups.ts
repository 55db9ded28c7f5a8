// Under `concurrency`, the contracts in different members of an array may run at the same time. All others keep their
// order, and a contract waits for those inside it.
import type { LinkedPath } from '../../../core/src/index.ts';
import type { Mount } from './call-state.ts';

/** Mounts whose paths start alike. */
export interface MountGroup {
  readonly parts: readonly (Mount | MountGroup)[];
  /** Whether the parts are members of one array. */
  readonly areMembers: boolean;
}

/** Where the paths of two mounts part. */
interface Fork {
  /** The length of their common start. */
  readonly depth: number;
  readonly atIndex: boolean;
}

/** Groups further in run one mount at a time, so that deep input cannot exhaust the stack. */
const MAX_NESTING = 64;

/** A schema makes one link for each value that it walks through, so the common start is the same object in both. */
function forkOf(first: LinkedPath, second: LinkedPath): Fork {
  let atIndex = false;
  let [a, b] = [first, second];
  while (a !== b) {
    atIndex = typeof (a.length > b.length ? a : b).key === 'number';
    if (a.length > b.length) a = a.parent!;
    else b = b.parent!;
  }
  return { depth: a.length, atIndex };
}

/** Arranges mounts by their paths, and keeps their order. */
export function groupMounts(mounts: readonly Mount[]): MountGroup {
  // `forks[i]` is where the paths of `mounts[i]` and `mounts[i + 1]` part.
  const forks = mounts.slice(1).map(({ path }, index) => forkOf(mounts[index]!.path, path));

  const group = (start: number, end: number, nesting: number): MountGroup => {
    if (end - start < 2 || nesting > MAX_NESTING) return { parts: mounts.slice(start, end), areMembers: false };
    const outermost = forks.slice(start, end - 1).reduce((best, fork) => (fork.depth < best.depth ? fork : best));
    const parts: (Mount | MountGroup)[] = [];
    for (let from = start, to = start + 1; to <= end; to++) {
      if (to < end && forks[to - 1]!.depth > outermost.depth) continue;
      parts.push(to - from === 1 ? mounts[from]! : group(from, to, nesting + 1));
      from = to;
    }
    return { parts, areMembers: outermost.atIndex };
  };
  return group(0, mounts.length, 0);
}
