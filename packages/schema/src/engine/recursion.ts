import { cached } from '../../../core/src/index.ts';
import { TOO_DEEP } from '../model/reasons.ts';
import type { Settings } from '../model/settings.ts';
import type { SchemaState, Visit } from './schema-state.ts';
import type { Plan, Step } from './step.ts';

/** Thrown past `maxDepth`, so that a cycle is left at once, however many ways lead round it. */
const OVERFLOW = new Error('tooDeep');

/** A stack can only overflow because of the input if `maxDepth` was raised, or if each lap is very deep. */
const isOverflow = (error: unknown, state: SchemaState): boolean =>
  error === OVERFLOW || (state.laps > 64 && error instanceof Error && /call stack|much recursion/i.test(error.message));

/** Branches of a union often share a recursive member. Checking it once for all keeps the time linear. */
function visitOnce(plan: Plan, value: object, state: SchemaState): unknown {
  const visits = cached(
    (state.visits ??= new Map<object, Map<unknown, Visit>>()),
    plan,
    () => new Map<unknown, Visit>(),
  );
  const visit = visits.get(value);
  if (visit) {
    for (const failure of visit.failures)
      state.add({ ...failure, path: [...state.path(), ...failure.path.slice(visit.depth)] });
    return visit.output;
  }
  const mark = state.count;
  const output = plan.step(value, state);
  visits.set(value, { output, failures: state.failures.slice(mark), depth: state.depth });
  return output;
}

/** The step of a lazy type. Input that is too deep gets one error, where the recursion began, and has no output. */
export function lazyStep(resolve: () => Plan, settings: Settings): Step {
  let plan: Plan | undefined;

  const lap: Step = (value, state) => {
    if (++state.laps > state.maxDepth) throw OVERFLOW;
    plan ??= resolve();
    const shared = state.unions > 0 && typeof value === 'object' && value !== null;
    const output = shared ? visitOnce(plan, value, state) : plan.step(value, state);
    state.laps--;
    return output;
  };

  return (value, state) => {
    if (state.stopped) return undefined;
    if (state.laps > 0) return lap(value, state);
    const { count, depth, unions } = state;
    const notes = state.notes.length;
    try {
      return lap(value, state);
    } catch (error) {
      if (!isOverflow(error, state)) throw error;
      Object.assign(state, { laps: 0, depth, unions, visits: undefined });
      state.undo(count, notes);
      state.fail(TOO_DEEP, settings);
      return undefined;
    }
  };
}
