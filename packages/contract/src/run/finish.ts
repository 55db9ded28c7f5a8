// The last step of a call.
import type { Failure } from '../../../core/src/index.ts';
import { RuntimeResult } from '../../../schema/src/index.ts';
import type { CallState, FailureList, Pending } from './call-state.ts';

function allFailures({ details, ruleFailures = [], wiring }: CallState): readonly Failure[] {
  const all = [...details.failures];
  const add = (list: FailureList): void => {
    for (const entry of list) {
      if (Array.isArray(entry)) add(entry);
      else all.push(entry);
    }
  };
  add(ruleFailures);
  return wiring.program.schema.capped(all);
}

/** The result, once the rules have run. */
export function resultOf(call: CallState): RuntimeResult {
  const { details } = call;
  if (call.ruleFailures !== undefined || call.room < 0) details.failures = allFailures(call);
  return new RuntimeResult(call.values, details.failures.length === 0, call.wiring.program.schema, details);
}

/** Rejects as soon as the signal aborts, even if the pending rule does not listen to it. */
function untilAborted(pending: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    pending.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject);
    if (signal.aborted) abort();
  });
}

/** The result of a call whose rules may be pending. It is a promise only if they are. */
export function resultWhenDone(call: CallState, pending: Pending): RuntimeResult | Promise<RuntimeResult> {
  const { signal } = call;
  if (pending === undefined) {
    signal?.throwIfAborted();
    return resultOf(call);
  }
  return (signal ? untilAborted(pending, signal) : pending).then(() => resultWhenDone(call, undefined));
}
