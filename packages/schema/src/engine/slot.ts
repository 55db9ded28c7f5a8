import { MISSING, requirementsOf } from '../model/reasons.ts';
import { ownSettings } from '../model/settings.ts';
import type { SchemaState } from './schema-state.ts';
import { ABSENT, type Plan } from './step.ts';

/** Gives a missing value its default, or else its error. */
export function fillAbsent(plan: Plan, state: SchemaState, required: boolean): unknown {
  if (plan.substitute) return plan.substitute(state, {});
  if (!required) return undefined;
  const { description, settings, unsent } = plan;
  const output = unsent ? unsent(state) : ABSENT;
  if (output !== ABSENT) return output;
  const scope = description.shape.kind === 'leaf' ? ownSettings(description.shape, settings) : settings;
  state.fail(MISSING, scope, (plan.hints ??= requirementsOf(description)));
  return undefined;
}

/** Checks the value, present or not, at a key or an index of the current one. Returns undefined if it has no output. */
export function checkSlot(
  plan: Plan,
  value: unknown,
  state: SchemaState,
  key: string | number,
  required: boolean,
): unknown {
  state.enter(key);
  let output = value === undefined ? ABSENT : plan.step(value, state);
  if (output === ABSENT) output = fillAbsent(plan, state, required);
  state.depth--;
  return output;
}
