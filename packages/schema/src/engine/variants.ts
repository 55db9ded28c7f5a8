import { isObject, put, readAny, readKey, type Fields } from '../../../core/src/index.ts';
import { isBlankField } from '../forms/blank.ts';
import type { Description, VariantShape } from '../model/description.ts';
import { FILLED, MISSING, notAmong } from '../model/reasons.ts';
import { inputName, ownSettings, type Settings } from '../model/settings.ts';
import { keysAt, type Candidate } from '../model/types-at-path.ts';
import { tagMeant } from '../model/variant-branch.ts';
import { toObject } from './objects.ts';
import type { Planner, Step } from './step.ts';

/** What was typed into the fields of any branch, for showing the form again when no branch was checked. */
function uncheckedFields(input: Fields, variant: Candidate, tag: string): Fields {
  const output: Fields = {};
  for (const [name, { sources }] of keysAt([variant])) {
    const given = readAny(input, sources);
    if (given !== undefined && (name === tag || typeof given !== 'object')) put(output, name, given);
  }
  return output;
}

/** The step of a variant. */
export function variantStep(description: Description, shape: VariantShape, outer: Settings, planOf: Planner): Step {
  const settings = ownSettings(shape, outer);
  const source = inputName(shape.tag, settings);
  const branches = shape.branches(source);
  const plans = new Map([...branches.byTag].map(([tag, branch]) => [tag, planOf(branch, settings)]));
  const otherwise = branches.otherwise && planOf(branches.otherwise, settings);
  const unknownTag = notAmong(plans.keys());

  return (value, state) => {
    const input = toObject(value, state, settings);
    if (!input) return value;
    const given = readKey(input, source);
    const plan = plans.get(given) ?? plans.get(tagMeant(branches, given, settings)) ?? otherwise;
    if (plan) {
      const notes = state.notes.length;
      const output = plan.step(input, state);
      if (shape.contract && isObject(output)) state.noteNested(shape.contract, settings, output, notes);
      return output;
    }

    if (given === undefined) state.failAt(shape.tag, MISSING, settings, [unknownTag]);
    else if (settings.mode === 'form' && isBlankField(given, undefined))
      state.failAt(shape.tag, FILLED, settings, [unknownTag]);
    else state.failAt(shape.tag, unknownTag, settings);
    state.noteUnfinished();
    return uncheckedFields(input, { description, settings: outer, laps: 0 }, shape.tag);
  };
}
