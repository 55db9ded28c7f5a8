// Records the failures of rules, and answers where the schema or a rule has failed.
import {
  NONE,
  demand,
  extendPath,
  inheritScope,
  pathToArray,
  type Path,
  type Reason,
  type Scope,
} from '../../../core/src/index.ts';
import { partsOf } from '../../../schema/src/index.ts';
import type { CheckRun, Mount } from './call-state.ts';
import { PathSet } from './path-set.ts';

/** The rule errors of a mount, as a part of those of the mount around it. */
function ruleErrorsOf(mount: Mount): PathSet {
  const { parent } = mount;
  return (mount.ruleErrors ??= parent ? ruleErrorsOf(parent).reach(mount.path, parent.path.length) : new PathSet());
}

/** Where the schema failed inside a mount. */
export function schemaErrorsIn(mount: Mount): PathSet | undefined {
  const { parent, blocked, call } = mount;
  if (!blocked) return undefined;
  return (mount.schemaErrors ??= parent
    ? schemaErrorsIn(parent)?.find(mount.path, parent.path.length)
    : PathSet.of(call.details.failures.map(({ path }) => path)));
}

/** Records a failure at a path that starts at the rule's contract. `own` is the scope of a merged result's failure. */
export function addFailure(
  run: CheckRun,
  path: Path,
  reason: Reason,
  hints: readonly Reason[] = NONE,
  own?: Scope,
): void {
  const { mount } = run;
  const { call } = mount;
  // Work that a rule started and did not await would count or not by chance, so it never does.
  if (run.ended && call.waitingFor > 0) return;
  if (call.room-- < 0) return;
  const outer = mount.scope ?? call.wiring.program.schema.scope;
  const failure = { reason, path: extendPath(mount.path, path), scope: own ? inheritScope(own, outer) : outer, hints };
  (run.list ?? (call.ruleFailures ??= [])).push(failure);
  ruleErrorsOf(mount).reach(failure.path, mount.path.length).hasOwnPath = true;
}

/** Adds the failures of another result under a path. */
export function mergeResult(run: CheckRun, path: Path, result: unknown): void {
  const failures = partsOf(result)?.failures;
  demand(failures, 'merge() takes the result of a call. Await it first if it comes from callAsync().');
  for (const { path: inner, reason, hints, scope } of failures) {
    addFailure(run, [...path, ...pathToArray(inner)], reason, hints, scope);
  }
}
