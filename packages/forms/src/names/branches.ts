// Which branches of variants and of `dependsOn` keys apply, going by what a form holds.
import type { Fields } from '../../../core/src/index.ts';
import { blankTraitsOf, isBlankText, type ParseOptions } from '../../../schema/src/index.ts';
import { writeValue } from '../state/write-value.ts';
import { layoutOf, withPicks, type BranchPicks, type FormKey } from './layout.ts';
import { leafTypesOf, readText } from './leaf-types.ts';
import { declaredPlace, inputPlace, keyPlace, pathOfPlace, type Place } from './places.ts';

/** Tells the branches of the group at a place. */
export type PicksAt = (group: Place) => BranchPicks;

/** The checked value of a sibling with a text. It is not known if it has failed, or if a hook has a say in it. */
function valueOfText(text: string | undefined, key: FormKey, reader: ParseOptions): { value: unknown } | undefined {
  const all = leafTypesOf(key.types);
  if (all.length === 0 || all.some(({ description: { before, after }, leaf }) => before ?? after ?? leaf.custom))
    return undefined;
  const { description } = key.types[0]!;
  if (text === undefined) return description.default;
  if (isBlankText(text)) return blankTraitsOf(description).takesNull ? { value: null } : description.default;
  const values = all.map((type) => readText(text, type, reader)).filter((value, at) => all[at]!.leaf.is(value));
  return values.length > 0 ? { value: values[0] } : undefined;
}

/** Picks branches by the texts of a state. */
export function picksByText(textAt: (place: Place) => string | undefined, reader: ParseOptions): PicksAt {
  return (group) => {
    const { keys } = layoutOf(group);
    const textOf = (key: string): string | undefined =>
      keys.has(key) ? textAt(keyPlace(group, keys.get(key)!)) : undefined;
    return {
      tag: textOf,
      sibling: (key) => (keys.has(key) ? valueOfText(textOf(key), keys.get(key)!, reader) : undefined),
    };
  };
}

/** Picks branches by stored values. They are written first, so that they pick what their form will. */
export function picksByValue(values: unknown, reader: ParseOptions): PicksAt {
  return picksByText((place) => {
    const stored = pathOfPlace(place).reduce((value, step) => (value as Fields | undefined)?.[step], values);
    return stored === undefined ? undefined : writeValue(stored, place.types, reader);
  }, reader);
}

/** A group with only the keys and the declarations of the branches that are picked. */
export function pickedGroup(group: Place, picksAt: PicksAt): Place {
  return layoutOf(group).hasBranches ? { ...group, types: withPicks(group.types, picksAt(group)) } : group;
}

/** A place as the picked branches have it: with their types, and their spelling of its name. */
export function pickedPlace(place: Place, picksAt: PicksAt): Place {
  if (!place.parent) return place;
  const group = pickedGroup(pickedPlace(place.parent, picksAt), picksAt);
  const asNamed = inputPlace(group, place.source);
  // Where the picked branches lack it, it keeps the types of the others.
  return asNamed?.step === place.step ? asNamed : (declaredPlace(group, place.step) ?? place);
}
