import {
  demand,
  freshCopy,
  keepFromProxies,
  toReason,
  type FailureDetails,
  type LocalizedText,
  type MembersOf,
} from '../../../core/src/index.ts';
import { setDeclaredReader } from '../../../i18n/src/index.ts';
import { SchemaRunner } from '../engine/schema-runner.ts';
import { infoOf, type TypeInfo } from '../export/info.ts';
import type { ParseOptions } from '../model/config.ts';
import {
  Rejection,
  familyOf,
  type Description,
  type Meta,
  type TextEdit,
  type Transform,
} from '../model/description.ts';
import { findNestedContracts } from '../model/nested-contracts.ts';
import { typesAtRoot } from '../model/types-at-path.ts';
import { ANY_VALUE, toChecks } from '../predicates/checks.ts';
import type { Constraint, Predicate, Predicates } from '../predicates/constraint.ts';
import { refusePromise } from '../predicates/custom.ts';
import { declaredValue } from '../results/declared-values.ts';
import type { Result } from '../results/result-types.ts';
import type { RuntimeResult } from '../results/result.ts';
import { checkSubstitutes, constrained, nullable } from './constrain.ts';
import type { RawOf, Typed } from './infer.ts';
import type { Unstated } from './key-types.ts';
import { DESCRIPTION, annotate, descriptionIn, labelled, withMessages } from './spec.ts';
import { standardOf, type Standard, type StandardInput, type StandardOptions, type StandardProps } from './standard.ts';

type Substitute<Checked, In> = Checked | (unknown extends In ? never : In);

type OfText = { readonly '~checked': string };

/** A `T` that only a type with `brand<Name>()` gives. */
export type Branded<T, Name extends string> = T extends null | undefined
  ? T
  : T & { readonly '~brand': { readonly [N in Name]: true } };

/** A type that offers its own input type to Standard Schema consumers. */
export type Derived<Out, In, Checked, Defaulted extends boolean, Raw> = Type<
  Out,
  In,
  Checked,
  Defaulted,
  StandardInput<In>,
  Raw
>;

/**
 * A type: `Out` is what it gives, `In` what it accepts, and `Checked` what its predicates see, before any `after`.
 * `Offered` is the input type that Standard Schema consumers see, and `Raw` what `is` vouches for.
 * Types are immutable; every method returns a new one.
 */
export interface Type<
  Out = unknown,
  In = unknown,
  Checked = Out,
  Defaulted extends boolean = boolean,
  Offered = StandardInput<In>,
  Raw = Unstated,
> extends Typed<Out, In> {
  readonly '~checked': Checked;
  readonly '~raw': Raw;
  readonly '~defaulted': Defaulted;
  readonly '~standard': StandardProps<Offered, Out>;

  /** Adds predicates on the coerced value. */
  constrained(...predicates: Constraint<Checked>[]): this;
  /** Adds predicates on the raw input, ahead of coercion. */
  filter(...predicates: (Predicates<unknown> | Predicate<unknown>)[]): this;
  /** Allows null. In params mode, `''` becomes null. */
  maybe(): Derived<Out | null, In | null, Checked, Defaulted, Raw | null>;
  /** Treats `''` as an absent key. */
  emptyAsMissing(): Derived<Out, In | '', Checked, Defaulted, Raw>;
  /**
   * Stands in for a missing value, never for null. It is checked against the type and then meets `after`.
   * A function is called once the object's other keys have passed, with their values.
   */
  default<Siblings = Record<string, unknown>>(
    value: Substitute<Checked | (Out & null), In> | ((siblings: Siblings) => Substitute<Checked | (Out & null), In>),
  ): Derived<Out, In, Checked, true, Raw>;
  /** Stands in for an invalid value. */
  fallback(
    value: Substitute<Checked | (Out & null), In> | (() => Substitute<Checked | (Out & null), In>),
  ): Derived<Out, unknown, Checked, Defaulted, Raw>;
  /** Changes present raw input ahead of all else. Returning undefined makes it missing. */
  before(hook: (input: unknown) => unknown): Derived<Out, unknown, Checked, Defaulted, Raw>;
  /** Maps a valid value, after all predicates. */
  after<Next>(hook: (value: Out) => Next): Derived<Next, In, Checked, Defaulted, Raw>;
  /** Like `after`, for a conversion that can fail: `return fail('is not a known airport')`. */
  convert<Next>(
    hook: (value: Out, fail: (failure: string | FailureDetails) => never) => Next,
  ): Derived<Next, In, Checked, Defaulted, Raw>;
  /** Makes the output a type of its own for the compiler, so that a `UserId` is not taken for an `OrderId`. */
  brand<Name extends string>(): Derived<Branded<Out, Name>, In, Checked, Defaulted, Raw>;
  /** Removes white space from both ends of a string, ahead of all checks. */
  trim<Self extends OfText>(this: Self): Self;
  /** Puts a string into lower case, ahead of all checks. */
  lowerCase<Self extends OfText>(this: Self): Self;
  /** Puts a string into upper case, ahead of all checks. */
  upperCase<Self extends OfText>(this: Self): Self;
  /** Names the value for people, in messages and in forms. */
  label(text: LocalizedText): this;
  /** Gives the value texts of its own, by code. */
  messages(texts: Readonly<Record<string, LocalizedText>>): this;
  /** Adds annotations, such as a description and an example. */
  meta(meta: Meta): this;

  /** Checks an input. It never throws because of the input, and never changes it. */
  call(input: unknown, options?: ParseOptions): Result<Out>;
  /** The value, or else a thrown `ValidationError`. */
  parse(input: unknown, options?: ParseOptions): Out;
  /** Whether a value already is of the type. Nothing is coerced, and no hook, default or fallback runs. */
  is<Self>(this: Self, value: unknown): value is RawOf<Self>;
  /** The type as plain data. */
  info(): TypeInfo;
  /** A Standard Schema with the locale, the time zone and the form of paths bound. */
  standard(options: StandardOptions): Standard<Offered, Out>;
}

/** An enum. */
export interface EnumType<Out, In = Out> extends Type<Out, In, Out, false> {
  /** The members, frozen. Of a mapping, the names. */
  readonly values: readonly Out[];
}

/** Runs hooks in the order written. A value that has been made missing, or has been refused, goes no further. */
function chain(first: Transform | undefined, next: Transform, name: 'before' | 'after'): Transform {
  demand(typeof next === 'function', `${name}() takes a function from one value to another.`);
  if (!first) return next;
  return (value) => {
    const between = first(value);
    return (name === 'before' ? between === undefined : between instanceof Rejection) ? between : next(between);
  };
}

/** A conversion as an `after` hook. Calling `fail` refuses the value, even if its result is not returned. */
function converting(hook: unknown): Transform {
  demand(
    typeof hook === 'function',
    "convert() takes a function, as in convert((text, fail) => parse(text) ?? fail('is invalid')).",
  );
  return (value) => {
    let rejection: Rejection | undefined;
    const converted: unknown = hook(
      value,
      (failure: unknown, more: unknown) => (rejection ??= new Rejection(toReason(failure, more))),
    );
    refusePromise(converted, 'The function of convert()');
    return rejection ?? converted;
  };
}

function callable(description: Description): Description {
  findNestedContracts(description, true, 'a type that is called on its own');
  return description;
}

/** Every type at run time. */
export class RuntimeType implements MembersOf<EnumType<unknown>> {
  readonly #description: Description;
  readonly #runner = new SchemaRunner(() => callable(this.#description));
  #standard: StandardProps<unknown, unknown> | undefined;
  #guard: SchemaRunner | undefined;

  constructor(description: Description) {
    this.#description = description;
  }

  /** The description that a type was made from. */
  static describe(type: RuntimeType): Description {
    return type.#description;
  }

  /** The members of an enum. */
  get values(): readonly unknown[] | undefined {
    const { shape } = this.#description;
    return shape.kind === 'leaf' ? shape.leaf.values : undefined;
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return (this.#standard ??= this.standard()['~standard']);
  }

  constrained(...predicates: unknown[]): RuntimeType {
    return this.#with(constrained(this.#description, predicates));
  }

  filter(...predicates: unknown[]): RuntimeType {
    return this.#with({ filters: [...this.#description.filters, ...toChecks(predicates, ANY_VALUE)] });
  }

  maybe(): RuntimeType {
    return this.#with(nullable(this.#description));
  }

  emptyAsMissing(): RuntimeType {
    return this.#with({ emptyAsMissing: true });
  }

  default(value: unknown): RuntimeType {
    return this.#with(checkSubstitutes({ ...this.#description, default: { value: freshCopy(value) } }));
  }

  fallback(value: unknown): RuntimeType {
    return this.#with(checkSubstitutes({ ...this.#description, fallback: { value: freshCopy(value) } }));
  }

  before(hook: Transform): RuntimeType {
    return this.#with({ before: chain(this.#description.before, hook, 'before') });
  }

  after(hook: Transform): RuntimeType {
    return this.#with({ after: chain(this.#description.after, hook, 'after') });
  }

  convert(hook: unknown): RuntimeType {
    return this.after(converting(hook));
  }

  brand(): RuntimeType {
    return this;
  }

  trim(): RuntimeType {
    return this.#withEdit('trim');
  }

  lowerCase(): RuntimeType {
    return this.#withEdit('lowerCase');
  }

  upperCase(): RuntimeType {
    return this.#withEdit('upperCase');
  }

  label(text: unknown): RuntimeType {
    return this.#with(labelled(this.#description, text));
  }

  messages(texts: unknown): RuntimeType {
    return this.#with(withMessages(this.#description, texts));
  }

  meta(meta: unknown): RuntimeType {
    return this.#with(annotate(this.#description, meta));
  }

  call(input: unknown, options?: ParseOptions): RuntimeResult {
    return this.#runner.call(input, options);
  }

  parse(input: unknown, options?: ParseOptions): unknown {
    return this.call(input, options).unwrap();
  }

  is(value: unknown): boolean {
    return (this.#guard ??= new SchemaRunner(() => callable(this.#description), 'guard')).call(value).success;
  }

  info(): TypeInfo {
    return infoOf(this.#description);
  }

  standard(bound?: StandardOptions): { readonly '~standard': StandardProps<unknown, unknown> } {
    return {
      '~standard': standardOf(this.#description, (input, options) => this.call(input, options), bound && { ...bound }),
    };
  }

  #withEdit(edit: TextEdit): RuntimeType {
    const { shape, textEdits } = this.#description;
    demand(
      ['string', 'time', 'unknown'].includes(familyOf(shape)),
      `${edit}() is for strings, as in t.string.${edit}().`,
    );
    demand(
      shape.kind !== 'leaf' || !shape.leaf.verbatim,
      `${edit}() would change a password. Use t.string if that is meant.`,
    );
    return this.#with({ textEdits: [...textEdits, edit] });
  }

  #with(changes: Partial<Description>): RuntimeType {
    return new (this.constructor as typeof RuntimeType)({ ...this.#description, ...changes });
  }

  static {
    keepFromProxies(this.prototype);
    Object.defineProperty(this.prototype, DESCRIPTION, {
      get(this: RuntimeType) {
        return this.#description;
      },
    });
    setDeclaredReader((contract) => {
      const description = descriptionIn(contract);
      return description && declaredValue(typesAtRoot(description)[0]!);
    });
  }
}
