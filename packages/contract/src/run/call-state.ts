import { NONE, type Failure, type Fields } from '../../../core/src/index.ts';
import { RuntimeResult, localeIn, type SchemaState } from '../../../schema/src/index.ts';
import type { Wiring } from '../inject/wiring.ts';
import { findSites, type Site } from './mounts.ts';
import { PathSet } from './path-set.ts';

/** Failures in order. Checks that overlap each fill a list of their own inside it. */
export type Sink = (Failure | Sink)[];

/** The settings of one call. */
export interface CallSettings {
  readonly locale?: string | undefined;
  readonly context?: object | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly concurrency?: number | undefined;
}

/** The state of one call: what the schema found, and what the rules add. It is also the called contract's site. */
export interface CallState extends Site {
  evaluation: CallState;
  /** What the result will hold. Until then, its failures are only the schema's. */
  readonly details: { failures: readonly Failure[]; readonly locale: string | undefined; readonly context: Fields };
  readonly signal: AbortSignal | undefined;
  /** The nested contracts first. Undefined if there are none, and the schema passed. */
  sites: readonly Site[] | undefined;
  /** How many more failures there may be. Below zero, `maxErrors` has been passed. */
  room: number;
  ruleFailures: Sink | undefined;
  schemaErrors: PathSet | undefined;
  ruleErrors: PathSet | undefined;
}

function detailsOf(settings: CallSettings): CallState['details'] {
  return { failures: NONE, locale: localeIn(settings), context: { ...settings?.context } };
}

function takeFindings(evaluation: CallState, run: SchemaState): void {
  const { notes, stopped } = run;
  const failures = (evaluation.details.failures = run.clear());
  if (failures.length > 0 || notes.length > 0)
    evaluation.sites = stopped ? NONE : findSites(evaluation, failures, notes);
}

/** Runs the schema, which starts a call. */
export function runSchema(wiring: Wiring, input: unknown, settings: CallSettings | undefined): CallState {
  const { root } = wiring.program;
  const run = root.start();
  const values = root.check(input, run) as Fields;
  const evaluation = {
    evaluation: undefined as unknown,
    wiring,
    values,
    path: NONE,
    scope: undefined,
    blocked: undefined,
    details: settings === undefined ? { failures: NONE, locale: undefined, context: {} } : detailsOf(settings),
    signal: settings?.signal,
    sites: undefined,
    room: run.maxErrors - run.count,
    ruleFailures: undefined,
    schemaErrors: undefined,
    ruleErrors: undefined,
  } as CallState;
  evaluation.evaluation = evaluation;
  if (run.used === true) takeFindings(evaluation, run);
  run.busy = false;
  return evaluation;
}

/** Records the failure of a rule: in `sink`, or else after all others. */
export function addFailure(evaluation: CallState, failure: Failure, sink: Sink | undefined): void {
  if (evaluation.room-- < 0) return;
  (sink ?? (evaluation.ruleFailures ??= [])).push(failure);
  (evaluation.ruleErrors ??= new PathSet()).add(failure.path);
}

/** Where the schema failed inside a contract. */
export function schemaErrorsIn({ evaluation, path }: Site): PathSet | undefined {
  return (evaluation.schemaErrors ??= PathSet.of(evaluation.details.failures.map((failure) => failure.path)))?.under(
    path,
  );
}

/** Where rules have failed so far inside a contract. */
export function ruleErrorsIn({ evaluation, path }: Site): PathSet | undefined {
  return evaluation.ruleErrors?.under(path);
}

function allFailures({ details, ruleFailures = [], wiring }: CallState): readonly Failure[] {
  return wiring.program.root.capped([details.failures, ruleFailures as unknown[]].flat(Infinity) as Failure[]);
}

/** The result, once the rules have run. */
export function resultOf(evaluation: CallState): RuntimeResult {
  const { details } = evaluation;
  if (evaluation.ruleFailures !== undefined || evaluation.room < 0) details.failures = allFailures(evaluation);
  return new RuntimeResult(evaluation.values, details.failures.length === 0, details);
}
