// Which fields must be checked again when one changes. A rule belongs to its first key, and names the others.
import { cached, dotted } from '../../../core/src/index.ts';
import { expand, type TypesAtPath } from '../../../schema/src/index.ts';
import {
  EVERY,
  checksOfClass,
  type CheckedKey,
  type ContractType,
  type KeyPattern,
  type RuleCheck,
} from '../../../contract/src/index.ts';
import { declaredPlace, keyPlace, layoutOf, pathOfPlace, placesDownTo, type Place } from '../places.ts';
import { rowPlaces, type ReadState } from '../state/read-state.ts';

/** The rules of the contracts that may stand at a place. */
function checksAt({ types }: Place): RuleCheck[] {
  const contracts = expand(types).flatMap(({ description: { shape } }) =>
    shape.kind === 'object' && shape.contract ? [shape.contract] : [],
  );
  return contracts.flatMap((each) =>
    checksOfClass((typeof each === 'function' ? each : each.constructor) as ContractType),
  );
}

/** Whether a key of a rule is the field at these steps, or a group or list around it. */
function covers({ pattern, declared }: CheckedKey, steps: readonly string[]): boolean {
  const known = pattern.slice(0, declared);
  return known.length <= steps.length && known.every((key, depth) => key === EVERY || String(key) === steps[depth]);
}

/** The places that a pattern stands for. Its wildcards are the rows in the state. */
function placesMatching(from: Place, pattern: KeyPattern, state: ReadState): Place[] {
  return pattern.reduce<Place[]>(
    (places, key) =>
      places.flatMap((place) => (key === EVERY ? rowPlaces(place, state) : (declaredPlace(place, String(key)) ?? []))),
    [from],
  );
}

/** The keys that some branches of a variant lack, or declare in their own way. */
function pickedBy({ parent, kind, step }: Place): Place[] {
  if (!parent || kind !== 'key') return [];
  const { keys } = layoutOf(parent);
  return keys.get(step)!.isTag ? [...keys.values()].map((key) => keyPlace(parent, key)) : [];
}

/** Makes a function that gives the names of the other fields whose rules name a field. */
export function dependentsIn(state: ReadState): (place: Place) => string[] {
  const checks = new Map<TypesAtPath, RuleCheck[]>();
  return (place) => {
    const places = placesDownTo(place);
    const found = pickedBy(place);
    for (const around of places) {
      const below = places.slice(around.depth + 1);
      const steps = below.map(({ step }) => step);
      for (const { keys } of cached(checks, around.types, () => checksAt(around))) {
        for (const key of keys.filter((each) => covers(each, steps))) {
          const { pattern, declared } = keys[0]!;
          // `lines.*.end` and `lines.*.start` mean the same row.
          const shared = Math.min(key.shared, declared, below.length);
          for (const each of placesMatching(below[shared - 1] ?? around, pattern.slice(shared, declared), state))
            found.push(each);
        }
      }
    }
    const itself = dotted(pathOfPlace(place));
    return [...new Set(found.filter((each) => dotted(pathOfPlace(each)) !== itself).map(({ name }) => name))];
  };
}
