// The second step of a call, and the one way in which rules are run. It stays synchronous until a rule returns a
// promise, and then goes on from there: each function returns a promise only if something inside it did.
import type { CallState, Mount, Pending, ReadyCheck } from './call-state.ts';
import { afterWaiting, inTurn, overlapping, type Work } from './in-turn.ts';
import { groupMounts, type MountGroup } from './mount-groups.ts';

const runReady: Work<ReadyCheck, Mount> = (ready, mount, list) => ready.step(mount, list);

/** Runs a mount's checks in order. It repeats `inTurn`, because a loop with its own call site is measurably faster. */
const runMount: Work<Mount, unknown> = (mount, _, list) => {
  const { checks } = mount.wiring.program;
  for (let index = 0; index < checks.length; index++) {
    const pending = checks[index]!.step(mount, list);
    if (pending !== undefined) return afterWaiting(pending, checks.slice(index + 1), mount, list, runReady);
  }
  return undefined;
};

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
