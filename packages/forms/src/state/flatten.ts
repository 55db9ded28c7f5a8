// Turns nested data into a state's fields. It follows the types, so it never meets an undeclared name.
import { NONE, isFile, isFileList, isObject, readKey, type Fields } from '../../../core/src/index.ts';
import { membersAsSent } from '../../../schema/src/index.ts';
import {
  MAX_NAME_PARTS,
  entryPlace,
  keyPlace,
  layoutOf,
  memberPlace,
  type FormKey,
  type Layout,
  type Place,
} from '../places.ts';
import type { FormState } from './state.ts';

/** How one kind of nested data is read: the input of a call, or stored values. */
export interface NestedData {
  /** The names under which an object may have a key, and the input name that each stands for. */
  namesOf(key: FormKey): readonly (readonly [property: string, source: string])[];
  /** The text of a value at a place that may hold one. */
  textOf(value: unknown, place: Place): string | undefined;
}

/** The input names that a group's secret keys are read from. Another key may be read from the same name. */
function secretSources({ keys }: Layout): string[] {
  return [...keys.values()].flatMap((key) => (layoutOf(key).leaves.some(({ secret }) => secret) ? key.sources : []));
}

/** The fields of a state, by name. */
export function flattenFields(root: Place, whole: unknown, data: NestedData): FormState['fields'] {
  const fields: [string, string | string[]][] = [];
  const above = new Set<unknown>();

  const addGroup = (place: Place, group: Fields): void => {
    const layout = layoutOf(place);
    const secrets = secretSources(layout);
    for (const key of layout.keys.values()) {
      const [property, source] = data.namesOf(key).find(([each]) => readKey(group, each) !== undefined) ?? [];
      if (source !== undefined && !secrets.includes(source))
        add(keyPlace(place, key, source), readKey(group, property!));
    }
    for (const name of layout.entries.length > 0 ? Object.keys(group) : NONE) {
      const entry = secrets.includes(name) ? undefined : entryPlace(place, name);
      if (entry) add(entry, group[name]);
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

  const add = (place: Place, value: unknown): void => {
    if (value === undefined || above.has(value) || place.depth > MAX_NAME_PARTS) return;
    const { keys, entries, isList, holdsText, leaves } = layoutOf(place);
    const isGroup = isObject(value) && (keys.size > 0 || entries.length > 0);
    if (isGroup || (isList && value !== null && (leaves.length === 0 || Array.isArray(value)))) {
      if (typeof value === 'object') above.add(value);
      if (isGroup) addGroup(place, value);
      else addList(place, value);
      above.delete(value);
    } else if (holdsText) {
      const text = isFile(value) || isFileList(value) ? undefined : data.textOf(value, place);
      if (text !== undefined) fields.push([place.name, text]);
    } else if (value === null && leaves.length === 0 && place.parent) fields.push([place.name, '']);
  };

  add(root, whole);
  return Object.fromEntries(fields);
}
