/** Work that is either done, or will be when the promise settles. */
export type Pending = Promise<void> | undefined;

/** Runs the work of one call, with no more than `concurrency` pieces pending at once at all depths together. */
export class Scheduler {
  /** How many more pieces may start beside those that are pending. */
  #spare: number;
  #failed = false;
  readonly #halted: () => boolean;

  /** Nothing more starts once `halted` says so, or a piece has failed. */
  constructor(concurrency: number, halted: () => boolean) {
    this.#spare = concurrency - 1;
    this.#halted = halted;
  }

  /** Works through items in order, and returns a promise only if a piece did. With `overlap`, pieces need not wait. */
  each<T>(items: readonly T[], overlap: boolean, work: (item: T) => Pending): Pending {
    let next = 0;
    // The first piece runs in the caller's place. Each further one borrows a spare place.
    let running = 0;
    let settle: { resolve(): void; reject(error: unknown): void } | undefined;

    const finishOne = (): void => {
      if (--running > 0) this.#spare++;
    };
    const fail = (error: unknown): void => {
      this.#failed = true;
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
      while (
        next < items.length &&
        (running === 0 || (overlap && this.#spare > 0)) &&
        !this.#failed &&
        !this.#halted()
      ) {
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
      this.#failed = true;
      throw error;
    }
    return running === 0 ? undefined : new Promise((resolve, reject) => (settle = { resolve, reject }));
  }
}
