import { isThenable } from '../../core/src/index.ts';

/** A value, or a promise of it. Most steps of a request need not wait, and then make no promise. */
export type Eventually<T> = T | Promise<T>;

/** Goes on with a value: at once if it is there, or else when it comes. */
export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return isThenable(value) ? (value as Promise<T>).then(next) : next(value);
}
