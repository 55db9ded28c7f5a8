// What the compiler knows of keys.
import type { LocalizedText } from '../../../core/src/index.ts';
import type { Meta } from '../model/description.ts';

/** A `defaulted` key may be left out of the input, and is always in the output. */
export type Presence = 'required' | 'optional' | 'defaulted';

/** A type argument that an annotation may leave out, whatever it is. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Unstated = any;

/** A key of a schema, made by `required` or `optional`. */
export interface Key<Out = unknown, In = unknown, P extends Presence = Presence, Raw = Unstated> {
  /** The compiler names this property when it finds a bare type where a key should be. */
  readonly '~a key: write required.value(type) or optional.value(type)': true;
  readonly '~value': Out;
  readonly '~given': In;
  readonly '~presence': P;
  readonly '~raw': Raw;
  /** Other names that the input may use for this key, tried in order after its own. */
  from<const Name extends string>(...names: Name[]): this & { '~aliases'(name: Name): void };
  /** Annotates the key. These annotations win over its type's. */
  meta(meta: Meta): this;
  /** Names the key for people, in messages and in forms. */
  label(text: LocalizedText): this;
  /** Gives the key texts of its own, by code. */
  messages(texts: Readonly<Record<string, LocalizedText>>): this;
}

/** Keys by name. */
export type Keys = { readonly [name: string]: Key };

/** The name of the sibling that a key depends on, if any. */
export type SiblingOf<Each> = Each extends { readonly '~sibling': infer Name } ? Name : never;

/** A value as the name of a branch. Any text, for a value that cannot be listed. */
type NameOf<Value> = Value extends string | number | boolean | bigint | null ? `${Value}` : string;

/** The siblings whose values can be listed, as those of an enum or a boolean can. A dependent one waits for its own. */
type Listable<K extends Keys, Name = SiblingOf<K[keyof K]>> = Name extends keyof K
  ? {} extends Record<NameOf<K[Name]['~value']>, 0>
    ? never
    : [SiblingOf<K[Name]>] extends [never]
      ? Name
      : never
  : never;

type OrElse<First, Second> = [First] extends [never] ? Second : First;
type BranchNamed<Branches, Name> = {
  [N in keyof Branches]: Name extends NameOf<N> ? Branches[N] : never;
}[keyof Branches];
type Picked<Each, Value> = Each extends { readonly '~branches': infer Branches; readonly '~otherwise': infer Otherwise }
  ? OrElse<BranchNamed<Branches, NameOf<Value>>, OrElse<Otherwise, Key<never, never, 'optional'>>>
  : never;

type ValuesOfKey<Each> = Each extends Key
  ? Each['~value'] | ('optional' extends Each['~presence'] ? undefined : never)
  : never;

/** For each value of one sibling, the keys as they then are. */
type CasesBy<K, Name, Value = ValuesOfKey<K[Name & keyof K]>> = Value extends unknown
  ? {
      [N in keyof K]: N extends Name
        ? Value extends undefined
          ? Key<never, never, 'optional'>
          : Key<Value, Value, 'required'>
        : K[N] extends { readonly '~sibling': Name }
          ? Picked<K[N], Value>
          : K[N];
    }
  : never;

/** One member of a union. Of overloads, inference takes the last. */
type OneOf<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends (all: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

type Split<K> = K extends Keys ? ([Listable<K>] extends [never] ? K : CasesBy<K, OneOf<Listable<K>>>) : never;

/**
 * Keys with `dependsOn` as a union: one set of plain keys for each value of the sibling.
 * Each sibling multiplies the cases, so no more than four siblings are told apart.
 */
export type CasesOfKeys<K> =
  Split<K> extends infer A ? (Split<A> extends infer B ? (Split<B> extends infer C ? Split<C> : never) : never) : never;
