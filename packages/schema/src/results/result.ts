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
import type { MessageSet, ReadOptions } from '../../../i18n/src/index.ts';
import { checkOptionsObject } from '../model/config.ts';
import type { Description } from '../model/description.ts';
import { inputPaths, ownTexts } from './along-paths.ts';
import type { Failed, Passed, ResultJson } from './result-types.ts';
import { withoutSecrets } from './secrets.ts';
import { readWithBranches } from './union-branches.ts';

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

/** What a result holds besides its values. */
export interface ResultDetails {
  readonly failures: readonly Failure[];
  readonly warnings: readonly Failure[];
  /** As it was given, or as it was decoded from a form. */
  readonly input: unknown;
  /** As the call named them. */
  readonly locale: string | undefined;
  readonly timeZone: string | undefined;
  context: Fields | undefined;
}

/** What made a result. */
export interface ResultOrigin {
  readonly description: Description;
}

/** All that a result knows. */
export interface ResultParts extends ResultDetails {
  readonly values: unknown;
  /** Undefined if the input was refused before any schema saw it. */
  readonly description: Description | undefined;
}

/** Opens a result for the rest of Proviso. Undefined for anything but a result. */
export let partsOf: (result: unknown) => ResultParts | undefined;

const noDetails = (): ResultDetails => ({
  failures: NONE,
  warnings: NONE,
  input: undefined,
  locale: undefined,
  timeZone: undefined,
  context: undefined,
});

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
  readonly #origin: ResultOrigin | undefined;
  #details: ResultDetails | undefined;

  /** A call that passes, and names no locale, needs no details. */
  constructor(values: unknown, success: boolean, origin: ResultOrigin | undefined, details: ResultDetails | undefined) {
    this.success = success;
    this.values = values;
    this.#origin = origin;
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
    return this.#read(this.#details?.failures, true, false, options);
  }

  hints(options?: ReadOptions): MessageSet {
    return this.#read(this.#details?.failures, false, true, options);
  }

  messages(options?: ReadOptions): MessageSet {
    return this.#read(this.#details?.failures, true, true, options);
  }

  warnings(options?: ReadOptions): MessageSet {
    return this.#read(this.#details?.warnings, true, false, options);
  }

  hasError(path: PathLike): boolean {
    const wanted = dotted(path);
    return (this.#details?.failures ?? NONE).some(({ path: at }) =>
      wanted ? `${dotted(pathToArray(at))}.`.startsWith(`${wanted}.`) : at.length === 0,
    );
  }

  match(cases: { success(values: unknown): unknown; failure(result: RuntimeResult): unknown }): unknown {
    return this.success ? cases.success(this.values) : cases.failure(this);
  }

  map(transform: (values: unknown) => unknown): RuntimeResult {
    // The new static type may promise an object for the values.
    if (!this.success)
      return (this.values ?? null) === null ? new RuntimeResult({}, false, this.#origin, this.#details) : this;
    return new RuntimeResult(transform(this.values), true, this.#origin, (this.#details ??= noDetails()));
  }

  unwrap(): unknown {
    if (this.success) return this.values;
    throw new ValidationError(this as unknown as Failed<unknown>);
  }

  unwrapOr(fallback: unknown): unknown {
    return this.success ? this.values : fallback;
  }

  toJSON(): ResultJson {
    const shown = this.#shown((messages) => messages.toJSON());
    return { ...shown, values: withBigintsAsText(shown.values) };
  }

  #read(failures: readonly Failure[] = NONE, errors: boolean, hints: boolean, options?: ReadOptions): MessageSet {
    const { locale, full, paths } = checkOptionsObject(options) ?? {};
    demand(paths === undefined || paths === 'input' || paths === 'declared', "paths must be 'input' or 'declared'.");
    const description = failures.length > 0 ? this.#origin?.description : undefined;
    return readWithBranches(failures, errors, hints, {
      locale: locale ?? this.#details?.locale,
      timeZone: this.#details?.timeZone,
      full: full === true,
      textsAt: description && ownTexts(description, this.values),
      shownPath:
        description && paths === 'input' ? inputPaths(description, this.values, this.#details!.input) : undefined,
    });
  }

  /** What a log and JSON show. `show` gives the form of a message set. */
  #shown<Shown>(show: (messages: MessageSet) => Shown): {
    success: boolean;
    values: unknown;
    errors?: Shown;
    warnings?: Shown;
  } {
    const { success, values } = this;
    return {
      success,
      values: this.#origin ? withoutSecrets(values, this.#origin.description) : values,
      ...(!success && { errors: show(this.errors()) }),
      ...(!!this.#details?.warnings.length && { warnings: show(this.warnings()) }),
    };
  }

  static {
    keepFromProxies(this.prototype);
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: RuntimeResult) {
        return this.#shown((messages) => messages);
      },
    });
    partsOf = (result) =>
      result instanceof RuntimeResult
        ? { ...(result.#details ?? noDetails()), values: result.values, description: result.#origin?.description }
        : undefined;
  }
}

/** The result of an input that was refused as a whole, before any of it was checked. */
export function refused(reason: Reason, scope: Scope, locale?: string, context?: object): RuntimeResult {
  const failures = [{ reason, path: ROOT_PATH, scope, hints: NONE }];
  return new RuntimeResult({}, false, undefined, { ...noDetails(), failures, locale, context: { ...context } });
}
