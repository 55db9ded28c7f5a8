// Which branch of a variant applies to a field, going by what its form holds.
import { cleanText, entriesAt, expand, keysAt, membersAt, type TypesAtPath } from '../../schema/src/index.ts';
import { keyPlace, layoutOf, type Place } from './places.ts';

/** Gives what a form holds at a place: a text, or a stored value. */
export type ValueAtPlace = (place: Place) => unknown;

/** The types of a field in the branches that its form has picked. Where none is picked, those of every branch. */
export function pickedTypes(place: Place, read: ValueAtPlace): TypesAtPath {
  const { parent, kind, step } = place;
  if (!parent) return place.types;
  const { keys } = layoutOf(parent);
  // The field that picks a branch offers them all.
  if (kind === 'key' && keys.get(step)!.isTag) return place.types;
  const around = expand(pickedTypes(parent, read), (_, tag) => {
    const value = keys.has(tag) ? read(keyPlace(parent, keys.get(tag)!)) : undefined;
    return typeof value === 'string' ? cleanText(value) : String(value);
  });
  const types =
    kind === 'key' ? keysAt(around).get(step)?.types : kind === 'member' ? membersAt(around, +step) : entriesAt(around);
  return types?.length ? types : place.types;
}
