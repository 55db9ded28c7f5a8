// Recursive types. Two things could make them cost more than the size of their input:
//
// - Depth. Past `maxDepth` the whole recursive value is given up, so that a cycle is left at once.
// - Unions. Their branches often share a recursive member, and checking it once for each branch would double the work at
//   each level. So costly visits are remembered by value. A hook that copies its value can defeat that, and then the
//   number of costly visits runs into a limit.
import { NONE, cached, isSamePath } from '../../../core/src/index.ts';
import { TOO_DEEP } from '../model/reasons.ts';
import type { Settings } from '../model/settings.ts';
import { RecursionState, type SchemaState } from './schema-state.ts';
import type { Plan, Step } from './step.ts';

/** Thrown to give up a recursive value. */
const GIVEN_UP = new Error('tooDeep');

/**
 * A lap is one entry into a recursive type, and a visit with this many laps inside it is costly. A cheaper visit is
 * remembered only until the next one, or every discarded branch would be kept.
 */
const COSTLY_LAPS = 16;
/** The limit on costly visits is `FREE_VISITS`, plus `VISITS_PER_LAP` for each lap that the input itself needs. */
const FREE_VISITS = 10_000;
const VISITS_PER_LAP = 8;
/** One costly visit may be as wide as the input, so the laps in all have a limit of the same form. */
const FREE_LAPS = 250_000;
const LAPS_PER_LAP = 256;

/** A stack can only overflow because of the input if `maxDepth` was raised, or if each lap is very deep. */
const isGivenUp = (error: unknown, { depth }: RecursionState): boolean =>
  error === GIVEN_UP || (depth > 64 && error instanceof Error && /call stack|much recursion/i.test(error.message));

/** Runs a step, unless another branch of a union has run it on this value already. */
export function visitOnce(plan: Pick<Plan, 'step'>, value: unknown, state: SchemaState): unknown {
  const { recursion } = state;
  const isShared = recursion && state.unions > 0 && !state.stopped && typeof value === 'object' && value !== null;
  if (!isShared) return plan.step(value, state);

  const known = recursion.visits?.get(plan);
  const earlier = known?.last.value === value ? known.last : known?.costly.get(value);
  if (earlier && isSamePath(earlier.path, state.path())) {
    for (const failure of earlier.failures) state.add(failure);
    return earlier.output;
  }
  const { laps } = recursion;
  const mark = state.count;
  const output = plan.step(value, state);
  const failures = state.count === mark ? NONE : state.failures.slice(mark);
  const visit = { value, output, failures, path: state.path() };
  const visits = cached((recursion.visits ??= new Map()), plan, () => ({ last: visit, costly: new WeakMap() }));
  visits.last = visit;
  if (recursion.laps - laps < COSTLY_LAPS) return output;

  if (++recursion.costlyVisits > FREE_VISITS + VISITS_PER_LAP * recursion.mostNeededLaps) throw GIVEN_UP;
  if (recursion.laps > FREE_LAPS + LAPS_PER_LAP * recursion.mostNeededLaps) throw GIVEN_UP;
  visits.costly.set(value, visit);
  return output;
}

function lapInUnion(plan: Plan, value: unknown, state: SchemaState, recursion: RecursionState): unknown {
  recursion.laps++;
  if (++recursion.neededLaps > recursion.mostNeededLaps) recursion.mostNeededLaps = recursion.neededLaps;
  return visitOnce(plan, value, state);
}

/** The step of a lazy type. Input that is too deep gets one error, where the recursion began, and has no output. */
export function lazyStep(resolve: () => Plan, settings: Settings): Step {
  let plan: Plan | undefined;

  const lap = (value: unknown, state: SchemaState, recursion: RecursionState): unknown => {
    if (++recursion.depth > state.maxDepth) throw GIVEN_UP;
    plan ??= resolve();
    const output = state.unions === 0 ? plan.step(value, state) : lapInUnion(plan, value, state, recursion);
    recursion.depth--;
    return output;
  };

  const firstLap = (value: unknown, state: SchemaState, recursion: RecursionState): unknown => {
    const { count, depth, unions } = state;
    const notes = state.notes.length;
    try {
      return lap(value, state, recursion);
    } catch (error) {
      if (!isGivenUp(error, recursion)) throw error;
      Object.assign(state, { depth, unions });
      Object.assign(recursion, { depth: 0, visits: undefined });
      state.undo(count, notes);
      state.fail(TOO_DEEP, settings);
      return undefined;
    }
  };

  return (value, state) => {
    if (state.stopped) return undefined;
    const recursion = (state.recursion ??= new RecursionState());
    return recursion.depth > 0 ? lap(value, state, recursion) : firstLap(value, state, recursion);
  };
}
