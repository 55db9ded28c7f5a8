// Whether a field may be marked as required: only if the contract refuses every form in which it is left blank.
import {
  blankTraitsOf,
  expand,
  familyOf,
  ownSettings,
  reachable,
  type Candidate,
  type Dependency,
  type Description,
  type KeyDescription,
  type ObjectShape,
  type TypesAtPath,
} from '../../../schema/src/index.ts';
import { layoutOf } from '../names/layout.ts';
import { choicesOf } from '../names/leaf-types.ts';
import { placesDownTo, type Place } from '../names/places.ts';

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

/** Whether a `dependsOn` key has a branch for each value that its sibling can have. */
function coversSibling({ on, branches }: Dependency, { keys }: ObjectShape): boolean {
  const { required, type } = keys.get(on)!;
  const values = type.shape.kind === 'leaf' ? choicesOf(type.shape.leaf) : undefined;
  const isListed = (required || type.default !== undefined) && !type.nullable && !type.after && values !== undefined;
  return isListed && values.every((value) => branches.has(String(value)));
}

/** The declarations that a key may turn out to have, with undefined if it may have none. */
function outcomesOf(key: KeyDescription | undefined, object: ObjectShape): (KeyDescription | undefined)[] {
  if (!key?.dependent) return [key];
  const { branches, otherwise } = key.dependent;
  const all = [...branches.values(), ...(coversSibling(key.dependent, object) ? [] : [otherwise])];
  return all.flatMap((each) => outcomesOf(each, object));
}

/** A key as each branch around it declares it, with undefined for a branch that does not. */
function declarationsOf({ parent, kind, step }: Place): (KeyDescription | undefined)[] {
  if (!parent) return [];
  return expand(parent.types).flatMap(({ description: { shape } }) => {
    if (shape.kind === 'object') return outcomesOf(shape.keys.get(step), shape);
    return kind === 'member' && familyOf(shape) === 'array' ? [] : [undefined];
  });
}

/** Whether a blank at a place stands for nothing, null or a default. */
function mayBeLeftOut(place: Place): boolean {
  const takesBlank = (type: Description): boolean =>
    type.emptyAsMissing || (type.default !== undefined && !type.default.implied) || blankTraitsOf(type).takesNull;
  return !declarationsOf(place).every((key) => key?.required) || alternativesOf(place.types).some(takesBlank);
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
  // A list that has a row is not blank, so its rows are checked even if it is optional.
  const mayNotApply = (each: Place): boolean =>
    each !== place && alternativesOf(each.types).every((type) => blankTraitsOf(type).kind === 'list')
      ? declarationsOf(each).includes(undefined)
      : mayBeLeftOut(each);
  if (mayBeRepaired(place) || places.some(mayNotApply)) return false;
  if (!isAlwaysSent(place) && places.some(mayVanish)) return false;
  return expand(place.types).every((type) => refusesBlank(type, place.kind === 'member'));
}
