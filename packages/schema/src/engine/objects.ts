import { cached, isDateObject, isObject, put, readKey, type Fields } from '../../../core/src/index.ts';
import { isBlankField } from '../forms/blank.ts';
import { sentRecordKeys } from '../forms/decode.ts';
import type { Description, ObjectShape, VariantShape } from '../model/description.ts';
import { DUPLICATE_KEY, FILLED, MISSING, NOT_OBJECT, UNKNOWN_KEY, notAmong } from '../model/reasons.ts';
import { inputName, inputNames, readsText, recordKeySettings, settingsIn, type Settings } from '../model/settings.ts';
import { keysAt } from '../model/types-at-path.ts';
import { cleanText } from '../values/text.ts';
import { allowingBlank } from './blanks.ts';
import type { SchemaState } from './schema-state.ts';
import { checkSlot } from './slot.ts';
import type { Plan, Planner, Step } from './step.ts';

/** One declared key, ready to run. */
export interface KeyPlan {
  readonly name: string;
  readonly sources: readonly string[];
  readonly plan: Plan;
  readonly required: boolean;
}

/** An object's keys and what follows them. Both engines work from this. */
export interface ObjectPlan {
  readonly settings: Settings;
  readonly keys: readonly KeyPlan[];
  /** Computes defaults and deals with unknown keys. `mark` is the run's count from before the keys. */
  readonly finish: ((input: Fields, output: Fields, state: SchemaState, mark: number) => void) | undefined;
}

/** Plans the keys of an object. */
export function planObject(shape: ObjectShape, outer: Settings, planOf: Planner): ObjectPlan {
  const settings = settingsIn(shape, outer);
  const keys: KeyPlan[] = [];
  const computed: [string, Plan][] = [];
  shape.keys.forEach((key, name) => {
    let { type, required } = key;
    if (type.default && settings.purpose === 'guard') required = true;
    else if (typeof type.default?.value === 'function') {
      // A computed default waits for the other keys.
      computed.push([name, planOf(type, settings)]);
      [type, required] = [{ ...type, default: undefined }, false];
    }
    if (!required) type = allowingBlank(type, 'missing', settings);
    keys.push({ name, sources: inputNames(name, key, settings), plan: planOf(type, settings), required });
  });

  const { unknownKeys = 'strip', ignoreKeys } = settings;
  if (unknownKeys === 'strip' && computed.length === 0) return { settings, keys, finish: undefined };
  const known = new Set(keys.flatMap((key) => key.sources));

  const finish: ObjectPlan['finish'] = (input, output, state, mark) => {
    for (const [name, plan] of computed) {
      if (Object.hasOwn(output, name)) continue;
      state.enter(name);
      if (state.failedSince(mark)) state.noteUnfinished();
      else put(output, name, plan.substitute!(state, { ...output }));
      state.depth--;
    }
    if (unknownKeys === 'strip') return;
    for (const name of Object.keys(input)) {
      if (state.stopped) break;
      if (known.has(name) || input[name] === undefined || (ignoreKeys && name.search(ignoreKeys) >= 0)) continue;
      if (unknownKeys === 'reject') state.failAt(name, UNKNOWN_KEY, settings);
      // Under `inputKeys`, an unknown key may have a declared name, and must not take the checked value's place.
      else if (!shape.keys.has(name)) put(output, name, input[name]);
    }
  };
  return { settings, keys, finish };
}

/** Records that a value is no object, unless it is the empty field that stands for one in a form. */
function toObject(value: unknown, state: SchemaState, settings: Settings): Fields | undefined {
  if (isObject(value)) return value;
  if (value === '' && readsText(settings) && state.depth > 0) return {};
  state.fail(NOT_OBJECT, settings);
  return undefined;
}

const constructors = new Map<number, new () => Fields>();

/** Makes plain objects for so many keys. Unlike `{}`, a constructor learns how many properties to leave room for. */
function constructorFor(size: number): new () => Fields {
  return cached(constructors, size, () => Object.assign(function () {}, { prototype: Object.prototype }) as never);
}

/** The step of an object with declared keys. */
export function objectStep({ contract }: ObjectShape, { settings, keys, finish }: ObjectPlan): Step {
  const Output = constructorFor(keys.length);
  return (value, state) => {
    const input = toObject(value, state, settings);
    if (!input) return value;
    const mark = state.count;
    const output = new Output();
    const notes = state.notes.length;
    for (let at = 0; at < keys.length; at++) {
      const { name, sources, plan, required } = keys[at]!;
      let given = readKey(input, sources[0]!);
      for (let index = 1; given === undefined && index < sources.length; index++)
        given = readKey(input, sources[index]!);
      const checked = checkSlot(plan, given, state, name, required);
      if (checked !== undefined) put(output, name, checked);
    }
    finish?.(input, output, state, mark);
    if (contract) state.noteNested(contract, settings, output, notes);
    return output;
  };
}

/** The step of a record. */
export function recordStep(key: Description, member: Description, settings: Settings, planOf: Planner): Step {
  const keyPlan = planOf(key, recordKeySettings(settings));
  const memberPlan = planOf(allowingBlank(member, 'missing', settings), settings);
  return (value, state) => {
    const input = toObject(value, state, settings);
    if (!input) return value;
    const output: Fields = {};
    for (const given of Object.keys(input)) {
      if (state.stopped) break;
      if (input[given] === undefined) continue;
      const mark = state.count;
      const read = checkSlot(keyPlan, given, state, given, true);
      const name = isDateObject(read) ? given : String(read);
      if (state.count !== mark) put(output, given, input[given]);
      else if (Object.hasOwn(output, name)) state.failAt(given, DUPLICATE_KEY, settings);
      else {
        if (name !== given) cached(sentRecordKeys, output, () => new Map()).set(name, given);
        const checked = checkSlot(memberPlan, input[given], state, name, false);
        if (checked !== undefined) put(output, name, checked);
      }
      // A union words the first failure of each branch, and must not repeat the name that the sender chose.
      const first = state.unions > 0 ? state.failures[mark] : undefined;
      if (first) state.failures[mark] = { recordDepth: state.depth, ...first };
    }
    return output;
  };
}

/** For what a branch's `after` hook gave, the tag from before the hook. The hook itself may choose another. */
export const tagsBeforeHooks: WeakMap<object, unknown> = new WeakMap();

/** The step of a variant. */
export function variantStep(description: Description, shape: VariantShape, settings: Settings, planOf: Planner): Step {
  const source = inputName(shape.tag, settings);
  const plans = new Map([...shape.branches(source)].map(([tag, branch]) => [tag, planOf(branch, settings)]));
  const unknownTag = notAmong(plans.keys());
  const isTyped = settings.mode === 'form';
  return (value, state) => {
    const input = toObject(value, state, settings);
    if (!input) return value;
    const sent = readKey(input, source);
    const tag = isTyped && typeof sent === 'string' && !plans.has(sent) ? (cleanText(sent) ?? sent) : sent;
    const plan = plans.get(tag as string);
    if (plan) {
      const output = plan.step(input, state);
      // A branch may read the tag under another name, or change it in a hook. It must not end up as another branch's.
      const checked = isObject(output) ? (tagsBeforeHooks.get(output) ?? output[shape.tag]) : tag;
      const name = typeof checked === 'number' || typeof checked === 'boolean' ? String(checked) : checked;
      if (name !== tag && plans.has(name as string)) state.failAt(shape.tag, notAmong([tag]), settings);
      return output;
    }

    if (tag === undefined) state.failAt(shape.tag, MISSING, settings, [unknownTag]);
    else if (isTyped && isBlankField(tag, undefined)) state.failAt(shape.tag, FILLED, settings, [unknownTag]);
    else state.failAt(shape.tag, unknownTag, settings);
    state.noteUnfinished();
    // No branch was checked. What was typed into any branch's fields is kept, for showing the form again.
    const output: Fields = {};
    for (const [name, { sources }] of keysAt([{ description, settings, laps: 0 }])) {
      const given = sources.map((each) => readKey(input, each)).find((each) => each !== undefined);
      if (given !== undefined && (name === shape.tag || typeof given !== 'object')) put(output, name, given);
    }
    return output;
  };
}
