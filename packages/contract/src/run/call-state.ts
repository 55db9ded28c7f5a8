// The data of one call. Nothing here is shared between calls, so whatever a rule keeps can only reach its own.
import type { Failure, Fields, LinkedPath, Scope } from '../../../core/src/index.ts';
import type { ParseOptions, ResultDetails, SchemaRunner } from '../../../schema/src/index.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import type { PathSet } from './path-set.ts';
import type { Scheduler } from './scheduler.ts';

/** The settings of one call. */
export interface CallSettings extends ParseOptions {
  readonly context?: object | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly concurrency?: number | undefined;
}

/** Work that is done, or else a promise that settles when it is. */
export type Pending = Promise<void> | undefined;

/** Failures in order. Checks that overlap in time each fill a list of their own inside it. */
export type FailureList = (Failure | FailureList)[];

/** A check with the function that calls it. Once the check is hot, compiled code replaces that function. */
export interface ReadyCheck {
  readonly check: RuleCheck;
  step: (run: CheckRun, value: unknown) => unknown;
}

/** A contract instance, as far as running its rules goes. */
export interface RunnableContract {
  readonly contract: object;
  readonly options: Fields;
  readonly program: { readonly schema: SchemaRunner; readonly checks: readonly ReadyCheck[] };
  /** The instances that serve the contracts, or contract classes, which stand in its keys. */
  readonly nested: ReadonlyMap<object, RunnableContract>;
}

/** A contract together with one object of the input that it checks: the whole input, or a nested object. */
export interface Mount {
  readonly call: CallState;
  readonly wiring: RunnableContract;
  /** The mount around this one, unless this is the contract that was called. */
  readonly parent: Mount | undefined;
  readonly values: Fields;
  readonly path: LinkedPath;
  /** Whose texts describe its failures. Undefined for those of the contract that was called. */
  readonly scope: Scope | undefined;
  /** The values inside it that the schema refused or could not finish, if any. Rules on those do not run. */
  blocked: PathSet | undefined;
  /** Where rules have failed inside it so far, if anywhere. */
  ruleErrors: PathSet | undefined;
  /** Where the schema failed inside it, once a rule has asked. */
  schemaErrors: PathSet | undefined;
}

/** What the schema found in one call, and what the rules add. It is also the mount of the contract that was called. */
export interface CallState extends Mount {
  call: CallState;
  /** What the result will hold. Until then, its failures are only the schema's. */
  readonly details: ResultDetails & { failures: readonly Failure[]; readonly context: Fields };
  /** False under `call`, where a rule must not return a promise. */
  readonly mayWait: boolean;
  readonly signal: AbortSignal | undefined;
  /** Undefined unless several checks may be pending at once. */
  readonly scheduler: Scheduler | undefined;
  /** Every mount, each after those inside it. Undefined if this is the only one. */
  mounts: readonly Mount[] | undefined;
  /** How many more failures there may be. Below zero, `maxErrors` has been passed. */
  room: number;
  /** How many checks have returned a promise that has not settled. */
  waitingFor: number;
  ruleFailures: FailureList | undefined;
}

/** One run of one check on one value. The functions that the rule receives are tied to it. */
export interface CheckRun {
  readonly mount: Mount;
  readonly check: RuleCheck;
  readonly target: RuleTarget;
  /** Where its failures go. Undefined for the end of the call's list. */
  readonly list: FailureList | undefined;
  /** Whether the rule has returned, and any promise that it returned has settled. */
  ended: boolean;
}

/** Whether no further check may start. */
export function isHalted({ room, signal, scheduler }: CallState): boolean {
  return room < 0 || (signal !== undefined && signal.aborted) || (scheduler !== undefined && scheduler.failed);
}
