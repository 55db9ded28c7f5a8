// Turns nested data into a state's fields. It follows the types, so it never meets an undeclared name.
import { NONE, isFile, isFileList, isObject, readKey, type Fields, type Path } from '../../../core/src/index.ts';
import { membersAsSent } from '../../../schema/src/index.ts';
import { pickedGroup, type PicksAt } from '../names/branches.ts';
import { layoutOf, type FormKey, type Layout } from '../names/layout.ts';
import { MAX_NAME_PARTS, entryPlace, keyPlace, memberPlace, pathOfPlace, type Place } from '../names/places.ts';
import type { FormState } from './state.ts';

/** How one kind of nested data is read: the input of a call, or stored values. */
export interface NestedData {
  /** The names under which an object may have a key, and the input name that each stands for. */
  namesOf(key: FormKey): readonly (readonly [property: string, source: string])[];
  /** The text of a value at a place that may hold one. */
  textOf(value: unknown, place: Place): string | undefined;
  /** Whether a value is what the form gives when its field is not sent. */
  isImplied?(value: unknown, place: Place): boolean;
  /** Given if only the keys of the picked branches are to be read. */
  readonly picksAt?: PicksAt;
  /** Hears of a value that no field can stand for. */
  onLost?(path: Path): void;
}

/** The input names that a group's secret keys are read from. Another key may be read from the same name. */
function secretSources({ keys }: Layout): string[] {
  return [...keys.values()].flatMap((key) => (layoutOf(key).isSecret ? key.sources : []));
}

/** The fields of a state, by name. */
export function flattenFields(root: Place, whole: unknown, data: NestedData): FormState['fields'] {
  const fields: [string, string | string[]][] = [];
  const above = new Set<unknown>();

  const addGroup = (open: Place, group: Fields): void => {
    const place = data.picksAt ? pickedGroup(open, data.picksAt) : open;
    const layout = layoutOf(place);
    const secrets = secretSources(layout);
    for (const key of layout.keys.values()) {
      const [property, source] = data.namesOf(key).find(([each]) => readKey(group, each) !== undefined) ?? [];
      if (source !== undefined && !secrets.includes(source))
        add(keyPlace(place, key, source), readKey(group, property!));
    }
    for (const name of layout.entries.length > 0 ? Object.keys(group) : NONE) {
      if (layout.keys.has(name)) continue;
      const entry = entryPlace(place, name);
      if (!entry) data.onLost?.([...pathOfPlace(place), name]);
      else if (!secrets.includes(name)) add(entry, group[name]);
    }
  };

  const addList = (place: Place, list: unknown): void => {
    const layout = layoutOf(place);
    const { leaves, holdsText } = layoutOf({ types: layout.membersAt(0) });
    // Not even the number of files or passwords is kept.
    if (leaves.length > 0 && !holdsText && layout.tupleSize === 0) return;
    const start = fields.length;
    const members = list === '' || list === false ? NONE : membersAsSent(list);
    for (const [index, value] of members) {
      const member = memberPlace(place, index);
      const count = fields.length;
      if (member) add(member, value);
      // A row without any text is still a row.
      if (member && fields.length === count && layout.tupleSize === 0) fields.push([member.name, '']);
    }
    const isPlainList =
      holdsText &&
      layout.tupleSize === 0 &&
      fields
        .slice(start)
        .every(([name, text], index) => name === `${place.name}.${index}` && text && !Array.isArray(text));
    if (isPlainList) fields.push([place.name, fields.splice(start).map(([, text]) => text as string)]);
  };

  const addText = (place: Place, value: unknown): void => {
    if (isFile(value) || isFileList(value) || data.isImplied?.(value, place)) return;
    const text = data.textOf(value, place);
    if (text === undefined) data.onLost?.(pathOfPlace(place));
    else fields.push([place.name, text]);
  };

  const add = (place: Place, value: unknown): void => {
    if (value === undefined || above.has(value) || place.depth > MAX_NAME_PARTS) return;
    const { keys, entries, isList, holdsText, leaves } = layoutOf(place);
    const isGroup = isObject(value) && (keys.size > 0 || entries.length > 0);
    if (isGroup || (isList && value !== null && (leaves.length === 0 || Array.isArray(value)))) {
      if (typeof value === 'object') above.add(value);
      if (isGroup) addGroup(place, value);
      else addList(place, value);
      above.delete(value);
    } else if (holdsText) addText(place, value);
    else if (leaves.length > 0 || !place.parent) return;
    // An empty field stands for a group or a list that is null.
    else if (value === null) fields.push([place.name, '']);
    else data.onLost?.(pathOfPlace(place));
  };

  add(root, whole);
  return Object.fromEntries(fields);
}
