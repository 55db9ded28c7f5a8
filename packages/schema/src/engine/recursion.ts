import { cached } from '../../../core/src/index.ts';
import { TOO_DEEP } from '../model/reasons.ts';
import type { Settings } from '../model/settings.ts';
import type { Run, Visit } from './schema-state.ts';
import type { Plan, Step } from './step.ts';

/** Thrown past `maxDepth`, so that a cycle is left at once, however many ways lead round it. */
const OVERFLOW = new Error('tooDeep');

/** A stack can only overflow because of the input if `maxDepth` was raised, or if each lap is very deep. */
const isOverflow = (error: unknown, run: Run): boolean =>
  error === OVERFLOW || (run.laps > 64 && error instanceof Error && /call stack|much recursion/i.test(error.message));

/** Branches of a union often share a recursive member. Checking it once for all keeps the time linear. */
function visitOnce(plan: Plan, value: object, run: Run): unknown {
  const visits = cached((run.visits ??= new Map<object, Map<unknown, Visit>>()), plan, () => new Map<unknown, Visit>());
  const visit = visits.get(value);
  if (visit) {
    for (const failure of visit.failures)
      run.add({ ...failure, path: [...run.path(), ...failure.path.slice(visit.depth)] });
    return visit.output;
  }
  const mark = run.count;
  const output = plan.step(value, run);
  visits.set(value, { output, failures: run.failures.slice(mark), depth: run.depth });
  return output;
}

/** The step of a lazy type. Input that is too deep gets one error, where the recursion began, and has no output. */
export function lazyStep(resolve: () => Plan, settings: Settings): Step {
  let plan: Plan | undefined;

  const lap: Step = (value, run) => {
    if (++run.laps > run.maxDepth) throw OVERFLOW;
    plan ??= resolve();
    const shared = run.unions > 0 && typeof value === 'object' && value !== null;
    const output = shared ? visitOnce(plan, value, run) : plan.step(value, run);
    run.laps--;
    return output;
  };

  return (value, run) => {
    if (run.stopped) return undefined;
    if (run.laps > 0) return lap(value, run);
    const { count, depth, unions } = run;
    const notes = run.notes.length;
    try {
      return lap(value, run);
    } catch (error) {
      if (!isOverflow(error, run)) throw error;
      Object.assign(run, { laps: 0, depth, unions, visits: undefined });
      run.undo(count, notes);
      run.fail(TOO_DEEP, settings);
      return undefined;
    }
  };
}
