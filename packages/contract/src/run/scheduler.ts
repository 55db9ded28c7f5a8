import { demand } from '../../../core/src/index.ts';

/** Lets the members of arrays overlap, with no more than `concurrency` of them pending at all depths together. */
export class Scheduler {
  /** Once a piece of work has thrown, no other starts. */
  failed = false;
  /** How many more pieces may start beside those that are pending. */
  #spare: number;

  constructor(concurrency: number) {
    this.#spare = concurrency - 1;
  }

  fail(): void {
    this.failed = true;
  }

  /** Starts the work on each item in order, and returns a promise only if a piece did. */
  each<Item>(items: readonly Item[], work: (item: Item) => Promise<void> | undefined): Promise<void> | undefined {
    let next = 0;
    // The first piece runs in the caller's place. Each further one borrows a spare place.
    let running = 0;
    let settle: { resolve(): void; reject(error: unknown): void } | undefined;

    const finishOne = (): void => {
      if (--running > 0) this.#spare++;
    };
    const fail = (error: unknown): void => {
      this.fail();
      settle?.reject(error);
    };
    const resume = (): void => {
      finishOne();
      try {
        proceed();
      } catch (error) {
        fail(error);
      }
    };
    const proceed = (): void => {
      while (next < items.length && (running === 0 || this.#spare > 0) && !this.failed) {
        if (running++ > 0) this.#spare--;
        const pending = work(items[next++]!);
        if (pending) pending.then(resume, fail);
        else finishOne();
      }
      if (running === 0) settle?.resolve();
    };

    try {
      proceed();
    } catch (error) {
      this.fail();
      throw error;
    }
    return running === 0 ? undefined : new Promise((resolve, reject) => (settle = { resolve, reject }));
  }
}

/** The scheduler of a call, if its `concurrency` needs one. */
export function schedulerFor(concurrency: number = 1): Scheduler | undefined {
  if (concurrency === 1) return undefined;
  const isValid = concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0);
  demand(isValid, 'concurrency must be a positive integer.');
  return new Scheduler(concurrency);
}
