// Where a name stands in a form. The types decide what a name means, so a name that they do not declare has no place.
import { NONE, cached, demand, isIndex, type Path } from '../../core/src/index.ts';
import {
  configOf,
  descriptionIn,
  entriesAt,
  expand,
  keysAt,
  membersAt,
  typesAtRoot,
  type Config,
  type Description,
  type Leaf,
  type TypesAtPath,
} from '../../schema/src/index.ts';

/** A key of a group, as a form sees it. */
export interface FormKey {
  /** As it is declared. */
  readonly key: string;
  /** What the input may call it. A form uses the first. */
  readonly sources: readonly string[];
  readonly types: TypesAtPath;
  /** Whether it picks the branch of a variant. */
  readonly isTag: boolean;
}

/** What may stand at a place, over all the branches that lead there. */
export interface Layout {
  readonly keys: ReadonlyMap<string, FormKey>;
  readonly isList: boolean;
  /** The number of members of the longest tuple, or 0. */
  readonly tupleSize: number;
  /** The types of a record's values. */
  readonly entries: TypesAtPath;
  readonly leaves: readonly Leaf[];
  /** Whether a state may hold a text for it. */
  readonly holdsText: boolean;
  /** The types of a member. */
  membersAt(index: number): TypesAtPath;
}

/** A field, a group, a list or the whole form. */
export interface Place {
  /** Dotted, as the input spells it. The whole form has `''`. */
  readonly name: string;
  readonly parent: Place | undefined;
  readonly kind: 'key' | 'member' | 'entry';
  /** The declared key, the index as it was sent, or the name of a record's entry. */
  readonly step: string;
  readonly depth: number;
  /** Its types in every branch. */
  readonly types: TypesAtPath;
}

const layouts = new WeakMap<TypesAtPath, Layout>();

/** Assigning `__proto__` changes an object's prototype, and `''` is the name of the whole form. */
const isSafe = (name: string): boolean => name !== '' && name !== '__proto__';

function makeLayout(given: TypesAtPath): Layout {
  const tags = new Map<string, string>();
  const types = expand(given, (source, name) => void tags.set(name, source));
  const shapes = types.map(({ description }) => description.shape);
  const leaves = shapes.flatMap((shape) => (shape.kind === 'leaf' ? shape.leaf : []));
  const tupleSize = Math.max(0, ...shapes.map((shape) => (shape.kind === 'tuple' ? shape.members.length : 0)));
  const keys = new Map<string, FormKey>();
  for (const [key, found] of keysAt(types)) {
    // A branch may spell the tag in its own way, but the variant reads it first.
    const sources = [...new Set([tags.get(key) ?? found.sources[0]!, ...found.sources])].filter(isSafe);
    if (sources.length > 0) keys.set(key, { key, sources, types: found.types, isTag: tags.has(key) });
  }
  const members = new Map<number, TypesAtPath>();
  return {
    keys,
    isList: shapes.some(({ kind }) => kind === 'array' || kind === 'tuple'),
    tupleSize,
    entries: entriesAt(types),
    leaves,
    holdsText: leaves.some(({ family }) => family !== 'file') && !leaves.some(({ secret }) => secret),
    membersAt: (index) => cached(members, Math.min(index, tupleSize), () => membersAt(types, index)),
  };
}

/** What may stand at a place. */
export function layoutOf({ types }: Pick<Place, 'types'>): Layout {
  return cached(layouts, types, () => makeLayout(types));
}

/** The place of a whole form. What is worked out for the places below it lives only as long as it does. */
export function rootPlace(description: Description): Place {
  return { name: '', parent: undefined, kind: 'key', step: '', depth: 0, types: typesAtRoot(description) };
}

function placeBelow(parent: Place, kind: Place['kind'], step: string, types: TypesAtPath, source = step): Place {
  const name = parent.parent ? `${parent.name}.${source}` : source;
  return { name, parent, kind, step, depth: parent.depth + 1, types };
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
  const fits = entries.length > 0 && isSafe(name) && !/[.[]/.test(name) && isEntryName(parent, name);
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

/** The place of a dotted name. Each part may be an input name or a declared one. */
export function placeNamed(root: Place, name: string): Place | undefined {
  let place: Place | undefined = root;
  let rest = name === '' ? '' : `${name}.`;
  while (place && rest !== '') {
    if (place.depth >= MAX_NAME_PARTS) return undefined;
    // A declared key wins, even if it holds a dot.
    const names: string[] = [...layoutOf(place).keys.values()].flatMap(({ key, sources }) => [...sources, key]);
    const part = names.find((each) => each.includes('.') && rest.startsWith(`${each}.`)) ?? rest.split('.', 1)[0]!;
    place = inputPlace(place, part) ?? declaredPlace(place, part);
    rest = rest.slice(part.length + 1);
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

/** The description of a contract class, a contract or a schema. `caller` names the function in the error. */
export function describedForm(contract: unknown, caller: string): Description {
  const description = descriptionIn(contract);
  demand(
    description !== undefined && layoutOf(rootPlace(description)).keys.size > 0,
    `${caller}() takes a contract class, a contract or a schema with keys, as in ${caller}(SignUp).`,
  );
  return description;
}

/** The catalogs and limits of a whole form. Those of a variant are its first branch's, unless it has its own. */
export function configOfForm(description: Description): Config {
  return { ...configOf(expand(typesAtRoot(description))[0]!.description), ...configOf(description) };
}
