// The reasons that types give by themselves, as opposed to their predicates.
import { NONE, type Reason } from '../../../core/src/index.ts';
import { hintsOf } from '../predicates/checks.ts';
import type { Description, Shape } from './description.ts';

export const MISSING: Reason = { code: 'missing' };
export const FILLED: Reason = { code: 'filled' };
export const NOT_ARRAY: Reason = { code: 'array' };
export const NOT_OBJECT: Reason = { code: 'object' };
export const UNKNOWN_KEY: Reason = { code: 'unknownKey' };
export const DUPLICATE_KEY: Reason = { code: 'duplicateKey' };
export const EXACTLY_ONE: Reason = { code: 'exactlyOne' };
export const TOO_DEEP: Reason = { code: 'tooDeep' };

/** The reason for a value that is not among these. */
export function notAmong(values: Iterable<unknown>): Reason {
  return { code: 'includedIn', tokens: Object.freeze({ list: Object.freeze([...values]) }) };
}

/** The reasons of a shape's type checks: one, several for a union, or none if it takes anything. */
export function typeReasons(shape: Shape, seen: Set<Shape> = new Set()): Reason[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  if (shape.kind === 'leaf') return shape.leaf.name === 'any' ? [] : [shape.leaf.reason];
  if (shape.kind === 'lazy') return typeReasons(shape.resolve().shape, seen);
  if (shape.kind === 'either' || shape.kind === 'exactlyOne') {
    return [...new Set(shape.branches.flatMap((branch) => typeReasons(branch.shape, seen)))];
  }
  return [shape.kind === 'array' || shape.kind === 'tuple' ? NOT_ARRAY : NOT_OBJECT];
}

/** What a value must be: its type, and then its predicates. */
export function requirementsOf({ shape, filters, checks }: Description): Reason[] {
  const types = typeReasons(shape);
  const alternatives = types.map((reason) => ({ reason, path: NONE }));
  return [...(types.length > 1 ? [{ code: 'either', alternatives }] : types), ...hintsOf(filters), ...hintsOf(checks)];
}
