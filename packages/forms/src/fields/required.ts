// Whether a field may be marked as required: only if the contract refuses every form in which it is left blank.
import {
  blankTraitsOf,
  expand,
  ownSettings,
  reachable,
  type Candidate,
  type Description,
  type TypesAtPath,
} from '../../../schema/src/index.ts';
import { layoutOf, placesDownTo, type Place } from '../places.ts';

/** Some types, with all that their unions and lazy types stand for. */
export function alternativesOf(types: TypesAtPath): Description[] {
  return reachable(
    types.map(({ description }) => description),
    ['unknown'],
  );
}

/** Whether a hook or a fallback, at a place or around it, may turn anything into a valid value. */
export function mayBeRepaired(place: Place): boolean {
  return placesDownTo(place).some(({ types }) =>
    [...alternativesOf(types), ...expand(types).map(({ description }) => description)].some(
      ({ before, fallback }) => before ?? fallback,
    ),
  );
}

/** Whether every object around a key has it, and must have it. */
function isAlwaysAskedFor({ parent, kind, step }: Place): boolean {
  if (!parent || kind === 'member') return true;
  return expand(parent.types).every(
    ({ description: { shape } }) => shape.kind === 'object' && shape.keys.get(step)?.required === true,
  );
}

/** Whether a blank at a place stands for nothing, null or a default. */
function mayBeLeftOut(place: Place): boolean {
  const takesBlank = (type: Description): boolean =>
    type.emptyAsMissing || (type.default !== undefined && !type.default.implied) || blankTraitsOf(type).takesNull;
  return !isAlwaysAskedFor(place) || alternativesOf(place.types).some(takesBlank);
}

/** Whether a browser sends a field even when it is blank. It does not for boxes, radio buttons and files. */
function isAlwaysSent({ types }: Pick<Place, 'types'>): boolean {
  const { leaves } = layoutOf({ types });
  return (
    leaves.length > 0 && leaves.every(({ family, values }) => !values && family !== 'boolean' && family !== 'file')
  );
}

/** Whether a row may be left out as a whole, by sending none of its fields. */
function mayVanish(row: Place): boolean {
  return row.kind === 'member' && !isAlwaysSent(row) && ![...layoutOf(row).keys.values()].some(isAlwaysSent);
}

function refusesBlank({ description, settings }: Candidate, isMember: boolean): boolean {
  const { shape, filled, checks } = description;
  const refuses = (value: unknown): boolean => checks.some((check) => !check.custom && !check.test(value));
  if (shape.kind === 'array') return filled || refuses([]);
  if (shape.kind !== 'leaf') return false;
  if (shape.leaf.name === 'checkbox') return refuses(false);
  const keepsEmptyText = ownSettings(shape, settings).mode !== 'form' || (isMember && shape.leaf.family === 'string');
  return filled || !keepsEmptyText || refuses('') || (!shape.leaf.custom && !shape.leaf.is(''));
}

/** Whether a field must be filled in, in every branch, whatever else the form holds. */
export function isRequiredField(place: Place): boolean {
  const places = placesDownTo(place).slice(1);
  if (mayBeRepaired(place) || places.some(mayBeLeftOut)) return false;
  if (!isAlwaysSent(place) && places.some(mayVanish)) return false;
  return expand(place.types).every((type) => refusesBlank(type, place.kind === 'member'));
}
