import { childrenOf, reachable, type Shape } from '../model/description.ts';
import { NOT_ARRAY } from '../model/reasons.ts';
import { readsText, type Settings } from '../model/settings.ts';
import { toArray } from '../values/arrays.ts';
import { checkSlot } from './slot.ts';
import type { Plan, Step } from './step.ts';

/** Whether a lone value that is made a member could meet the same array again, and be wrapped without end. */
function holdsItself(array: Shape): boolean {
  return reachable(childrenOf(array), ['array', 'unknown']).some(({ shape }) => shape === array);
}

/** The step of an array, or of a tuple, which has a plan for each index. */
export function arrayStep(shape: Shape, members: Plan | Plan[], settings: Settings): Step {
  const tuple = Array.isArray(members) ? members : undefined;
  const wrongSize = tuple && { code: 'size', tokens: Object.freeze({ num: tuple.length, count: tuple.length }) };
  let recursive: boolean | undefined;
  const fromForm = (value: unknown): unknown => {
    const list = toArray(value);
    return Array.isArray(list) && Object.is(list[0], value) && (recursive ??= holdsItself(shape)) ? value : list;
  };
  return (value, state) => {
    const input = readsText(settings) && !Array.isArray(value) ? fromForm(value) : value;
    if (!Array.isArray(input) || (tuple && input.length !== tuple.length)) {
      state.fail(Array.isArray(input) ? wrongSize! : NOT_ARRAY, settings);
      return value;
    }
    const output: unknown[] = [];
    for (let index = 0; index < input.length && !state.stopped; index++) {
      output.push(checkSlot(tuple ? tuple[index]! : (members as Plan), input[index], state, index, true));
    }
    return output;
  };
}
