// The order of checks for one value: before, filter, coerce, type, filled, predicates, members, after.
import { isBlank, isNoFile, isObject, type Reason } from '../../../core/src/index.ts';
import {
  familyOf,
  type Description,
  type LeafShape,
  type PredicateCheck,
  type Shape,
  type StructLink,
  type Transform,
} from '../model/description.ts';
import { FILLED, NOT_OBJECT, TOO_DEEP } from '../model/reasons.ts';
import { settingsIn, type Settings } from '../model/settings.ts';
import { faultOf, hintsOf } from '../predicates/checks.ts';
import { toArray } from '../values/arrays.ts';
import { isSpace } from '../values/text.ts';
import type { SchemaState } from './schema-state.ts';
import { ABSENT, type Step } from './step.ts';

/** The settings that a value itself is read under. A schema's or a pinned scalar's own win. */
export function ownSettings(shape: Shape, settings: Settings): Settings {
  return shape.kind === 'object' ? settingsIn(shape, settings) : settings;
}

/** Whether a value is read as form text. */
export function readsText(shape: Shape, settings: Settings): boolean {
  const pinned =
    settings.purpose === 'input' && (shape.kind === 'leaf' || shape.kind === 'object') ? shape.mode : undefined;
  const mode = pinned ?? settings.mode;
  return mode === 'params' || mode === 'coercible';
}

/**
 * The test for a field that was left empty, where a value is read as text. Besides `''`, that is white space for a type
 * that ignores it, and what is sent in place of a file that was not chosen.
 */
export function emptyFieldTest(shape: Shape): ((value: unknown) => boolean) | undefined {
  const family = shape.kind === 'leaf' ? shape.leaf.family : 'unknown';
  if (family === 'file') return (value) => value === '' || isNoFile(value);
  return family === 'string' || family === 'unknown' ? undefined : isSpace;
}

/** The coercion of a leaf. */
export function coercionOf(shape: LeafShape, settings: Settings): Transform | undefined {
  const { mode, purpose } = settings;
  if (purpose === 'guard' && mode === 'strict') return undefined;
  return shape.leaf.coercion?.((purpose === 'input' && shape.mode) || mode, settings);
}

/** Records that a check failed. The later ones become its hints. */
export function refuse(
  checks: readonly PredicateCheck[],
  index: number,
  state: SchemaState,
  settings: Settings,
  fault?: Reason,
): void {
  state.fail(fault ?? checks[index]!.reason, settings, hintsOf(checks, index + 1));
}

/** Runs checks until one fails. */
function passes(
  checks: readonly PredicateCheck[],
  end: number,
  value: unknown,
  state: SchemaState,
  settings: Settings,
): boolean {
  for (let index = 0; index < end; index++) {
    const fault = faultOf(checks[index]!, value);
    if (fault !== undefined) {
      refuse(checks, index, state, settings, fault);
      return false;
    }
  }
  return true;
}

/** Checks a value without members, given what coercion made of it. */
export function leafCheck(
  { filled, checks }: Description,
  shape: LeafShape,
  settings: Settings,
): (value: unknown, output: unknown, state: SchemaState) => unknown {
  const { is, reason } = shape.leaf;
  const filledFirst = filled && readsText(shape, settings);
  let hints: readonly Reason[] | undefined;
  return (value, output, state) => {
    const blank = filled === true && isBlank(value);
    const fault = blank && filledFirst ? FILLED : !is(output) ? reason : blank ? FILLED : undefined;
    if (fault) {
      state.fail(fault, settings, (hints ??= hintsOf(checks)));
      return value;
    }
    passes(checks, checks.length, output, state, settings);
    return output;
  };
}

/** Coerces and checks a value without members. */
export function leafStep(description: Description, shape: LeafShape, settings: Settings): Step {
  const coerce = coercionOf(shape, settings);
  const check = leafCheck(description, shape, settings);
  return coerce ? (value, state) => check(value, coerce(value), state) : (value, state) => check(value, value, state);
}

/**
 * Adds `filled` and predicates to the step of a type with members.
 * Predicates see coerced members, so the members run first; a failed predicate then takes the place of their errors.
 */
export function constrain(members: Step, { shape, filled, checks }: Description, outer: Settings): Step {
  const settings = ownSettings(shape, outer);
  const text = readsText(shape, settings);
  const family = familyOf(shape);
  const hints = hintsOf(checks);
  const toInput = (value: unknown): unknown =>
    text && family === 'array' && !Array.isArray(value) ? toArray(value) : value;

  return (value, state) => {
    const fitting = family === 'unknown' || (family === 'array' ? Array.isArray(value) : isObject(value));
    if (filled && (text || fitting) && isBlank(value)) {
      state.fail(FILLED, settings, hints);
      return fitting && typeof value === 'object' && value ? (Array.isArray(value) ? [] : {}) : value;
    }
    const { count: mark, depth } = state;
    const notes = state.notes.length;
    const output = members(value, state);
    if (output === ABSENT) return output;

    const failed = state.failedSince(mark);
    const first = state.failures[mark];
    if (first?.path.length === depth && first.reason !== TOO_DEEP) {
      state.failures[mark] = { ...first, hints: [...first.hints, ...hints] };
      return output;
    }
    if (failed && (family === 'unknown' || !first)) return output;

    // The output is cut short if the run stopped, so only the input can be counted.
    const { stopped } = state;
    const subject = stopped ? toInput(value) : output;
    let fault = filled && !failed && isBlank(output) ? FILLED : undefined;
    let next = 0;
    while (!fault && next < checks.length) {
      const check = checks[next++]!;
      if (stopped ? check.counts : !(failed && check.custom)) fault = faultOf(check, subject);
    }
    if (fault) {
      state.undo(mark, notes);
      state.fail(fault, settings, hintsOf(checks, next));
    }
    return output;
  };
}

/** Makes the instance of a Struct from its checked values. One that is given is taken as it is. */
export function buildStruct(members: Step, { owns, build }: StructLink, settings: Settings): Step {
  return (value, state) => {
    if (owns(value)) return value;
    const mark = state.count;
    if (settings.purpose === 'guard') {
      state.fail(NOT_OBJECT, settings);
      return value;
    }
    const output = members(value, state);
    return state.failedSince(mark) ? output : build(output);
  };
}

/** Wraps a step in everything that comes before coercion and after the predicates. */
export function surround(core: Step, description: Description, outer: Settings): Step {
  const { shape, nullable, checks, filled } = description;
  const { purpose } = outer;
  const isInput = purpose === 'input';
  const before = isInput ? description.before : undefined;
  const after = purpose === 'guard' ? undefined : description.after;
  const filters = isInput ? description.filters.length : 0;
  const text = readsText(shape, outer);
  const takesUploads = text && familyOf(shape) === 'file';
  const emptyAsMissing = isInput && description.emptyAsMissing;
  if (!(before || after || nullable || emptyAsMissing || filters || takesUploads)) return core;

  const settings = ownSettings(shape, outer);
  const isEmptyField = (text && emptyFieldTest(shape)) || ((value: unknown): boolean => value === '');
  const pending = [...description.filters, ...checks];

  return (given, state) => {
    const value = before ? before(given) : given;
    if (value === undefined || (emptyAsMissing && isEmptyField(value))) return ABSENT;
    const mark = state.count;
    let output: unknown;
    if (nullable && (value === null || (text && isEmptyField(value)))) output = null;
    else if (takesUploads && isNoFile(value)) return ABSENT;
    else if (!passes(pending, filters, value, state, settings)) return value;
    else output = core(value, state);

    if (!after || output === ABSENT) return output;
    if (state.failedSince(mark)) {
      state.noteUnfinished();
      return output;
    }
    const mapped = after(output);
    // The static type of a filled key has no null, whatever its hook returns.
    if (mapped !== null || !filled) return mapped;
    state.fail(FILLED, settings);
    return value;
  };
}
