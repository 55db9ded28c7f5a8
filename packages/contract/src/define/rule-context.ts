import type { FailureDetails, Path, PathLike } from '../../../core/src/index.ts';

/** Records failures at one path. */
export interface Failures {
  /** Adds an error: a literal text, or a code to translate. */
  readonly failure: (failure: string | FailureDetails) => void;
  /** Adds a warning. It is worded like an error, but does not fail the result or hold back `ifValid`. */
  readonly warning: (warning: string | FailureDetails) => void;
  /** Aims at a value inside this one. */
  readonly at: (path: PathLike | number) => Failures;
  /**
   * Adds the errors, hints and warnings of another result under this path.
   * With `values: true` it also puts that result's values here, at a key that is declared without a type.
   */
  readonly merge: (
    result: { readonly success: boolean; errors(): unknown },
    options?: { readonly values?: boolean },
  ) => void;
}

/** What a rule or a macro receives. Every part can be destructured, and every path starts at the rule's contract. */
export interface RuleContext<
  Value = unknown,
  Values = Record<string, unknown>,
  Options = {},
  Self = unknown,
  Context = Record<string, unknown>,
> {
  /** The value of the rule's first key. */
  readonly value: Value;
  /** All the contract's values. Only those of the rule's keys are known to be valid. */
  readonly values: Values;
  /** The values of the contract that was called. Any of them may be invalid. */
  readonly root: unknown;
  /** The values of the contract around this one, if it is nested. Any of them may be invalid. */
  readonly parent: unknown;
  /** Records failures at the first key. Called with a path, it aims there instead. */
  readonly key: Failures & ((path?: PathLike) => Failures);
  /** Records failures of the contract as a whole. */
  readonly base: Failures;
  /** The path of `value`. */
  readonly path: Path;
  /** The rule's keys, with the current indexes in place of wildcards. */
  readonly keys: readonly string[];
  /** The position of the member that is being checked. */
  readonly index: number | undefined;
  /** The injected options. */
  readonly options: Options;
  /** Shared by all rules of one call, and returned on the result. */
  readonly context: Context;
  /** The contract instance, for its helper methods. */
  readonly contract: Self;
  /** The signal given to `callAsync`. */
  readonly signal: AbortSignal | undefined;
  /** Whether there is a value at a path, or at the first key. Null is a value. */
  readonly has: (path?: PathLike) => boolean;
  /** Whether the schema failed at, under or above a path. */
  readonly schemaError: (path: PathLike) => boolean;
  /** Whether a rule has failed so far at, under or above a path, or the first key. `''` asks for a base failure. */
  readonly ruleError: (path?: PathLike) => boolean;
}

/** One of the members that a function under `all()` receives. */
export interface BatchMember<Value = unknown> {
  readonly value: Value;
  /** Records failures at this member. */
  readonly key: RuleContext['key'];
  readonly path: Path;
  /** Its position in its list. */
  readonly index: number;
}

/** What a function or a macro under `all()` receives. Its `value`, `key` and `path` are those of the list. */
export interface BatchContext<
  Value = unknown,
  Values = Record<string, unknown>,
  Options = {},
  Self = unknown,
  Context = Record<string, unknown>,
> extends RuleContext<unknown, Values, Options, Self, Context> {
  /** The members that passed the schema. There is at least one. */
  readonly members: readonly BatchMember<Value>[];
}

/** The macros that every contract has. Augment it for those that you pass to `registerMacro`. */
export interface GlobalMacros {
  /** Fails unless the value is true, or a form's word for it. */
  acceptance(context: RuleContext): void;
}
