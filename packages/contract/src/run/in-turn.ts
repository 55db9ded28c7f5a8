// Loops that stay synchronous until a piece of work returns a promise, and then go on from there.
import type { CallState, FailureList, Pending } from './call-state.ts';

/** Runs one item. `list` takes its failures. */
export type Work<Item, Shared> = (item: Item, shared: Shared, list: FailureList | undefined) => Pending;

/** Works through items one at a time. */
export function inTurn<Item, Shared>(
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

/** The rest of a loop, once one item has returned a promise. */
export async function afterWaiting<Item, Shared>(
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
export function overlapping<Item, Shared>(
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
