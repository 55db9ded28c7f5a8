import { MISSING, requirementsOf } from '../model/reasons.ts';
import type { Run } from './schema-state.ts';
import { ABSENT, type Plan } from './step.ts';

/** Gives a missing value its default, or else its error. */
export function fillAbsent(plan: Plan, run: Run, required: boolean): unknown {
  if (plan.substitute) return plan.substitute(run, {});
  if (required) run.fail(MISSING, plan.settings, (plan.hints ??= requirementsOf(plan.description)));
  return undefined;
}

/** Checks the value, present or not, at a key or an index of the current one. Returns undefined if it has no output. */
export function checkSlot(plan: Plan, value: unknown, run: Run, key: string | number, required: boolean): unknown {
  run.enter(key);
  let output = value === undefined ? ABSENT : plan.step(value, run);
  if (output === ABSENT) output = fillAbsent(plan, run, required);
  run.depth--;
  return output;
}
