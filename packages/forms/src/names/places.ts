// Where a name stands in a form. The types decide what a name means, so a name that they do not declare has no place.
import { NONE, isIndex, type Path } from '../../../core/src/index.ts';
import { expand, typesAtRoot, type Description, type TypesAtPath } from '../../../schema/src/index.ts';
import { isSafeName, layoutOf, type FormKey, type Layout } from './layout.ts';

/** A field, a group, a list or the whole form. */
export interface Place {
  /** Dotted, as the input spells it. The whole form has `''`. */
  readonly name: string;
  readonly parent: Place | undefined;
  readonly kind: 'key' | 'member' | 'entry';
  /** The declared key, the index as it was sent, or the name of a record's entry. */
  readonly step: string;
  /** What the input calls the step. */
  readonly source: string;
  readonly depth: number;
  /** Its types in every branch. */
  readonly types: TypesAtPath;
}

/** The place of a whole form. What is worked out for the places below it lives only as long as it does. */
export function rootPlace(description: Description): Place {
  return { name: '', parent: undefined, kind: 'key', step: '', source: '', depth: 0, types: typesAtRoot(description) };
}

function placeBelow(
  parent: Place,
  kind: Place['kind'],
  step: string,
  types: TypesAtPath,
  source: string = step,
): Place {
  // An entry's name that holds a dot goes in brackets, as in `prices[example.com]`.
  const part = kind === 'entry' && /[.[]/.test(step) ? `[${step}]` : `.${source}`;
  const name = parent.parent ? parent.name + part : source;
  return { name, parent, kind, step, source, depth: parent.depth + 1, types };
}

/** The place of a declared key. */
export function keyPlace(parent: Place, { key, types, sources }: FormKey, source: string = sources[0]!): Place {
  return placeBelow(parent, 'key', key, types, source);
}

/** The place of a list's member, if the list can have one there. */
export function memberPlace(parent: Place, index: string): Place | undefined {
  const types = isIndex(index) ? layoutOf(parent).membersAt(+index) : NONE;
  return types.length > 0 ? placeBelow(parent, 'member', index, types) : undefined;
}

/** Whether a record's keys may include a name. Only an enum limits them here: any other key's error needs its field. */
function isEntryName({ types }: Place, name: string): boolean {
  return expand(types).some(({ description: { shape } }) => {
    if (shape.kind !== 'record') return false;
    const leaf = shape.key.shape.kind === 'leaf' ? shape.key.shape.leaf : undefined;
    return !leaf?.values || [...leaf.values, ...(leaf.aliases ?? NONE)].some((each) => String(each) === name);
  });
}

/** The place of a record's entry, if a form can name it. */
export function entryPlace(parent: Place, name: string): Place | undefined {
  const { entries } = layoutOf(parent);
  const canBeWritten = isSafeName(name) && !(name.includes(']') && /[.[]/.test(name));
  const fits = entries.length > 0 && canBeWritten && isEntryName(parent, name);
  return fits ? placeBelow(parent, 'entry', name, entries) : undefined;
}

/** The place of one part of an input name. */
export function inputPlace(parent: Place, part: string): Place | undefined {
  const key = [...layoutOf(parent).keys.values()].find(({ sources }) => sources.includes(part));
  return key ? keyPlace(parent, key, part) : (memberPlace(parent, part) ?? entryPlace(parent, part));
}

/** The place of one key or index of a declared path. */
export function declaredPlace(parent: Place, step: string): Place | undefined {
  const key = layoutOf(parent).keys.get(step);
  return key ? keyPlace(parent, key) : (memberPlace(parent, step) ?? entryPlace(parent, step));
}

/** Reading a form goes no deeper, whatever `maxDepth` says. */
export const MAX_NAME_PARTS = 1000;

/** Splits the next part off the rest of a name, such as `.b.c` or `[b].c`. A declared key wins, even if it holds a dot. */
function splitName({ keys }: Layout, rest: string): [part: string, rest: string] | undefined {
  const comesNext = (name: string): boolean =>
    /[.[]/.test(name) && rest.startsWith(`.${name}`) && /^$|^[.[]/.test(rest.slice(name.length + 1));
  const declared = [...keys.values()].flatMap(({ key, sources }) => [...sources, key]).find(comesNext);
  if (declared !== undefined) return [declared, rest.slice(declared.length + 1)];
  const part = /^(?:\.([^.[]*)|\[([^\]]*)\])/.exec(rest);
  return part ? [part[1] ?? part[2]!, rest.slice(part[0].length)] : undefined;
}

/** The place of a name, such as `lines.2.qty` or `lines[2].qty`. Each part may be an input name or a declared one. */
export function placeNamed(root: Place, name: string): Place | undefined {
  let place: Place | undefined = root;
  let rest = name && `.${name}`;
  while (place && rest !== '') {
    const parts = splitName(layoutOf(place), rest);
    if (!parts || place.depth >= MAX_NAME_PARTS) return undefined;
    place = inputPlace(place, parts[0]) ?? declaredPlace(place, parts[0]);
    rest = parts[1];
  }
  return place;
}

/** The places from the whole form down to one, both included. */
export function placesDownTo(place: Place): Place[] {
  const places: Place[] = [];
  for (let each: Place | undefined = place; each; each = each.parent) places.push(each);
  return places.reverse();
}

/** The declared path of a place. */
export function pathOfPlace(place: Place): Path {
  return placesDownTo(place)
    .slice(1)
    .map(({ kind, step }) => (kind === 'member' ? +step : step));
}
