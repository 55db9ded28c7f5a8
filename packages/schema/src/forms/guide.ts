// What the types at one place say about the form fields that are sent there. It is worked out once for each place.
import { cached } from '../../../core/src/index.ts';
import type { Description } from '../model/description.ts';
import { settingsIn } from '../model/settings.ts';
import { entriesAt, expand, keysAt, membersAt, rootPlace, type Place } from '../model/types-at-path.ts';

/** How the fields at one place are read. */
export interface Guide {
  /** No type says what to expect. */
  readonly isOpen: boolean;
  readonly isList: boolean;
  readonly isKeyed: boolean;
  readonly takesFiles: boolean;
  /** The declared names that hold a dot or a bracket. */
  readonly odd: readonly string[];
  /** Where a variant stands, gives the guide of the branch that its tag names. */
  readonly narrow: ((readTag: (source: string) => unknown) => Guide) | undefined;
  /** The guide of a key's value, unless the key is unknown and will be neither kept nor seen by `before`. */
  key(name: string): Guide | undefined;
  member(index: number): Guide;
}

const holdsLeaf = (place: Place, name: string): boolean =>
  place.some(({ description: { shape } }) => shape.kind === 'leaf' && shape.leaf.name === name);

function makeGuide(given: Place, guideOf: (place: Place) => Guide): Guide {
  let hasVariant = false;
  const place = expand(given, () => void (hasVariant = true));
  const shapes = place.map(({ description }) => description.shape);
  const bySource = new Map(
    [...keysAt(place).values()].flatMap((key) => key.sources.map((source) => [source, key.place])),
  );
  const keeps =
    [...given, ...place].some(({ description }) => description.before) ||
    place.some(
      ({ description: { shape }, settings }) =>
        shape.kind !== 'object' || settingsIn(shape, settings).unknownKeys === 'keep',
    );
  const tupleSize = Math.max(0, ...shapes.map((shape) => (shape.kind === 'tuple' ? shape.members.length : 0)));
  // By declared name or tuple index, so that no input adds to it. Undefined stands for all other keys.
  const inner = new Map<string | number | undefined, Guide>();

  return {
    isOpen: place.length === 0 || holdsLeaf(place, 'any'),
    isList: shapes.some(({ kind }) => kind === 'array' || kind === 'tuple'),
    isKeyed: shapes.some(({ kind }) => kind === 'object' || kind === 'record'),
    takesFiles: holdsLeaf(expand([...place, ...membersAt(place)]), 'file'),
    odd: [...bySource.keys()].filter((name) => /[.[]/.test(name)),
    narrow: hasVariant ? (readTag) => guideOf(expand(given, readTag)) : undefined,
    key(name) {
      const declared = bySource.get(name);
      if (declared) return cached(inner, name, () => guideOf(declared));
      return keeps || place.length === 0 ? cached(inner, undefined, () => guideOf(entriesAt(place))) : undefined;
    },
    member: (index) => cached(inner, Math.min(index, tupleSize), () => guideOf(membersAt(place, index))),
  };
}

/** Places with the same types share a guide, so a recursive type has only so many. */
function rootGuide(description: Description): Guide {
  const numbers = new Map<object, number>();
  const guides = new Map<string, Guide>();
  const number = (part: object): number => cached(numbers, part, () => numbers.size);
  const guideOf = (place: Place): Guide => {
    const name = new Set(place.map((each) => `${number(each.description)}/${number(each.settings)}`));
    return cached(guides, [...name].join(), () => makeGuide(place, guideOf));
  };
  return guideOf(rootPlace(description));
}

const roots = new WeakMap<object, WeakMap<object, Map<boolean, Guide>>>();

/** The guide of a whole form. All instances of a contract share one, and it keeps none of them alive. */
export function guideFor(description: Description): Guide {
  const { shape, before } = description;
  const isObject = shape.kind === 'object';
  const inner = cached(roots, isObject ? shape.keys : shape, () => new WeakMap<object, Map<boolean, Guide>>());
  const byHook = cached(inner, isObject ? shape.config : shape, () => new Map<boolean, Guide>());
  return cached(byHook, before !== undefined, () =>
    rootGuide(isObject ? { ...description, shape: { ...shape, attachment: undefined } } : description),
  );
}
