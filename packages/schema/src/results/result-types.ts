// The public types of a result. `RuntimeResult` implements them.
import type { PathLike } from '../../../core/src/index.ts';
import type { Message, MessageSet, ReadOptions } from '../../../i18n/src/index.ts';
import type { Opaque } from '../api/infer.ts';

/** The values of a failed result: any key may be absent or invalid. */
export type Unchecked<T> = [T] extends [Opaque | readonly unknown[]]
  ? unknown
  : [T] extends [object]
    ? { [K in keyof T]?: unknown }
    : unknown;

/** A result as JSON. */
export interface ResultJson {
  readonly success: boolean;
  readonly values: unknown;
  readonly errors?: Message[];
  readonly warnings?: Message[];
}

/** What every result has. */
export interface ResultMethods<T, Context> {
  /** What the call was given as `context`, and what its rules added. */
  readonly context: Context;
  /** The first failure of each value, in declaration order, and then the failures of rules. */
  errors(options?: ReadOptions): MessageSet;
  /** The requirements that an error kept from being checked. */
  hints(options?: ReadOptions): MessageSet;
  /** Each error, followed by its hints. */
  messages(options?: ReadOptions): MessageSet;
  /** What rules warned of. Warnings do not fail a result. */
  warnings(options?: ReadOptions): MessageSet;
  /** Whether there is an error at or under a path. `''` asks for a base error. */
  hasError(path: PathLike): boolean;
  /** Calls `success` with the values, or `failure` with this result. */
  match<A, B>(cases: { success(values: T): A; failure(result: Failed<T, Context>): B }): A | B;
  /** A result with other values, if this one succeeded. */
  map<U>(transform: (values: T) => U): Result<U, Context>;
  /** The values, or else a thrown `ValidationError`. */
  unwrap(): T;
  /** The values, or else `fallback`. */
  unwrapOr<U>(fallback: U): T | U;
  /** What `JSON.stringify` writes: `success`, `values` without passwords, and any `errors` and `warnings`. */
  toJSON(): ResultJson;
}

/** The result of valid input. */
export interface Passed<T, Context = Record<string, unknown>> extends ResultMethods<T, Context> {
  readonly success: true;
  readonly failure: false;
  /** The whitelisted, coerced values. */
  readonly values: T;
}

/** The result of invalid input. */
export interface Failed<T, Context = Record<string, unknown>> extends ResultMethods<T, Context> {
  readonly success: false;
  readonly failure: true;
  /** The whitelisted values, with the invalid ones as they were given. */
  readonly values: Unchecked<T>;
}

/** What `call` returns. Check `success` or `failure` to narrow `values`. */
export type Result<T, Context = Record<string, unknown>> = Passed<T, Context> | Failed<T, Context>;
