// Records the failures of rules, and answers where the schema or a rule has failed.
import {
  NONE,
  demand,
  demandKnown,
  dotted,
  extendPath,
  inheritScope,
  pathToArray,
  put,
  type Failure,
  type Fields,
  type Path,
  type Reason,
  type Scope,
} from '../../../core/src/index.ts';
import {
  expand,
  noteMergedValues,
  ownTexts,
  partsOf,
  typesAlong,
  type ResultParts,
  type TypesAtPath,
} from '../../../schema/src/index.ts';
import type { CheckRun, Mount } from './call-state.ts';
import { PathSet } from './path-set.ts';
import { valueAt } from './value-paths.ts';

/** The rule errors of a mount, as a part of those of the mount around it. */
function ruleErrorsOf(mount: Mount): PathSet {
  const { parent } = mount;
  return (mount.ruleErrors ??= parent ? ruleErrorsOf(parent).reach(mount.path, parent.path.length) : new PathSet());
}

/** Where rules have failed inside a mount so far. */
export function ruleErrorsIn(mount: Mount): PathSet | undefined {
  const { call } = mount;
  for (let error = call.newErrors; error !== undefined; error = error.earlier) {
    ruleErrorsOf(error.mount).reach(error.path, error.mount.path.length).hasOwnPath = true;
  }
  call.newErrors = undefined;
  return mount.ruleErrors;
}

/** Where the schema failed inside a mount. */
export function schemaErrorsIn(mount: Mount): PathSet | undefined {
  const { parent, blocked, call } = mount;
  if (!blocked) return undefined;
  return (mount.schemaErrors ??= parent
    ? schemaErrorsIn(parent)?.find(mount.path, parent.path.length)
    : PathSet.of(call.details.failures.map(({ path }) => path)));
}

/** Whose texts describe the failures of a mount's rules. */
export function scopeOfMount({ scope, call }: Mount): Scope {
  return scope ?? call.wiring.program.schema.scope;
}

/**
 * Whether a rule has already ended while the call waits for another. A failure from work that the rule did not await
 * would then count only if it happened to come in time, so it is always dropped.
 */
const comesTooLate = ({ ended, mount }: CheckRun): boolean => ended && mount.call.waitingFor > 0;

/** Records a failure or a warning at a path that starts at the rule's contract. `more` is what it has besides a reason. */
export function addFailure(
  run: CheckRun,
  path: Path,
  reason: Reason,
  more?: Partial<Omit<Failure, 'path' | 'reason'>>,
): void {
  const { mount } = run;
  const { call } = mount;
  if (comesTooLate(run)) return;
  run.effects?.push((later) => addFailure(later, path, reason, more));
  const warning = more?.warning === true;
  if (warning ? call.roomForWarnings-- <= 0 : call.room-- < 0) return;
  const outer = scopeOfMount(mount);
  const scope = more?.scope ? inheritScope(more.scope, outer) : outer;
  const failure = {
    reason,
    path: extendPath(mount.path, path),
    scope,
    hints: more?.hints ?? NONE,
    texts: more?.texts,
    warning,
  };
  (run.list ?? (call.ruleFailures ??= [])).push(failure);
  if (!warning) call.newErrors = { mount, path: failure.path, earlier: call.newErrors };
}

/** Puts a merged result's values at a key. The key must have no declared type, because the values might not fit it. */
function putValues(run: CheckRun, path: Path, merged: ResultParts): void {
  const { values, wiring, call } = run.mount;
  const types = typesAlong(path, wiring.program.schema.description, values);
  const isUntyped = ({ description: { shape, after } }: TypesAtPath[0]): boolean =>
    shape.kind === 'leaf' && shape.leaf.name === 'any' && !after;
  const cure = `Declare it as ${dotted(path) || 'target'}: required.value(), or use dependsOn.`;
  demand(
    types.length > 0 && types.every(isUntyped),
    `${run.check.name}: merge(result, { values: true }) needs a key that is declared without a type. ${cure}`,
  );
  if (comesTooLate(run) || call.finished) return;
  // Hooks run before rules, so what one has made of this contract's values would keep the raw input.
  const around = typesAlong(pathToArray(run.mount.path), call.wiring.program.schema.description, call.values);
  demand(
    ![...around, ...expand(around)].some(({ description }) => description.after),
    `${run.check.name}: merge(result, { values: true }) comes too late for the hook on this contract. Use result.map() in place of the after hook, or use dependsOn.`,
  );
  run.effects?.push((later) => putValues(later, path, merged));
  noteMergedValues(merged.values, merged.description);
  const parent = valueAt(values, path.slice(0, -1));
  if (typeof parent === 'object' && parent !== null) put(parent as Fields, String(path.at(-1)), merged.values);
}

/** A merged reason, with the other keys that it names moved under a path. They keep their labels. */
function withKeysMoved(reason: Reason, start: Path, textsAt: ReturnType<typeof ownTexts>): Reason {
  if (!reason.keyTokens) return reason;
  const moved = Object.entries(reason.keyTokens).map(([token, keys]) => [
    token,
    keys.map(({ path, texts }) => ({ path: [...start, ...path], texts: texts ?? textsAt?.(path) })),
  ]);
  return { ...reason, keyTokens: Object.fromEntries(moved) as Reason['keyTokens'] };
}

/** Adds the failures and warnings of another result under a path. */
export function mergeResult(
  run: CheckRun,
  path: Path,
  result: unknown,
  options: { readonly values?: boolean } = {},
): void {
  const merged = partsOf(result);
  demand(merged, 'merge() takes the result of a call. Await it first if it comes from callAsync().');
  demandKnown(options, ['values'], 'option of merge():');
  if (options.values) putValues(run, path, merged);
  const textsAt = merged.description && ownTexts(merged.description, merged.values);
  for (const failure of [...merged.failures, ...merged.warnings]) {
    const inner = pathToArray(failure.path);
    const reason = withKeysMoved(failure.reason, [...pathToArray(run.mount.path), ...path], textsAt);
    addFailure(run, [...path, ...inner], reason, { ...failure, texts: failure.texts ?? textsAt?.(inner) });
  }
}
