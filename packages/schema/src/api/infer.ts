import type Big from 'big.js';
import type { Mode } from '../model/config.ts';
import type { CasesOfKeys, Key, Keys, Presence, SiblingOf } from './key-types.ts';

/** Shows an intersection or a mapped type as one plain object. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** `A` with the properties of `B` added or replaced. */
export type Merge<A, B> = [keyof A] extends [never] ? B : Flat<Omit<A, keyof B> & B>;

/**
 * Anything that has an output type: a type, a schema or a contract. These properties exist only for the compiler.
 * Annotate the function of a recursive `t.lazy` with it.
 */
export interface Typed<Out = unknown, In = unknown> {
  readonly '~output': Out;
  readonly '~input': In;
}

type NamesWith<K extends Keys, P> = { [N in keyof K]: K[N]['~presence'] extends P ? N : never }[keyof K];

type Sides<K extends Keys, Side extends keyof Key, Needed extends keyof K, Omittable extends keyof K> = Flat<
  { -readonly [N in Needed]: K[N][Side] } & { -readonly [N in Omittable]?: K[N][Side] }
>;

/**
 * The object type of some keys: their outputs or their inputs. The names are sorted out beforehand, because the
 * compiler would run an `as` clause again for each `keyof` of the result.
 */
export type ObjectOf<K extends Keys, Side extends '~value' | '~given' | '~raw', Omittable extends Presence> = Sides<
  K,
  Side,
  Exclude<keyof K, NamesWith<K, Omittable>>,
  NamesWith<K, Omittable>
>;

/** The output of some keys. With `dependsOn` it is a union, so that a test of the sibling narrows the dependent key. */
export type OutputOfKeys<K extends Keys> = [SiblingOf<K[keyof K]>] extends [never]
  ? ObjectOf<K, '~value', 'optional'>
  : CasesOfKeys<K> extends infer Cases
    ? OutputOfCases<Cases>
    : never;

type OutputOfCases<Cases> = Cases extends Keys ? ObjectOf<Cases, '~value', 'optional'> : never;

/** The same keys, all optional and without defaults. */
export type PartialKeys<K extends Keys> = {
  [N in keyof K]: Key<K[N]['~value'], K[N]['~given'], 'optional', K[N]['~raw']>;
} & {};

/** A record, or an instance of a class. Any other named interface is taken for a recursive object. */
type IsWhole<T> = string extends keyof T
  ? true
  : T extends Record<string, unknown>
    ? false
    : { [N in keyof T]-?: T[N] extends Function ? true : false }[keyof T];

type DeepPartial<T> = T extends Opaque | readonly unknown[] | string | number | boolean | bigint
  ? T
  : T extends object
    ? true extends IsWhole<T>
      ? T
      : { [N in keyof T]?: DeepPartial<T[N]> }
    : T;

/** The keys that `partial()` gives. */
export type KeysOfPartial<K extends Keys, Deep> = true extends Deep
  ? {
      [N in keyof K]: Key<
        DeepPartial<K[N]['~value']>,
        DeepPartial<K[N]['~given']>,
        'optional',
        DeepPartial<K[N]['~raw']>
      >;
    } & {}
  : PartialKeys<K>;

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
      ? OutputOfKeys<S>
      : never;

/** The type of the input that a type, a schema, a Struct or a contract accepts. */
export type Input<S> = S extends { readonly '~input': infer In }
  ? In
  : S extends { readonly '~struct': infer In }
    ? In
    : S extends Keys
      ? ObjectOf<S, '~given', 'optional' | 'defaulted'>
      : never;

/** The type that `is` vouches for: the output as it would be without any `after`, at any depth. */
export type RawOf<S> = S extends { readonly '~raw': infer Raw }
  ? 0 extends 1 & Raw
    ? Checked<S>
    : Raw
  : S extends Keys
    ? ObjectOf<S, '~raw', 'optional'>
    : Output<S>;

/** The type that predicates see: the output, before the type's own `after`, and without the null of `maybe()`. */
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
      ? M extends 'params' | 'form'
        ? T | (T extends null ? '' : string)
        : T
      : T extends Opaque | string
        ? T
        : T extends object
          ? { [K in keyof T]: Widened<T[K], M> }
          : T;

/** An input type with the forms that a mode coerces. */
export type Coercible<T, M extends Mode | undefined> = M extends 'form' | 'params' | 'json' ? Widened<T, M> : T;
