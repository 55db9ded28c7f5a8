// Runs one check of one mount. `compile-check.ts` writes the common case of this out for a check that is hot.
import { DefinitionError, isThenable } from '../../../core/src/index.ts';
import { faultOf, hintsOf } from '../../../schema/src/index.ts';
import { EVERY, dottedPattern } from '../define/key-pattern.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import {
  isHalted,
  type CheckRun,
  type FailureList,
  type MemberTarget,
  type Mount,
  type Pending,
} from './call-state.ts';
import { contextOf, contextOfAll } from './context.ts';
import { mayRun, membersToCheck } from './gate.ts';
import { overlapping, type Work } from './in-turn.ts';
import { addFailure } from './rule-failures.ts';
import { valueAt } from './value-paths.ts';

/** Begins a run of a check. */
export function startRun(mount: Mount, check: RuleCheck, target: RuleTarget, list: FailureList | undefined): CheckRun {
  return { mount, check, target, list, ended: false, members: undefined, signal: undefined, effects: undefined };
}

/** Ends a run whose rule has returned, or waits for the promise that it has returned. */
export function endRun(run: CheckRun, returned: unknown): Pending {
  if (returned !== undefined && isThenable(returned)) return waitFor(returned, run);
  run.ended = true;
  return undefined;
}

function waitFor(returned: PromiseLike<unknown>, run: CheckRun): Promise<void> {
  const { call, wiring } = run.mount;
  const promise = Promise.resolve(returned);
  if (!call.mayWait) {
    promise.catch(() => {});
    const rule = `${run.check.name} of ${wiring.contract.constructor.name}`;
    throw new DefinitionError(`${rule} returned a promise. Use await contract.callAsync(input) instead of call().`);
  }
  call.waitingFor++;
  return promise.then(
    () => {
      call.waitingFor--;
      run.ended = true;
    },
    (error: unknown) => {
      call.scheduler?.fail();
      throw error;
    },
  );
}

/** Runs predicates as a check. As in a schema, they leave an absent or null value alone, except for `filled`. */
export function runPredicates(run: CheckRun, value: unknown): void {
  const { predicates } = run.check;
  for (let index = 0; index < predicates.length; index++) {
    const predicate = predicates[index]!;
    if ((value === undefined || value === null) && (predicate.name !== 'filled' || predicate.custom)) continue;
    const fault = faultOf(predicate, value);
    if (fault) return addFailure(run, run.target.path, fault, { hints: hintsOf(predicates, index + 1) });
  }
}

function callRule(run: CheckRun, value: unknown): unknown {
  const { ruleFunction, args, takesAll } = run.check;
  if (!ruleFunction) return runPredicates(run, value);
  return ruleFunction(takesAll ? contextOfAll(run, value) : contextOf(run, value), ...args);
}

function perform(run: CheckRun, value: unknown): Pending {
  const { supervisor } = run.mount.call;
  return endRun(run, supervisor ? supervisor(run, callRule.bind(undefined, run, value)) : callRule(run, value));
}

const runOnMember: Work<MemberTarget, readonly [RuleCheck, Mount]> = (member, [check, mount], list) =>
  isHalted(mount.call) ? undefined : perform(startRun(mount, check, member, list), member.value);

/** Runs a check once for all its members. Its own target is the list, or the outermost of several. */
function runOnAll(
  check: RuleCheck,
  mount: Mount,
  members: readonly MemberTarget[],
  list: FailureList | undefined,
): Pending {
  if (members.length === 0) return undefined;
  const path = members[0]!.path.slice(0, check.keys[0]!.pattern.indexOf(EVERY));
  const keys = check.keys.map(({ pattern }) => dottedPattern(pattern));
  const run = startRun(mount, check, { path, keys, index: undefined }, list);
  run.members = members;
  return perform(run, valueAt(mount.values, path));
}

/** Runs a check wherever it applies in a mount. Compiled code that hands over says how many members it has `done`. */
export function runCheck(check: RuleCheck, mount: Mount, list: FailureList | undefined, done: number = 0): Pending {
  const { target } = check;
  if (isHalted(mount.call)) return undefined;
  if (target !== undefined) {
    return mayRun(check, mount)
      ? perform(startRun(mount, check, target, list), valueAt(mount.values, target.path))
      : undefined;
  }
  const members = membersToCheck(check, mount);
  if (check.takesAll) return runOnAll(check, mount, members, list);
  return overlapping(mount.call, done === 0 ? members : members.slice(done), [check, mount], list, runOnMember);
}
