import { pathToArray, type Alternative, type Failure } from '../../../core/src/index.ts';
import { EXACTLY_ONE, FILLED, TOO_DEEP, typeReasons } from '../model/reasons.ts';
import type { Settings } from '../model/settings.ts';
import type { SchemaState } from './schema-state.ts';
import type { Plan, Step } from './step.ts';

interface Attempt {
  readonly plan: Plan;
  readonly output: unknown;
  readonly failures: readonly Failure[];
}

/** Whether a branch failed for more than being the wrong type. */
function gotPastType({ plan, failures }: Attempt, depth: number): boolean {
  const { reason, path } = failures[0]!;
  if (path.length > depth) return true;
  if (reason.code === 'either') return reason.variant !== undefined;
  return reason !== FILLED && !typeReasons(plan.description.shape).includes(reason);
}

/** What a branch lacks. Of a union further in, one alternative stands for all, or the text would double at each level. */
function alternativesOf({ failures }: Attempt, depth: number): readonly Alternative[] {
  const { reason, path, scope, recordDepth = -1 } = failures[0]!;
  const sent = recordDepth >= depth;
  const inner = pathToArray(path, depth);
  if (reason.code !== 'either' || !reason.alternatives) return [{ reason, path: inner, scope, sent }];
  if (inner.length === 0) return reason.alternatives;
  const first = reason.alternatives[0]!;
  return [{ ...first, path: [...inner, ...first.path], sent: sent || first.sent === true }];
}

function reportMisses(misses: readonly Attempt[], value: unknown, state: SchemaState, settings: Settings): unknown {
  const { depth } = state;
  const near = misses.filter((miss) => gotPastType(miss, depth));
  const only =
    near.length === 1 ? near[0] : near.find((miss) => miss.failures.some(({ reason }) => reason === TOO_DEEP));
  state.noteUnfinished();
  if (only) {
    for (const failure of only.failures) state.add(failure);
    return only.output;
  }
  const alternatives = (near.length > 0 ? near : misses).flatMap((miss) => alternativesOf(miss, depth));
  const variant = alternatives.some(({ path }) => path.length > 0) ? 'nested' : undefined;
  const branches = { depth, failures: misses.map(({ failures }) => failures) };
  state.fail({ code: 'either', variant, alternatives, branches, transient: true }, settings);
  return value;
}

/** The step of `either`, or of `exactlyOne`, which goes on after a match to see that there is no second. */
export function unionStep(branches: readonly Plan[], exclusive: boolean, settings: Settings): Step {
  return (value, state) => {
    if (state.stopped) return undefined;
    const mark = state.count;
    const notes = state.notes.length;
    let misses: Attempt[] | undefined;
    let matches = 0;
    let match: unknown;

    const { recursion } = state;
    const lapsBefore = recursion?.neededLaps ?? 0;
    let lapsAfter = lapsBefore;

    state.unions++;
    for (const plan of branches) {
      if (recursion) recursion.neededLaps = lapsBefore;
      const output = plan.step(value, state);
      if (recursion) recursion.neededLaps = lapsAfter = Math.max(lapsAfter, recursion.neededLaps);
      if (state.count !== mark) (misses ??= []).push({ plan, output, failures: state.undo(mark, notes) });
      else if (matches++ === 0) match = output;
      if (matches > (exclusive ? 1 : 0)) break;
    }
    if (--state.unions === 0 && state.recursion) state.recursion.visits = undefined;

    if (matches === 0) return reportMisses(misses!, value, state, settings);
    if (matches === 1) return match;
    state.fail(EXACTLY_ONE, settings);
    return value;
  };
}
