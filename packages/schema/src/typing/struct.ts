import type { AnyStruct } from '../api/infer.ts';
import type { TypeInfo } from '../export/info.ts';
import type { Mode } from '../model/config.ts';
import type { Meta } from '../model/description.ts';
import type { Constraint } from '../predicates/constraint.ts';
import type { Keys } from './keys.ts';
import type { Result } from './result.ts';
import type { InputOf, ValuesOf } from './schema.ts';
import type { StandardInput, StandardProps } from './standard.ts';
import type { ParseOptions, Type } from './type.ts';

/** What every Struct instance has besides its keys. */
export interface StructMethods<Values, In> {
  /** Whether the other is of the same class and has equal values. */
  equals(other: unknown): boolean;
  /** A copy with some keys changed. The changes are checked. */
  with(changes: Partial<In>): this;
  /** The values as a plain object. */
  toJSON(): Values;
}

type AsType<C extends AnyStruct, Defaulted extends boolean = false> = Type<
  InstanceType<C>,
  C['~struct'],
  InstanceType<C>,
  Defaulted
>;

/** What `Struct(…)` returns. Its static methods are those of a type; for the rest, use `t.object(TheClass)`. */
export interface StructClass<K extends Keys, M extends Mode | undefined> {
  new (
    ...input: {} extends InputOf<K, M> ? [input?: InputOf<K, M>] : [input: InputOf<K, M>]
  ): Readonly<ValuesOf<K>> & StructMethods<ValuesOf<K>, InputOf<K, M>>;
  readonly '~struct': InputOf<K, M>;
  readonly '~standard': StandardProps<StandardInput<InputOf<K, M>, M>, Readonly<ValuesOf<K>>>;
  call<C extends AnyStruct>(this: C, input: unknown, options?: ParseOptions): Result<InstanceType<C>>;
  parse<C extends AnyStruct>(this: C, input: unknown, options?: ParseOptions): InstanceType<C>;
  is<C extends AnyStruct>(this: C, value: unknown): value is InstanceType<C>;
  info(): TypeInfo;
  maybe<C extends AnyStruct>(this: C): Type<InstanceType<C> | null, C['~struct'] | null, InstanceType<C> | null, false>;
  default<C extends AnyStruct>(this: C, value: C['~struct'] | (() => C['~struct'])): AsType<C, true>;
  constrained<C extends AnyStruct>(this: C, ...predicates: Constraint<InstanceType<C>>[]): AsType<C>;
  meta<C extends AnyStruct>(this: C, meta: Meta): AsType<C>;
}
