import type { FailureDetails, Path, PathLike } from '../../../core/src/index.ts';

/** Records failures at one path. */
export interface Failures {
  /** Adds an error: a literal text, or a code to translate. */
  readonly failure: (failure: string | FailureDetails) => void;
  /** Aims at a value inside this one. */
  readonly at: (path: PathLike | number) => Failures;
  /** Adds the errors and hints of another result under this path. */
  readonly merge: (result: { readonly success: boolean; errors(): unknown }) => void;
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

/** The macros that every contract has. Augment it for those that you pass to `registerMacro`. */
export interface GlobalMacros {
  /** Fails unless the value is true, or a form's word for it. */
  acceptance(context: RuleContext): void;
}
