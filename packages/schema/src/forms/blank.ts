// What counts as blank in form mode, and what a blank stands for.
import {
  NONE,
  cached,
  isDateObject,
  isFileList,
  isNoFile,
  isObject,
  isPlain,
  readKey,
  type Fields,
} from '../../../core/src/index.ts';
import { familyOf, reachable, type Description, type Family } from '../model/description.ts';
import { settingsIn } from '../model/settings.ts';
import { entriesAt, expand, keysAt, membersAt, type Candidate, type TypesAtPath } from '../model/types-at-path.ts';
import { toBoolean } from '../values/booleans.ts';
import { trimInvisible } from '../values/text.ts';

/** How a type takes a blank. It looks through unions and lazy types, and so is worked out on first use. */
export interface BlankTraits {
  readonly takesNull: boolean;
  /** Whether each branch is a list, or each a group of fields. */
  readonly kind: 'list' | 'group' | 'other';
}

const traits = new WeakMap<Description, BlankTraits>();

/** How a type takes a blank. */
export function blankTraitsOf(description: Description): BlankTraits {
  return cached(traits, description, () => {
    const all = reachable([description], ['unknown']);
    const ends = all.filter(({ shape }) => shape.kind === 'leaf' || familyOf(shape) !== 'unknown');
    const isNull = ({ shape }: Description): boolean =>
      shape.kind === 'leaf' && !shape.leaf.custom && shape.leaf.name !== 'any' && shape.leaf.is(null);
    const families = ends.filter((each) => !isNull(each)).map(({ shape }) => familyOf(shape));
    const allAre = (...wanted: Family[]): boolean =>
      families.length > 0 && families.every((each) => wanted.includes(each));
    return {
      takesNull: !description.filled && (all.some(({ nullable }) => nullable) || ends.some(isNull)),
      kind: allAre('array') ? 'list' : allAre('object', 'record') ? 'group' : 'other',
    };
  });
}

/** True for a list of uploads. */
export function isListOfFiles({ shape }: Description): boolean {
  return shape.kind === 'array' && familyOf(shape.member.shape) === 'file';
}

/** True for what a form, or a form library, gives for one field that was left alone. */
export function isBlankField(value: unknown, description: Description | undefined): boolean {
  const shape = description?.shape;
  if (typeof value === 'string')
    return (shape?.kind === 'leaf' && shape.leaf.verbatim ? value : trimInvisible(value)) === '';
  if (value === false) return description !== undefined && blankTraitsOf(description).kind === 'list';
  if (typeof value !== 'object') return Number.isNaN(value);
  if (Array.isArray(value))
    return value.length > 0 && description !== undefined && isListOfFiles(description) && value.every(isNoFile);
  if (value === null || isNoFile(value)) return true;
  return isFileList(value) ? value.length === 0 : isDateObject(value) && Number.isNaN(value.getTime());
}

/** Whether nothing was entered in a part of a group: it is absent, blank or unticked, or so are all its own parts. */
function isUntouched(value: unknown, types: TypesAtPath, depthLeft: number): boolean {
  const all = expand(types);
  if (value === undefined || isBlankField(value, all[0]?.description)) return true;
  if (Array.isArray(value)) {
    return depthLeft > 0 && value.every((member, index) => isUntouched(member, membersAt(all, index), depthLeft - 1));
  }
  if (isObject(value)) return isBlankGroup(value, all, depthLeft);
  const isCheckbox = ({ description: { shape } }: Candidate): boolean =>
    shape.kind === 'leaf' && shape.leaf.name === 'checkbox';
  return all.some(isCheckbox) && toBoolean(value) === false;
}

/** True for a group whose fields are all blank or unticked. Past `depthLeft` levels, it counts as filled in. */
export function isBlankGroup(group: Fields, types: TypesAtPath, depthLeft: number): boolean {
  if (depthLeft === 0) return false;
  const all = expand(types);
  const byName = new Map([...keysAt(all).values()].flatMap((key) => key.sources.map((name) => [name, key.types])));
  // Other names count too, unless they are going to be stripped. A `before` hook may read any of them.
  const strips = ({ description: { shape }, settings }: Candidate): boolean =>
    shape.kind === 'object' && (settingsIn(shape, settings).unknownKeys ?? 'strip') === 'strip';
  const onlyDeclared =
    all.length > 0 && all.every(strips) && ![...types, ...all].some(({ description }) => description.before);
  if (!onlyDeclared && byName.size === 0 && !isPlain(group)) return false;
  const isIgnored = (name: string): boolean =>
    all.some(({ description: { shape }, settings }) => {
      const pattern = shape.kind === 'object' ? settingsIn(shape, settings).ignoreKeys : undefined;
      return pattern !== undefined && name.search(pattern) >= 0;
    });
  const sent = onlyDeclared ? NONE : Object.keys(group).filter((name) => !isIgnored(name));
  const names = [...new Set([...byName.keys(), ...sent])];
  const others = onlyDeclared ? NONE : [...entriesAt(all), ...membersAt(all)];
  return names.every((name) => isUntouched(readKey(group, name), byName.get(name) ?? others, depthLeft - 1));
}
