import type { Typed } from '../api/infer.ts';
import type { TypeInfo } from '../export/info.ts';
import type { Meta } from '../model/description.ts';
import type { Constraint, Predicate, Predicates } from '../predicates/constraint.ts';
import type { Result } from './result.ts';
import type { Standard, StandardInput, StandardProps } from './standard.ts';

/** The settings of one call of a type or a schema. */
export interface ParseOptions {
  /** The language in which the result is read, unless a reading names another. */
  readonly locale?: string | undefined;
}

type Substitute<Checked, In> = Checked | (unknown extends In ? never : In);

/**
 * A type: `Out` is what it gives, `In` what it accepts, and `Checked` what its predicates see, before any `after`.
 * `Offered` is the input type that Standard Schema consumers see. Types are immutable; every method returns a new one.
 */
export interface Type<
  Out = unknown,
  In = unknown,
  Checked = Out,
  Defaulted extends boolean = boolean,
  Offered = StandardInput<In>,
> extends Typed<Out, In> {
  readonly '~checked': Checked;
  readonly '~defaulted': Defaulted;
  readonly '~standard': StandardProps<Offered, Out>;

  /** Adds predicates on the coerced value. */
  constrained(...predicates: Constraint<Checked>[]): this;
  /** Adds predicates on the raw input, ahead of coercion. */
  filter(...predicates: (Predicates<unknown> | Predicate<never>)[]): this;
  /** Allows null. In params mode, `''` becomes null. */
  maybe(): Type<Out | null, In | null, Checked | null, Defaulted>;
  /** Treats `''` as an absent key. */
  emptyAsMissing(): Type<Out, In | '', Checked, Defaulted>;
  /**
   * Stands in for a missing value, never for null. It is checked against the type and then meets `after`.
   * A function is called once the object's other keys have passed, with their values.
   */
  default<Siblings = Record<string, unknown>>(
    value: Substitute<Checked, In> | ((siblings: Siblings) => Substitute<Checked, In>),
  ): Type<Out, In, Checked, true>;
  /** Stands in for an invalid value. */
  fallback(value: Substitute<Checked, In> | (() => Substitute<Checked, In>)): Type<Out, unknown, Checked, Defaulted>;
  /** Changes present raw input ahead of all else. Returning undefined makes it missing. */
  before(hook: (input: unknown) => unknown): Type<Out, unknown, Checked, Defaulted>;
  /** Maps a valid value, after all predicates. */
  after<Next>(hook: (value: Out) => Next): Type<Next, In, Checked, Defaulted>;
  /** Adds annotations, such as a description and an example. */
  meta(meta: Meta): this;

  /** Checks an input. It never throws because of the input, and never changes it. */
  call(input: unknown, options?: ParseOptions): Result<Out>;
  /** The value, or else a thrown `ValidationError`. */
  parse(input: unknown, options?: ParseOptions): Out;
  /** Whether a value already is of the type. Nothing is coerced, and no hook, default or fallback runs. */
  is(value: unknown): value is Checked;
  /** The type as plain data. */
  info(): TypeInfo;
  /** A Standard Schema with the locale bound. */
  standard(options: ParseOptions): Standard<Offered, Out>;
}

/** An enum. */
export interface EnumType<Out, In = Out> extends Type<Out, In, Out, false> {
  /** The members, frozen. Of a mapping, the names. */
  readonly values: readonly Out[];
}
