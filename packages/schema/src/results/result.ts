import {
  NONE,
  ROOT_PATH,
  demand,
  dotted,
  keepFromProxies,
  pathToArray,
  withBigintsAsText,
  type Failure,
  type Fields,
  type MembersOf,
  type PathLike,
  type Reason,
  type Scope,
} from '../../../core/src/index.ts';
import { readFailures, type Message, type MessageSet, type ReadOptions } from '../../../i18n/src/index.ts';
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
  /** What `JSON.stringify` writes: `success`, `values` and, after a failure, `errors`. */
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

const SHOWN_ERRORS = 5;

/** Thrown by `parse`, `unwrap` and a Struct's constructor for invalid input. */
export class ValidationError extends Error {
  override name = 'ValidationError';
  /** The failed result, with all its errors. */
  declare readonly result: Failed<Record<string, unknown>>;

  constructor(result: Failed<unknown, object>) {
    const errors = [...result.errors()].map(({ path, text }) => (path.length > 0 ? `${dotted(path)}: ${text}` : text));
    super([...errors.slice(0, SHOWN_ERRORS), ...(errors.length > SHOWN_ERRORS ? ['…'] : [])].join('; '));
    // Not enumerable, so that a logged error does not print the input.
    Object.defineProperty(this, 'result', { value: result });
  }
}

/** The locale in the options of a call or a reading. */
export function localeIn(options: ReadOptions | undefined): string | undefined {
  if (options === undefined) return undefined;
  demand(typeof options !== 'string', "A locale goes in an object, as in { locale: 'de' }.");
  return options?.locale;
}

/** The failures of a result, without text. Undefined for anything but a result. */
export let failuresOf: (result: unknown) => readonly Failure[] | undefined;
/** The locale that a result's call named. */
export let localeOf: (result: object) => string | undefined;

/** What a result holds besides its values. */
export interface ResultDetails {
  readonly failures: readonly Failure[];
  readonly locale: string | undefined;
  context: Fields | undefined;
}

const noDetails = (): ResultDetails => ({ failures: NONE, locale: undefined, context: undefined });

function read(details: ResultDetails | undefined, errors: boolean, hints: boolean, options?: ReadOptions): MessageSet {
  const locale = localeIn(options) ?? details?.locale;
  return readFailures(details?.failures ?? NONE, errors, hints, locale, options?.full === true);
}

/** The errors as a property of a failed result, so that consoles show them and deep comparisons see them. */
const PROBLEMS: PropertyDescriptor = {
  enumerable: true,
  get(this: RuntimeResult) {
    return this.errors().toJSON();
  },
};

/** Every result at run time. */
export class RuntimeResult implements MembersOf<Passed<unknown>> {
  declare readonly success: boolean;
  declare readonly values: unknown;
  #details: ResultDetails | undefined;

  /** A call that passes, and names no locale, needs no details. */
  constructor(values: unknown, success: boolean, details: ResultDetails | undefined) {
    this.success = success;
    this.values = values;
    this.#details = details;
    if (success === false) Object.defineProperty(this, 'problems', PROBLEMS);
  }

  get failure(): boolean {
    return !this.success;
  }

  get context(): Fields {
    return ((this.#details ??= noDetails()).context ??= {});
  }

  errors(options?: ReadOptions): MessageSet {
    return read(this.#details, true, false, options);
  }

  hints(options?: ReadOptions): MessageSet {
    return read(this.#details, false, true, options);
  }

  messages(options?: ReadOptions): MessageSet {
    return read(this.#details, true, true, options);
  }

  hasError(path: PathLike): boolean {
    const wanted = dotted(path);
    return failuresOf(this)!.some(({ path: at }) =>
      wanted ? `${dotted(pathToArray(at))}.`.startsWith(`${wanted}.`) : at.length === 0,
    );
  }

  match(cases: { success(values: unknown): unknown; failure(result: RuntimeResult): unknown }): unknown {
    return this.success ? cases.success(this.values) : cases.failure(this);
  }

  map(transform: (values: unknown) => unknown): RuntimeResult {
    // The new static type may promise an object for the values.
    if (!this.success) return (this.values ?? null) === null ? new RuntimeResult({}, false, this.#details) : this;
    return new RuntimeResult(transform(this.values), true, (this.#details ??= noDetails()));
  }

  unwrap(): unknown {
    if (this.success) return this.values;
    throw new ValidationError(this as unknown as Failed<unknown>);
  }

  unwrapOr(fallback: unknown): unknown {
    return this.success ? this.values : fallback;
  }

  toJSON(): ResultJson {
    const shown = this.#shown();
    return { ...shown, values: withBigintsAsText(shown.values) };
  }

  /** What a log and JSON show. */
  #shown(): ResultJson {
    const { success, values } = this;
    return success ? { success, values } : { success, values, errors: this.errors().toJSON() };
  }

  static {
    keepFromProxies(this.prototype);
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: RuntimeResult) {
        const shown = this.#shown();
        return shown.errors ? { ...shown, errors: this.errors() } : shown;
      },
    });
    failuresOf = (result) => (result instanceof RuntimeResult ? (result.#details?.failures ?? NONE) : undefined);
    localeOf = (result) => (result as RuntimeResult).#details?.locale;
  }
}

/** The result of an input that was refused as a whole, before any of it was checked. */
export function refused(reason: Reason, scope: Scope, locale?: string, context?: object): RuntimeResult {
  const failures = [{ reason, path: ROOT_PATH, scope, hints: NONE }];
  return new RuntimeResult({}, false, { failures, locale, context: { ...context } });
}
