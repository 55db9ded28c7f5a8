import type Big from 'big.js';
import type { AnyStruct, Coercible, Flat, Input, Output, Spec, Typed } from '../api/infer.ts';
import type { Config, Mode } from '../model/config.ts';
import type { TimeText } from '../predicates/constraint.ts';
import type { Keys } from './keys.ts';
import type { KeyedType } from './schema.ts';
import type { EnumType, Type } from './type.ts';

type Plain<Out, In> = Type<Out, In, Out, false>;
type Scalar<T, M extends Mode | undefined> = Plain<T, Coercible<T, M>>;
type Literal = string | number | boolean | bigint | null;

/** The scalar types in one mode. */
export interface Scalars<M extends Mode | undefined, Text = string> {
  /** A string. It is never trimmed. */
  readonly string: Plain<string, Text>;
  /** A safe integer. */
  readonly integer: Scalar<number, M>;
  /** A finite number. */
  readonly number: Scalar<number, M>;
  readonly bigint: Scalar<bigint, M>;
  /** An exact decimal number, as a `Big` of big.js. */
  readonly decimal: Scalar<Big, M>;
  readonly boolean: Scalar<boolean, M>;
  /** A calendar day, as a `Date` at UTC midnight. */
  readonly date: Scalar<Date, M>;
  /** A moment, as a `Date`. */
  readonly dateTime: Scalar<Date, M>;
  /** A time of day, as `'HH:MM:SS'`. */
  readonly time: Type<string, string, TimeText, false>;
  readonly null: Scalar<null, M>;
  /** An uploaded file. */
  readonly file: Plain<File, File>;
  /** Anything but undefined, as it is. */
  readonly any: Plain<unknown, unknown>;
}

type Table<K, V> = string extends K
  ? Record<string, V>
  : [K] extends [string | number]
    ? number extends K
      ? Record<number, V>
      : { [N in K]?: V }
    : Record<string, V>;
type Outputs<S> = { -readonly [I in keyof S]: Output<S[I]> };
type Inputs<S> = { -readonly [I in keyof S]: Input<S[I]> };
type Tagged<Tag extends string, Branches> = {
  [N in keyof Branches]: Flat<{ [T in Tag]: `${N & (string | number)}` } & Branches[N]>;
}[keyof Branches];

/** The type of `t`. */
export interface Types extends Scalars<undefined> {
  /** Scalars that coerce nothing, in any schema. */
  readonly strict: Scalars<'strict'>;
  /** Scalars that coerce form text, in any schema. */
  readonly params: Scalars<'params'>;
  /** Scalars that coerce what JSON cannot hold, in any schema. */
  readonly json: Scalars<'json'>;
  /** Like `t.params`, and its string also takes numbers and booleans. */
  readonly coercible: Scalars<'params', string | number | bigint | boolean>;

  /** An array of one type. */
  array<S extends Spec>(member: S): Plain<Output<S>[], Input<S>[]>;
  /** An array with one type for each index. */
  tuple<S extends Spec[]>(...members: S): Plain<Outputs<S>, Inputs<S>>;
  /** An object with any keys of one type, and values of another. */
  record<K extends Typed, V extends Spec>(
    key: K,
    value: V,
  ): Plain<Table<Output<K>, Output<V>>, Table<Output<K>, Input<V>>>;
  /** An object with declared keys. It follows the mode of the schema that it stands in. */
  object<K extends Keys>(keys: K, config?: Config): KeyedType<K, undefined>;
  /** A schema, a Struct or a contract as a type, with the methods of one. */
  object<S extends Typed | AnyStruct>(type: S, config?: Config): Plain<Output<S>, Input<S>>;

  /** One value. */
  literal<const V extends Literal>(value: V): EnumType<V>;
  /** One of some values. */
  enum<const V extends readonly Literal[]>(...values: V): EnumType<V[number]>;
  /** One of the values in a list. */
  enum<const V extends readonly Literal[]>(values: V): EnumType<V[number]>;
  /** A name, given as itself or as its value. */
  enum<const M extends Readonly<Record<string, Literal>>>(
    mapping: M,
  ): EnumType<keyof M & string, (keyof M & string) | M[keyof M & string]>;

  /** An instance of a class. */
  instance<T>(type: abstract new (...args: never) => T): Plain<T, T>;
  /** Anything with these methods. */
  interface<N extends string>(
    ...methods: N[]
  ): Plain<Record<N, (...args: unknown[]) => unknown>, Record<N, (...args: never) => unknown>>;
  /** A type of your own. Without a guard, every value passes. */
  custom<T>(guard?: ((value: unknown) => value is T) | ((value: unknown) => boolean)): Plain<T, T>;

  /** The first of these types that fits. */
  either<S extends Spec[]>(...branches: S): Plain<Output<S[number]>, Input<S[number]>>;
  /** The one of these types that fits. It is an error if two do. */
  exactlyOne<S extends Spec[]>(...branches: S): Plain<Output<S[number]>, Input<S[number]>>;
  /** The branch that the value of one key names. Branches may be contracts. */
  variant<Tag extends string, B extends Readonly<Record<string, Spec>>>(
    tag: Tag,
    branches: B,
  ): Plain<Tagged<Tag, Outputs<B>>, Tagged<Tag, Inputs<B>>>;
  /** A type that is defined later, or the one that is being defined. */
  lazy<S extends Spec>(get: () => S): Plain<Output<S>, Input<S>>;
}
