// Keys whose declaration the value of a sibling picks.
import { DefinitionError, demand } from '../../../core/src/index.ts';
import { describe, type Dependency, type KeyDescription, type ObjectShape } from './description.ts';

/** The declarations that a dependency picks from. */
export function branchesOfKey({ branches, otherwise }: Dependency): KeyDescription[] {
  return [...branches.values(), ...(otherwise ? [otherwise] : [])];
}

/** A key that depends on a sibling. */
export function dependentKey(dependent: Dependency): KeyDescription {
  const keys = branchesOfKey(dependent);
  const type = describe({ kind: 'either', branches: keys.map((key) => key.type), ofDependentKey: true });
  return { required: false, type, aliases: [...new Set(keys.flatMap((key) => key.aliases))], dependent };
}

/** Changes a key, or each declaration that a dependent key may pick. The annotations of the key as a whole stay. */
export function mapDeclarations(key: KeyDescription, change: (key: KeyDescription) => KeyDescription): KeyDescription {
  const { dependent, type } = key;
  if (!dependent) return change(key);
  const branches = new Map([...dependent.branches].map(([value, branch]) => [value, mapDeclarations(branch, change)]));
  const otherwise = dependent.otherwise && mapDeclarations(dependent.otherwise, change);
  const changed = dependentKey({ ...dependent, branches, otherwise });
  return { ...changed, type: { ...changed.type, meta: type.meta, texts: type.texts } };
}

/** The names of the siblings that a key depends on. A branch may depend on another. */
export function siblingsOf({ dependent }: KeyDescription): string[] {
  return dependent ? [dependent.on, ...branchesOfKey(dependent).flatMap(siblingsOf)] : [];
}

/** The declaration that the siblings' values pick, if any. `valueOf` gives the value of a sibling by its name. */
export function pickDeclaration(
  key: KeyDescription,
  valueOf: (sibling: string) => unknown,
): KeyDescription | undefined {
  if (!key.dependent) return key;
  const { on, branches, otherwise, partial } = key.dependent;
  const value = valueOf(on);
  if (value === undefined && partial) return undefined;
  const isScalar = value !== undefined && Object(value) !== value;
  const branch = (isScalar ? branches.get(String(value as string)) : undefined) ?? otherwise;
  return branch && pickDeclaration(branch, valueOf);
}

/** Names a circle among keys, each of which depends on another of them. */
function refuseCircle(keys: ObjectShape['keys']): never {
  const way: string[] = [];
  let name = [...keys.keys()][0]!;
  while (!way.includes(name)) {
    way.push(name);
    name = siblingsOf(keys.get(name)!).find((sibling) => keys.has(sibling))!;
  }
  const circle = way.slice(way.indexOf(name)).map((each) => `"${each}"`);
  throw new DefinitionError(
    `Key "${name}": dependsOn goes in a circle through ${circle.join(', ')}. Declare one of them without it.`,
  );
}

/** The keys in the order declared, except that each comes after those that it depends on. Refuses a wrong dependency. */
export function inDependencyOrder(keys: ObjectShape['keys']): ObjectShape['keys'] {
  if (!hasDependentKeys({ keys })) return keys;
  for (const [name, key] of keys) {
    for (const sibling of siblingsOf(key)) {
      const others = [...keys.keys()].filter((other) => other !== name);
      const cure = `Keep or declare "${sibling}" beside it${others.length > 0 ? `, or use one of: ${others.join(', ')}` : ''}.`;
      demand(
        keys.has(sibling),
        `Key "${name}": it depends on "${sibling}", which is no key of the same object. ${cure}`,
      );
      demand(
        typeof keys.get(sibling)!.type.default?.value !== 'function',
        `Key "${name}": it depends on "${sibling}", whose default is computed after all other keys. Give that a fixed default.`,
      );
    }
  }
  const ordered = new Map<string, KeyDescription>();
  while (ordered.size < keys.size) {
    const left = [...keys].filter(([name]) => !ordered.has(name));
    const next = left.find(([, key]) => siblingsOf(key).every((sibling) => ordered.has(sibling)));
    if (!next) refuseCircle(new Map(left));
    ordered.set(...next);
  }
  return ordered;
}

/** Whether an object has a key that depends on another. */
export function hasDependentKeys({ keys }: Pick<ObjectShape, 'keys'>): boolean {
  for (const key of keys.values()) if (key.dependent) return true;
  return false;
}
