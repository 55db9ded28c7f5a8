// Walks a type along a path, for the parts that do not run it: forms, key maps, rules and exporters.
import { cached } from '../../../core/src/index.ts';
import { pickDeclaration } from './dependencies.ts';
import { allBranches, type Description, type KeyDescription } from './description.ts';
import { inputName, inputNames, ownSettings, rootSettings, settingsIn, type Settings } from './settings.ts';
import { branchFor } from './variant-branch.ts';

/** A type where it stands. */
export interface Candidate {
  readonly description: Description;
  readonly settings: Settings;
  /** How many lazy types were passed on the way. */
  readonly laps: number;
}

/** All the types that may stand at one path: several under a union. */
export type TypesAtPath = readonly Candidate[];

/** A key that one or more candidates declare. */
export interface KeyAtPath {
  required: boolean;
  readonly sources: string[];
  readonly types: Candidate[];
  readonly declarations: KeyDescription[];
}

/** The types of a whole input. */
export function typesAtRoot(description: Description): TypesAtPath {
  return [{ description, settings: rootSettings(), laps: 0 }];
}

/** Replaces lazy types and unions by what they stand for. `readTag` narrows a variant to the branch that it names. */
export function expand(types: TypesAtPath, readTag?: (source: string, name: string) => unknown): TypesAtPath {
  const all = [...types];
  const concrete: Candidate[] = [];
  const seen = new Map<Description, Set<Settings>>();
  for (const candidate of all) {
    const { description, settings, laps } = candidate;
    const { shape } = description;
    const seenWith = cached(seen, description, () => new Set<Settings>());
    if (seenWith.has(settings)) continue;
    seenWith.add(settings);
    const add = (child: Description): number => all.push({ ...candidate, description: child });
    if (shape.kind === 'lazy') all.push({ description: shape.resolve(), settings, laps: laps + 1 });
    else if (shape.kind === 'either' || shape.kind === 'exactlyOne') shape.branches.forEach(add);
    else if (shape.kind === 'variant') {
      const inner = ownSettings(shape, settings);
      const source = inputName(shape.tag, inner);
      const branches = shape.branches(source);
      const named = readTag && branchFor(branches, readTag(source, shape.tag), inner);
      for (const branch of named ? [named] : allBranches(branches))
        all.push({ description: branch, settings: inner, laps });
    } else concrete.push(candidate);
  }
  return concrete;
}

/** The declared keys at one path. One is required only if every object there requires it.
 * `valueOf` narrows a `dependsOn` key to the declaration that its sibling picks, if it picks one.
 * If it gives raw input, `otherwise` is never picked, because coercion may yet make a branch's value of it. */
export function keysAt(
  types: TypesAtPath,
  valueOf?: (sibling: string, sources: readonly string[]) => unknown,
  isRaw = false,
): Map<string, KeyAtPath> {
  const keys = new Map<string, KeyAtPath>();
  let objects = 0;
  for (const { description, settings: outer, laps } of expand(types)) {
    const { shape } = description;
    if (shape.kind !== 'object') continue;
    objects++;
    const settings = settingsIn(shape, outer);
    const sibling = (name: string): unknown => valueOf!(name, inputNames(name, shape.keys.get(name)!, settings));
    for (const [name, declared] of shape.keys) {
      const picked = valueOf && pickDeclaration(declared, sibling);
      const key = !picked || (isRaw && picked === declared.dependent?.otherwise) ? declared : picked;
      const placed = cached(keys, name, (): KeyAtPath => ({
        required: true,
        sources: [],
        types: [],
        declarations: [],
      }));
      placed.required &&= key.required && !key.type.default;
      placed.declarations.push(declared);
      placed.sources.push(...inputNames(name, key, settings));
      placed.types.push({ description: key.type, settings, laps });
    }
  }
  for (const key of keys.values()) key.required &&= key.types.length === objects;
  return keys;
}

/** The members of the arrays and tuples at one path: all of them, or those at one index. */
export function membersAt(types: TypesAtPath, index?: number): TypesAtPath {
  return expand(types).flatMap((candidate) => {
    const { shape } = candidate.description;
    const members = shape.kind === 'tuple' ? shape.members.filter((_, at) => at === (index ?? at)) : [];
    return (shape.kind === 'array' ? [shape.member] : members).map((description) => ({ ...candidate, description }));
  });
}

/** The values of the records at one path. */
export function entriesAt(types: TypesAtPath): TypesAtPath {
  return expand(types).flatMap((candidate) => {
    const { shape } = candidate.description;
    return shape.kind === 'record' ? { ...candidate, description: shape.value } : [];
  });
}
