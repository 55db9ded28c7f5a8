import type { Failed, Output, Typed } from '../../schema/src/index.ts';

/** A schema or a contract instance. A class has no `~standard`. */
export interface Validator extends Typed {
  readonly '~standard': object;
}

/** The context of a contract's calls. */
export type ContextOf<V> = V extends { callAsync(input: never): Promise<{ readonly context: infer Context }> }
  ? Context
  : Record<string, unknown>;

/** The result of a request that failed. */
export type FailedWith<V> = Failed<Output<V>, ContextOf<V>>;

/** A function of a request, which may be asynchronous. */
export type PerRequest<Req, T> = (request: Req) => T | Promise<T>;
