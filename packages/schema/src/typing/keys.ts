import type { Checked, Flat, Input, Output, Spec } from '../api/infer.ts';
import type { Meta } from '../model/description.ts';
import type { Constraint } from '../predicates/constraint.ts';

/** A `defaulted` key may be left out of the input, and is always in the output. */
export type Presence = 'required' | 'optional' | 'defaulted';

/** A key of a schema, made by `required` or `optional`. */
export interface Key<Out = unknown, In = unknown, P extends Presence = Presence> {
  readonly '~value': Out;
  readonly '~given': In;
  readonly '~presence': P;
  /** Other names that the input may use for this key, tried in order after its own. */
  from(...names: string[]): this;
  /** Annotates the key. These annotations win over its type's. */
  meta(meta: Meta): this;
}

/** Keys by name. */
export type Keys = { readonly [name: string]: Key };

/** The object type of some keys: their outputs or their inputs. */
export type Shape<K extends Keys, Side extends '~value' | '~given', Omittable extends Presence> = Flat<
  { -readonly [N in keyof K as K[N]['~presence'] extends Omittable ? never : N]: K[N][Side] } & {
    -readonly [N in keyof K as K[N]['~presence'] extends Omittable ? N : never]?: K[N][Side];
  }
>;

/** The same keys, all optional and without defaults. */
export type PartialKeys<K extends Keys> = { [N in keyof K]: Key<K[N]['~value'], K[N]['~given'], 'optional'> } & {};

type PresenceOf<S, P extends Presence> = S extends { readonly '~defaulted': true } ? 'defaulted' : P;

/** The ways to say what a key's value may be. */
export interface KeyMacros<P extends Presence> {
  /** Any value. The key is still whitelisted and checked for presence. */
  value(): Key<unknown, unknown, P>;
  /** A value of the type that meets the predicates. */
  value<S extends Spec>(type: S, ...predicates: Constraint<Checked<S>>[]): Key<Output<S>, Input<S>, PresenceOf<S, P>>;
  /** Like `value`, and also not null, `''`, `[]` or `{}`. */
  filled<S extends Spec>(
    type: S,
    ...predicates: Constraint<Checked<S>>[]
  ): Key<Exclude<Output<S>, null>, Exclude<Input<S>, null>, PresenceOf<S, P>>;
  /** Like `value`, or null. In params mode, `''` becomes null. */
  maybe<S extends Spec>(
    type: S,
    ...predicates: Constraint<Checked<S>>[]
  ): Key<Output<S> | null, Input<S> | null, PresenceOf<S, P>>;
  /** An array. The predicates apply to each member; for the array itself, use `value(t.array(member), predicates)`. */
  array<S extends Spec>(member: S, ...predicates: Constraint<Checked<S>>[]): Key<Output<S>[], Input<S>[], P>;
  /** An object with these keys, or one that fits a schema or a contract. */
  object<S extends Spec>(keys: S, ...predicates: Constraint<Checked<S>>[]): Key<Output<S>, Input<S>, PresenceOf<S, P>>;
}
