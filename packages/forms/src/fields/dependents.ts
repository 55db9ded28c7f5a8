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
import { layoutOf } from '../names/layout.ts';
import { declaredPlace, keyPlace, pathOfPlace, placesDownTo, type Place } from '../names/places.ts';
import { rowPlaces, type ReadState } from '../state/read-state.ts';
import { alternativesOf } from './required.ts';

/** The rules of the contracts that may stand at a place. */
function checksAt({ types }: Place): RuleCheck[] {
  const all = [...alternativesOf(types), ...expand(types).map(({ description }) => description)];
  const contracts = new Set(all.flatMap(({ shape }) => ('contract' in shape && shape.contract) || []));
  return [...contracts].flatMap((each) =>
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

/** The keys whose declaration a field picks: as the tag of a variant, or as the sibling of `dependsOn` keys. */
function pickedBy({ parent, kind, step }: Place): Place[] {
  if (!parent || kind !== 'key') return [];
  const { keys } = layoutOf(parent);
  const picked = [...keys.values()].filter(({ siblings }) => keys.get(step)!.isTag || siblings.includes(step));
  return picked.map((key) => keyPlace(parent, key));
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
      for (const { keys, takesAll } of cached(checks, around.types, () => checksAt(around))) {
        for (const key of keys.filter((each) => covers(each, steps))) {
          const { pattern, declared } = keys[0]!;
          // `lines.*.end` and `lines.*.start` mean the same row, unless the rule sees all rows at once.
          const shared = takesAll ? 0 : Math.min(key.shared, declared, below.length);
          for (const each of placesMatching(below[shared - 1] ?? around, pattern.slice(shared, declared), state))
            found.push(each);
        }
      }
    }
    const itself = dotted(pathOfPlace(place));
    return [...new Set(found.filter((each) => dotted(pathOfPlace(each)) !== itself).map(({ name }) => name))];
  };
}
