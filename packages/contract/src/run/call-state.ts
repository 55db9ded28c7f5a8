// The data of one call. Nothing here is shared between calls, so whatever a rule keeps can only reach its own.
import type { Failure, Fields, LinkedPath, Scope } from '../../../core/src/index.ts';
import type { ParseOptions, ResultDetails, SchemaRunner } from '../../../schema/src/index.ts';
import type { RuleCheck, RuleTarget } from '../define/rule-checks.ts';
import type { PathSet } from './path-set.ts';
import type { Scheduler } from './scheduler.ts';

/** The setting through which `live` stands between the runner and each check. */
export const SUPERVISOR: unique symbol = Symbol('supervisor');

/** Gives what a check returns. It may call `start`, which runs the check, at once, later or not at all. */
export type Supervisor = (run: CheckRun, start: () => unknown) => unknown;

/** The setting through which the middleware gives a signal that is costly to make, and that most calls never need. */
export const LAZY_SIGNAL: unique symbol = Symbol('lazySignal');

/** Makes a signal when it is first asked for. */
export interface LazySignal {
  signal(): AbortSignal;
}

/** The settings of one call. */
export interface CallSettings extends ParseOptions {
  readonly context?: object | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly concurrency?: number | undefined;
  readonly [LAZY_SIGNAL]?: LazySignal | undefined;
  readonly [SUPERVISOR]?: Supervisor | undefined;
}

/** Work that is done, or else a promise that settles when it is. */
export type Pending = Promise<void> | undefined;

/** Failures in order. Checks that overlap in time each fill a list of their own inside it. */
export type FailureList = (Failure | FailureList)[];

/** The function that runs one check in a mount. Once the check is hot, compiled code replaces it. */
export interface ReadyCheck {
  step: (mount: Mount, list: FailureList | undefined) => Pending;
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
  /** Where the schema's notes from inside it begin. */
  readonly firstInnerNote: number;
  /** The values inside it that the schema refused or could not finish, if any. Rules on those do not run. */
  blocked: PathSet | undefined;
  /** Where rules have failed inside it, if anywhere. Read it through `ruleErrorsIn`. */
  ruleErrors: PathSet | undefined;
  /** Where the schema failed inside it, once a rule has asked. */
  schemaErrors: PathSet | undefined;
}

/** What the schema found in one call, and what the rules add. It is also the mount of the contract that was called. */
export interface CallState extends Mount {
  call: CallState;
  /** What the result will hold. Until then, its failures are only the schema's. */
  readonly details: ResultDetails & {
    failures: readonly Failure[];
    warnings: readonly Failure[];
    readonly context: Fields;
  };
  /** False under `call`, where a rule must not return a promise. */
  readonly mayWait: boolean;
  signal: AbortSignal | undefined;
  /** Stands in for `signal` until a rule reads that, or has to be waited for. */
  readonly lazySignal: LazySignal | undefined;
  readonly supervisor: Supervisor | undefined;
  /** Undefined unless several checks may be pending at once. */
  readonly scheduler: Scheduler | undefined;
  /** Every mount, each after those inside it. Undefined if this is the only one. */
  mounts: readonly Mount[] | undefined;
  /** How many more failures there may be. Below zero, `maxErrors` has been passed. */
  room: number;
  /** How many more warnings there may be. Further ones are dropped, and checking goes on. */
  roomForWarnings: number;
  /** How many checks have returned a promise that has not settled. */
  waitingFor: number;
  /** Set once the result has been made, which nothing may change afterwards. */
  finished: boolean;
  /** With the warnings among them. */
  ruleFailures: FailureList | undefined;
  /** The errors that no mount's `ruleErrors` has yet. Few rules ask, so they are sorted in only when one does. */
  newErrors: NewError | undefined;
}

/** Where a rule has failed, and the error before that one. */
export interface NewError {
  readonly mount: Mount;
  readonly path: LinkedPath;
  readonly earlier: NewError | undefined;
}

/** One member on which a check with wildcards runs. */
export interface MemberTarget extends RuleTarget {
  readonly value: unknown;
}

/** One run of one check on one value. The functions that the rule receives are tied to it. */
export interface CheckRun {
  readonly mount: Mount;
  readonly check: RuleCheck;
  readonly target: RuleTarget;
  /** Set under `all()`, where the target is the list of these. */
  members: readonly MemberTarget[] | undefined;
  /** Where its failures go. Undefined for the end of the call's list. */
  readonly list: FailureList | undefined;
  /** Whether the rule has returned, and any promise that it returned has settled. */
  ended: boolean;
  /** Set if a supervisor gives the check a signal of its own. */
  signal: AbortSignal | undefined;
  /** Where a supervisor asks for it, all that the rule has done, so that it can be done again in a later call. */
  effects: ((later: CheckRun) => void)[] | undefined;
}

/** Whether no further check may start. */
export function isHalted({ room, signal, scheduler }: CallState): boolean {
  return room < 0 || (signal !== undefined && signal.aborted) || (scheduler !== undefined && scheduler.failed);
}

/** The signal of a call. */
export function signalOf(call: CallState): AbortSignal | undefined {
  return (call.signal ??= call.lazySignal?.signal());
}

/** The signal in a call's settings, without making a lazy one. If they have a lazy one, only an own `signal` is read. */
export function givenSignal(settings: CallSettings | undefined): AbortSignal | undefined {
  if (settings === undefined) return undefined;
  return settings[LAZY_SIGNAL] === undefined || Object.hasOwn(settings, 'signal') ? settings.signal : undefined;
}
