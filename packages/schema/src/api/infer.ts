import type Big from 'big.js';
import type { Mode } from '../model/config.ts';
import type { Keys, Shape } from '../typing/keys.ts';

/** Shows an intersection or a mapped type as one plain object. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** `A` with the properties of `B` added or replaced. */
export type Merge<A, B> = Flat<Omit<A, keyof B> & B>;

/**
 * Anything that has an output type: a type, a schema or a contract. These properties exist only for the compiler.
 * Annotate the function of a recursive `t.lazy` with it.
 */
export interface Typed<Out = unknown, In = unknown> {
  readonly '~output': Out;
  readonly '~input': In;
}

/** A class that extends `Struct(…)`. */
export type AnyStruct = { readonly '~struct': unknown } & (abstract new (...args: never) => object);

/** What may stand where a type does. */
export type Spec = Typed | Keys | AnyStruct;

/** The type of the values that a type, a schema, a Struct or a contract gives. */
export type Output<S> = S extends { readonly '~output': infer Out }
  ? Out
  : S extends AnyStruct
    ? InstanceType<S>
    : S extends Keys
      ? Shape<S, '~value', 'optional'>
      : never;

/** The type of the input that a type, a schema, a Struct or a contract accepts. */
export type Input<S> = S extends { readonly '~input': infer In }
  ? In
  : S extends { readonly '~struct': infer In }
    ? In
    : S extends Keys
      ? Shape<S, '~given', 'optional' | 'defaulted'>
      : never;

/** The type that predicates see: the output, before any `after`. */
export type Checked<S> = S extends { readonly '~checked': infer T } ? T : Output<S>;

/** Objects that coercion and paths do not look into. */
export type Opaque =
  | Date
  | Big
  | Blob
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never) => unknown);

type Widened<T, M> = T extends bigint | Big
  ? T | string | number
  : T extends Date
    ? T | string
    : T extends number | boolean | null
      ? M extends 'params'
        ? T | (T extends null ? '' : string)
        : T
      : T extends Opaque | string
        ? T
        : T extends object
          ? { [K in keyof T]: Widened<T[K], M> }
          : T;

/** An input type with the forms that a mode coerces. */
export type Coercible<T, M extends Mode | undefined> = M extends 'params' | 'json' ? Widened<T, M> : T;
