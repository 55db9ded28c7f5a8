import { DefinitionError, NONE, asPublic, demand, type MembersOf } from '../../../core/src/index.ts';
import { describe, familyOf, type Description } from '../model/description.ts';
import type { Constraint } from '../predicates/constraint.ts';
import { scalars } from '../values/scalars.ts';
import { checkSubstitutes, constrained, nullable } from './constrain.ts';
import type { Checked, Input, Output, RawOf, Spec } from './infer.ts';
import type { Key, Presence } from './key-types.ts';
import { RuntimeKey, toDescription } from './spec.ts';

type PresenceOf<S, P extends Presence> = S extends { readonly '~defaulted': true } ? 'defaulted' : P;

/** The ways to say what a key's value may be. */
export interface KeyMacros<P extends Presence> {
  /** Any value. The key is still whitelisted and checked for presence. */
  value(): Key<unknown, unknown, P, unknown>;
  /** A value of the type that meets the predicates. */
  value<S extends Spec>(
    type: S,
    ...predicates: Constraint<Checked<S>>[]
  ): Key<Output<S>, Input<S>, PresenceOf<S, P>, RawOf<S>>;
  /** Like `value`, and also not null, `''`, `[]` or `{}`. */
  filled<S extends Spec>(
    type: S,
    ...predicates: Constraint<Exclude<Checked<S>, null>>[]
  ): Key<Exclude<Output<S>, null>, Exclude<Input<S>, null>, PresenceOf<S, P>, Exclude<RawOf<S>, null>>;
  /** Like `value`, or null. In params mode, `''` becomes null. */
  maybe<S extends Spec>(
    type: S,
    ...predicates: Constraint<Exclude<Checked<S>, null>>[]
  ): Key<Output<S> | null, Input<S> | null, PresenceOf<S, P>, RawOf<S> | null>;
  // The forms without predicates spare the compiler from working out which ones an object can take.
  /** An array. */
  array<S extends Spec>(member: S): Key<Output<S>[], Input<S>[], P, RawOf<S>[]>;
  /** An array. The predicates apply to each member; for the array itself, use `value(t.array(member), predicates)`. */
  array<S extends Spec>(
    member: S,
    ...predicates: Constraint<Checked<S>>[]
  ): Key<Output<S>[], Input<S>[], P, RawOf<S>[]>;
  /** An object with these keys, or one that fits a schema or a contract. */
  object<S extends Spec>(keys: S): Key<Output<S>, Input<S>, PresenceOf<S, P>, RawOf<S>>;
  /** Such an object that also meets the predicates. */
  object<S extends Spec>(
    keys: S,
    ...predicates: Constraint<Checked<S>>[]
  ): Key<Output<S>, Input<S>, PresenceOf<S, P>, RawOf<S>>;
}

/** The type of `value()` without one. */
export const ANYTHING: Description = describe({ kind: 'leaf', leaf: scalars.any });

/** Constrains the members of `array()`. Predicates that do not suit them were most likely meant for the array. */
function eachMember(member: Description, predicates: unknown[]): Description {
  try {
    const type = constrained(member, predicates);
    const countsKeys = member.shape.kind === 'object' && type.checks.slice(member.checks.length).some((c) => c.counts);
    demand(!countsKeys, "This size would count each member's keys.");
    return type;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const cure = "array()'s predicates are for each member. For the array, write value(t.array(member), { … }).";
    throw new DefinitionError(`${error.message} ${cure}`);
  }
}

function keyMacros(required: boolean): MembersOf<KeyMacros<Presence>> {
  const macro =
    (make: (type: Description, predicates: unknown[]) => Description) =>
    (...given: unknown[]): RuntimeKey =>
      new RuntimeKey(() => {
        // An undefined type is a misspelt one, or one whose module has not run yet. It must not mean anything.
        const type = given.length === 0 ? ANYTHING : toDescription(given[0]);
        return { required, type: make(type, given.slice(1)), aliases: NONE };
      });

  return Object.freeze({
    value: macro(constrained),
    filled: macro((type, predicates) =>
      checkSubstitutes({ ...constrained(type, predicates), filled: true, nullable: false }),
    ),
    maybe: macro((type, predicates) => nullable(constrained(type, predicates))),
    array: macro((member, predicates) => describe({ kind: 'array', member: eachMember(member, predicates) })),
    object: macro((type, predicates) => {
      const { shape } = type;
      const isObject = shape.kind === 'leaf' ? false : ['object', 'record', 'unknown'].includes(familyOf(shape));
      demand(isObject, 'object() takes keys, a schema or a contract. For other types, use value().');
      return constrained(type, predicates);
    }),
  });
}

/** Declares a key that must be there. */
export const required: KeyMacros<'required'> = asPublic<KeyMacros<'required'>>(keyMacros(true));

/** Declares a key that may be left out. If it is, it stays out of the values, unless its type has a default. */
export const optional: KeyMacros<'optional'> = asPublic<KeyMacros<'optional'>>(keyMacros(false));
