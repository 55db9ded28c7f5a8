// The order of checks for one value: before, filter, coerce, type, filled, predicates, members, after.
import { isBlank, isObject, type Reason } from '../../../core/src/index.ts';
import {
  familyOf,
  type Check,
  type Description,
  type LeafShape,
  type Shape,
  type Transform,
} from '../model/description.ts';
import { FILLED, NOT_OBJECT, TOO_DEEP } from '../model/reasons.ts';
import { settingsIn, type Settings } from '../model/settings.ts';
import { faultOf, hintsOf } from '../predicates/checks.ts';
import { toArray } from '../values/arrays.ts';
import type { Run } from './schema-state.ts';
import { ABSENT, type Step } from './step.ts';

/** The settings that a value itself is read under. A schema's or a pinned scalar's own win. */
function ownSettings(shape: Shape, settings: Settings): Settings {
  return shape.kind === 'object' ? settingsIn(shape, settings) : settings;
}

/** Whether a value is read as form text. */
export function readsText(shape: Shape, settings: Settings): boolean {
  const pinned =
    settings.purpose === 'input' && (shape.kind === 'leaf' || shape.kind === 'object') ? shape.mode : undefined;
  const mode = pinned ?? settings.mode;
  return mode === 'params' || mode === 'coercible';
}

/** The coercion of a leaf. */
export function coercionOf(shape: LeafShape, settings: Settings): Transform | undefined {
  const { mode, purpose } = settings;
  if (purpose === 'guard' && mode === 'strict') return undefined;
  return shape.leaf.coercion?.((purpose === 'input' && shape.mode) || mode, settings);
}

/** Records that a check failed. The later ones become its hints. */
export function refuse(checks: readonly Check[], index: number, run: Run, settings: Settings, fault?: Reason): void {
  run.fail(fault ?? checks[index]!.reason, settings, hintsOf(checks, index + 1));
}

/** Runs checks until one fails. */
function passes(checks: readonly Check[], end: number, value: unknown, run: Run, settings: Settings): boolean {
  for (let index = 0; index < end; index++) {
    const fault = faultOf(checks[index]!, value);
    if (fault !== undefined) {
      refuse(checks, index, run, settings, fault);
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
): (value: unknown, output: unknown, run: Run) => unknown {
  const { is, reason } = shape.leaf;
  const filledFirst = filled && readsText(shape, settings);
  let hints: readonly Reason[] | undefined;
  return (value, output, run) => {
    const blank = filled === true && isBlank(value);
    const fault = blank && filledFirst ? FILLED : !is(output) ? reason : blank ? FILLED : undefined;
    if (fault) {
      run.fail(fault, settings, (hints ??= hintsOf(checks)));
      return value;
    }
    passes(checks, checks.length, output, run, settings);
    return output;
  };
}

/** Coerces and checks a value without members. */
export function leafStep(description: Description, shape: LeafShape, settings: Settings): Step {
  const coerce = coercionOf(shape, settings);
  const check = leafCheck(description, shape, settings);
  return coerce ? (value, run) => check(value, coerce(value), run) : (value, run) => check(value, value, run);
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

  return (value, run) => {
    const fitting = family === 'unknown' || (family === 'array' ? Array.isArray(value) : isObject(value));
    if (filled && (text || fitting) && isBlank(value)) {
      run.fail(FILLED, settings, hints);
      return fitting && typeof value === 'object' && value ? (Array.isArray(value) ? [] : {}) : value;
    }
    const { count: mark, depth } = run;
    const notes = run.notes.length;
    const output = members(value, run);
    if (output === ABSENT) return output;

    const failed = run.failedSince(mark);
    const first = run.failures[mark];
    if (first?.path.length === depth && first.reason !== TOO_DEEP) {
      run.failures[mark] = { ...first, hints: [...first.hints, ...hints] };
      return output;
    }
    if (failed && (family === 'unknown' || !first)) return output;

    // The output is cut short if the run stopped, so only the input can be counted.
    const { stopped } = run;
    const subject = stopped ? toInput(value) : output;
    let fault = filled && !failed && isBlank(output) ? FILLED : undefined;
    let next = 0;
    while (!fault && next < checks.length) {
      const check = checks[next++]!;
      if (stopped ? check.counts : !(failed && check.custom)) fault = faultOf(check, subject);
    }
    if (fault) {
      run.undo(mark, notes);
      run.fail(fault, settings, hintsOf(checks, next));
    }
    return output;
  };
}

/** Wraps a step in everything that comes before coercion and after the members. */
export function surround(core: Step, description: Description, outer: Settings): Step {
  const { shape, nullable, checks, struct } = description;
  const { purpose } = outer;
  const isInput = purpose === 'input';
  const before = isInput ? description.before : undefined;
  const after = purpose === 'guard' ? undefined : description.after;
  const emptyAsMissing = isInput && description.emptyAsMissing;
  const filters = isInput ? description.filters.length : 0;
  if (!(before || after || struct || nullable || emptyAsMissing || filters)) return core;

  const settings = ownSettings(shape, outer);
  const text = readsText(shape, settings);
  const pending = [...description.filters, ...checks];

  return (given, run) => {
    const value = before ? before(given) : given;
    if (value === undefined || (emptyAsMissing && value === '')) return ABSENT;
    const mark = run.count;
    let output: unknown = value;
    if (nullable && (value === null || (text && value === ''))) output = null;
    else if (!passes(pending, filters, value, run, settings)) return value;
    else if (!struct) output = core(value, run);
    else if (struct.owns(value)) passes(checks, checks.length, value, run, settings);
    else if (purpose === 'guard') run.fail(NOT_OBJECT, settings);
    else {
      output = core(value, run);
      if (!run.failedSince(mark)) output = struct.build(output);
    }
    if (!after || output === ABSENT) return output;
    if (!run.failedSince(mark)) return after(output);
    run.unfinished();
    return output;
  };
}
