import { cached, isDateObject, put, type Fields } from '../../../core/src/index.ts';
import { sentRecordKeys } from '../forms/decode.ts';
import type { Description } from '../model/description.ts';
import { DUPLICATE_KEY } from '../model/reasons.ts';
import { recordKeySettings, type Settings } from '../model/settings.ts';
import { allowingBlank } from './blanks.ts';
import { toObject } from './objects.ts';
import type { SchemaState } from './schema-state.ts';
import { checkSlot } from './slot.ts';
import type { Planner, Step } from './step.ts';

/** Checks one key of a record and its value, and puts them into the output. */
export type EntryStep = (output: Fields, given: string, value: unknown, state: SchemaState) => void;

/** The step of one entry of a record. */
export function entryStep(key: Description, member: Description, settings: Settings, planOf: Planner): EntryStep {
  const keyPlan = planOf(key, recordKeySettings(settings));
  const memberPlan = planOf(allowingBlank(member, 'missing', settings), settings);
  return (output, given, value, state) => {
    const mark = state.count;
    const read = checkSlot(keyPlan, given, state, given, true);
    const name = isDateObject(read) ? given : String(read);
    if (state.count !== mark) put(output, given, value);
    else if (Object.hasOwn(output, name)) state.failAt(given, DUPLICATE_KEY, settings);
    else {
      if (name !== given) cached(sentRecordKeys, output, () => new Map()).set(name, given);
      const checked = checkSlot(memberPlan, value, state, name, false);
      if (checked !== undefined) put(output, name, checked);
    }
    // A union words the first failure of each branch, and must not repeat the name that the sender chose.
    const first = state.unions > 0 ? state.failures[mark] : undefined;
    if (first) state.failures[mark] = { recordDepth: state.depth, ...first };
  };
}

/** The step of a record. */
export function recordStep(checkEntry: EntryStep, settings: Settings): Step {
  return (value, state) => {
    const input = toObject(value, state, settings);
    if (!input) return value;
    const output: Fields = {};
    for (const given of Object.keys(input)) {
      if (state.stopped) break;
      const member = input[given];
      if (member !== undefined) checkEntry(output, given, member, state);
    }
    return output;
  };
}
