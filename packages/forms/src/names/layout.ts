// What the types at one place of a form say about the names and the texts there.
import { cached } from '../../../core/src/index.ts';
import {
  entriesAt,
  expand,
  isSecret,
  keysAt,
  membersAt,
  siblingsOf,
  type Leaf,
  type TypesAtPath,
} from '../../../schema/src/index.ts';

/** A key of a group, as a form sees it. */
export interface FormKey {
  /** As it is declared. */
  readonly key: string;
  /** What the input may call it. A form uses the first. */
  readonly sources: readonly string[];
  readonly types: TypesAtPath;
  /** Whether it picks the branch of a variant. */
  readonly isTag: boolean;
  /** The siblings that pick its declaration, for `dependsOn`. */
  readonly siblings: readonly string[];
}

/** What may stand at a place, over all the branches that lead there. */
export interface Layout {
  readonly keys: ReadonlyMap<string, FormKey>;
  /** Whether a tag or a sibling picks among its keys. */
  readonly hasBranches: boolean;
  readonly isList: boolean;
  /** The number of members of the longest tuple, or 0. */
  readonly tupleSize: number;
  /** The types of a record's values. */
  readonly entries: TypesAtPath;
  readonly leaves: readonly Leaf[];
  /** Whether it may be a password or the like, or a list of them. */
  readonly isSecret: boolean;
  /** Whether a state may hold a text for it. */
  readonly holdsText: boolean;
  /** The types of a member. */
  membersAt(index: number): TypesAtPath;
}

/** What a group holds for the keys that pick its branches. */
export interface BranchPicks {
  /** The input of a variant's tag. */
  tag(key: string): unknown;
  /** The checked value of a sibling. Undefined if that is not known. */
  sibling(key: string): { readonly value: unknown } | undefined;
}

/** Assigning `__proto__` changes an object's prototype, and `''` is the name of the whole form. */
export function isSafeName(name: string): boolean {
  return name !== '' && name !== '__proto__';
}

function formKeysOf(given: TypesAtPath, picks: BranchPicks | undefined): Map<string, FormKey> {
  const tags = new Map<string, string>();
  const types = expand(given, (source, key) => {
    tags.set(key, source);
    return picks?.tag(key);
  });
  const picked = picks && keysAt(types, (key) => picks.sibling(key)?.value);
  // Another branch may be a record, and read the same name as one of its entries.
  const entries = entriesAt(types);
  const keys = new Map<string, FormKey>();
  for (const [key, open] of keysAt(types)) {
    const siblings = open.declarations.flatMap(siblingsOf);
    const isTag = tags.has(key);
    const isPicked = picks !== undefined && siblings.every((sibling) => picks.sibling(sibling));
    // A tag offers every branch. A branch may spell it in its own way, but the variant reads it first.
    const found = isTag ? (keysAt(given).get(key) ?? open) : isPicked ? picked!.get(key)! : open;
    const sources = [...new Set([tags.get(key) ?? found.sources[0]!, ...found.sources])].filter(isSafeName);
    if (sources.length > 0) keys.set(key, { key, sources, types: [...found.types, ...entries], isTag, siblings });
  }
  return keys;
}

function makeLayout(given: TypesAtPath, picks?: BranchPicks): Layout {
  const types = expand(given);
  const shapes = types.map(({ description }) => description.shape);
  const leaves = shapes.flatMap((shape) => (shape.kind === 'leaf' ? shape.leaf : []));
  const tupleSize = Math.max(0, ...shapes.map((shape) => (shape.kind === 'tuple' ? shape.members.length : 0)));
  const keys = formKeysOf(given, picks);
  const entries = entriesAt(types);
  const members = new Map<number, TypesAtPath>();
  const secret = isSecret(types.map(({ description }) => description));
  return {
    keys,
    hasBranches: [...keys.values()].some(({ isTag, siblings }) => isTag || siblings.length > 0),
    isList: shapes.some(({ kind }) => kind === 'array' || kind === 'tuple'),
    tupleSize,
    entries,
    leaves,
    isSecret: secret,
    holdsText: !secret && leaves.some(({ family }) => family !== 'file'),
    membersAt: (index) =>
      cached(members, Math.min(index, tupleSize), () => {
        const found = membersAt(types, index);
        return found.length > 0 ? [...found, ...entries] : found;
      }),
  };
}

const layouts = new WeakMap<TypesAtPath, Layout>();

/** For each form that is being read, its layouts by the numbers of their types. */
const sharedLayouts = new WeakMap<object, { numbers: Map<object, number>; byTypes: Map<string, Layout> }>();

/** Places with the same types share a layout, so a recursive type has only so many, whatever names a state has. */
function sharedLayout(types: TypesAtPath): Layout {
  if (types.length === 0) return makeLayout(types);
  const { numbers, byTypes } = cached(sharedLayouts, types[0]!.settings.kin, () => ({
    numbers: new Map(),
    byTypes: new Map(),
  }));
  const numberOf = (part: object): number => cached(numbers, part, () => numbers.size);
  const name = new Set(types.map(({ description, settings }) => `${numberOf(description)}/${numberOf(settings)}`));
  return cached(byTypes, [...name].join(), () => makeLayout(types));
}

/** What may stand at a place. */
export function layoutOf({ types }: { readonly types: TypesAtPath }): Layout {
  return cached(layouts, types, () => sharedLayout(types));
}

/** A copy of some types, whose layout has only the keys and the declarations that are picked. */
export function withPicks(types: TypesAtPath, picks: BranchPicks): TypesAtPath {
  const copy = [...types];
  layouts.set(copy, makeLayout(types, picks));
  return copy;
}
