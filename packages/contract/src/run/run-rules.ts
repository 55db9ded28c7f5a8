// The second step of a call, and the one way in which rules are run. It stays synchronous until a rule returns a
// promise, and then goes on from there: each function returns a promise only if something inside it did.
import { DefinitionError, isThenable } from '../../../core/src/index.ts';
import { EVERY, dottedPattern } from '../define/key-pattern.ts';
import type { RuleTarget } from '../define/rule-checks.ts';
import {
  isHalted,
  type CallState,
  type CheckRun,
  type FailureList,
  type MemberTarget,
  type Mount,
  type Pending,
  type ReadyCheck,
} from './call-state.ts';
import { mayRun, membersToCheck } from './gate.ts';
import { groupMounts, type MountGroup } from './mount-groups.ts';
import { valueAt } from './value-paths.ts';

/** Runs one item. `list` takes its failures. */
type Work<Item, Shared> = (item: Item, shared: Shared, list: FailureList | undefined) => Pending;

/** Works through items one at a time. */
function inTurn<Item, Shared>(
  items: readonly Item[],
  shared: Shared,
  list: FailureList | undefined,
  work: Work<Item, Shared>,
): Pending {
  for (let index = 0; index < items.length; index++) {
    const pending = work(items[index]!, shared, list);
    if (pending !== undefined) return afterWaiting(pending, items.slice(index + 1), shared, list, work);
  }
  return undefined;
}

async function afterWaiting<Item, Shared>(
  first: Promise<void>,
  rest: readonly Item[],
  shared: Shared,
  list: FailureList | undefined,
  work: Work<Item, Shared>,
): Promise<void> {
  await first;
  for (const item of rest) {
    const pending = work(item, shared, list);
    if (pending !== undefined) await pending;
  }
}

/** Works through the members of an array, as many at once as `concurrency` allows. Their failures keep their order. */
function overlapping<Item, Shared>(
  call: CallState,
  items: readonly Item[],
  shared: Shared,
  list: FailureList | undefined,
  work: Work<Item, Shared>,
): Pending {
  if (call.scheduler === undefined) return inTurn(items, shared, list, work);
  return call.scheduler.each(items, (item) => {
    const own: FailureList = [];
    (list ?? (call.ruleFailures ??= [])).push(own);
    return work(item, shared, own);
  });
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

function runOnTarget(
  ready: ReadyCheck,
  mount: Mount,
  target: RuleTarget,
  value: unknown,
  list: FailureList | undefined,
  members?: readonly MemberTarget[],
): Pending {
  const { signal, supervisor } = mount.call;
  const run: CheckRun = { mount, check: ready.check, target, members, list, ended: false, signal, effects: undefined };
  const returned =
    supervisor === undefined ? ready.step(run, value) : supervisor(run, ready.step.bind(undefined, run, value));
  if (returned !== undefined && isThenable(returned)) return waitFor(returned, run);
  run.ended = true;
  return undefined;
}

/** Runs a check once for all its members. Its own target is the list, or the outermost of several. */
function runOnAll(
  ready: ReadyCheck,
  mount: Mount,
  members: readonly MemberTarget[],
  list: FailureList | undefined,
): Pending {
  if (members.length === 0) return undefined;
  const { keys } = ready.check;
  const path = members[0]!.path.slice(0, keys[0]!.pattern.indexOf(EVERY));
  const target = { path, keys: keys.map(({ pattern }) => dottedPattern(pattern)), index: undefined };
  return runOnTarget(ready, mount, target, valueAt(mount.values, path), list, members);
}

const runOnMember: Work<MemberTarget, readonly [ReadyCheck, Mount]> = (member, [ready, mount], list) =>
  isHalted(mount.call) ? undefined : runOnTarget(ready, mount, member, member.value, list);

const runCheck: Work<ReadyCheck, Mount> = (ready, mount, list) => {
  const { check } = ready;
  const { target } = check;
  if (isHalted(mount.call)) return undefined;
  if (target === undefined) {
    const members = membersToCheck(check, mount);
    if (check.takesAll) return runOnAll(ready, mount, members, list);
    return overlapping(mount.call, members, [ready, mount], list, runOnMember);
  }
  return mayRun(check, mount) ? runOnTarget(ready, mount, target, valueAt(mount.values, target.path), list) : undefined;
};

const runMount: Work<Mount, unknown> = (mount, _, list) => inTurn(mount.wiring.program.checks, mount, list, runCheck);

const runGroup: Work<Mount | MountGroup, CallState> = (group, call, list) => {
  if (!('parts' in group)) return runMount(group, call, list);
  const { parts, areMembers } = group;
  return areMembers ? overlapping(call, parts, call, list, runGroup) : inTurn(parts, call, list, runGroup);
};

/** Runs the rules of the nested contracts, and then those of the contract that was called. */
export function runRules(call: CallState): Pending {
  const { mounts } = call;
  if (mounts === undefined) return runMount(call, call, undefined);
  if (call.scheduler === undefined) return inTurn(mounts, call, undefined, runMount);
  return runGroup(groupMounts(mounts), call, undefined);
}
